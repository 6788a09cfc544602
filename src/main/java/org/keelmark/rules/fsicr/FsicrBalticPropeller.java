package org.keelmark.rules.fsicr;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import java.util.Set;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.Variants;
import org.keelmark.rules.common.baltic.propeller.BladeFatigue;
import org.keelmark.rules.common.baltic.propeller.Blades;
import org.keelmark.rules.common.baltic.propeller.PropellerLoads;
import org.keelmark.rules.common.baltic.propeller.PropellerSheet;
import org.keelmark.rules.common.baltic.propeller.ShaftLine;

/** Pre-checks the blades, shaft line and thruster body of one propeller against chapter 6. */
public final class FsicrBalticPropeller extends Regulation {
  private static final Field<Double> LEADING_CHORD =
      number("leadingChord08", "Chord at 0.8 R ahead of the spindle axis", M, 0, 10)
          .symbol("c_LE")
          .optional();
  private static final Field<Double> TRAILING_CHORD =
      number("trailingChord08", "Chord at 0.8 R abaft the spindle axis", M, 0, 10)
          .symbol("c_TE")
          .optional();

  private static final Check IMMERSION =
      Check.of("propeller-immersion", "Immersion of the propeller", "2.2", M);
  private static final Check FAILURE_SPINDLE =
      Check.of("blade-failure-spindle-torque", "Spindle torque at blade failure", "6.5.4.2", KNM);

  /** Answers that have no default here, and the regulation's own clauses for those that have. */
  private static final Variants VARIANTS =
      Variants.of(
          ICE_CLASS.only(iceClass -> !iceClass.isBasic()),
          PropellerSheet.DRIVE.optional(),
          Propeller.DUCTED.optional(),
          PropellerLoads.AZIMUTHING.optional(),
          PropellerLoads.POSITION.optional(),
          ShaftLine.RESONANCE
              .help("In the running range, or within 20 % of the highest bollard speed.")
              .optional(),
          PropellerLoads.BOLLARD_PITCH.unasked("6.5.3.1"),
          ShaftLine.BOLLARD_THRUST.unasked("Table 6-8"),
          ShaftLine.ENGINE_TORQUE.unasked("Table 6-10"),
          Blades.STRESS_FACTOR.unasked("6.6.2.1"),
          BladeFatigue.REDUCTION.unasked("6.6.2.3"),
          BladeFatigue.SLOPE.unasked("6.6.2.3"));

  private static final Declaration DECLARATION =
      PropellerSheet.declare("fsicr-baltic-propeller", Book.FSICR, VARIANTS)
          .section(
              "Arrangement",
              FsicrPropellerRules.PULLING,
              FsicrPropellerRules.PROPELLER_FIRST,
              FsicrPropellerRules.TWO_STROKE,
              PropellerLoads.BOLLARD_RPM,
              Thruster.VIBRATION_SHOWN)
          .section("Blade failure", LEADING_CHORD, TRAILING_CHORD, FsicrPropellerRules.NODULAR_IRON)
          .tables(
              ShaftLine.COMPONENTS.plus(
                  FsicrPropellerRules.VIBRATORY_TORQUE, FsicrPropellerRules.PEAK_TORQUE),
              Blades.STRESS_POINTS.help(
                  "From the finite-element report. The two principal stresses of a point come from load cases 1 and 3, or 2 and 4; never from 5."),
              Thruster.LOADS)
          .checks(FsicrPropellerRules.CITATIONS.all())
          .checksIn(FsicrBalticPropeller.class, Thruster.class)
          .parts(
              PropellerSheet.BLADES
                  .fields(LEADING_CHORD, TRAILING_CHORD)
                  .checks(IMMERSION, FAILURE_SPINDLE),
              PropellerSheet.SHAFTING,
              Thruster.PART)
          .notChecked(
              EARLIER_SHIPS,
              "The materials of the hub, shafts, bolts, pitch mechanism and thruster body (6.4).",
              "The finite-element model, its load cases, and the spindle torque that they give (6.5.1.3, 6.5.1.6, 6.5.1.7).",
              "The torsional analysis itself (6.5.3.4), and a failure load or its spindle torque found by stress analysis (6.5.4).",
              "That the blade fails first, and the factors of the boss, pitch mechanism and shaft line: 1.3 on yield, 1.5 on fatigue, with the number of loads times that of the blades where all act, and 1.0 at blade failure (6.5.1.9, 6.6.1, 6.6.3, 6.6.4).",
              "The thruster's stresses and local strength, its steering gear at blade failure, and the body of a fixed thruster unless its loads are listed (6.1, 6.6.5).",
              "Any alternative design (6.7).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  /**
   * The books ask for no drawing of a thruster's body, so that of the shaft line answers for it.
   */
  @Override
  public Set<String> partsFor(String earlier, String part) {
    return part.equals(PropellerSheet.SHAFTING.id())
        ? Set.of(part, Thruster.PART.id())
        : Set.of(part);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    PropellerSheet.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    PropellerSheet.scrutinise(sheet, doubts);
    Thruster.scrutinise(sheet, doubts);
    doubts.between(
        sheet, PropellerLoads.BOLLARD_RPM, "0.55 rpm", "1.05 rpm", "the free-running speed");
    doubts.between(
        sheet,
        TRAILING_CHORD,
        "0.6 c07 − c_LE",
        "1.4 c07 − c_LE",
        "the chord at 0.7 R and the leading part");
    for (Row component : sheet.rows(ShaftLine.COMPONENTS)) {
      String power = "the power and the propeller's speed";
      doubts.between(
          component, FsicrPropellerRules.PEAK_TORQUE, "0.75 × 60 Ps / (2 π rpm)", "", power);
      doubts.between(
          component, FsicrPropellerRules.VIBRATORY_TORQUE, "0.01 × 60 Ps / (2 π rpm)", "", power);
    }
    if (sheet.get(FsicrPropellerRules.NODULAR_IRON)
        && sheet.get(Blades.MATERIAL) != Blades.Material.OTHER_STEEL) {
      doubts.add(
          sheet,
          FsicrPropellerRules.NODULAR_IRON,
          "is said of a material that needs no impact test");
    }
    if (sheet.find(FsicrPropellerRules.TWO_STROKE).orElse(false)
        && sheet
            .find(Propeller.DRIVE)
            .filter(drive -> drive != Propeller.Drive.DIESEL)
            .isPresent()) {
      doubts.add(sheet, FsicrPropellerRules.TWO_STROKE, "is said of a drive that is no diesel");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    FsicrPropellerRules rules = new FsicrPropellerRules(sheet);
    rules.check(findings);
    findings.check(IMMERSION, FsicrBalticPropeller::immersion);
    findings.check(FAILURE_SPINDLE, FsicrBalticPropeller::spindleTorqueAtFailure);
    Thruster.check(rules, findings);
  }

  private static Outcome immersion(Working w) {
    double depth = FsicrPropellerRules.tipDepth(w);
    return w.atLeast(depth, w.get(ICE_CLASS).level().iceThickness(w))
        .orReviewIf(
            Limit.AT_LEAST.isMet(depth, 0),
            "The propeller is submerged, and this depth is asked for only where it is possible.");
  }

  private static Outcome spindleTorqueAtFailure(Working w) {
    Blades.failureLoad(w);
    w.step(
        "C_spex",
        "Factor for the arm and the lower load there",
        "max(0.3, 0.7 (1 − (4 EAR / Z)³))",
        NONE);
    return w.figure(w.step("Q_sex", "Spindle torque", "max(c_LE, 0.8 c_TE) C_spex F_ex", KNM));
  }
}
