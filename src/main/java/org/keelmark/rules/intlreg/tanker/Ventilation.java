package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Mechanical ventilation of the spaces in a tanker's cargo area. */
final class Ventilation {
  /** A kind of space, with its air changes an hour and their clauses. */
  enum Kind implements Choice {
    CARGO_HANDLING(
        "Cargo pump room or other cargo handling space", 20, 30, "Ch 3, 6.2.3.1; Ch 6, 10.2.3.1"),
    CARGO_HANDLING_INCREASED(
        "Cargo handling space with increased ventilation (IBC Code 15.17)",
        20,
        45,
        "Ch 3, 6.2.3.1; Ch 6, 15.1.11.1"),
    ENTERED_HAZARDOUS(
        "Other hazardous space normally entered", 20, 20, "Ch 3, 10.2.6.2; Ch 6, 10.2.4.1"),
    BALLAST_PUMP_ROOM(
        "Ballast pump room clear of cargo tanks and piping",
        8,
        20,
        "Ch 3, 10.2.6.2; Ch 6, 10.2.4.1"),
    NOT_ENTERED_FIXED("Not normally entered, fixed fan", 8, 8, "Ch 3, 6.2.4.2; Ch 6, 10.2.5.2"),
    NOT_ENTERED_PORTABLE(
        "Not normally entered, portable fan", 8, 16, "Ch 3, 6.2.4.2; Ch 6, 10.2.5.2"),
    INERT_GAS_ROOM("Inert gas room", 6, 6, "Ch 3, 11.3.1.6; Ch 6, 16.2.3.5"),
    TURRET_ROOM("Turret room", 20, 20, "Ch 3, 14.6.1.1");

    private final String label;
    private final int oil;
    private final int chemical;
    private final String clause;

    Kind(String label, int oil, int chemical, String clause) {
      this.label = label;
      this.oil = oil;
      this.chemical = chemical;
      this.clause = clause;
    }

    @Override
    public String label() {
      return label;
    }
  }

  private static final Field<Kind> KIND =
      choice("kind", "Kind of space", Kind.class)
          .help(
              "A ballast pump room next to a cargo tank, or with cargo piping, is a hazardous space normally entered.");
  private static final Field<Double> VOLUME =
      number("volume", "Gross volume", M3, 0.1, 200_000).symbol("V");
  private static final Field<Double> FAN =
      number("fanCapacity", "Fan capacity", M3_H, 0, 5_000_000).symbol("Q");
  private static final Field<Double> HEIGHT =
      number("exhaustHeight", "Exhaust above the tank deck", M, 0, 100).usual(0, 30).optional();
  private static final Field<Double> DISTANCE =
      number("exhaustDistance", "Exhaust from openings of safe spaces", M, 0, 500)
          .optional()
          .help("Horizontally.");
  private static final Field<Double> SHAFT =
      number("shaftDiameter", "Diameter of the fan shaft", MM, 1, 1000)
          .usual(10, 300)
          .symbol("ds")
          .optional()
          .help("At the bearing.");
  private static final Field<Double> CLEARANCE =
      number("tipClearance", "Tip clearance of the impeller", MM, 0, 200).usual(0, 50).optional();
  private static final Field<Boolean> FERROUS =
      flag("ferrousFan", "Ferrous impeller and housing")
          .help("Unless both are of austenitic stainless steel.");
  static final Table TABLE =
      Table.of(
              "spaces",
              "Ventilated spaces",
              KIND,
              VOLUME,
              FAN,
              HEIGHT,
              DISTANCE,
              SHAFT,
              CLEARANCE,
              FERROUS)
          .essential();

  private static final Unit PER_HOUR = Unit.of("1/h");

  static final Check AIR_CHANGES =
      Check.of("air-changes", "Air changes", "Ch 3, 6.2; Ch 6, 10.2", PER_HOUR);
  static final Check EXHAUST_HEIGHT =
      Check.of("exhaust-height", "Height of the exhaust", "Ch 3, 6.2.3.3; Ch 6, 10.2.3.3", M);
  static final Check EXHAUST_DISTANCE =
      Check.of("exhaust-distance", "Distance of the exhaust from openings", "Ch 6, 10.2.3.3", M);
  static final Check TIP_CLEARANCE =
      Check.of(
          "fan-tip-clearance",
          "Tip clearance of the fan",
          "Ch 3, 6.1.2.4 and 6.1.2.5; Ch 6, 10.1.2.4 and 10.1.2.5",
          MM);

  private Ventilation() {}

  static void scrutinise(Row space, Doubts doubts) {
    doubts.between(space, FAN, "", "200 V", "the volume of the space");
    doubts.between(space, DISTANCE, "", "LF", "the ship's length");
  }

  static void check(Carrier carrier, Row space, Findings findings) {
    boolean oil = carrier == Carrier.OIL;
    Kind kind = space.get(KIND);
    findings.check(
        carrier.cite(AIR_CHANGES.at(kind.clause)),
        space,
        w -> {
          w.get(KIND);
          if (oil && (kind == Kind.ENTERED_HAZARDOUS || kind == Kind.BALLAST_PUMP_ROOM)) {
            w.note(
                "Ch 3, 6.2.4 gives no rate for spaces normally entered. That for combination carriers is used.");
          }
          return w.atLeast(
              w.step("n", "Air changes an hour", "Q / V", PER_HOUR),
              oil ? kind.oil : kind.chemical);
        });
    if (kind == Kind.TURRET_ROOM) {
      findings.check(EXHAUST_HEIGHT.at(kind.clause), space, Demand.atLeast(HEIGHT, 3));
      findings.check(EXHAUST_DISTANCE.at(kind.clause), space, Demand.atLeast(DISTANCE, 6));
    } else if (kind == Kind.CARGO_HANDLING || kind == Kind.CARGO_HANDLING_INCREASED) {
      findings.check(
          carrier.cite(EXHAUST_HEIGHT), space, w -> Demand.atLeast(w, HEIGHT, oil ? 3 : 4));
      if (!oil) {
        findings.check(EXHAUST_DISTANCE, space, Demand.atLeast(DISTANCE, 10));
      }
    }
    if (kind != Kind.INERT_GAS_ROOM) {
      findings.check(carrier.cite(TIP_CLEARANCE), space, w -> tipClearance(w, space));
    }
  }

  /** Below 2 mm and from 13 mm, the shaft makes no difference. */
  private static Outcome tipClearance(Working w, Row space) {
    if (w.get(FERROUS)) {
      return Demand.atLeast(w, CLEARANCE, 13);
    }
    double clearance = w.get(CLEARANCE);
    if (!space.has(SHAFT) && (clearance < 2 || clearance >= 13)) {
      return w.atLeast(
          clearance,
          w.value("c", "Least clearance, whatever the shaft", clearance < 2 ? 2 : 13, MM));
    }
    return w.atLeast(clearance, w.step("c", "Least clearance", "clamp(0.1 ds, 2, 13)", MM));
  }
}
