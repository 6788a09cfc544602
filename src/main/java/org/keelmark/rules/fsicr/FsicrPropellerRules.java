package org.keelmark.rules.fsicr;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.propeller.BladeFatigue;
import org.keelmark.rules.common.baltic.propeller.Blades;
import org.keelmark.rules.common.baltic.propeller.PropellerLoads;
import org.keelmark.rules.common.baltic.propeller.PropellerRules;
import org.keelmark.rules.common.baltic.propeller.ShaftLine;

/** The clauses of chapter 6, and where it differs from INTLREG's. */
final class FsicrPropellerRules extends PropellerRules {
  static final Field<Boolean> PULLING = Field.flag("pulling", "Pulling propeller").optional();
  static final Field<Boolean> PROPELLER_FIRST =
      Field.flag("propellerFirst", "Bow propeller, or a ship that runs stern first in ice")
          .optional();
  static final Field<Boolean> TWO_STROKE =
      Field.flag("directTwoStroke", "Two-stroke diesel coupled directly, with no flexible coupling")
          .optional();
  static final Field<Boolean> NODULAR_IRON =
      Field.flag("nodularIron", "Blade of nodular cast iron")
          .help("Enter its material as other steel.");
  static final Field<Double> VIBRATORY_TORQUE =
      number("vibratoryTorque", "Vibratory torque in open water", KNM, 0, 500_000)
          .help(
              "From the torsional calculation, at propeller speed. For a directly coupled two-stroke diesel.")
          .optional();
  static final Field<Double> PEAK_TORQUE =
      number("peakTorque", "Peak torque in ice", KNM, 0, 500_000)
          .help(
              "From the torsional analysis, with the mean torque, at propeller speed. For a shaft line with a resonance.")
          .optional();

  private static final String BASE_TEN =
      "The regulation gives no base for \"log\". With base 10, its two formulas for ρ agree with each other.";

  static final Citations CITATIONS =
      new Citations(
          PropellerLoads.BACKWARD.at("6.5.1.1 and 6.5.1.4"),
          PropellerLoads.FORWARD.at("6.5.1.2 and 6.5.1.5"),
          PropellerLoads.SPINDLE.at("6.5.1.7"),
          PropellerLoads.ICE_TORQUE.at("6.5.3.1 and 6.5.3.2"),
          PropellerLoads.CYCLES
              .at("6.5.1.9")
              .reading(
                  "The last column of Table 6-7 is taken as three alternatives: a pulling propeller, a bow propeller, or running stern first."),
          ShaftLine.THRUST.at("6.5.2"),
          ShaftLine.TORQUE.at("6.5.3.3 and 6.5.3.4"),
          ShaftLine.VIBRATION.at("6.5.3.4"),
          Blades.FAILURE_LOAD.at("6.5.4.1"),
          Blades.ROOT_STRESS.at("6.6.2.1 and 6.6.2.2"),
          Blades.STRESS.at("6.6.2.2"),
          Propeller.BLADE_ELONGATION.at("6.4.1"),
          Propeller.BLADE_IMPACT.at("6.4.1"),
          Blades.CLEARANCE
              .at("4.8")
              .reading(
                  "The clause writes h0 and points to 4.2.1, which calls the level ice thickness hi."),
          BladeFatigue.THRESHOLD.at("6.6.2.3").reading(BASE_TEN),
          BladeFatigue.FATIGUE.at("6.6.2.3 and 6.6.2.4").reading(BASE_TEN));

  FsicrPropellerRules(Datasheet sheet) {
    super(sheet, CITATIONS);
  }

  /** Records e, for the ballast condition, which is taken as the lower ice waterline. */
  static double tipDepth(Working w) {
    return w.step("e", "Depth of the blade tips below the lower ice waterline", "hs − D / 2", M);
  }

  /** Whether either answer is the one sought. Where one is, the other need not be given. */
  <A, B> boolean either(Working w, Field<A> one, A oneSought, Field<B> other, B otherSought) {
    if (sheet().find(one).isEmpty() && sheet().find(other).equals(Optional.of(otherSought))) {
      return w.get(other).equals(otherSought);
    }
    return w.get(one).equals(oneSought) || w.get(other).equals(otherSought);
  }

  /** 6.5. */
  @Override
  protected Level loadLevel(Working w) {
    Level own = w.get(IceClass.FIELD).level();
    if (!own.isHeavy() && Limit.BELOW.isMet(tipDepth(w), own.iceThickness(w))) {
      w.note(
          "The blade tips lie less than the ice thickness below the lower ice waterline, so the propeller takes the loads of class IA.");
      return Level.IA;
    }
    return own;
  }

  /** Table 6-7. */
  @Override
  protected double placeFactor(Working w) {
    if (either(w, PULLING, true, PROPELLER_FIRST, true)) {
      return 3;
    }
    return w.get(PropellerLoads.POSITION) == PropellerLoads.Position.WING ? 2 : 1;
  }

  /** Table 6-8. */
  @Override
  protected String bollardThrust(boolean fixedPitch, boolean ducted) {
    if (fixedPitch) {
      return ducted ? "0.75 Tn" : "0.85 Tn";
    }
    return ducted ? "1.1 Tn" : "1.25 Tn";
  }

  /** 6.5.3.3. */
  @Override
  protected double vibratoryTorque(Working w) {
    if (sheet().find(Propeller.DRIVE).filter(drive -> drive != Propeller.Drive.DIESEL).isPresent()
        || !w.get(TWO_STROKE)) {
      return 0;
    }
    w.get(Propeller.DRIVE);
    w.note("The vibratory torque of the directly coupled engine is added.");
    return w.get(VIBRATORY_TORQUE);
  }

  /** 6.5.3.4. */
  @Override
  protected Outcome resonantTorque(Working w) {
    return w.atLeast(ShaftLine.DESIGN_TORQUE, w.get(PEAK_TORQUE));
  }

  /** 6.6.2.2. */
  @Override
  protected double bladeSafetyFactor() {
    return 1.3;
  }

  /** 6.6.2.1 offers the formula as an estimate, beside the finite-element analysis. */
  @Override
  protected Outcome judgeRoot(Outcome byFormula) {
    Double allowable = byFormula.required();
    List<Row> root =
        sheet().rows(Blades.STRESS_POINTS).stream()
            .filter(point -> point.get(Blades.AT_ROOT))
            .toList();
    return byFormula.orReviewIf(
        allowable != null
            && !root.isEmpty()
            && root.stream()
                .allMatch(point -> Limit.AT_MOST.isMet(point.get(Blades.VON_MISES), allowable)),
        "The finite-element stresses at the root are within the limit, and the formula is only an estimate.");
  }

  /** 6.4.1. */
  @Override
  protected double leastImpactEnergy(Working w) {
    return w.get(NODULAR_IRON) ? 10 : 20;
  }

  /** Tables 6-13 and 6-14. */
  @Override
  protected BladeFatigue.Coefficients fatigue(boolean ducted) {
    return ducted
        ? new BladeFatigue.Coefficients(0.00223, 1.0071, 2.471, 0.000534)
        : new BladeFatigue.Coefficients(0.00328, 1.0076, 2.101, 0.000747);
  }

  /** 6.6.2.3. */
  @Override
  protected boolean exemptsConstantSlope() {
    return false;
  }

  /** 6.6.2.3. */
  @Override
  protected boolean fatigueHoldsFor(double cycles) {
    return Limit.AT_LEAST.isMet(cycles, 5e6) && Limit.AT_MOST.isMet(cycles, 1e8);
  }
}
