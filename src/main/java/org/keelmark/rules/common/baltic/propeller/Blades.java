package org.keelmark.rules.common.baltic.propeller;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.PropellerForm;

/**
 * The material and static strength of the blades, and their clearance from the hull: FSICR 6.4.1,
 * 6.5.4.1, 6.6.2 and 4.8; INTLREG Ch 1, 3.10.1, 3.10.7, 3.10.9 and 3.9.1.2.
 */
public final class Blades {
  public enum Material implements Choice {
    BRONZE,
    AUSTENITIC_STEEL,
    OTHER_STEEL
  }

  public static final Field<Material> MATERIAL =
      Field.choice("bladeMaterial", "Blade material", Material.class);
  public static final Field<Double> PROOF_STRESS =
      number("proofStress", "0.2 % proof stress of the blade", N_MM2, 20, 2500)
          .usual(150, 900)
          .symbol("σ_02");
  public static final Field<Double> ROOT_RADIUS =
      number("rootRadius", "Radius of the section", M, 0.02, 4.4).symbol("r");
  public static final Field<Double> ROOT_CHORD =
      number("rootChord", "Chord of the section", M, 0.02, 15).symbol("c");
  public static final Field<Double> ROOT_THICKNESS =
      number("rootThickness", "Thickness of the section", Unit.MM, 1, 2000)
          .usual(15, 700)
          .symbol("t");
  public static final Field<Double> STRESS_FACTOR =
      number("stressFactor", "Actual stress over the beam formula's", Unit.NONE, 0.1, 10)
          .usual(1, 3)
          .symbol("C1")
          .orElse(1.6)
          .unasked("Ch 1, 3.10.9.1 ");
  public static final Field<Double> TIP_CLEARANCE =
      number("tipClearance", "Clearance from the blade tips to the hull", M, 0, 20).optional();

  public static final Field<Double> VON_MISES =
      number("vonMisesStress", "Von Mises stress", N_MM2, 0, 5000);
  public static final Field<Double> FORWARD_STRESS = principal("forwardStress", "forward", "σ_f");
  public static final Field<Double> BACKWARD_STRESS =
      principal("backwardStress", "backward", "σ_b");
  public static final Field<Boolean> AT_ROOT =
      Field.flag("atRoot", "At the root")
          .help("Inside half the propeller's radius.")
          .unasked("no relief");
  public static final Table STRESS_POINTS =
      Table.of(
              "stressPoints", "Blade stresses", VON_MISES, FORWARD_STRESS, BACKWARD_STRESS, AT_ROOT)
          .help("From the finite-element report.")
          .essential();

  public static final Check FAILURE_LOAD =
      Check.of("blade-failure-load", "Blade failure load", "", Unit.KN);
  public static final Check ROOT_STRESS =
      Check.of("blade-root-stress", "Stress at the blade root", "", N_MM2);
  public static final Check STRESS = Check.of("blade-stress", "Stress in the blade", "", N_MM2);

  public static final Check CLEARANCE =
      Check.of("tip-clearance", "Clearance of the blade tips", "", M);

