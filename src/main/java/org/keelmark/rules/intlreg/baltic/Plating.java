package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.Framing;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Stem;
import org.keelmark.rules.common.steel.SteelGrade;

/** Thickness and grade of the shell and stem plates. */
final class Plating {
  static final String RANGE_OF_F2 =
      "The third formula for f2 is read as holding for h/s from 1.8 to 3, where it meets its neighbours.";
  private static final Field<String> STEEL = SteelGrade.FIELD.optional();

  static final Table PLATES = Plates.table(region -> true, STEEL);
  static final Table STEM_PLATES = Stem.TABLE.plus(STEEL);
  static final Check GRADE = Check.of("plate-grade", "Steel grade", "Ch 1, 1.5.1");

  static final Check GRADE_YIELD =
      Check.of(
          "grade-yield-stress",
          "Yield stress against the steel grade",
          "Ch 1, 3.3.2.1",
          Unit.N_MM2);

  private Plating() {}

  /** A yield stress above the grade's own makes the required thickness come out too thin. */
  static void checkYield(Row plate, Findings findings) {
    plate
        .find(STEEL)
        .map(grade -> SteelGrade.of(grade).nominalYield())
        .filter(nominal -> plate.get(Member.YIELD) > nominal)
        .ifPresent(
            nominal ->
                findings.check(
                    GRADE_YIELD,
                    plate,
                    w -> {
                      w.get(STEEL);
                      return w.atMost(Member.YIELD, nominal)
                          .orReview(
                              "The thickness is checked with a higher yield stress than the grade has. Correct one of the two.");
                    }));
  }

  static void check(HullRules rules, Row plate, Findings findings) {
    Plates.pressure(rules, plate)
        .ifPresent(
            pressure -> {
              pressure.report(plate, findings);
              pressure.check(
                  Plates.THICKNESS,
                  plate,
                  findings,
                  w -> {
                    netThickness(w, rules);
                    return w.atLeast(Member.THICKNESS, Plates.gross(w));
                  });
              checkYield(plate, findings);
              if (plate.get(Member.REGION) != Region.RUDDER) {
                checkGrade(plate, findings);
              }
            });
  }

  /** Records t_net. */
  static void netThickness(Working w, HullRules rules) {
    double q = Plates.begin(w, rules);
    if (w.get(Member.FRAMING) == Framing.TRANSVERSE) {
      Plates.transverse(w);
      return;
    }
    String factor = Plates.longitudinalFactor(q);
    if (q > 3) {
      factor = "0.9";
    } else if (q > 1.8) {
      factor = "0.35 + 0.183 q";
      w.note(RANGE_OF_F2);
    }
    w.step("f2", "Factor for longitudinal framing", factor, Unit.NONE);
    w.step("t_net", "Net thickness", "K s √(p / (f2 σ))", MM);
  }

  static void checkStem(HullRules rules, Row plate, Findings findings) {
    IcePressure pressure = Stem.pressure(rules, plate);
    pressure.report(plate, findings);
    pressure.check(
        Stem.THICKNESS,
        plate,
        findings,
        w -> {
          double required = Stem.thickness(w, rules);
          Stem.Part part = w.get(Stem.PART);
          if (rules.sheet().get(IceClass.FIELD) == IceClass.ICE_1A_SUPER_F
              && part != Stem.Part.BLUNT_BOW) {
            w.value(
                "c",
                "Factor of ICE-1A*F for this part",
                part == Stem.Part.STEM ? 2.3 : 1.8,
                Unit.NONE);
            required =
                w.step("t_F", "Required thickness for ICE-1A*F", "max(t_req, c √(235 L / σ))", MM);
          }
          return w.atLeast(Member.THICKNESS, required);
        });
    checkYield(plate, findings);
    checkGrade(plate, findings);
  }

  private static void checkGrade(Row plate, Findings findings) {
    findings.check(
        GRADE,
        plate,
        w ->
            w.holds(
                SteelGrade.of(w.get(STEEL)).rank() >= SteelGrade.B,
                "Ice-strengthened plating must be of grade B or AH, or tougher."));
  }
}
