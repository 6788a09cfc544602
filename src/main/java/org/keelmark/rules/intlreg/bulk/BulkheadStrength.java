package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.NM;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;

/** Bending and shear of the corrugations. */
final class BulkheadStrength {
  private static final String FORCES =
      "The formulas for the force, moment and shear force are garbled or lost. F is the integral of the printed pressures; M = F l / 8 and Q = 0.8 F follow IACS UR S18.3 and have not been verified against a copy.";
  private static final String MODULUS =
      "The book gives no formula for the section modulus. It is that of a thin-walled half pitch, by beam theory. In β the printed factor 100 is read as 1000, since a is in m and tf in mm.";

  static final Field<Double> CRITICAL_SHEAR =
      number("criticalShearStress", "Critical shear stress of the webs", N_MM2, 1, 1000)
          .optional()
          .help(
              "From Part 3, Ch 12, with a buckling factor of 6.34 and the net thickness at the lower end.");

  static final Check BENDING =
      Check.of("bending-capacity", "Bending capacity", "Ch 2, 8.4.3.2", KNM)
          .reading(FORCES)
          .reading(MODULUS);
  static final Check SHEAR =
      Check.of("shear-stress", "Shear stress at the lower end", "Ch 2, 8.4.3.2 and 8.4.3.5", N_MM2)
          .reading(FORCES);
  static final Check BUCKLING =
      Check.of("shear-buckling", "Shear buckling of the webs", "Ch 2, 8.4.3.7", N_MM2)
          .reading(FORCES);
  static final Check UPPER =
      Check.of("upper-modulus", "Section modulus of the upper part", "Ch 2, 8.4.3.1", CM3)
          .reading(FORCES)
          .reading(MODULUS);

  private BulkheadStrength() {}

  static void check(Corrugation corrugation, List<FloodCase> cases, Findings findings) {
    findings.remark(
        "The bending and shear findings that name no condition are for flood water alone.");
    for (FloodCase load : cases) {
      findings.check(
          BENDING,
          load.item(),
          load.subject(),
          w -> {
            LowerEnd.modulus(w, corrugation, load);
            Corrugation.modulus(
                w.under("Ch 2, 8.4.3.4"), "Z", "middle part", corrugation.middlePart());
            w.under(BENDING.clause())
                .step("Zm", "Section modulus counted at midspan", "min(Z, 1.15 Zle)", CM3);
            return w.atLeast(
                w.step("Mc", "Bending capacity", "0.00095 (0.5 Zle Rle + Zm R)", KNM),
                w.symbol("M"));
          });
      findings.check(
          SHEAR,
          load.item(),
          load.subject(),
          w ->
              w.atMost(
                  shearStress(w, corrugation, load),
                  w.step("τa", "Allowable shear stress", "0.5 R", N_MM2)));
    }
    findings.check(BUCKLING, w -> buckling(w, corrugation, cases));
    double demand =
        cases.stream()
            .mapToDouble(
                load ->
                    load.figure(
                        w -> {
                          LowerEnd.modulus(w, corrugation, load);
                          return w.step(
                              "Y",
                              "Left to the middle part",
                              "max(0, M / 0.00095 − 0.5 Zle Rle)",
                              NM);
                        }))
            .max()
            .orElseThrow();
    for (Row strake : corrugation.strakes()) {
      if (corrugation.isUpper(strake)) {
        findings.check(
            UPPER,
            strake,
            w -> {
              w.value(
                  "Y",
                  "Moment left to the middle part: the greatest M / 0.00095 − 0.5 Zle Rle of all cases",
                  demand,
                  NM);
              double offered = Corrugation.modulus(w, "Z", "this strake", List.of(strake));
              return w.atLeast(
                  offered, w.step("Z_req", "Least section modulus", "0.75 Y / R", CM3));
            });
      }
    }
  }

  /** No critical stress can exceed the elastic buckling stress, or the yield stress in shear. */
  static void scrutinise(Datasheet sheet, Corrugation corrugation, Doubts doubts) {
    Working.attempt(
            sheet,
            w -> {
              Corrugation.scantlings(w, "lower part", corrugation.lowerPart());
              return w.step(
                  "τ", "", "1.02 min(0.9 × 6.34 × 206000 (tw / (1000 c))², R / √3)", N_MM2);
            })
        .ifPresent(
            most ->
                doubts.between(
                    sheet, CRITICAL_SHEAR, 0, most, "the web's width, thickness and steel"));
  }

  private static Outcome buckling(Working w, Corrugation corrugation, List<FloodCase> cases) {
    Values ship = cases.get(0).subject();
    if (!ship.has(CRITICAL_SHEAR)) {
      return w.review(
          "The shear stress must also stay below the critical stress of Part 3, with a buckling factor of 6.34. Enter that stress to have it checked.");
    }
    double greatest =
        cases.stream()
            .mapToDouble(load -> load.figure(each -> shearStress(each, corrugation, load)))
            .max()
            .orElseThrow();
    return w.atMost(
        w.value("τ", "Greatest shear stress of all cases", greatest, N_MM2), w.get(CRITICAL_SHEAR));
  }

  private static double shearStress(Working w, Corrugation corrugation, FloodCase load) {
    load.forces(w, corrugation.level(0));
    Corrugation.scantlings(w.under(SHEAR.clause()), "lower part", corrugation.lowerPart());
    return w.step("τ", "Shear stress", "Q / (c tw sin(φ))", N_MM2);
  }
}
