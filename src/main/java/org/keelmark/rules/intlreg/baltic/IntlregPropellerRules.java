package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.NONE;

import java.util.Optional;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Outcome;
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

/** The clauses of 3.10, and where it differs from the Finnish-Swedish regulations of 2021. */
final class IntlregPropellerRules extends PropellerRules {
  static final String FREE_RUNNING_SPEED =
      "The number of loads takes the free-running speed for a fixed propeller too, as in the Finnish-Swedish rules.";
  static final String EXCHANGED_LABELS =
      "The table of G is read with its row labels exchanged and its entry for 10 corrected. Entries beyond 10 are from the Finnish-Swedish rules.";
  private static final String METRES = "The thickness enters the formula in metres.";
  private static final String BASE_TEN =
      "The book gives no base for \"log\". Base 10 is used, with which its formulas agree with each other.";

  static final Citations CITATIONS =
      new Citations(
          PropellerLoads.BACKWARD.at("Ch 1, 3.10.4.2 and 3.10.4.5"),
          PropellerLoads.FORWARD.at("Ch 1, 3.10.4.3 and 3.10.4.6"),
          PropellerLoads.SPINDLE
              .at("Ch 1, 3.10.4.8")
              .reading(
                  "The book has lost the definitions: F is the greater blade force and the chord is at 0.7 R, as in the Finnish-Swedish rules."),
          PropellerLoads.ICE_TORQUE.at("Ch 1, 3.10.6.1 and 3.10.6.2"),
          PropellerLoads.CYCLES.at("Ch 1, 3.10.4.10"),
          ShaftLine.THRUST.at("Ch 1, 3.10.5"),
          ShaftLine.TORQUE.at("Ch 1, 3.10.6.4"),
          ShaftLine.VIBRATION.at("Ch 1, 3.10.8.1"),
          Blades.FAILURE_LOAD.at("Ch 1, 3.10.7.1").reading(METRES),
          Blades.ROOT_STRESS.at("Ch 1, 3.10.9.1 and 3.10.9.2").reading(METRES),
          Blades.STRESS.at("Ch 1, 3.10.9.2"),
          Propeller.BLADE_ELONGATION.at("Ch 1, 3.10.1.1"),
          Propeller.BLADE_IMPACT.at("Ch 1, 3.10.1.1"),
          Blades.CLEARANCE.at("Ch 1, 3.9.1.2"),
          BladeFatigue.THRESHOLD.at("Ch 1, 3.10.9.3").reading(BASE_TEN),
          BladeFatigue.FATIGUE.at("Ch 1, 3.10.9.3 to 3.10.9.7").reading(BASE_TEN));

  IntlregPropellerRules(Datasheet sheet) {
    super(sheet, CITATIONS);
  }

  @Override
  protected Level loadLevel(Working w) {
    return Propeller.loadLevel(w, w.get(IceClass.FIELD).level());
  }

  @Override
  protected double placeFactor(Working w) {
    w.note(FREE_RUNNING_SPEED);
    boolean wing = w.get(PropellerLoads.POSITION) == PropellerLoads.Position.WING;
    return w.value("", "Factor for the position", wing ? 1.35 : 1, NONE)
        * w.value("", "Factor for a nozzle", w.get(Propeller.DUCTED) ? 1.1 : 1, NONE);
  }

  @Override
  protected String bollardThrust(boolean fixedPitch, boolean ducted) {
    if (fixedPitch) {
      return ducted ? "Tn / 1.33" : "Tn / 1.18";
    }
    return ducted ? "Tn / 0.91" : "Tn / 0.80";
  }

  @Override
  protected double vibratoryTorque(Working w) {
    return 0;
  }

  @Override
  protected Outcome resonantTorque(Working w) {
    return w.review(
        "With a resonance in the speed range, the torque must come from a torsional vibration analysis.");
  }

  @Override
  protected double bladeSafetyFactor() {
    return 1.5;
  }

  @Override
  protected double leastImpactEnergy(Working w) {
    return 20;
  }

  @Override
  protected BladeFatigue.Coefficients fatigue(boolean ducted) {
    return ducted
        ? new BladeFatigue.Coefficients(0.00184, 1.007, 2.470, 0.000509)
        : new BladeFatigue.Coefficients(0.00270, 1.007, 2.101, 0.000711);
  }

  @Override
  protected boolean exemptsConstantSlope() {
    return true;
  }

  @Override
  protected boolean fatigueHoldsFor(double cycles) {
    return true;
  }

  @Override
  protected Optional<String> readingOfG() {
    return Optional.of(EXCHANGED_LABELS);
  }
}
