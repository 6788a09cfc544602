package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.LITRE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** A chemical carrier's tanks, and what each may hold. */
final class ChemicalTanks {
  enum Type implements Choice {
    A1("a1: integral, single skin"),
    A2("a2: integral, double skin"),
    A3("a3: independent, up to 0.7 bar"),
    A4("a4: pressure vessel");

    private final String label;

    Type(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }

    boolean isIndependent() {
      return this == A3 || this == A4;
    }
  }

  static final Field<Double> SHIP_TYPE =
      count("shipType", "Ship type", 1, 3).help("1, 2 or 3, as in the notation.");
  static final Field<Type> TYPE = choice("tankType", "Tank type", Type.class);
  private static final Field<Double> CARGO_TYPE =
      count("cargoShipType", "Ship type that the cargoes need", 1, 3)
          .orDerived("the ship's own type")
          .help("The most demanding among the cargoes of this tank.")
          .unasked("the most demanding that it may carry");
  private static final Field<Double> VOLUME =
      number("volume", "Volume", M3, 1, 20_000).symbol("Vt").drawn();
  private static final Field<Double> QUANTITY =
      number("cargoQuantity", "Filling limit", M3, 0, 20_000)
          .orDerived("the tank's volume")
          .help("The most that the tank may hold of its most demanding cargo, as a volume.")
          .unasked("the least favourable");
  static final Field<Double> SIDE =
      number("sideDistance", "Distance from the side", M, 0, 40)
          .help("At the summer load line, square to the centreline.")
          .symbol("bs");
  static final Field<Double> BOTTOM =
      number("bottomDistance", "Height above the bottom", M, 0, 60)
          .symbol("hb")
          .help("From the moulded line of the bottom shell at the centreline.");
  static final Field<Double> SHELL =
      number("shellDistance", "Least distance from the shell", M, 0, 60)
          .orDerived(
              "the lesser of the side and bottom distances, which cannot show that 760 mm is kept")
          .help("Anywhere, the bilge and the ends included.");
  static final Field<Double> WELL =
      number("wellDepth", "Depth of the suction well", M, 0, 1)
          .help("Below the tank bottom.")
          .orNone(new Fitting("suctionWells", "Suction wells"));
  private static final Field<Double> PRESSURE =
      number("designVapourPressure", "Design vapour pressure", BAR, 0, 20)
          .usual(0.1, 20)
          .optional()
          .drawn("design pressure", "design press", "vapour pressure", "DP", "P0");
  private static final Field<Double> RESIDUE =
      number("residue", "Residue after stripping", LITRE, 0, 100_000)
          .usual(0.5, 100_000)
          .optional()
          .help("In the tank and its piping.");
  private static final Field<Boolean> TOXIC =
      flag("toxicCargo", "Carries toxic cargo")
          .help("A cargo to which section 15.12 of the IBC Code applies.");
  private static final Field<Boolean> NEXT_TO_BUNKER =
      flag("nextToBunker", "Adjoins a fuel oil tank");
  private static final Field<Boolean> ACID = flag("mineralAcid", "Carries mineral acid");
  static final Table TABLE =
      Table.of(
              "tanks",
              "Cargo tanks",
              TYPE,
              CARGO_TYPE,
              VOLUME,
              QUANTITY,
              SIDE,
              BOTTOM,
              SHELL,
              WELL,
              PRESSURE,
              RESIDUE,
              TOXIC,
              NEXT_TO_BUNKER,
              ACID)
          .essential()
          .help("List every cargo tank.");

  static final Check TYPE_COVERED =
      Check.of("tank-ship-type", "Ship type covers the tank's cargoes", "Ch 6, 1.1.3.2 and 3.1.1");
  static final Check SKIN =
      Check.of("tank-skin", "Double skin for type 1 and 2 cargoes", "Ch 6, 1.5.2.1 and 3.1.1");
  static final Check CARGO_QUANTITY =
      Check.of("cargo-quantity", "Quantity of cargo in one tank", "Ch 6, 1.1.1.3", M3)
          .reading(
              "The book gives no limit. Those of section 16.1 of the IBC Code, which it claims to meet, are used.");
  static final Check VAPOUR_PRESSURE =
      Check.of(
          "design-vapour-pressure",
          "Design vapour pressure",
          "Ch 6, 1.5.1.2, 1.5.5 and 1.5.6",
          BAR);
  static final Check STRIPPING =
      Check.of("stripping-residue", "Residue after stripping", "Ch 6, 6.3.1.1", LITRE);
  static final Check BUNKER_SEPARATION =
      Check.of("toxic-bunker-separation", "Toxic cargo apart from fuel oil", "Ch 6, 15.1.3.1");
  static final Check ACID_BOUNDARY =
      Check.of("acid-shell-boundary", "Acid apart from the shell", "Ch 6, 15.2.1.2");

  static final Check ACID_CLEARANCE =
      Check.of(
          "acid-shell-distance", "Least distance from an acid tank to the shell", "Ch 6, 15.2.1.2");

