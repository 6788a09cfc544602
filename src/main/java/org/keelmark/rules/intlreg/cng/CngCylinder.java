package org.keelmark.rules.intlreg.cng;

import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** The pressures, stress and fatigue of the cylinders that hold compressed natural gas. */
public final class CngCylinder implements Calculator {
  static final Check OPERATING =
      Check.of("operating-pressure", "Greatest operating pressure", "Ch 11, 5.3.1, 13.1.1", BAR);
  static final Check RELIEF =
      Check.of("relief-setting", "Set pressure of the relief valves", "Ch 11, 1.4.12 c", BAR);
  static final Check TEST =
      Check.of("test-pressure", "Test pressure", "Ch 11, 5.6, 5.10.10.2, Table 11.5.3", BAR);
  static final Check SKIRT =
      Check.of("skirt-length", "Length of the end's skirt", "Ch 11, 5.3.1", MM);
  static final Check STRESS =
      Check.of("surface-stress", "Stress at the surface", "Ch 11, 5.3.1", N_MM2);
  static final Check CRACK =
      Check.of(
          "crack-life",
          "Time for a crack to grow through the wall",
          "Ch 11, 5.3.3, 5.3.4",
          Cylinder.YEARS);

  private static final Check TOLERANCE =
      Check.of("relief-tolerance", "Tolerance of the relief valves", "Ch 11, 1.4.12 c");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-cng-cylinder", "CNG cargo cylinders", Book.INTLREG)
          .version(2)
          .document("Cargo cylinder drawing and fatigue report")
          .tables(Cylinder.TABLE, Fatigue.TESTS)
          .checksIn(CngCylinder.class, Fatigue.class)
          .notChecked(
              "Wall thickness against bursting, ends that are not hemispherical, and the supports.",
              "The stress, fatigue and crack growth analyses themselves, whose results are taken as given.",
              "Materials, welding, non-destructive testing, the scale and the burst test of the prototypes, and a composite cylinder's laminate and liner.",
              "Coiled cargo tanks.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row cylinder : sheet.rows(Cylinder.TABLE)) {
      Cylinder.scrutinise(cylinder, doubts);
      Fatigue.scrutinise(cylinder, doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    for (Row cylinder : sheet.rows(Cylinder.TABLE)) {
      findings.check(
          OPERATING,
          cylinder,
          w ->
              w.atMost(
                  Cylinder.OPERATING, w.step("p", "Greatest operating pressure", "0.95 Pd", BAR)));
      findings.check(
          RELIEF,
          cylinder,
          w -> w.atMost(w.get(Cylinder.RELIEF), w.step("p", "Greatest setting", "Pd − Δp", BAR)));
      if (cylinder.has(Cylinder.RELIEF) && !cylinder.has(Cylinder.RELIEF_TOLERANCE)) {
        findings.check(
            TOLERANCE,
            cylinder,
            w ->
                w.missing(
                    "Give the valves' tolerance. The setting has been checked as if they had none."));
      }
      findings.check(TEST, cylinder, CngCylinder::testPressure);
      Fatigue.check(cylinder, findings);
      if (cylinder.get(Cylinder.MATERIAL) == Cylinder.Material.STEEL) {
        checkSteel(cylinder, findings);
      }
    }
  }

  private static Outcome testPressure(Working w) {
    double offered = w.get(Cylinder.TEST);
    if (w.get(Cylinder.MATERIAL) == Cylinder.Material.STEEL) {
      return w.atLeast(offered, w.step("p_t", "Least test pressure", "1.2 Pd", BAR));
    }
    w.note(
        "For composites, 5.10.10.2 asks for 1.25 times the design pressure and Table 11.5.3 for 1.3 times.");
    double lower = w.step("p_1", "Test pressure by the clause", "1.25 Pd", BAR);
    return w.atLeast(offered, w.step("p_t", "Test pressure by the table", "1.3 Pd", BAR))
        .orReviewIf(
            Limit.AT_LEAST.isMet(offered, lower), "The pressure meets only the lower of the two.");
  }

  private static void checkSteel(Row cylinder, Findings findings) {
    findings.check(
        SKIRT,
        cylinder,
        w -> w.atLeast(w.get(Cylinder.SKIRT), w.step("l", "Least length", "√(R t)", MM)));
    findings.check(
        STRESS,
        cylinder,
        w ->
            w.atMost(
                w.get(Cylinder.SURFACE_STRESS),
                w.step("σ_all", "Allowable stress", "0.8 Re", N_MM2)));
    findings.check(
        CRACK,
        cylinder,
        w ->
            w.atLeast(
                    w.get(Cylinder.CRACK_LIFE),
                    w.step("T_c", "Least time", "max(60, 3 T)", Cylinder.YEARS))
                .orReview(
                    "A shorter time may be accepted if the cylinder is shown to leak before it fails."));
  }
}
