package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.ice.BladeSections;
import org.keelmark.rules.common.ice.IceFields;

/** One propeller and its shaft line, for ICE-05 to POLAR-30 and for a sealer. */
public final class ArcticPropeller implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("intlreg-arctic-propeller", "Arctic propeller and shaft line", Book.INTLREG)
          .document("Propeller drawing and shafting plan")
          .section(
              "Ship",
              ArcticClass.FIELD,
              IceFields.ICEBREAKER,
              Propeller.DUCTED,
              PropellerIce.KEPT_OUT)
          .section(
              "Propulsion",
              PropellerIce.DRIVE,
              Propeller.POWER,
              Propeller.RPM,
              PropellerIce.PEAK,
              PropellerIce.THRUST,
              PropellerIce.BOLLARD,
              ArcticShaftLine.ENGINE_SIDE,
              ArcticShaftLine.TOTAL,
              ArcticShaftLine.LIMITER)
          .section(
              "Propeller",
              Propeller.TYPE,
              BladeSections.BUILT_UP,
              Propeller.DIAMETER,
              Propeller.HUB,
              Propeller.BLADES,
              ArcticBlades.RAKE,
              ArcticBlades.SKEW,
              ArcticBlades.TIP,
              ArcticBlades.EDGE,
              BladeFailure.RADIUS,
              BladeFailure.CHORD,
              BladeFailure.THICKNESS)
          .section(
              "Blade material",
              ArcticBlades.MATERIAL,
              Propeller.TENSILE_STRENGTH,
              ArcticBlades.PROOF,
              ArcticBlades.U1,
              ArcticBlades.U2,
              Propeller.ELONGATION,
              Propeller.IMPACT_ENERGY)
          .section(
              "Blade bolts and pitch mechanism",
              BladeFailure.BOLT_MODULUS,
              BladeFailure.BOLT_YIELD,
              BladeFailure.BOLT_PLANE,
              BladeFailure.LEADING,
              BladeFailure.TRAILING,
              BladeFailure.MECHANISM,
              BladeFailure.SERVO)
          .section(
              "Shafts",
              ArcticShaftLine.AFT,
              ArcticShaftLine.YIELD,
              ArcticShaftLine.SECOND,
              ArcticShaftLine.FORWARD,
              ArcticShaftLine.FORWARD_RULE,
              ArcticShaftLine.FLANGE_THICKNESS,
              ArcticShaftLine.FILLET,
              ArcticShaftLine.LINE,
              ArcticShaftLine.LINE_RULE)
          .section(
              "Thrust bearing",
              ArcticShaftLine.DESIGN_THRUST,
              ArcticShaftLine.RATING,
              ArcticShaftLine.LIFE)
          .tables(ArcticBlades.SECTIONS)
          .checksIn(
              PropellerIce.class, ArcticBlades.class, BladeFailure.class, ArcticShaftLine.class)
          .readings(PropellerIce.NOZZLE, ArcticBlades.WHICH_ROOT, ArcticBlades.PEAK_THRUST)
          .notChecked(
              "The materials of hub, bolts and shafts, the ban on grey cast iron, and the means of reversing a stuck propeller (4.10.1).",
              "Ice-induced vibration, the vibratory stress in the intermediate shaft, and a simulated application factor (4.10.1.5, 4.10.5.3, 4.10.5.6).",
              "The design of a nozzle, and an ice torque in it that rests on measurements (4.10.3.2).",
              "Thinner blades of martensitic steel, which may be specially considered (4.10.4.2).",
              "The shape of the bolts and the strength of the blade foot; fatigue of the pitch mechanism, and its strength under the servo's full power (4.10.4.6 to 4.10.4.8).",
              "The hub, the propeller's fitting, shaft connections, gears, clutches and couplings, which Pt 5A rates with the application factor (4.10.4.9, 4.10.5.4, 4.10.5.8, 4.10.5.9).",
              "The taper and bore of the propeller shaft, the thrust bearing's support and pressure, and the calculations behind the strengths and the life entered.",
              "Thrusters (4.11).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Propeller.validate(sheet, problems);
    BladeSections.validate(sheet, problems);
    BladeFailure.validate(sheet, problems);
    problems.below(
        sheet, ArcticShaftLine.ENGINE_SIDE, ArcticShaftLine.TOTAL, "that of the whole system");
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
    PropellerIce.scrutinise(sheet, doubts);
    ArcticBlades.scrutinise(sheet, doubts);
    BladeFailure.scrutinise(sheet, doubts);
    ArcticShaftLine.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    PropellerIce.check(sheet, findings);
    ArcticBlades.check(sheet, findings);
    BladeFailure.check(sheet, findings);
    ArcticShaftLine.check(sheet, findings);
  }
}
