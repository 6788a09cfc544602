package org.keelmark.rules.intlreg.cng;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.gas.GasShip;

/** The hull that protects a CNG carrier's tanks, and the inerting of its holds. */
public final class CngTankPlan implements Calculator {
  private static final Unit MJ = Unit.of("MJ");

  static final Field<Double> LENGTH =
      number("lengthBetweenPerpendiculars", "Length between perpendiculars", M, 5, 500)
          .symbol("Lpp");
  static final Field<Double> DISPLACEMENT =
      Particulars.DISPLACEMENT.symbol("Δ").sameAs(Particulars.DISPLACEMENT);
  static final Field<Double> BOTTOM =
      number("doubleBottomHeight", "Height of the double bottom", M, 0, 20);
  static final Field<Double> SIDE = number("doubleSideWidth", "Width of the double side", M, 0, 30);
  static final Field<Double> COFFERDAM =
      number("cofferdamWidth", "Least width of the cofferdams", M, 0, 30).optional().usual(0, 6);
  static final Field<Boolean> EQUIVALENT_BOTTOM =
      Field.flag("equivalentBottom", "The bottom is offered as an equivalent design");
  static final Field<Boolean> EQUIVALENT_SIDE =
      Field.flag("equivalentSide", "The side is offered as an equivalent design");
  static final Field<Double> ENERGY =
      number("sideEnergyCapacity", "Energy that the side can absorb", MJ, 0, 100_000)
          .optional()
          .help("Before a striking bow reaches the inner hull.")
          .usual(0, 2000);
  static final Field<Double> TRADE_ENERGY =
      number("tradeCollisionEnergy", "Collision energy for the trade", MJ, 0, 100_000)
          .symbol("E_t")
          .orElse(0.0)
          .help("From the collision frequency analysis (3.1.5).");
  static final Field<Double> RAKING_SPEED =
      number("safeRakingSpeed", "Safe speed in a grounding", KNOT, 0, 60)
          .optional()
          .help("The greatest at which raking damage spares the tanks and their supports.")
          .usual(0, 30);
  static final Field<Double> MANOEUVRING_SPEED =
      number("manoeuvringSpeed", "Least safe manoeuvring speed", KNOT, 0, 60)
          .symbol("V_m")
          .orElse(0.0);

  static final Field<Double> INERT_MIN =
      number("inertPressureMin", "Least inert gas pressure", BAR, -1, 10);
  static final Field<Double> INERT_MAX =
      number("inertPressureMax", "Greatest inert gas pressure", BAR, -1, 10);
  static final Field<Double> RELIEF =
      number("reliefSetting", "Setting of the relief device", BAR, 0, 10);
  static final Field<Double> HATCH =
      number("hatchSetting", "Setting of the relief hatches", BAR, 0, 10).optional();
  static final Table HOLDS =
      Table.of("holds", "Holds", INERT_MIN, INERT_MAX, RELIEF, HATCH).essential();

  static final Check BOTTOM_HEIGHT =
      Check.of("double-bottom-height", "Height of the double bottom", "Ch 11, 3.1.4", M);
  static final Check SIDE_WIDTH =
      Check.of("double-side-width", "Width of the double side", "Ch 11, 3.1.8", M)
          .reading(
              "The clause breaks off. Its displaced end is read as keeping the tanks too at this distance from the side.");
  static final Check COLLISION =
      Check.of("collision-energy", "Collision energy", "Ch 11, 3.1.6, 3.1.7", MJ)
          .reading("The 2 printed after (Lpp/100) is read as a square.");
  static final Check RAKING =
      Check.of("raking-speed", "Safe speed in a grounding", "Ch 11, 3.1.4", KNOT);
  static final Check COFFERDAM_WIDTH =
      Check.of("cofferdam-width", "Width of the cofferdams", "Ch 11, 10.6.5", M);
  static final Check PRESSURE_MIN =
      Check.of("hold-pressure-min", "Least pressure in the hold", "Ch 11, 4.2.3 a", BAR);
  static final Check PRESSURE_MAX =
      Check.of("hold-pressure-max", "Greatest pressure in the hold", "Ch 11, 4.2.3 a", BAR);
  static final Check RELIEF_SETTING =
      Check.of("hold-relief-setting", "Setting of the hold's relief device", "Ch 11, 4.2.3 b", BAR);
  static final Check HATCH_SETTING =
      Check.of("hold-hatch-setting", "Setting of the hold's relief hatches", "Ch 11, 4.2.3 d", BAR);

