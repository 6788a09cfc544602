package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.TankType;
import org.keelmark.rules.common.gas.plan.Containment;
import org.keelmark.rules.common.gas.pressure.Accelerations;
import org.keelmark.rules.common.gas.pressure.GasTankPressure;
import org.keelmark.rules.common.gas.pressure.Loads;
import org.keelmark.rules.common.gas.pressure.Plates;
import org.keelmark.rules.common.gas.pressure.PressureVessel;
import org.keelmark.rules.common.gas.pressure.Stresses;
import org.keelmark.rules.common.gas.pressure.Tank;

/** Tank loads and scantlings under Chapter 18: each override is a difference from the Code. */
public final class IntlregTankPressure extends GasTankPressure {
  private static final String NO_FORMULA =
      "The formulas are in Parts 4 and 6, which are not in this book. The mean-diameter membrane formula is used as a floor, beside the figure entered from them.";
  private static final String SHORT_SHIP =
      "The chapter sets no least length for the acceleration formulas. The IGC Code, which it implements, keeps them to ships above 50 m.";

  private static final Field<Double> SECONDARY_STRESS =
      number("secondaryStress", "Equivalent secondary stress", N_MM2, 0, 3000)
          .symbol("σ_g")
          .optional();
  private static final Field<Boolean> PROTECTED =
      flag(
              "protectedOutside",
              "The outside is in inert gas, or insulated with an approved vapour barrier")
          .optional()
          .help("Paint does not count.");
  private static final Table TANKS =
      GasTables.revise(
              Tank.TABLE,
              Tank.STRESS.help(
                  "The primary membrane stress. In a prismatic tank, that of the stiffeners by beam theory for type A, or of the primary members for type B."),
              Tank.JOINT.orElse(1.0).usual(0.5, 1).unasked("5.9.4.2"),
              Tank.CORROSION.unasked("5.1.12.1; asked where the tank needs one"),
              SECONDARY_STRESS,
              PROTECTED,
              GravityTanks.FACTOR)
          .plus(PressureVessels.COLUMNS.toArray(Field<?>[]::new));

