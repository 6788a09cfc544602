package org.keelmark.rules.intlreg.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The crankshaft of a reciprocating refrigerant compressor. */
public final class CompressorCrankshaft implements Calculator {
  enum Material implements Choice {
    FORGED_STEEL(1.0),
    CAST_STEEL(0.8),
    NODULAR_IRON(0.9);
    private final double factor;

    Material(double factor) {
      this.factor = factor;
    }
  }

  enum Arrangement implements Choice {
    IN_LINE(1.0),
    V90(1.1),
    W90(1.1),
    V60(1.5),
    W60(1.5),
    V45(1.7),
    W45(1.7);
    private final double factor;

    Arrangement(double factor) {
      this.factor = factor;
    }

    @Override
    public String id() {
      return this == IN_LINE ? "in-line" : name();
    }
  }

  static final Field<Material> MATERIAL = choice("material", "Material", Material.class);
  static final Field<Arrangement> ARRANGEMENT =
      choice("arrangement", "Cylinder arrangement", Arrangement.class);
  static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 10, 3000).usual(200, 1200).symbol("σy");
  static final Field<Double> TENSILE =
      number("tensileStrength", "Tensile strength", N_MM2, 10, 3000).usual(200, 1200).symbol("σB");
  static final Field<Double> BORE =
      size("bore", "Cylinder bore", "D")
          .help("Of the cylinder with the greatest product of pressure and bore squared.")
          .usual(25, 600);
  static final Field<Double> PRESSURE =
      number("designPressure", "Design pressure of that cylinder", BAR, 0.1, 2000)
          .symbol("p")
          .usual(10, 200);
  static final Field<Double> SPAN = size("bearingSpan", "Span between bearings", "S");
  static final Field<Double> DISTANCE =
      size("webDistance", "Nearer bearing to the web closest to mid-span", "a");
  static final Field<Double> PIN = size("pinDiameter", "Crank pin diameter", "d");
  static final Field<Double> OVERLAP =
      number("pinOverlap", "Overlap of pin and journal", MM, -5000, 5000)
          .symbol("A")
          .help("Negative where there is a gap.");
  static final Field<Double> THICKNESS = size("webThickness", "Web thickness", "W");
  static final Field<Double> WIDTH = size("webWidth", "Web width", "B");
  static final Field<Double> FILLET = size("filletRadius", "Fillet radius", "R");
  static final Field<Double> TEST = figure("testPressure", "Hydraulic test pressure", BAR, 5000);
  static final Table THROWS =
      Table.of(
              "throws",
              "Crank throws",
              BORE,
              PRESSURE,
              SPAN,
              DISTANCE,
              PIN,
              OVERLAP,
              THICKNESS,
              WIDTH,
              FILLET,
              TEST)
          .essential();

  static final Check STRESS =
      Check.of("fillet-stress", "Bending stress in the fillet", "Ch 7, 6.11.1 e)", N_MM2)
          .reading(
              "The far part of the span is read as the span less a, and the logarithms as base 10.")
          .reading(
              "The factors of Table 7.6.7 may have lost a second decimal. They are used as printed, unverified.");
  static final Check NOTCH =
      Check.of("stress-concentration", "Stress concentration in the fillet", "Ch 7, 6.11.1 e)");
  static final Check HYDRAULIC =
      Check.of("hydraulic-test", "Hydraulic test pressure", "Ch 7, 6.11.1 i)", BAR);
  private static final Declaration DECLARATION =
      Declaration.of("intlreg-compressor-crankshaft", "Compressor crankshaft", Book.INTLREG)
          .version(2)
          .document("Crankshaft drawing")
          .section("Crankshaft", MATERIAL, ARRANGEMENT, YIELD, TENSILE)
          .tables(THROWS)
          .checksIn(CompressorCrankshaft.class)
          .notChecked(
              "Torsional vibration, oil holes, surface finish, keyways and couplings.",
              "The other parts of the compressor, and material certificates (Ch 7, 6.11).")
          .build();

  private static Field<Double> size(String id, String label, String symbol) {
    return number(id, label, MM, 0.01, 20_000).symbol(symbol);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    for (Row crank : sheet.rows(THROWS)) {
      problems.below(crank, DISTANCE, SPAN, "the span between bearings");
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, YIELD, "0", "σB", "the tensile strength");
    for (Row crank : sheet.rows(THROWS)) {
      doubts.between(crank, SPAN, "D", "15 D", "the cylinder bore");
      doubts.between(
          crank,
          DISTANCE,
          "max(W / 2, 0.1 S)",
          "S / 2",
          "the span and the web, measured from the nearer bearing,");
      doubts.between(crank, PIN, "0.25 D", "2 D", "the cylinder bore");
      doubts.between(crank, OVERLAP, "−2 d", "d", "the crank pin");
      doubts.between(crank, THICKNESS, "0.15 d", "1.2 d", "the crank pin");
      doubts.between(crank, WIDTH, "0.9 d", "3 d", "the crank pin");
      doubts.between(crank, FILLET, "0.005 d", "0.25 d", "the crank pin");
      doubts.between(crank, TEST, "0", "5 p", "the design pressure");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    for (Row crank : sheet.rows(THROWS)) {
      findings.check(STRESS, crank, CompressorCrankshaft::filletStress);
      if (Working.attempt(crank, CompressorCrankshaft::concentration).orElse(1.0) < 1) {
        findings.check(
            NOTCH,
            crank,
            w ->
                w.atLeast(concentration(w), 1)
                    .orReview(
                        "A factor below 1 lowers the stress, so these proportions may lie outside the method. The rule states no range."));
      }
      findings.check(HYDRAULIC, crank, atLeast(TEST, "min(1.5 p, p + 70)"));
    }
  }

  private static double concentration(Working w) {
    return w.step(
        "α_th",
        "Theoretical stress concentration",
        "3 (1 − 0.8 A / d) (1 + 2.2 (W / d − 0.35)) (1 + 0.4 (B / d − 1.45)) × 0.22 / √(R / d)",
        NONE);
  }

  private static Outcome filletStress(Working w) {
    w.value("kd", "Design factor", w.get(ARRANGEMENT).factor, NONE);
    w.value("km", "Material factor", w.get(MATERIAL).factor, NONE);
    w.step("Mb", "Bending moment", "kd π D² p a (S − a) / (40 S)", Unit.of("N·mm"));
    double theoretical = concentration(w);
    w.step("η", "Notch sensitivity", "min(1, 0.62 + 0.2 log10(R) + 1e-4 σy log10(400 / R))", NONE);
    w.step("α", "Fatigue notch factor", "1 + η (α_th − 1)", NONE);
    double stress = w.step("σ", "Stress in the fillet", "0.7 α Mb / (B W² / 6)", N_MM2);
    return w.atMost(stress, w.step("σ_all", "Allowable stress", "(0.33 σB + 40) km / 1.4", N_MM2))
        .orReview("The simplified method is not met; a more detailed calculation may be submitted.")
        .doubtIf(
            theoretical <= 0,
            "The overlap is so large that the formula gives no stress concentration.");
  }
}