  private static final Check TRADE =
      Check.of("trade-collision-energy", "Collision energy for the trade", "Ch 11, 3.1.5, 3.1.6");
  private static final Check MANOEUVRING =
      Check.of("manoeuvring-speed", "Least safe manoeuvring speed", "Ch 11, 3.1.4");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-cng-tank-plan", "CNG carrier hull protection and holds", Book.INTLREG)
          .version(2)
          .document(
              "Hull protection drawing, with the collision and raking analyses and the hold inerting")
          .section("Ship", LENGTH, GasShip.BREADTH, DISPLACEMENT)
          .section("Hull", BOTTOM, EQUIVALENT_BOTTOM, SIDE, EQUIVALENT_SIDE, COFFERDAM)
          .section("Collision and grounding", ENERGY, TRADE_ENERGY, RAKING_SPEED, MANOEUVRING_SPEED)
          .tables(HOLDS)
          .checksIn(CngTankPlan.class)
          .parts(
              Part.of("cofferdams", "Cofferdams").fields(COFFERDAM).checks(COFFERDAM_WIDTH),
              Part.of("collision", "Collision")
                  .fields(ENERGY, TRADE_ENERGY)
                  .checks(COLLISION, TRADE),
              Part.of("raking", "Raking damage")
                  .fields(RAKING_SPEED, MANOEUVRING_SPEED)
                  .checks(RAKING, MANOEUVRING),
              Part.of("holds", "Inerting and relief of the holds").tables(HOLDS))
          .notChecked(
              "The collision frequency, collision damage and raking analyses themselves, whose results are taken as given.",
              "The capacity of the holds' relief devices, where they discharge, and the gas dispersion analysis.",
              "The arrangement of the cargo area, and what chapter 18 asks as well.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    sheet.rows(HOLDS).forEach(hold -> problems.notAbove(hold, INERT_MIN, INERT_MAX));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, LENGTH, "3 B", "12 B", "the breadth");
    doubts.between(sheet, DISPLACEMENT, "0.08 Lpp B²", "0.6 Lpp B²", "the length and breadth");
    doubts.between(sheet, BOTTOM, "0", "B / 4", "the breadth");
    doubts.between(sheet, SIDE, "0", "B / 3", "the breadth");
    for (Row hold : sheet.rows(HOLDS)) {
      doubts.between(hold, RELIEF, hold.get(INERT_MAX), 10, "the greatest inert gas pressure");
      doubts.between(hold, HATCH, hold.get(RELIEF), 10, "the setting of the relief device");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    String equivalent =
        "An equivalent design may be accepted if tests or calculations show the same protection.";
    findings.check(
        BOTTOM_HEIGHT,
        w ->
            w.atLeast(BOTTOM, w.step("h", "Least height", "max(1, min(B / 15, 3))", M))
                .orReviewIf(w.get(EQUIVALENT_BOTTOM), equivalent));
    findings.check(
        SIDE_WIDTH,
        w ->
            w.atLeast(SIDE, w.step("b", "Least width", "max(B / 15, 2)", M))
                .orReviewIf(w.get(EQUIVALENT_SIDE), equivalent));
    findings.check(
        COLLISION,
        w -> {
          w.step(
              "E_0",
              "Energy from a striking ship of 10 000 t",
              "13 (Lpp / 100)² / (1 + 0.8 × 10000 / Δ)",
              MJ);
          return w.atLeast(w.get(ENERGY), w.step("E", "Energy to absorb", "max(E_0, 10, E_t)", MJ));
        });
    findings.check(
        RAKING,
        w -> w.atLeast(w.get(RAKING_SPEED), w.step("V", "Least safe speed", "max(5, V_m)", KNOT)));
    if (!sheet.has(TRADE_ENERGY)) {
      findings.check(
          TRADE,
          w ->
              w.missing(
                  "Give the energy from the collision frequency analysis. Only the rule's least energy has been checked."));
    }
    if (!sheet.has(MANOEUVRING_SPEED)) {
      findings.check(
          MANOEUVRING,
          w ->
              w.missing(
                  "Give the least safe manoeuvring speed. Only the floor of 5 knots has been checked."));
    }
    findings.check(COFFERDAM_WIDTH, w -> w.atLeast(w.get(COFFERDAM), 0.6));
    String normal = "The rule gives this as the normal setting; the society judges another.";
    for (Row hold : sheet.rows(HOLDS)) {
      findings.check(PRESSURE_MIN, hold, w -> w.atLeast(INERT_MIN, 0.05));
      findings.check(PRESSURE_MAX, hold, w -> w.atMost(INERT_MAX, 0.15));
      findings.check(RELIEF_SETTING, hold, w -> w.atMost(RELIEF, 0.25).orReview(normal));
      findings.check(HATCH_SETTING, hold, w -> w.atMost(w.get(HATCH), 0.4).orReview(normal));
    }
  }
}