  private ChemicalTanks() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Capacity.scrutiniseTanks(sheet, TABLE, VOLUME, doubts);
    List<Row> tanks = sheet.rows(TABLE);
    if (!tanks.isEmpty()
        && tanks.stream().allMatch(tank -> cargoType(tank) > sheet.get(SHIP_TYPE))) {
      doubts.add(
          sheet,
          SHIP_TYPE,
          "is more demanding than the cargoes of every tank, so no tank is checked for it");
    }
    for (Row tank : tanks) {
      Type type = tank.get(TYPE);
      doubts.between(tank, QUANTITY, "min(0.2 Vt, 1000)", "Vt", "the tank's volume");
      doubts.between(tank, SIDE, "", "0.48 B", "the ship's breadth");
      doubts.between(tank, BOTTOM, "", type.isIndependent() ? "D + 8" : "D + 2", "the depth");
      doubts.between(tank, SHELL, "", "min(bs, hb)", "the distances from the side and the bottom");
      double least =
          Stream.of(SIDE, BOTTOM, SHELL)
              .flatMap(distance -> tank.find(distance).stream())
              .min(Double::compare)
              .orElseThrow();
      if (type == Type.A1 && least > 0 && tank.has(SHELL)) {
        doubts.add(tank, TYPE, "has a single skin, but the tank lies clear of the shell");
      } else if (type == Type.A2 && least == 0) {
        doubts.add(tank, TYPE, "has a double skin, but the tank touches the shell");
      } else if (type == Type.A2 && !sheet.get(TankLocation.DOUBLE_BOTTOM)) {
        doubts.add(tank, TYPE, "has a double skin, but the ship has no double bottom");
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> tanks = sheet.rows(TABLE);
    tanks.forEach(tank -> check(tank, findings));
    double volume = Capacity.volume(tanks, VOLUME);
    // Even a ship for the heaviest acids has about 0.5 m³ for each tonne.
    if (!tanks.isEmpty() && volume < 0.4 * sheet.get(Dimensions.DEADWEIGHT)) {
      findings.lacks(
          TABLE,
          "List every cargo tank: those listed hold only " + Capacity.beside(volume, sheet) + ".");
    }
  }

  private static void check(Row tank, Findings findings) {
    findings.check(
        TYPE_COVERED,
        tank,
        w ->
            w.holds(
                cargoType(w, tank) >= w.get(SHIP_TYPE),
                "No cargo may need a more demanding ship type than the ship has."));
    if (cargoType(tank) <= 2 && tank.get(TYPE) == Type.A1) {
      findings.check(
          SKIN,
          tank,
          w ->
              w.fail(
                  "An a1 tank has a single skin between cargo and sea, so it cannot keep the distances from the shell that its cargoes need."));
    }
    if (cargoType(tank) <= 2) {
      findings.check(
          CARGO_QUANTITY,
          tank,
          w -> {
            double limit = cargoType(w, tank) == 1 ? 1250 : 3000;
            return tank.has(QUANTITY)
                ? w.atMost(QUANTITY, limit)
                    .doubtIf(
                        w.get(VOLUME) > limit && w.get(QUANTITY) <= 100,
                        "The filling limit looks like a percentage; state it in m³.")
                : w.atMost(VOLUME, limit)
                    .orReview(
                        "The tank can hold more than is allowed of this cargo, so a filling limit must be stated.");
          });
    }
    findings.check(VAPOUR_PRESSURE, tank, ChemicalTanks::pressure);
    findings.check(STRIPPING, tank, Demand.atMost(RESIDUE, 75));
    if (tank.get(TOXIC)) {
      findings.check(
          BUNKER_SEPARATION,
          tank,
          w ->
              w.holds(
                  !w.get(NEXT_TO_BUNKER),
                  "A tank for toxic cargo must not adjoin a fuel oil tank."));
    }
    if (tank.get(ACID)) {
      findings.check(
          ACID_BOUNDARY,
          tank,
          w ->
              w.holds(
                  w.get(TYPE) != Type.A1 && leastDistance(w, tank) > 0,
                  "The shell must not form a boundary of a tank for mineral acid."));
      if (tank.get(TYPE) != Type.A1 && !tank.has(SHELL)) {
        findings.check(
            ACID_CLEARANCE,
            tank,
            w ->
                w.missing(
                    "Give the least distance from the shell anywhere: a tank clear of the side and the bottom may still touch it at the bilge or the ends."));
      }
    }
  }

  static int cargoType(Row tank) {
    return tank.find(CARGO_TYPE).orElse(tank.sheet().get(SHIP_TYPE)).intValue();
  }

  /** The same, recorded in the working. */
  static int cargoType(Working w, Row tank) {
    w.value(
        "T",
        CARGO_TYPE.label() + (tank.has(CARGO_TYPE) ? "" : " (not given; the ship's own)"),
        cargoType(tank),
        NONE);
    return cargoType(tank);
  }

  static double leastDistance(Working w, Row tank) {
    double least = Math.min(w.get(SIDE), w.get(BOTTOM));
    return tank.has(SHELL)
        ? w.value("d", "Least of the three distances", Math.min(least, w.get(SHELL)), M)
        : w.value("d", "Least distance (not given; the lesser of these two)", least, M);
  }

  private static Outcome pressure(Working w) {
    double pressure = w.get(PRESSURE);
    return switch (w.get(TYPE)) {
      case A1, A2 ->
          w.atMost(pressure, 0.25)
              .orReviewIf(
                  pressure < 0.7,
                  "An integral tank may be designed for a pressure below 0.7 bar if its scantlings are increased to suit.");
      case A3 -> w.atMost(pressure, 0.7);
      case A4 -> w.compare(pressure, Limit.ABOVE, 0.7);
    };
  }
}
