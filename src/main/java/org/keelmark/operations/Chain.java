package org.keelmark.operations;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.Sealed;
import org.keelmark.letter.Lineage;

/** Follows one project's record from its first entry to its head. */
final class Chain {
  /** A hash that an entry holds. */
  record Vouched(Sealed.Part part, String hash, long position, @Nullable UUID revisionId) {}

  private final String name;
  private final List<String> faults;
  private final Set<String> hashes = new HashSet<>();
  private final boolean hasSeals;
  private final List<Lineage.Act> acts = new ArrayList<>();
  private final Map<String, String> letterTexts = new HashMap<>();
  private final List<Vouched> fixed = new ArrayList<>();
  private final Map<Sealed.Part, Vouched> moving = new LinkedHashMap<>();
  private long position;
  private String hash = "";

  /** Reads the chain, and adds to {@code faults} what is wrong with it. */
  Chain(Snapshot snapshot, UUID projectId, String name, List<String> faults) {
    this.name = name;
    this.faults = faults;
    this.hasSeals = snapshot.schema().columns("audit_entry").containsKey("seal");
    snapshot.each(
        "select * from audit_entry where project_id = ? order by position",
        this::follow,
        projectId);
    List<Map.Entry<Long, String>> heads =
        snapshot
            .jdbc()
            .query(
                "select position, hash from audit_head where project_id = ?",
                (row, index) -> Map.entry(row.getLong(1), row.getString(2)),
                projectId);
    if (heads.isEmpty()) {
      faults.add(
          position == 0
              ? "Missing record: %s has no entries.".formatted(name)
              : "Missing record: %s has no head.".formatted(name));
    } else if (heads.get(0).getKey() > position) {
      missingUpTo(heads.get(0).getKey());
    } else if (!heads.get(0).equals(Map.entry(position, hash))) {
      faults.add(
          "Altered record: %s ends at entry %d, which is not its head.".formatted(name, position));
    }
  }

  boolean contains(String head) {
    return hashes.contains(head);
  }

  /** The acts by which approvals begin and end. */
  List<Lineage.Act> acts() {
    return acts;
  }

  /** The texts of the entries that issue or sign a letter, by their hashes. */
  Map<String, String> letterTexts() {
    return letterTexts;
  }

  /** What the tables must hold today. */
  List<Vouched> seals() {
    return Stream.concat(fixed.stream(), moving.values().stream()).toList();
  }

  String name() {
    return name;
  }

  int length() {
    return hashes.size();
  }

  private void follow(ResultSet entry) throws SQLException {
    long next = entry.getLong("position");
    if (next > position + 1) {
      missingUpTo(next - 1);
    } else if (!expectedHash(entry).equals(entry.getString("hash"))) {
      faults.add(
          "Altered record: %s, entry %d (%s).".formatted(name, next, entry.getString("action")));
    }
    // Going on from the stored hash names each altered entry, not all that follow the first.
    position = next;
    hash = entry.getString("hash");
    hashes.add(hash);
    note(entry);
  }

  private void note(ResultSet entry) throws SQLException {
    String action = entry.getString("action");
    UUID revisionId = entry.getObject("revision_id", UUID.class);
    if (Lineage.ACTIONS.contains(action)) {
      acts.add(
          new Lineage.Act(
              position, hash, action, entry.getObject("document_id", UUID.class), revisionId));
    }
    if (action.startsWith("letter.") || action.equals("decision.issued")) {
      letterTexts.put(hash, entry.getString("text"));
    }
    try {
      Sealed.read(seal(entry))
          .forEach(
              (part, digest) -> {
                Vouched vouched = new Vouched(part, digest, position, revisionId);
                if (part.kind().moves()) {
                  moving.put(part, vouched);
                } else {
                  fixed.add(vouched);
                }
              });
    } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      faults.add(
          "Altered record: %s, the seal of entry %d cannot be read.".formatted(name, position));
    }
  }

  private String expectedHash(ResultSet entry) throws SQLException {
    String ofParts =
        AuditEntry.hashOf(
            hash,
            entry.getString("project_id"),
            entry.getLong("position"),
            entry.getString("document_id"),
            entry.getString("revision_id"),
            entry.getObject("happened_at", OffsetDateTime.class).toInstant().toEpochMilli(),
            entry.getString("actor_id"),
            entry.getString("actor_name"),
            entry.getString("action"),
            entry.getString("audience"),
            entry.getString("text"));
    return AuditEntry.withSeal(ofParts, seal(entry));
  }

  /** A database of release 0.1.0 is checked as it is, and has no such column. */
  private @Nullable String seal(ResultSet entry) throws SQLException {
    return hasSeals ? entry.getString("seal") : null;
  }

  private void missingUpTo(long last) {
    long first = position + 1;
    faults.add(
        "Missing record: %s, %s."
            .formatted(name, first == last ? "entry " + last : "entries " + first + " to " + last));
  }
}
