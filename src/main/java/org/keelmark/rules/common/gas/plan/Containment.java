package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Check;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.tank.TankShape;

/** The pressures, filling limit and secondary barrier that suit a tank's type. */
public final class Containment {
  public static final Check TYPE_PRESSURE =
      Check.of(
          "tank-type-pressure", "Design vapour pressure for the tank type", "4.2.1 to 4.2.5", BAR);
  public static final Check PRESSURE_FLOOR =
      Check.of(
          "type-c-pressure-floor", "Least design vapour pressure of a type C tank", "4.2.4.4", BAR);
  public static final Check MARVS = Check.of("marvs", "Relief valve setting", "4.2.6.3", BAR);
  public static final Check PADDING =
      Check.of(
          "padding-pressure",
          "Design vapour pressure for padding",
          "4.2.6.1, 17.3.2, 17.20.10",
          BAR);
  public static final Check PADDING_RELIEF =
      Check.of(
          "padding-relief",
          "Padding or discharge pressure below the relief valve setting",
          "5.8.2",
          BAR);
  public static final Check FILLING_LIMIT =
      Check.of("filling-limit", "Filling limit", "15.1.1, 15.1.3", PERCENT);
  public static final Check BARRIER =
      Check.of("secondary-barrier", "Secondary barrier", "4.7.1 to 4.7.3")
          .reading(
              "The table of 4.7.3 has run together in the text. Tank types and barriers are paired in their order, which INTLREG's table confirms.");

  public static final Check COLD_CARGO =
      Check.of(
          "barrier-cargo-temperature",
          "Secondary barrier for cargo colder than its boiling point",
          "4.7.1, 4.7.2",
          CELSIUS);

  private Containment() {}

  /** Whether the tank's type and shape limit its design vapour pressure. */
  public static boolean isGravityTank(Row tank) {
    TankType type = tank.get(GasTank.TYPE);
    return !type.isIndependent()
        || (type != TankType.TYPE_C && tank.get(GasTank.SHAPE) == TankShape.PRISMATIC);
  }

  /** Holds such a tank, the row in hand, to that limit. */
  public static Outcome gravityPressure(Working w) {
    return w.get(GasTank.TYPE).isIndependent()
        ? w.compare(GasTank.DESIGN_PRESSURE, Limit.BELOW, 0.7)
        : hullSupported(w);
  }

  static void check(GasTankPlan book, PlanTank tank, GasFindings findings) {
    Row row = tank.row();
    if (tank.type() == TankType.TYPE_C) {
      findings.check(
          PRESSURE_FLOOR,
          row,
          w ->
              w.note(
                      "This is the formula's constant term only. The rest depends on the tank's size, stress and cargo.")
                  .atLeast(GasTank.DESIGN_PRESSURE, 2));
    } else if (isGravityTank(row) && book.knows(tank.type())) {
      findings.check(TYPE_PRESSURE, row, Containment::gravityPressure);
    }
    findings.check(MARVS, row, w -> w.atMost(GasTank.MARVS, w.get(GasTank.DESIGN_PRESSURE)));
    book.checkPadding(row, findings);
    findings.check(FILLING_LIMIT, row, book::judgeFillingLimit);
    if (findings.check(BARRIER, row, w -> barrier(w, book, tank)).verdict() == Verdict.PASS) {
      checkColdCargo(tank, findings);
    }
  }

  static void checkPadding(Row row, GasFindings findings) {
    if (row.has(Tanks.PADDING)) {
      findings.check(PADDING, row, w -> w.atLeast(GasTank.DESIGN_PRESSURE, w.get(Tanks.PADDING)));
      findings.check(
          PADDING_RELIEF, row, w -> w.compare(Tanks.PADDING, Limit.BELOW, w.get(GasTank.MARVS)));
    }
  }

  /** The barrier goes by the boiling point, so a lost minus sign there would waive it. */
  private static void checkColdCargo(PlanTank tank, GasFindings findings) {
    Tanks.Barrier barrier = tank.row().get(Tanks.BARRIER);
    if (tank.type() == TankType.TYPE_C
        || tank.type() == TankType.INTERNAL_INSULATION_2
        || barrier == Tanks.Barrier.COMPLETE
        || (barrier == Tanks.Barrier.PARTIAL && tank.type() == TankType.TYPE_B)) {
      return;
    }
    double lowest = barrier == Tanks.Barrier.HULL ? -55 : -10;
    double coldest = tank.lowestCargoTemperature();
    if (coldest < lowest) {
      findings.check(
          COLD_CARGO,
          tank.row(),
          w -> {
            w.get(Tanks.BARRIER);
            return w.atLeast(
                    w.value("t_min", "Lowest temperature of the tank's cargoes", coldest, CELSIUS),
                    lowest)
                .orReview(
                    "The barrier suits the boiling points entered, but cargo is carried colder than it allows. Check the boiling points.");
          });
    }
  }

  private static Outcome hullSupported(Working w) {
    boolean insulation = w.get(GasTank.TYPE).isInternalInsulation();
    Outcome normal = w.atMost(GasTank.DESIGN_PRESSURE, 0.25);
    if (normal.passes()) {
      return normal;
    }
    Outcome raised =
        w.compare(GasTank.DESIGN_PRESSURE, insulation ? Limit.AT_MOST : Limit.BELOW, 0.7)
            .doubtIf(
                true, "Above 0.25 bar the supporting structure is to be strengthened to suit.");
    return raised.orReviewIf(
        insulation && w.get(Tanks.INDEPENDENT_SUPPORT),
        "The society may accept more where an independent tank supports the insulation.");
  }

  private static Outcome barrier(Working w, GasTankPlan book, PlanTank tank) {
    TankType type = w.get(GasTank.TYPE);
    double boiling =
        w.value(
            "Tb", "Lowest boiling point of the tank's cargoes", tank.lowestBoilingPoint(), CELSIUS);
    if (tank.cargoes().stream()
        .anyMatch(cargo -> cargo.get(Cargoes.BOILING_POINT) > PlanTank.boilingPoint(cargo))) {
      w.note("A boiling point is entered too high for its product, whose own is used.");
    }
    if (!tank.needsBarrier()) {
      return w.pass(
          "A type C tank, or one for cargo that boils at −10 °C or above, needs no secondary barrier.");
    }
    if (!book.knows(type)) {
      return w.review(
          "This edition has no such type of tank, so its barrier is judged case by case.");
    }
    if (type == TankType.INTERNAL_INSULATION_2) {
      return w.pass("This kind of tank has its secondary barrier built in.");
    }
    Tanks.Barrier barrier = w.get(Tanks.BARRIER);
    if (barrier == Tanks.Barrier.PARTIAL) {
      return w.holds(type == TankType.TYPE_B, "A partial barrier is enough only for a type B tank.")
          .orReviewIf(
              type == TankType.SEMI_MEMBRANE,
              "The society may accept it for a semi-membrane tank designed as type B.");
    }
    return w.holds(
            barrier == Tanks.Barrier.COMPLETE || (barrier == Tanks.Barrier.HULL && boiling >= -55),
            "The tank needs a secondary barrier, which the hull may form only down to −55 °C.")
        .doubtIf(
            type == TankType.INTEGRAL, "An integral tank is not normally allowed below −10 °C.");
  }
}
