package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** Ice loads on a Polar Class propeller, and the strength of its blades and shaft. */
public final class PolarPropeller implements Calculator {
  private static final Check FAILURE =
      Check.of("blade-failure-load", "Blade failure load", "Ch 1, 8.9.6.4", Unit.KN);
  private static final Check STRESS =
      Check.of("blade-stress", "Stress in the blade", "Ch 1, 8.10.2.1", Unit.N_MM2);
  private static final Check SHAFT =
      Check.of(
          "propeller-shaft-diameter", "Diameter of the propeller shaft", "Ch 1, 8.10.5.2", Unit.MM);

  private static final Check MAXIMA =
      Check.of(
          "blade-strength-maxima", "Maximum strengths of the blade material", FAILURE.clause());

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-polar-propeller", "Polar Class propeller and shaft", Book.INTLREG)
          .version(2)
          .document("Propeller and shafting drawings")
          .section(
              "Propulsion",
              PolarClass.FIELD,
              Propeller.DUCTED,
              Propeller.CONTROLLABLE,
              Propeller.DRIVE,
              Propeller.PULLING,
              Propeller.SPEED,
              Propeller.BOLLARD_THRUST,
              Propeller.FREE_THRUST)
          .section(
              "Propeller",
              Propeller.DIAMETER,
              Propeller.HUB,
              Propeller.BLADES,
              Propeller.AREA_RATIO,
              Propeller.PITCH,
              Propeller.CHORD)
          .section(
              "Blade",
              Propeller.ROOT_RADIUS,
              Propeller.ROOT_CHORD,
              Propeller.ROOT_THICKNESS,
              Propeller.PROOF,
              Propeller.TENSILE,
              Propeller.PROOF_MAX,
              Propeller.TENSILE_MAX,
              Propeller.BLADE_STRESS)
          .section("Shaft", Propeller.SHAFT_DIAMETER, Propeller.SHAFT_BORE, Propeller.SHAFT_YIELD)
          .checksIn(PropellerLoads.class, PolarPropeller.class)
          .parts(
              Part.of("blades", "Blade stress").fields(Propeller.BLADE_STRESS).checks(STRESS),
              Part.of("shafting", "Propeller shaft and its thrust")
                  .fields(
                      Propeller.SHAFT_DIAMETER,
                      Propeller.BOLLARD_THRUST,
                      Propeller.FREE_THRUST,
                      Propeller.PROOF_MAX,
                      Propeller.TENSILE_MAX)
                  .checks(FAILURE, SHAFT, MAXIMA, PropellerLoads.FORWARD_THRUST))
          .readings(
              PropellerLoads.LOST_TORQUE,
              PropellerLoads.LOST_FORWARD_FORCE,
              PropellerLoads.LOST_DEFAULT)
          .notChecked(
              "The finite element analysis behind the blade stress, and the spindle torque of each load case (8.9.3, 8.9.4).",
              "The ice torque at a known bollard speed and pitch: the rules' estimates of both are used.",
              "Torsional response (8.9.6), fatigue, blade bolts, the pitch mechanism, fits and the other shafts (8.10).",
              "The toughness of materials (8.8.3 to 8.8.5), and ice that strikes a thruster's side or hub.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Propeller.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    PropellerLoads.check(sheet, findings);
    findings.check(FAILURE, w -> w.figure(failureLoad(w)));
    findings.check(STRESS, PolarPropeller::bladeStress);
    findings.check(SHAFT, PolarPropeller::shaft);
    if (Propeller.hasLowMaximum(sheet)) {
      findings.check(
          MAXIMA,
          w ->
              w.review(
                  "A maximum is below its specified minimum, which understates the blade failure load and the shaft that it needs."));
    }
  }

  private static double failureLoad(Working w) {
    w.under(FAILURE.clause())
        .step("σref", "Reference stress from the maxima", "0.6 σ02_max + 0.4 σu_max", Unit.N_MM2);
    return w.step("Fex", "Blade failure load", "300 c (t / 1000)² σref / (0.8 D − 2 r)", Unit.KN);
  }

  private static Outcome bladeStress(Working w) {
    w.step("σref", "Reference stress", "min(0.7 σu, 0.6 σ02 + 0.4 σu)", Unit.N_MM2);
    double allowed = w.step("σall", "Allowable stress", "σref / 1.5", Unit.N_MM2);
    return Propeller.qualify(w, w.compare(Propeller.BLADE_STRESS, Limit.BELOW, allowed));
  }

  private static Outcome shaft(Working w) {
    failureLoad(w);
    return w.atLeast(
        Propeller.SHAFT_DIAMETER,
        w.under(SHAFT.clause())
            .step(
                "d_req",
                "Required diameter",
                "160 (Fex D / (σy (1 − (di / ds)⁴)))^(1 / 3)",
                Unit.MM));
  }
}
