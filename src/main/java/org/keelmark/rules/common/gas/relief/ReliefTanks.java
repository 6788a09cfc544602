package org.keelmark.rules.common.gas.relief;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.M3_S;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;

/** The table of tanks in a relief valve calculation, and their protection against vacuum. */
public final class ReliefTanks {
  enum Exposure implements Choice {
    DECK_UNINSULATED("On deck, bare", 1.0),
    DECK_INSULATED("On deck, with approved insulation", 0.5),
    HOLD_UNINSULATED("Independent, in a hold, bare", 0.5),
    HOLD_INSULATED("Independent, in a hold, insulated", 0.2),
    HOLD_INSULATED_INERTED("Independent, in an inerted hold, insulated", 0.1),
    MEMBRANE("Membrane or semi-membrane", 0.1);

    private final String label;
    final double factor;

    Exposure(String label, double factor) {
      this.label = label;
      this.factor = factor;
    }

    @Override
    public String label() {
      return label;
    }
  }

  enum Protection implements Choice {
    NONE,
    PRESSURE_SWITCHES,
    VACUUM_VALVES,
    OTHER
  }

  static final Field<Exposure> EXPOSURE =
      Field.choice("exposure", "Exposure to fire", Exposure.class);
  public static final Field<Boolean> ROUND = Field.flag("bodyOfRevolution", "Body of revolution");
  public static final Field<Double> SURFACE =
      number("surfaceArea", "Outer surface area", M2, 0.1, 50_000).usual(5, 15_000).symbol("A_t");
  public static final Field<Double> BOTTOM =
      number("bottomArea", "Projected bottom area", M2, 0, 50_000)
          .symbol("A_b")
          .optional()
          .help("Needed unless the tank is a body of revolution.");
  public static final Field<Double> ABOVE_DECK =
      number("areaAboveDeck", "Area above the deck", M2, 0, 50_000)
          .symbol("a")
          .orElse(0.0)
          .help("For a tank in a hold that rises through the deck.");
  static final Field<Boolean> ABOVE_DECK_INSULATED =
      Field.flag("aboveDeckInsulated", "The part above the deck is insulated");
  public static final Field<Boolean> STOP_VALVES =
      Field.flag("stopValves", "Stop valves below the relief valves");
  static final Field<Boolean> SPARE_VALVE = Field.flag("spareValve", "Spare relief valve on board");
  public static final Field<Double> INERTING_PRESSURE =
      number("inertingPressure", "Greatest pressure of the inerting system", BAR, 0, 500)
          .orElse(0.0);
  static final Field<Double> INERTING_CAPACITY =
      number("inertingCapacity", "Capacity of the inerting system", M3_S, 0, 1000).optional();
  static final Field<Double> EXTERNAL_PRESSURE =
      number("externalDesignPressure", "External design pressure", BAR, 0, 50)
          .optional()
          .help("The pressure difference that the tank can stand.")
          .usual(0, 3);
  static final Field<Double> MAX_VACUUM =
      number("maxVacuum", "Greatest external pressure difference", BAR, 0, 50)
          .optional()
          .help("At full discharge without vapour return, or with the cooling plant running.");
  static final Field<Protection> PROTECTION =
      Field.choice("vacuumProtection", "Vacuum protection", Protection.class)
          .orElse(Protection.NONE);
  static final Field<Double> VACUUM_CAPACITY =
      number("vacuumValveCapacity", "Capacity of the vacuum valves", M3_H, 0, 1e6)
          .optional()
          .usual(5, 50000);
  static final Field<Double> DISCHARGE_RATE =
      number("dischargeRate", "Greatest discharge rate", M3_H, 0, 1e6).optional().usual(10, 20000);

  public static final Table TABLE =
      Table.of(
              "tanks",
              "Cargo tanks",
              GasTank.VOLUME,
              GasTank.MARVS,
              EXPOSURE,
              ROUND,
              SURFACE,
              BOTTOM,
              ABOVE_DECK,
              ABOVE_DECK_INSULATED,
              STOP_VALVES,
              SPARE_VALVE,
              INERTING_PRESSURE,
              INERTING_CAPACITY,
              EXTERNAL_PRESSURE,
              MAX_VACUUM,
              PROTECTION,
              VACUUM_CAPACITY,
              DISCHARGE_RATE)
          .required();

