package org.keelmark.rules.bv.recovery;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The ventilation of enclosed spaces in the oil recovery area. */
final class Ventilation {
  enum Kind implements Choice {
    PUMP_ROOM,
    ENTERED,
    OTHER
  }

  private static final Unit PER_HOUR = Unit.of("per hour");

  private static final Field<Kind> KIND =
      choice("kind", "Kind", Kind.class)
          .help("Entered means normally entered during oil recovery.");
  private static final Field<Double> VOLUME =
      number("volume", "Gross volume", M3, 0.1, 100_000).usual(2, 5000).symbol("V").optional();
  private static final Field<Double> AIRFLOW =
      figure("airflow", "Mechanical airflow", M3_H, 5_000_000).symbol("Q");
  private static final Field<Boolean> DECLASSIFIED =
      flag("declassified", "Counts as non-hazardous because it is ventilated")
          .help("Ch 5, Sec 4, Tab 2, Nos. 3, 7 and 9.");
  private static final Field<Boolean> EXTRACTION =
      flag("extraction", "The fans extract").optional();
  private static final Field<Double> DISCHARGE =
      figure(
              "dischargeDistance",
              "Distance from a pump room's outlet to the nearest intake or opening",
              M,
              500)
          .usual(0, 60);
  private static final Field<Double> MESH =
      figure("screenMesh", "Mesh of a pump room's duct screens", MM, 500).usual(2, 100);
  private static final Field<Double> INTAKE =
      figure(
              "intakeDistance",
              "Distance from an entered space's intake to a pump room's outlet",
              M,
              500)
          .usual(0, 100);
  static final Table SPACES =
      Table.of(
              "spaces",
              "Ventilated spaces",
              KIND,
              VOLUME,
              AIRFLOW,
              DECLASSIFIED,
              EXTRACTION,
              DISCHARGE,
              MESH,
              INTAKE)
          .help(
              "Oil recovery pump rooms, enclosed spaces that are entered in the oil recovery area, and spaces that ventilation keeps out of a zone.");

  private static final String BOTH = "Ch 5, Sec 5, [2.2.1] and [2.3.1]";
  private static final Check CHANGES =
      Check.of("air-changes", "Air changes", BOTH + "; Sec 4, Tab 2", PER_HOUR);
  private static final Check EXTRACTS = Check.of("extraction", "Ventilation by extraction", BOTH);
  private static final Check OUTLET =
      Check.of(
          "discharge-distance", "Distance of the pump room's outlet", "Ch 5, Sec 5, [2.2.3]", M);
  private static final Check SCREEN =
      Check.of("screen-mesh", "Mesh of the screens", "Ch 5, Sec 5, [2.2.4]", MM);
  private static final Check INLET =
      Check.of("intake-distance", "Distance of the intake", "Ch 5, Sec 5, [2.3.2]", M);
  private static final String NO_AREA =
      "A SECOND-LINE ship has no oil recovery area (Ch 5, Sec 1, [1.2.5]), so the surveyor judges whether this applies.";

  private Ventilation() {}

  static boolean listsPumpRoom(Datasheet sheet) {
    return sheet.rows(SPACES).stream().anyMatch(space -> space.get(KIND) == Kind.PUMP_ROOM);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    boolean pumpRoom = listsPumpRoom(sheet);
    for (Row space : sheet.rows(SPACES)) {
      doubts.between(space, AIRFLOW, "", "150 V", "its volume");
      if (!pumpRoom && space.has(INTAKE)) {
        doubts.add(space, INTAKE, "is given, but no pump room is listed");
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    boolean secondLine = sheet.get(SecondLine.CLAIMED);
    boolean pumpRoom = listsPumpRoom(sheet);
    if (!pumpRoom && FireSafety.statesPumpRoom(sheet)) {
      findings.lacks(SPACES, "The oil recovery pump room is not among the ventilated spaces.");
    }
    for (Row space : sheet.rows(SPACES)) {
      Kind kind = space.get(KIND);
      boolean open = secondLine && kind == Kind.ENTERED;
      if (kind == Kind.PUMP_ROOM || (!secondLine && space.get(DECLASSIFIED))) {
        findings.check(CHANGES, space, w -> changes(w, 20));
      } else if (kind == Kind.ENTERED) {
        findings.check(CHANGES, space, w -> changes(w, 8).orReviewIf(open, NO_AREA));
      }
      if (kind != Kind.OTHER) {
        findings.check(
            EXTRACTS,
            space,
            w ->
                w.holds(w.get(EXTRACTION), "The ventilation must be mechanical extraction.")
                    .orReviewIf(open, NO_AREA));
      }
      if (kind == Kind.PUMP_ROOM) {
        findings.check(OUTLET, space, Demand.atLeast(DISCHARGE, 3));
        findings.check(SCREEN, space, Demand.atMost(MESH, 13));
      } else if (kind == Kind.ENTERED && pumpRoom) {
        findings.check(INLET, space, Demand.atLeast(INTAKE, 3));
      }
    }
  }

  private static Outcome changes(Working w, double least) {
    return w.atLeast(w.step("n", "Air changes", "Q / V", PER_HOUR), least);
  }
}
