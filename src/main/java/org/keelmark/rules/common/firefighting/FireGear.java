package org.keelmark.rules.common.firefighting;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.Unit.T;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Gaps;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.GzCurve;

/** The datasheet of a fire-fighting ship, as far as the books share it. */
public final class FireGear {
  /** What a monitor throws. */
  public enum Medium implements Choice {
    WATER,
    FOAM
  }

  static final Unit M3_MIN = new Unit("m³/min", "flow", 1.0 / 60);

  static final Field<Double> PUMPS = count("pumpCount", "Fire-fighting pumps", 0, 100);
  static final Field<Double> PUMP_CAPACITY =
      flow("pumpCapacity", "Total capacity of the pumps").usual(50, 25_000);
  static final Field<Double> SHARED =
      flow("sharedDemand", "Drawn from those pumps by spray and hydrants")
          .usual(0, 3000)
          .symbol("Q_s")
          .orElse(0.0);
  static final Field<Double> CONSUMPTION =
      number("fuelConsumption", "Fuel used with all monitors working", Unit.of("t/h"), 0, 100)
          .symbol("q")
          .optional();
  static final Field<Double> FUEL =
      number("fuelCapacity", "Fuel available for fire-fighting", T, 0, 100_000)
          .usual(0, 5000)
          .help("In addition to the fuel for normal operation.")
          .optional();
  static final Field<Double> NPSH_AVAILABLE =
      number("npshAvailable", "Net positive suction head available", M, -20, 200)
          .usual(0, 22)
          .optional();
  static final Field<Double> NPSH_REQUIRED =
      number("npshRequired", "Net positive suction head that the pumps need", M, 0, 200)
          .usual(1, 20)
          .symbol("NPSH_R")
          .optional();
  static final Field<Double> STATION =
      number(
              "stationKeepingPower",
              "Share of the propulsion needed to hold station",
              PERCENT,
              0,
              1000)
          .usual(3, 200)
          .optional();
  static final Field<Double> HYDRANTS =
      count("hydrantsPerSide", "Hose connections on each side", 0, 1000).optional();
  static final Field<Double> OUTFITS =
      count("outfitCount", "Firefighter's outfits", 0, 1000).optional();
  static final Field<Double> PORTABLE =
      number("portableFoamCapacity", "Portable high-expansion foam generator", M3_MIN, 0, 100_000)
          .usual(0, 1500)
          .optional();
  static final Field<Double> SPRAY_AREA =
      number("sprayArea", "Sprayed area that is not insulated", M2, 0, 100_000)
          .usual(0, 10_000)
          .symbol("A")
          .optional();
  static final Field<Double> SPRAY_AREA_A60 =
      number("sprayAreaA60", "Sprayed area insulated to A-60", M2, 0, 100_000)
          .usual(0, 10_000)
          .symbol("A_60")
          .orElse(0.0);
  static final Field<Double> SPRAY =
      flow("sprayCapacity", "Capacity of the water spray").usual(0, 4000).optional();
  static final Field<Double> EXPANSION =
      number("foamExpansion", "Foam expansion ratio", NONE, 1, 2000).optional();
  static final Field<Double> ADMIXTURE =
      number("foamAdmixture", "Admixture of concentrate", PERCENT, 0, 100)
          .usual(0.5, 10)
          .symbol("c")
          .optional();
  static final Field<Double> CONCENTRATE =
      number("foamConcentrate", "Foam concentrate carried", M3, 0, 10_000).usual(0, 300).optional();
  public static final Field<Double> THRUSTER_HEIGHT =
      number("thrusterHeight", "Side thruster axis above the baseline", M, -30, 100)
          .usual(-4, 6)
          .symbol("e")
          .optional();

  static final Field<Medium> MEDIUM = choice("type", "Type", Medium.class);
  static final Field<Double> CAPACITY = flow("capacity", "Capacity").usual(20, 6000).symbol("Q_i");
  static final Field<Double> THROW_LENGTH =
      number("throwLength", "Length of throw", M, 0, 1000)
          .usual(20, 260)
          .symbol("l_i")
          .optional()
          .help(
              "From the outlet; for INTLREG qualifiers I+, II and III, from the nearest part of the ship.");
  static final Field<Double> THROW_HEIGHT =
      number("throwHeight", "Height of throw above the sea", M, 0, 1000)
          .usual(10, 160)
          .help("For a water monitor, 70 m or more from the ship.")
          .optional();
  private static final Field<Double> REACTION =
      number("reactionForce", "Reaction force of the jet", KN, 0, 5000).optional();
  private static final Field<Double> HEIGHT =
      number("height", "Height above the baseline", M, 0, 200).usual(3, 60).optional();
  public static final Table MONITORS =
      Table.of(
              "monitors",
              "Monitors",
              MEDIUM,
              CAPACITY,
              THROW_LENGTH,
              THROW_HEIGHT,
              REACTION,
              HEIGHT)
          .required();

  private FireGear() {}

  /** Adds the shared sections and the table of monitors. */
  public static Declaration.Builder declare(Declaration.Builder builder) {
    return builder
        .section(
            "Pumps and fuel",
            PUMPS,
            PUMP_CAPACITY,
            SHARED,
            NPSH_AVAILABLE,
            NPSH_REQUIRED,
            CONSUMPTION,
            FUEL,
            STATION)
        .section("Foam", EXPANSION, ADMIXTURE, CONCENTRATE, PORTABLE)
        .section("Water spray", SPRAY_AREA, SPRAY_AREA_A60, SPRAY)
        .section("Portable equipment", HYDRANTS, OUTFITS)
        .tables(MONITORS);
  }

