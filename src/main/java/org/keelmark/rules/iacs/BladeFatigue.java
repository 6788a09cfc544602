package org.keelmark.rules.iacs;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.PolarClass;
import org.keelmark.rules.common.polar.Propeller;

/** The number of ice loads on a blade, and its fatigue under them (UR I3, 5.3.9 and 6.3.3). */
final class BladeFatigue {
  private static final Field<Double> FORWARD =
      stress("forwardStress", "Principal stress under the forward force", "σf");
  private static final Field<Double> BACKWARD =
      stress("backwardStress", "Principal stress under the backward force", "σb");
  private static final Field<Double> THICKNESS =
      Field.number("thickness", "Greatest thickness of the section", Unit.MM, 5, 2000)
          .symbol("tp")
          .orDerived("that of the root")
          .unasked("the thickest section has the least fatigue strength");

  static final Table POINTS =
      Table.of("stressPoints", "Stress points on the blade", FORWARD, BACKWARD, THICKNESS)
          .help(
              "From the finite element analysis, pairing load cases 1 and 3, or 2 and 4. Needed unless the blade is exempt from the fatigue calculation.");

  static final String UNPROTECTED =
      "Table 15 takes about 30 N/mm² off 12Cr 1Ni without galvanic protection. Exactly 30 is used.";

  private static final String SPEED =
      "5.3.9 does not say which speed counts. The free-running one is used, which is the greater.";
  private static final Check CYCLES =
      Check.of("load-cycles", "Number of ice loads on a blade", "I3, 5.3.9").reading(SPEED);
  private static final Check EXEMPTION =
      Check.of("blade-fatigue", "Exemption from the fatigue calculation", "I3, 6.3.3.1", Unit.N_MM2)
          .reading(SPEED)
          .reading("Table 12 names two coefficients B2. The second is taken for B3.");
  private static final Check STRESS =
      Check.of(
              "blade-fatigue-stress",
              "Equivalent fatigue stress",
              "I3, 6.3.3.2 and 6.3.3.3",
              Unit.N_MM2)
          .reading(SPEED);

  private BladeFatigue() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> points = sheet.rows(POINTS);
    points.forEach(
        point -> doubts.between(point, THICKNESS, "3 D", "1.5 t", "the diameter and the root"));
    double greatest =
        points.stream()
            .flatMap(point -> Stream.of(point.get(FORWARD), point.get(BACKWARD)))
            .mapToDouble(Math::abs)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    if (greatest < 0.5 * sheet.find(Propeller.BLADE_STRESS).orElse(0.0)) {
      doubts.add(
          POINTS, "all lie below half the greatest blade stress, so the worst is not among them");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(CYCLES, w -> Siting.counted(w, sheet, w.figure(cycles(w, sheet))));
    if (!Working.attempt(sheet, w -> exemption(w, sheet).fails()).orElse(false)) {
      findings.check(EXEMPTION, w -> Siting.counted(w, sheet, exemption(w, sheet)));
      return;
    }
    findings.require(POINTS, "The blade is not exempt from the fatigue calculation (I3, 6.3.3.1).");
    if (sheet.rows(POINTS).isEmpty()) {
      findings.check(
          EXEMPTION,
          w -> {
            exemption(w, sheet);
            return w.missing(
                "The alloy's fatigue strength is too low for the exemption. Give the stress points.");
          });
    }
    for (Row point : sheet.rows(POINTS)) {
      findings.check(STRESS, point, w -> Siting.counted(w, sheet, equivalentStress(w, point)));
    }
  }

