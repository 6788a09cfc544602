package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.NM;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;

/** Bending and shear of the corrugations. */
final class BulkheadStrength {
  private static final String FORCES =
      "The formulas for the force, moment and shear force are garbled or lost. F is the integral of the printed pressures; M = F l / 8 and Q = 0.8 F follow IACS UR S18.3 and have not been verified against a copy.";
  private static final String MODULUS =
      "The book gives no formula for the section modulus. It is that of a thin-walled half pitch, by beam theory. In β the printed factor 100 is read as 1000, since a is in m and tf in mm.";

  static final Check BENDING =
      Check.of("bending-capacity", "Bending capacity", "Ch 2, 8.4.3.2", KNM)
          .reading(FORCES)
          .reading(MODULUS);
  static final Check SHEAR =
      Check.of("shear-stress", "Shear stress at the lower end", "Ch 2, 8.4.3.2 and 8.4.3.5", N_MM2)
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
          w -> {
            load.forces(w, corrugation.level(0));
            Corrugation.scantlings(w.under(SHEAR.clause()), "lower part", corrugation.lowerPart());
            return w.atMost(
                w.step("τ", "Shear stress", "Q / (c tw sin(φ))", N_MM2),
                w.step("τa", "Allowable shear stress", "0.5 R", N_MM2));
          });
    }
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
}
