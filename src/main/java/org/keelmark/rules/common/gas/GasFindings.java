package org.keelmark.rules.common.gas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** Makes the checks that the gas books share, each under the clause that the book declares. */
public final class GasFindings {
  /** Goes beside the findings of every calculator that rests on the Code. */
  public static final String EDITION =
      "Checked against the 1983 IGC Code as amended, as printed in this rule book. A ship laid down on or after 1 July 2016 must meet the revised Code, which is stricter in places.";

  private final Findings findings;
  private final Map<String, Check> declared;
  private final Map<Row, List<Finding>> made = new HashMap<>();

  public GasFindings(Datasheet sheet, Findings findings) {
    this.findings = findings;
    this.declared =
        sheet.declaration().checks().stream().collect(Collectors.toMap(Check::id, check -> check));
  }

  /** A shared check under another book's clause, without the readings of the first book's text. */
  public static Check restate(Check check, String clause) {
    return Check.of(check.id(), check.title(), clause, check.unit());
  }

  public Finding check(Check check, Function<Working, Outcome> rule) {
    return findings.check(own(check), rule);
  }

  public Finding check(Check check, Row row, Function<Working, Outcome> rule) {
    Finding finding = findings.check(own(check), row, rule);
    made.computeIfAbsent(row, key -> new ArrayList<>()).add(finding);
    return finding;
  }

  /** Whether the book's edition has this check at all. */
  public boolean has(Check check) {
    return declared.containsKey(check.id());
  }

  public void remark(String text) {
    findings.remark(text);
  }

  /** The findings made so far on a row. */
  public List<Finding> on(Row row) {
    return List.copyOf(made.getOrDefault(row, List.of()));
  }

  private Check own(Check check) {
    return Objects.requireNonNull(declared.get(check.id()), check.id());
  }
}