  private static final Check ANALYSIS =
      Check.of(
          "design-loads",
          "Analysis of the ship's motions",
          "Ch 18, 5.1.7.7, 5.3.1.3, 5.4.1.1, 5.6.1.2");
  private static final Check SECONDARY =
      Check.of(
          "secondary-stress", "Primary and secondary stress together", "Ch 18, 5.7.3.5", N_MM2);
  private static final Check CORROSION =
      Check.of("corrosion-allowance", "Corrosion allowance", "Ch 18, 5.1.12.1");

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-gas-tank-pressure",
              "Cargo tank design pressure and scantlings",
              Book.INTLREG)
          .document("Tank scantling drawing and design load calculation")
          .section(
              "Ship",
              GasShip.RULE_LENGTH,
              GasShip.BREADTH,
              Accelerations.DRAUGHT,
              Accelerations.BLOCK,
              Accelerations.SPEED,
              Accelerations.GM.unasked("5.1.7.4"))
          .tables(TANKS, GravityTanks.PLATES, GravityTanks.STIFFENERS, MemberStresses.TABLE)
          .checks(
              List.of(
                  at("5.1.7.4", Accelerations.LONGITUDINAL),
                  at("5.1.7.4", Accelerations.TRANSVERSE),
                  at("5.1.7.4", Accelerations.VERTICAL),
                  at("5.1.7.5, 5.1.7.6", Loads.PRESSURE),
                  at("1.4", Containment.TYPE_PRESSURE),
                  at("5.5.2.2, 5.5.4.1, 5.7.2.1, 5.8.4.1, 5.9.3.1", Stresses.ALLOWABLE),
                  at("5.7.3.3", Stresses.LOCAL),
                  at("5.7.3.4", Stresses.COMBINED),
                  at("1.4.7.1", PressureVessel.VAPOUR_PRESSURE),
                  at("5.9.2.6, 5.9.4.2", PressureVessel.SHELL).reading(NO_FORMULA),
                  at("5.9.2.6, 5.9.5.1", PressureVessel.HEAD).reading(NO_FORMULA),
                  at("5.14.3.4", PressureVessel.TEST_PRESSURE),
                  at("5.14.3.4", PressureVessel.TEST_STRESS),
                  at("5.1.7.5, 5.1.7.6", Plates.PRESSURE)))
          .checksIn(
              IntlregTankPressure.class,
              GravityTanks.class,
              MemberStresses.class,
              PressureVessels.class)
          .readings(SHORT_SHIP)
          .notChecked(
              "Sloshing, thermal loads, vibration, fatigue and crack growth (5.1.8 to 5.1.10, 5.1.13, 5.1.14), and dense products outside the list (1.4.7.2).",
              "Accelerations in three directions at once, and whether the loading condition needs a roll factor above 1, unless the metacentric height is entered (5.1.7.4).",
              "Supports, keys, anti-flotation, and the stresses at saddles and in their rings (5.1.11, 5.5.3.5, 5.9.10).",
              "The stresses, forces and figures from other Parts that are entered, which are taken as given, and the make-up of the external pressure (5.1.6.3).",
              "Of prismatic tanks: buckling, the thickness of girders, end connections and wash bulkheads (5.5.2.4, 5.5.2.6, 5.5.3.7, 5.5.3.8, 5.8.4.2).",
              "Buckling of round tanks of types A and B; bilobe tanks, ends that are not hemispheres, and openings (5.6.1.6, 5.9.6, 5.9.9).",
              "Stress relief, welding and its tests, the pressure tests of other tanks than type C, and a test's duration and temperature (5.9.11, 5.11 to 5.14).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
    GravityTanks.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    GravityTanks.scrutinise(sheet, doubts);
    sheet.rows(TANKS).forEach(tank -> PressureVessels.scrutinise(tank, doubts));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    findings.notNeeded(GravityTanks.STIFFENERS);
    findings.notNeeded(MemberStresses.TABLE);
    GasFindings shared = new GasFindings(sheet, findings);
    for (Row tank : sheet.rows(TANKS)) {
      if (GravityTanks.isOne(tank)) {
        GravityTanks.checkStiffeners(this, tank, findings, shared);
        MemberStresses.check(tank, findings);
      }
    }
  }

  @Override
  protected Clauses clauses() {
    return new Clauses(
        "Ch 18, 5.1.7.4",
        "Ch 18, 5.1.7.6",
        "Ch 18, 5.7.2.1, 5.9.3.1",
        "Ch 18, 1.4.7.1",
        "Ch 18, 5.9.4.2",
        "Ch 18, 5.9.2.6");
  }

  /** The chapter gives a stress for every material, and for type B too. */
  @Override
  protected Optional<Double> prismaticStress(Working w, TankType type, Tank.Material material) {
    return Optional.of(
        type == TankType.TYPE_A
            ? Stresses.inMembers(w)
            : MemberStresses.inTypeB(w, material, MemberStresses.Member.PRIMARY));
  }

  @Override
  protected void checkPlating(Row plate, Row tank, GasFindings findings) {
    GravityTanks.checkPlate(this, plate, tank, findings);
  }

  @Override
  protected void checkFurther(Row tank, GasFindings findings) {
    TankType type = tank.get(GasTank.TYPE);
    if (type != TankType.TYPE_A && type != TankType.TYPE_C) {
      findings.check(
          ANALYSIS,
          tank,
          w ->
              w.review(
                  "The acceleration formulas are given for types A and C. This tank's loads are to come from an analysis of the ship's motions, or from similar ships."));
    }
    if (hasStressCategories(tank)) {
      findings.check(
          SECONDARY,
          tank,
          w -> {
            Stresses.primary(w, this, tank);
            return w.atMost(
                w.step("σ_t", "With the secondary stress", "σ + σ_g", N_MM2),
                w.step("σ_all", "Allowable stress", "2.8 F", N_MM2));
          });
    }
    if (type.isIndependent() && tank.get(Tank.MATERIAL).isFerritic()) {
      findings.check(CORROSION, tank, w -> corrosion(w, tank));
    }
    if (type == TankType.TYPE_C) {
      PressureVessels.check(this, tank, findings);
    }
  }

  private static Outcome corrosion(Working w, Row tank) {
    if (!w.get(Tank.CORROSIVE) && w.get(PROTECTED)) {
      return w.pass(
          "With a cargo that is not corrosive and a protected outside, no allowance is needed.");
    }
    if (!tank.has(Tank.CORROSION)) {
      return w.missing(
          "Give the corrosion allowance, which a corrosive cargo or an unprotected outside calls for.");
    }
    return w.get(Tank.CORROSION) > 0 || w.get(Tank.MATERIAL) == Tank.Material.NICKEL
        ? w.review(
            "The society judges how great the allowance must be, or whether the alloy resists corrosion.")
        : w.fail(
            "With a corrosive cargo or an unprotected outside, the scantlings are to be increased.");
  }
}
