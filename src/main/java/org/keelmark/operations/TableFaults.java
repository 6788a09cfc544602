package org.keelmark.operations;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.audit.Sealed;
import org.keelmark.core.Tags;
import org.keelmark.letter.Lineage;
import org.keelmark.pdf.LetterContent;
import org.keelmark.submission.Decision;

/** Holds one project's tables to what its record has sealed and its letters have decided. */
final class TableFaults {
  private static final String ID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

  private final Snapshot snapshot;
  private final Chain chain;
  private final Lineage lineage;
  private final List<String> faults;
  private final Map<UUID, String> names = new HashMap<>();

  TableFaults(Snapshot snapshot, Chain chain, List<LetterContent> letters, List<String> faults) {
    this.snapshot = snapshot;
    this.chain = chain;
    this.lineage = new Lineage(chain.acts(), letters);
    this.faults = faults;
  }

  void check(UUID projectId) {
    RegisterFaults register = new RegisterFaults(snapshot, projectId);
    for (String title : register.unrecordedWaivers()) {
      faults.add(
          "Altered record: \"%s\" of %s reads waived, but nobody waived it."
              .formatted(title, chain.name()));
    }
    snapshot.each(
        "select * from revision where project_id = ? order by number, position",
        row -> {
          UUID id = row.getObject("id", UUID.class);
          String name = row.getString("number") + " rev. " + row.getString("label");
          names.put(id, name);
          Optional<String> ofRegister =
              register.fault(id, row, lineage.letter(id).filter(any -> !lineage.isReopened(id)));
          fault(id, row)
              .or(() -> ofRegister)
              .ifPresent(
                  fault ->
                      faults.add(
                          "Altered record: %s of %s %s.".formatted(name, chain.name(), fault)));
        },
        projectId);
    Map<Sealed.Part, String> today = new HashMap<>();
    Set<Sealed.Part> reported = new HashSet<>();
    for (Chain.Vouched seal : chain.seals()) {
      if (!today
              .computeIfAbsent(seal.part(), part -> part.hash(snapshot.jdbc()))
              .equals(seal.hash())
          && reported.add(seal.part())) {
        String name = names.get(seal.revisionId());
        faults.add(
            "Altered record: %s, the %s%s: changed or gone since entry %d."
                .formatted(
                    chain.name(),
                    seal.part().kind().words(),
                    name == null ? "" : " of " + name,
                    seal.position()));
      }
    }
  }

  private Optional<String> fault(UUID id, ResultSet row) throws SQLException {
    String outcome = row.getString("outcome");
    Optional<Decision> signed = lineage.outcome(id).filter(any -> !lineage.isReopened(id));
    if (!Objects.equals(outcome, signed.map(Decision::name).orElse(null))) {
      return Optional.of(
          "reads %s, but %s"
              .formatted(
                  outcome == null ? "undecided" : words(outcome),
                  signed
                      .map(each -> "its letter says " + words(each.name()))
                      .orElse("no letter says so")));
    }
    List<String> titleBlock =
        List.of(row.getString("number"), row.getString("label"), row.getString("title"));
    if (lineage
        .letter(id)
        .filter(
            letter ->
                !titleBlock.equals(
                    Arrays.asList(letter.drawingNumber(), letter.revision(), letter.title())))
        .isPresent()) {
      return Optional.of("has another number, label or title than its letter");
    }
    if (lineage.isWithdrawn(id) != row.getString("status").equals("WITHDRAWN")) {
      return Optional.of(
          lineage.isWithdrawn(id)
              ? "was withdrawn, but does not read so"
              : "reads withdrawn, but nobody withdrew it");
    }
    if (!isInForceByRight(id, row)) {
      return Optional.of("reads as in force where its letters and the record say that it is not");
    }
    return row.getBoolean("in_force")
            && lineage.isFlagged(id)
            && row.getString("reappraisal") == null
        ? Optional.of("has lost a flag that nobody lifted")
        : Optional.empty();
  }

  /** A database of release 0.1.0 knows no hulls of a revision. */
  private boolean isInForceByRight(UUID id, ResultSet row) throws SQLException {
    if (!snapshot.schema().columns("revision").containsKey("hulls_in_force")) {
      return !row.getBoolean("in_force") || lineage.allows(id, null);
    }
    List<String> hulls = Tags.split(row.getString("hulls_in_force"));
    return hulls.isEmpty() != row.getBoolean("in_force")
        && hulls.stream()
            .allMatch(hull -> hull.matches(ID) && lineage.allows(id, UUID.fromString(hull)));
  }

  private static String words(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