  public static final Check VACUUM = Check.of("vacuum-protection", "Vacuum protection", "8.4");
  public static final Check VACUUM_VALVES =
      Check.of("vacuum-valve-capacity", "Capacity of the vacuum valves", "8.4.2.2", M3_H);

  private ReliefTanks() {}

  static void validate(Row tank, Problems problems) {
    double exposed = tank.get(SURFACE);
    if (!tank.get(ROUND)) {
      problems.require(tank, BOTTOM, "unless the tank is a body of revolution");
      exposed -= tank.find(BOTTOM).orElse(0.0);
    }
    if (exposed <= 0) {
      problems.add(tank, BOTTOM, "must be less than the outer surface area");
    } else if (tank.find(ABOVE_DECK).orElse(0.0) > exposed) {
      problems.add(
          tank,
          ABOVE_DECK,
          "must not exceed the area exposed to fire, which is " + M2.format(exposed));
    }
  }

  static void checkVacuum(GasRelief book, Row tank, GasFindings findings) {
    findings.check(VACUUM, tank, w -> vacuum(w, book, tank));
    if (tank.has(EXTERNAL_PRESSURE)
        && !standsVacuum(book, tank)
        && tank.get(PROTECTION) == Protection.VACUUM_VALVES) {
      findings.check(
          VACUUM_VALVES, tank, w -> w.atLeast(w.get(VACUUM_CAPACITY), w.get(DISCHARGE_RATE)));
    }
  }

  /** Such a tank needs no protection, so it is not asked what it has. */
  private static boolean standsVacuum(GasRelief book, Row tank) {
    double design = tank.get(EXTERNAL_PRESSURE);
    return isStrong(book, design)
        && tank.find(MAX_VACUUM).filter(vacuum -> Limit.AT_LEAST.isMet(design, vacuum)).isPresent();
  }

  private static Outcome vacuum(Working w, GasRelief book, Row tank) {
    double design = w.get(EXTERNAL_PRESSURE);
    if (standsVacuum(book, tank)) {
      w.get(MAX_VACUUM);
      return w.pass(
          "The tank stands " + strength(book) + " and the worst vacuum that it can meet.");
    }
    Protection protection = w.get(PROTECTION);
    if (protection == Protection.PRESSURE_SWITCHES || protection == Protection.VACUUM_VALVES) {
      return w.pass("The tank has a kind of protection that the rules accept.");
    }
    return w.holds(
            isStrong(book, design) && Limit.AT_LEAST.isMet(design, w.get(MAX_VACUUM)),
            "Without pressure switches or vacuum valves, a tank is to stand "
                + strength(book)
                + ", and the worst vacuum that it can meet.")
        .orReviewIf(
            protection == Protection.OTHER && book.acceptsOtherProtection(),
            "Another kind of protection needs the society's acceptance.");
  }

  private static boolean isStrong(GasRelief book, double design) {
    return book.vacuumStrength().isMet(design, 0.25);
  }

  private static String strength(GasRelief book) {
    return isStrong(book, 0.25) ? "0.25 bar" : "more than 0.25 bar";
  }

  /** Whether it is an independent tank in a hold, which may rise through the deck. */
  public static boolean isInHold(Row tank) {
    return switch (tank.get(EXPOSURE)) {
      case HOLD_UNINSULATED, HOLD_INSULATED, HOLD_INSULATED_INERTED -> true;
      case DECK_UNINSULATED, DECK_INSULATED, MEMBRANE -> false;
    };
  }

  /** Whether the tank may be an insulated type A tank, as far as its row shows. */
  public static boolean mayBeInsulatedTypeA(Row tank) {
    Exposure exposure = tank.get(EXPOSURE);
    return (exposure == Exposure.HOLD_INSULATED || exposure == Exposure.HOLD_INSULATED_INERTED)
        && !tank.get(ROUND)
        && tank.get(GasTank.MARVS) < 0.7;
  }
}
