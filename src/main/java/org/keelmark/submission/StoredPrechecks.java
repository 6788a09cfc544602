package org.keelmark.submission;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.PostLoad;
import jakarta.persistence.PrePersist;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Report;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.ConcurrentReferenceHashMap;

/**
 * Reads and writes the column {@code revision_sheet.report}. {@link RevisionSheet} does not map it,
 * so a sheet is loaded without its pre-check, and fetches that when asked, in a transaction or not.
 */
final class StoredPrechecks {
  /** A shorter text is unpacked in a few milliseconds. */
  private static final int LARGE = 32 << 10;

  private final ObjectProvider<JdbcTemplate> jdbc;
  private final ObjectProvider<Database> db;

  /** By the hash of their text, while there is room: all who read a large one share one copy. */
  private final Map<String, Report> large = new ConcurrentReferenceHashMap<>();

  /** Hibernate makes this listener while the beans that it needs are still being made. */
  StoredPrechecks(ObjectProvider<JdbcTemplate> jdbc, ObjectProvider<Database> db) {
    this.jdbc = jdbc;
    this.db = db;
  }

  @PostLoad
  @PrePersist
  void serve(RevisionSheet sheet) {
    sheet.servedBy(this);
  }

  void write(UUID sheetId, Report precheck) {
    db.getObject().flush();
    jdbc.getObject()
        .update(
            "update revision_sheet set report = ? where id = ?",
            PackedRecord.pack(precheck),
            sheetId);
  }

  Report read(UUID sheetId) {
    String text =
        requireNonNull(
            jdbc.getObject()
                .queryForObject(
                    "select report from revision_sheet where id = ?", String.class, sheetId));
    return text.length() < LARGE ? parse(text) : shared(text);
  }

  private synchronized Report shared(String text) {
    return large.computeIfAbsent(Hashes.sha256(text), hash -> parse(text));
  }

  /** Release 0.1.0 stored plain JSON. It stays as it is, since the record may have sealed it. */
  private static Report parse(String text) {
    return text.startsWith("{")
        ? Json.read(text, Report.class)
        : PackedRecord.unpack(text, Report.class);
  }
}