  private Blades() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    new PropellerForm(doubts).root(sheet, ROOT_RADIUS, ROOT_CHORD, ROOT_THICKNESS);
    doubts.between(sheet, PROOF_STRESS, "", "0.95 σ_u", "the tensile strength");
    doubts.between(sheet, BladeFatigue.STRENGTH, "", "0.4 σ_u", "the tensile strength");
    doubts.between(sheet, TIP_CLEARANCE, "", "D", "the propeller's diameter");
    if (sheet.get(MATERIAL) == Material.BRONZE) {
      doubts.between(sheet, PROOF_STRESS, 0, 450, "a blade of bronze");
    }
    List<Row> points = sheet.rows(STRESS_POINTS);
    for (Row point : points) {
      double forward = point.find(FORWARD_STRESS).orElse(0.0);
      double backward = point.find(BACKWARD_STRESS).orElse(0.0);
      if (forward * backward > 0) {
        doubts.add(
            point,
            BACKWARD_STRESS,
            "has the sign of that under the forward load, although the two loads bend the blade opposite ways");
      }
      // In plane stress it is at least √3/2 of either principal stress.
      double principal = Math.max(Math.abs(forward), Math.abs(backward));
      doubts.between(
          point,
          VON_MISES,
          0.8 * principal,
          forward * backward == 0 ? Double.POSITIVE_INFINITY : 20 + 4 * principal,
          "its principal stresses");
    }
    if (!points.isEmpty() && points.stream().allMatch(point -> point.get(VON_MISES) < 40)) {
      doubts.add(STRESS_POINTS, "are all below 40 N/mm², far less than ice loads give");
    }
  }

  static void check(PropellerRules rules, Findings findings) {
    Datasheet sheet = rules.sheet();
    findings.check(rules.cite(FAILURE_LOAD), w -> w.figure(failureLoad(w)));
    findings.check(rules.cite(ROOT_STRESS), w -> rules.judgeRoot(rootStress(w, rules)));
    List<Row> points =
        sheet.rows(STRESS_POINTS).stream().filter(point -> !point.get(AT_ROOT)).toList();
    points.forEach(
        point ->
            findings.check(
                rules.cite(STRESS), point, w -> w.atMost(VON_MISES, allowable(w, rules))));
    if (points.isEmpty()) {
      findings.check(
          rules.cite(STRESS),
          w ->
              w.missing(
                  "Give the finite-element stresses outside the root, which final approval needs."));
    }
    findings.check(
        rules.cite(Propeller.BLADE_ELONGATION), Demand.atLeast(Propeller.ELONGATION, 15));
    if (sheet.get(MATERIAL) == Material.OTHER_STEEL) {
      findings.check(
          rules.cite(Propeller.BLADE_IMPACT),
          w -> Demand.atLeast(Propeller.IMPACT_ENERGY, rules.leastImpactEnergy(w)).apply(w));
    }
    findings.check(
        rules.cite(CLEARANCE),
        w ->
            Demand.atLeast(w, TIP_CLEARANCE, w.get(IceClass.FIELD).level().iceThickness(w))
                .orReview(
                    "The rule recommends this clearance, to avoid very high loads on the tips."));
  }

  /** Records F_ex, the load that bends a blade plastically at its root. */
  public static double failureLoad(Working w) {
    w.step("σ_ref", "Reference stress", "0.6 σ_02 + 0.4 σ_u", N_MM2);
    return w.step("F_ex", "Failure load", "300 c (t / 1000)² σ_ref / (0.8 D − 2 r)", Unit.KN);
  }

  /** Records σ_ref2. */
  static void referenceStress(Working w) {
    w.step("σ_ref2", "Reference stress", "min(0.6 σ_02 + 0.4 σ_u, 0.7 σ_u)", N_MM2);
  }

  private static Outcome rootStress(Working w, PropellerRules rules) {
    if (w.get(ROOT_RADIUS) >= w.get(Propeller.DIAMETER) / 4) {
      return w.review("The simplified formula holds only inside half the propeller's radius.");
    }
    rules.loads().bladeForce(w, ROOT_STRESS);
    return w.atMost(
        w.step("σ_st", "Stress at the root", "C1 (0.375 D − r) F / (100 c (t / 1000)²)", N_MM2),
        allowable(w, rules));
  }

  private static double allowable(Working w, PropellerRules rules) {
    referenceStress(w);
    w.value("S", "Safety factor", rules.bladeSafetyFactor(), Unit.NONE);
    return w.step("σ_all", "Allowable stress", "σ_ref2 / S", N_MM2);
  }

  private static Field<Double> principal(String id, String direction, String symbol) {
    return number(id, "Principal stress under the " + direction + " load", N_MM2, -5000, 5000)
        .symbol(symbol)
        .help("With its sign.")
        .optional();
  }
}
