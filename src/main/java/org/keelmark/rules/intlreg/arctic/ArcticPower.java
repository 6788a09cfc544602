package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** Propulsion power, cooling water tank and steering time for ICE-05 to POLAR-30. */
public final class ArcticPower implements Calculator {
  private static final Field<Double> DRAUGHT =
      Particulars.DRAUGHT.sameAs(Particulars.DRAUGHT).label("Rule draught").symbol("T");
  private static final Field<Boolean> ICEBREAKER_STEM =
      Field.flag("icebreakerStem", "Conventional icebreaker stem").required();
  private static final Field<Double> STEM_ANGLE = IceFields.STEM_ANGLE.usual(10, 90).optional();
  private static final Field<Double> POWER = IceFields.ENGINE_POWER.symbol("Pe");
  private static final Field<Boolean> NOZZLE = Field.flag("nozzle", "Propeller in a nozzle");
  private static final Field<Double> ICE_AID =
      Field.number("iceAidPower", "Power of ice aids", Unit.KW, 0, 100_000)
          .symbol("Pa")
          .help("The input rating of air bubbling and the like.")
          .orElse(0.0)
          .unasked("no relief");
  private static final Field<Double> AUXILIARY =
      Field.number("auxiliaryPower", "Power of the auxiliary engines", Unit.KW, 0, 100_000)
          .symbol("Px")
          .optional();
  private static final Field<Double> TANK =
      Field.number("coolingTankVolume", "Volume of the cooling water tank", Unit.M3, 0, 50_000)
          .optional();
  private static final Field<Double> STEERING_TIME =
      Field.number("steeringTime", "Time to put the rudder over", Unit.SECOND, 1, 600)
          .usual(5, 120)
          .help(
              "From 35° on one side to 30° on the other, at full speed and the deepest ice draught.")
          .optional();

  private static final Check PROPULSION =
      Check.of("propulsion-power", "Propulsion power", "Ch 1, 4.10.2", Unit.KW)
          .reading(
              "The text does not define the ice class number. It is read as the number in the notation, which is not verified.");
  private static final Check COOLING =
      Check.of("cooling-tank-volume", "Volume of the cooling water tank", "Ch 1, 4.9.3.2", Unit.M3);
  private static final Check STEERING =
      Check.of(
          "steering-time", "Time to put the rudder over", "Ch 1, 4.7.6.1 and 4.7.6.2", Unit.SECOND);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-arctic-power", "Arctic propulsion and steering", Book.INTLREG)
          .version(2)
          .document("Machinery arrangement")
          .section(
              "Ship",
              ArcticClass.FIELD,
              IceFields.ICEBREAKER,
              IceFields.WATERLINE_BREADTH,
              DRAUGHT,
              ICEBREAKER_STEM,
              STEM_ANGLE)
          .section(
              "Machinery",
              POWER,
              IceFields.CONTROLLABLE_PITCH.required(),
              NOZZLE,
              ICE_AID,
              AUXILIARY,
              TANK,
              STEERING_TIME)
          .checksIn(ArcticPower.class)
          .notChecked(
              "A reduction of power that rests on model tests or trials (4.10.2.4).",
              "Starting air, sea chests and the rest of the cooling water system (4.9).",
              "The steering gear's holding torque (4.7.6.3), propellers, shafts and thrusters (4.10.3 to 4.11).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    if (!sheet.get(ICEBREAKER_STEM)) {
      problems.require(sheet, STEM_ANGLE, "unless the ship has an icebreaker stem");
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, DRAUGHT, "B / 7", "0.8 B", "the breadth");
    doubts.between(sheet, POWER, "", "300 B T", "the breadth and draught");
    doubts.between(sheet, ICE_AID, "", "Pe / 2", "the propulsion power");
    doubts.between(sheet, TANK, "", "50 + 0.08 Pe", "the propulsion power");
    if (sheet.find(AUXILIARY).orElse(0.0) > 0) {
      doubts.between(sheet, AUXILIARY, "0.005 Pe", "", "the propulsion power");
    }
    if (sheet.get(ICEBREAKER_STEM)) {
      doubts.between(sheet, STEM_ANGLE, 0, 40, "a conventional icebreaker stem");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(PROPULSION, ArcticPower::propulsion);
    if (ArcticClass.rams(sheet)) {
      findings.check(COOLING, w -> cooling(w, sheet));
    }
    findings.check(STEERING, w -> w.atMost(STEERING_TIME, w.get(IceFields.ICEBREAKER) ? 15 : 20));
  }

  private static Outcome cooling(Working w, Datasheet sheet) {
    if (!sheet.has(AUXILIARY)) {
      Outcome bound =
          w.atLeast(
              TANK, w.step("V", "Required volume for the main engines alone", "0.01 Pe", Unit.M3));
      if (bound.fails()) {
        return bound;
      }
    }
    return w.atLeast(TANK, w.step("V", "Required volume", "0.01 (Pe + Px)", Unit.M3));
  }

  private static Outcome propulsion(Working w) {
    w.value("IN", "Ice class number", w.get(ArcticClass.FIELD).number, Unit.NONE);
    if (w.get(ICEBREAKER_STEM)) {
      w.value("cs", "Stem factor", 1, Unit.NONE);
    } else {
      w.step("cs", "Stem factor", "clamp(0.9 + γ / 200, 1, 1.2)", Unit.NONE);
    }
    w.value("cp", "Propeller factor", w.get(IceFields.CONTROLLABLE_PITCH) ? 1 : 1.1, Unit.NONE);
    w.step("P", "Rule power", "1.5 cs cp IN B (1 + 1.6 T + 27 √(0.1 IN / T^0.25))", Unit.KW);
    double required =
        w.step("P_req", "Required power, less the ice aids", "max(P − Pa, 0.85 P)", Unit.KW);
    return w.atLeast(POWER, required)
        .orReviewIf(
            w.get(NOZZLE) && Limit.AT_LEAST.isMet(w.symbol("Pe"), 0.8 * required),
            "With an efficient nozzle the society may reduce the power by up to 20% (4.10.2.3).");
  }
}
