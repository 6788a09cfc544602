package org.keelmark.rules.bv.diving;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The forced ventilation of enclosed spaces that hold diving equipment or breathing gas. */
final class Ventilation {
  private static final Unit PER_HOUR = Unit.of("per hour");

  private static final Field<Double> VOLUME =
      number("volume", "Gross volume", M3, 0.1, 100_000).usual(5, 15_000).symbol("V").optional();
  private static final Field<Double> AIRFLOW =
      figure("airflow", "Forced airflow", M3_H, 5_000_000).symbol("Q");
  private static final Field<Boolean> OWN =
      flag("independent", "The ventilation is independent of the ship's").optional();
  static final Table SPACES =
      Table.of("ventilatedSpaces", "Ventilation of enclosed diving spaces", VOLUME, AIRFLOW, OWN);

  private static final String CLAUSE = "Ch 7, Sec 5, [3.1.1]";
  private static final Check CHANGES = Check.of("air-changes", "Air changes", CLAUSE, PER_HOUR);
  private static final Check INDEPENDENT =
      Check.of("independent-ventilation", "Independent ventilation", CLAUSE);

  private Ventilation() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet.rows(SPACES).forEach(space -> doubts.between(space, AIRFLOW, "", "100 V", "its volume"));
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row space : Support.enclosed(sheet, SPACES, findings)) {
      findings.check(
          CHANGES, space, w -> w.atLeast(w.step("n", "Air changes", "Q / V", PER_HOUR), 8));
      findings.check(
          INDEPENDENT,
          space,
          w -> w.holds(w.get(OWN), "The space must have an independent system."));
    }
  }
}