  private static double cycles(Working w, Datasheet sheet) {
    PolarClass iceClass = w.under(CYCLES.clause()).get(PolarClass.FIELD);
    iceClass.iceThickness(w, IacsPolarPropeller.EDITION);
    w.value(
        "Nc",
        "Reference number of impacts, Table 6",
        1e6 * iceClass.pick(21, 17, 15, 13, 11, 9, 6),
        Unit.NONE);
    w.value("k1", "Location factor", locationFactor(w), Unit.NONE);
    if (!sheet.has(Siting.IMMERSION)) {
      w.step("h0", "Immersion (not given; the rule's default)", "D / 2", Unit.M);
    }
    double immersion = w.step("f", "Immersion function", "(h0 − H) / (D / 2) − 1", Unit.NONE);
    String formula =
        immersion < 0 ? "0.8 − f" : immersion <= 1 ? "0.8 − 0.4 f" : "max(0.6 − 0.2 f, 0.1)";
    w.step("k2", "Immersion factor", formula, Unit.NONE);
    w.value("k3", "Propulsor factor", w.get(Siting.AZIMUTHING) ? 1.2 : 1, Unit.NONE);
    w.value("ki", "Icebreaker factor", w.get(IceFields.ICEBREAKER) ? 3 : 1, Unit.NONE);
    return w.step("N", "Number of ice loads", "ki k1 k2 k3 Nc rpm / 60", Unit.NONE);
  }

  private static int locationFactor(Working w) {
    if (w.get(Propeller.PULLING)) {
      return 3;
    }
    return w.get(Siting.POSITION) == Siting.Position.WING ? 2 : 1;
  }

  private static Outcome exemption(Working w, Datasheet sheet) {
    cycles(w, sheet);
    IacsPolarPropeller.referenceStress(w.under(EXEMPTION.clause()));
    double required =
        w.step(
            "σ_req",
            "Fatigue strength that exempts the blade",
            w.get(Propeller.DUCTED)
                ? "0.00223 σref2^1.0071 log10(N)^2.471"
                : "0.00328 σref2^1.0076 log10(N)^2.101",
            Unit.N_MM2);
    return w.atLeast(fatigueStrength(w), required);
  }

  private static double fatigueStrength(Working w) {
    BladeAlloy alloy = w.get(BladeAlloy.FIELD);
    if (alloy == BladeAlloy.FERRITIC) {
      w.note(UNPROTECTED);
    }
    return w.value("σexp", "Mean fatigue strength, Table 15", alloy.fatigueStrength, Unit.N_MM2);
  }

  private static Outcome equivalentStress(Working w, Row point) {
    double cycles = cycles(w, point.sheet());
    fatigueStrength(w.under(STRESS.clause()));
    w.value(
        "a",
        "Size coefficient, Table 15",
        w.get(BladeAlloy.FIELD).isBronze() ? 0.10 : 0.05,
        Unit.NONE);
    if (!point.has(THICKNESS)) {
      w.step("tp", "Thickness (not given; that of the root)", "t", Unit.MM);
    }
    w.step(
        "σfl",
        "Fatigue strength of the blade",
        "0.85 × 0.75 × 0.75 (1 − a ln(tp / 25)) σexp",
        Unit.N_MM2);
    w.step("σA", "Stress amplitude", "(abs(σf) + abs(σb)) / 2", Unit.N_MM2);
    w.step(
        "ρ",
        "Reduction factor",
        w.get(Propeller.DUCTED)
            ? "0.000534 σA^0.0533 σfl^(−0.0459) log10(N)^2.584"
            : "0.000747 σA^0.0645 σfl^(−0.0565) log10(N)^2.22",
        Unit.NONE);
    return w.atMost(
            w.step("σfat", "Equivalent fatigue stress", "ρ σA", Unit.N_MM2),
            w.step("σall", "Allowable fatigue stress", "σfl / 1.5", Unit.N_MM2))
        .reviewIf(
            cycles < 5e6 || cycles > 1e8,
            "The formula for ρ holds from 5 million to 100 million ice loads.");
  }

  private static Field<Double> stress(String id, String label, String symbol) {
    return Field.number(id, label, Unit.N_MM2, -5000, 5000).symbol(symbol);
  }
}
