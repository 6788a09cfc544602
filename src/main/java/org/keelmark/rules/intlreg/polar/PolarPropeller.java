package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.Propeller;
import org.keelmark.rules.common.polar.PropellerRules;
import org.keelmark.rules.common.polar.Provision;

/** Ice loads on a Polar Class propeller, and the strength of its blades and shaft. */
public final class PolarPropeller extends PropellerRules {
  private static final String LOST_TORQUE =
      "For an open propeller the torque's coefficient and one of its formulas are lost from the text. They are taken from IACS UR I3 Rev.2, whose figures for a ducted one the book shares.";
  private static final String LOST_DEFAULT =
      "The default for an open propeller is lost from the text. That of a ducted one is used.";
  private static final String LOST_FORWARD_FORCE =
      "The forward force on a ducted blade is lost from the text. It is taken from the book's Baltic ice classes, whose limit diameter matches.";
  private static final String LOST_THRUST =
      "The formulas for the response thrust are lost from the text. They are taken from the book's Baltic ice classes, whose factors match.";

  private static final Edition EDITION =
      Edition.tryingBlanks()
          .cite("Table 8.9.1", Provision.ICE_BLOCK)
          .cite("Ch 1, 8.9.3.1 and 8.9.4.1", Provision.BACKWARD_BLADE_FORCE)
          .cite("Ch 1, 8.9.3.2 and 8.9.4.2", Provision.FORWARD_BLADE_FORCE)
          .cite("Ch 1, 8.9.3.3 and 8.9.4.3", Provision.SPINDLE_TORQUE)
          .cite("Ch 1, 8.9.3.4 and 8.9.4.4", Provision.ICE_TORQUE)
          .cite("Ch 1, 8.9.3.1", Provision.BACKWARD_OPEN)
          .cite("Ch 1, 8.9.3.2", Provision.FORWARD_OPEN)
          .cite("Ch 1, 8.9.3.4", Provision.TORQUE_OPEN)
          .cite("Ch 1, 8.9.4.1", Provision.BACKWARD_DUCTED)
          .cite("Ch 1, 8.9.4.2", Provision.FORWARD_DUCTED)
          .cite("Ch 1, 8.9.4.3", Provision.SPINDLE_OPEN, Provision.SPINDLE_DUCTED)
          .cite("Ch 1, 8.9.4.4", Provision.TORQUE_DUCTED)
          .cite("Ch 1, 8.9.6.3", Provision.FORWARD_SHAFT_THRUST, Provision.BACKWARD_SHAFT_THRUST)
          .cite("Table 8.9.9", Provision.BOLLARD_THRUST)
          .cite("Ch 1, 8.9.6.4", Provision.BLADE_FAILURE_LOAD)
          .cite("Ch 1, 8.10.2.1", Provision.BLADE_STRESS)
          .cite("Ch 1, 8.10.5.2", Provision.PROPELLER_SHAFT_DIAMETER)
          .reading(LOST_TORQUE, Provision.TORQUE_OPEN)
          .reading(LOST_DEFAULT, Provision.SPINDLE_OPEN)
          .reading(LOST_FORWARD_FORCE, Provision.FORWARD_DUCTED)
          .reading(LOST_THRUST, Provision.FORWARD_SHAFT_THRUST, Provision.BACKWARD_SHAFT_THRUST);

  private static final Check MAXIMA =
      Check.of("blade-strength-maxima", "Maximum strengths of the blade material", "Ch 1, 8.9.6.4");

  private static final Declaration DECLARATION =
      declare("intlreg-polar-propeller", Book.INTLREG)
          .version(2)
          .checks(EDITION.checks())
          .checksIn(PolarPropeller.class)
          .parts(blades(EDITION, "Blade stress"), shafting(EDITION).checks(MAXIMA))
          .readings(LOST_TORQUE, LOST_FORWARD_FORCE, LOST_DEFAULT)
          .notChecked(
              "The finite element analysis behind the blade stress, and the spindle torque of each load case (8.9.3, 8.9.4).",
              "The ice torque at a known bollard speed and pitch: the rules' estimates of both are used.",
              "Torsional response (8.9.6), fatigue, blade bolts, the pitch mechanism, fits and the other shafts (8.10).",
              "The toughness of materials (8.8.3 to 8.8.5), and ice that strikes a thruster's side or hub.")
          .build();

  public PolarPropeller() {
    super(EDITION);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    if (hasLowMaximum(sheet)) {
      findings.check(
          MAXIMA,
          w ->
              w.review(
                  "A maximum is below its specified minimum, which understates the blade failure load and the shaft that it needs."));
    }
  }

  @Override
  protected Outcome qualify(Working w, Datasheet sheet, Provision provision, Outcome outcome) {
    return outcome.reviewIf(
        w.get(Propeller.PULLING),
        "Ice loads on bow and pulling propellers are specially considered (8.9.1.1).");
  }

  @Override
  protected String torqueSize(boolean ducted, double diameter, double limit) {
    if ((ducted ? Limit.AT_MOST : Limit.BELOW).isMet(diameter, limit)) {
      return "k D³";
    }
    return ducted ? "1.9 k H^1.1 D^1.9" : "(k / 0.53) H^1.1 D^1.9";
  }

  @Override
  protected void failureStress(Working w) {
    w.step("σref", "Reference stress from the maxima", "0.6 σ02_max + 0.4 σu_max", Unit.N_MM2);
  }

  @Override
  protected Outcome bladeStress(Working w) {
    w.step("σref", "Reference stress", "min(0.7 σu, 0.6 σ02 + 0.4 σu)", Unit.N_MM2);
    return w.compare(
        Propeller.BLADE_STRESS,
        Limit.BELOW,
        w.step("σall", "Allowable stress", "σref / 1.5", Unit.N_MM2));
  }

  /** Whether a maximum strength of the blade is stated below its minimum. */
  private static boolean hasLowMaximum(Datasheet sheet) {
    return sheet
            .find(Propeller.PROOF_MAX)
            .filter(most -> most < sheet.get(Propeller.PROOF))
            .isPresent()
        || sheet
            .find(Propeller.TENSILE_MAX)
            .filter(most -> most < sheet.get(Propeller.TENSILE))
            .isPresent();
  }

  // Release 0.1.0 declared this here.

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
  }
}
