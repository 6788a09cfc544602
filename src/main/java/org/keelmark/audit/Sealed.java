package org.keelmark.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The parts of the tables whose hashes go into the record. The application and {@code verify} take
 * a hash by the same query. Stored chains rely on these names and queries, so they never change.
 */
public enum Sealed {
  DRAWING("drawing", "select drawing_sha256 from revision where id = ?"),
  ATTACHMENTS("attachments", "select file_name, file_sha256 from attachment where revision_id = ?"),
  DATASHEETS("datasheets", "select calculator, input from revision_sheet where revision_id = ?"),
  PRECHECK("pre-check", "select revision_id, report from revision_sheet where id = ?"),
  EQUIVALENCE(
      "equivalence", "select revision_id, holder_id, equivalence from review_task where id = ?"),
  /** Without the head that it prints, which is the hash of the very entry that seals it. */
  LETTER(
      "letter",
      "select revision_id, number, token, regexp_replace(content, '\"auditHead\":\"[0-9a-f]*\"', '') from letter where id = ?"),
  CONDITION(
      "condition",
      "select hull_id, text, party, status, milestone, case when milestone is null then due_date end from approval_condition where id = ?"),
  NOTATION(
      "notation", "select hull_id, notation, designation, status from assignment where id = ?");

  /** One such part, by the id that its query takes. */
  public record Part(Sealed kind, UUID id) {
    /** The hash of its rows as they are now, in any order. */
    public String hash(JdbcTemplate jdbc) {
      return AuditEntry.hashOf(
          jdbc.query(kind.query, (row, index) -> hashOf(row), id).stream().sorted().toArray());
    }
  }

  private final String words;
  private final String query;

  Sealed(String words, String query) {
    this.words = words;
    this.query = query;
  }

  public Part of(UUID id) {
    return new Part(this, id);
  }

  public String words() {
    return words;
  }

  /** Whether acts change it, so that only its last hash holds. */
  public boolean moves() {
    return this == CONDITION || this == NOTATION;
  }

  /** The parts and hashes of an entry's seal, which has a line for each. */
  public static Map<Part, String> read(@Nullable String seal) {
    Map<Part, String> hashes = new LinkedHashMap<>();
    for (String line : requireNonNullElse(seal, "").lines().toList()) {
      String[] words = line.split(" ", 3);
      hashes.put(valueOf(words[0]).of(UUID.fromString(words[1])), words[2]);
    }
    return hashes;
  }

  static String write(List<Part> parts, JdbcTemplate jdbc) {
    return parts.stream()
        .map(part -> part.kind().name() + " " + part.id() + " " + part.hash(jdbc))
        .collect(joining("\n"));
  }

  private static String hashOf(ResultSet row) throws SQLException {
    @Nullable Object[] values = new Object[row.getMetaData().getColumnCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.getString(i + 1);
    }
    return AuditEntry.hashOf(values);
  }
}