  /** Refuses unusable GZ curves, and more monitors than a condition's working can show. */
  public static void validate(Datasheet sheet, Table conditions, Problems problems) {
    Conditions.validate(sheet, conditions, problems);
    Conditions.refuseLong(sheet, MONITORS, problems);
  }

  /** What the drawing of the pumps and monitors answers for, apart from each book's own. */
  public static Part systems(WaterSystem water, FoamSystem foam, Auxiliaries auxiliaries) {
    return Part.of("systems", "Fire-fighting systems")
        .fields(SHARED, NPSH_AVAILABLE, NPSH_REQUIRED, CONSUMPTION, FUEL, STATION)
        .fields(
            EXPANSION,
            ADMIXTURE,
            CONCENTRATE,
            PORTABLE,
            SPRAY_AREA,
            SPRAY_AREA_A60,
            SPRAY,
            HYDRANTS,
            OUTFITS)
        .checks(water.checks())
        .checks(foam.checks())
        .checks(auxiliaries.checks());
  }

  /** What the stability booklet answers for. */
  public static Part stability(Table conditions, Check criterion) {
    return Part.of("stability", "Stability under the monitors")
        .tables(conditions, GzCurve.TABLE)
        .checks(criterion);
  }

  /** Holds the jets to their flow, and the outfit to the size of the ship. */
  public static void scrutinise(Datasheet sheet, Table conditions, Doubts doubts) {
    double thruster = sheet.find(THRUSTER_HEIGHT).orElse(0.0);
    double draught =
        sheet.rows(conditions).stream()
            .mapToDouble(row -> row.find(Conditions.DRAUGHT).orElse(0.0))
            .max()
            .orElse(0);
    for (Row monitor : monitors(sheet, Medium.WATER)) {
      // The jet leaves the nozzle at 28 to 90 m/s.
      doubts.between(monitor, REACTION, "28 Q_i / 3600", "90 Q_i / 3600", "the monitor's capacity");
      doubts.between(monitor, THROW_HEIGHT, "", "l_i", "the length of throw");
      doubts.between(
          monitor,
          HEIGHT,
          Math.max(thruster, draught) + 2,
          Double.POSITIVE_INFINITY,
          "the draught and the thruster's height");
    }
    double capacity = sheet.get(PUMP_CAPACITY);
    // Pumping at 12 bar burns about 0.1 kg of fuel for each m³.
    doubts.between(
        sheet, CONSUMPTION, 4e-5 * capacity, 3e-3 * capacity, "the capacity of the pumps");
    doubts.between(sheet, SPRAY, "", "4 × 0.6 (A + A_60)", "the sprayed area");
    for (CurveDoubts curve : CurveDoubts.of(sheet, conditions, doubts)) {
      curve.intact().withinDisplacement();
      Row row = curve.condition();
      doubts.between(
          row, Conditions.DRAUGHT, "0.15 Δ^(1 / 3)", "0.8 Δ^(1 / 3)", "the displacement");
    }
    sheet.rows(conditions).stream()
        .mapToDouble(row -> row.get(Conditions.DISPLACEMENT))
        .max()
        .ifPresent(
            displacement -> {
              doubts.between(sheet, FUEL, 0, 0.6 * displacement, "the displacement");
              if (sheet.find(SPRAY).orElse(0.0) > 0) {
                double least = Math.pow(displacement, 2.0 / 3) - sheet.get(SPRAY_AREA_A60);
                doubts.between(
                    sheet, SPRAY_AREA, least, Double.POSITIVE_INFINITY, "the displacement");
              }
            });
  }

  /**
   * Notes a pump capacity that would not do if the pumps also fed the spray.
   *
   * @deprecated The pre-check itself asks for the shared demand wherever it matters.
   */
  @Deprecated
  public static Gaps gaps(Datasheet sheet, int monitorDemand) {
    double spray = sheet.find(SPRAY).orElse(0.0);
    return new Gaps(sheet)
        .when(
            spray > 0 && !sheet.has(SHARED) && sheet.get(PUMP_CAPACITY) < monitorDemand + spray,
            "Give what the spray and hydrants draw from the monitors' pumps; 0 if they have pumps of their own.");
  }

  /** Records M, the moment of the water jets about the height that the symbol z0 stands for. */
  public static void jetMoment(Working w, Datasheet sheet) {
    double moment = 0;
    for (Row monitor : monitors(sheet, Medium.WATER)) {
      w.get("R_i", monitor, REACTION);
      w.get("z_i", monitor, HEIGHT);
      moment += w.step("M_i", "Moment of " + monitor.id(), "R_i (z_i − z0)", KNM);
    }
    w.value("M", "Moment of all water monitors", moment, KNM);
  }

  public static List<Row> monitors(Datasheet sheet, Medium medium) {
    return sheet.rows(MONITORS).stream().filter(monitor -> monitor.get(MEDIUM) == medium).toList();
  }

  private static Field<Double> flow(String id, String label) {
    return number(id, label, M3_H, 0, 200_000);
  }
}
