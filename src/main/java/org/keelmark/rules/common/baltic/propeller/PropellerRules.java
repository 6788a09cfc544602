package org.keelmark.rules.common.baltic.propeller;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.Level;

/**
 * One edition's propeller rules for one datasheet. Its methods are the points on which editions
 * differ.
 */
public abstract class PropellerRules {
  private final Datasheet sheet;
  private final Citations citations;

  protected PropellerRules(Datasheet sheet, Citations citations) {
    this.sheet = sheet;
    this.citations = citations;
  }

  /** Makes the checks that the editions share. */
  public final void check(Findings findings) {
    loads().report(findings);
    ShaftLine.check(this, findings);
    Blades.check(this, findings);
    BladeFatigue.check(this, findings);
  }

  /** The class whose loads apply, which for a shallow propeller is higher than the ship's. */
  protected abstract Level loadLevel(Working w);

  /** By how much the propeller's place on the ship multiplies the number of ice loads. */
  protected abstract double placeFactor(Working w);

  /**
   * The bollard thrust as a formula of the free-running thrust, for controllable pitch or a diesel.
   */
  protected abstract String bollardThrust(boolean fixedPitch, boolean ducted);

  /** What is added to the torque on a component of a shaft line without resonance, in kN·m. */
  protected abstract double vibratoryTorque(Working w);

  /** Judges a component of a shaft line with a resonance. */
  protected abstract Outcome resonantTorque(Working w);

  protected abstract double bladeSafetyFactor();

  /** The last word on the stress that the simplified formula gives at the root. */
  protected Outcome judgeRoot(Outcome byFormula) {
    return byFormula;
  }

  /** In J, for a blade that is neither of bronze nor of austenitic steel. */
  protected abstract double leastImpactEnergy(Working w);

  protected abstract BladeFatigue.Coefficients fatigue(boolean ducted);

  /**
   * Whether a material with a constant-slope S-N curve can be exempt from the fatigue calculation.
   */
  protected abstract boolean exemptsConstantSlope();

  protected abstract boolean fatigueHoldsFor(double cycles);

  /** How the edition's table of G is read, where it is damaged. */
  protected Optional<String> readingOfG() {
    return Optional.empty();
  }

  public final Datasheet sheet() {
    return sheet;
  }

  final Check cite(Check shared) {
    return citations.of(shared);
  }

  final PropellerLoads loads() {
    return new PropellerLoads(this);
  }
}
