package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** Supports of the diving system and of its lifting appliances. */
final class DivingFoundations {
  static final Field<Double> MASS =
      figure("mass", "Supported mass", T, 1e5).usual(0.2, 2000).required().symbol("M");
  static final Field<Double> ACCELERATION =
      figure("verticalAcceleration", "Combined vertical acceleration", Unit.of("m/s²"), 100)
          .usual(1, 15)
          .symbol("av")
          .help("From Pt 3; needed from a rule length of 100 m.");
  static final Field<Double> VERTICAL = figure("verticalLoad", "Vertical design load", KN, 1e7);
  static final Field<Double> FORWARD = figure("forwardLoad", "Forward design load", KN, 1e7);
  static final Field<Double> AFT = figure("aftLoad", "Aft design load", KN, 1e7);
  static final Field<Double> TRANSVERSE =
      figure("transverseLoad", "Transverse design load", KN, 1e7);
  static final Field<Double> BENDING =
      figure("bendingStress", "Bending stress", N_MM2, 1e4).usual(20, 600).symbol("σb");
  static final Field<Double> SHEAR =
      figure("shearStress", "Shear stress", N_MM2, 1e4).usual(3, 400).symbol("τ");
  static final Field<Double> MATERIAL =
      number("materialFactor", "Material factor f1", NONE, 0.1, 5)
          .orElse(1.0)
          .usual(1, 1.47)
          .symbol("f1");
  static final Table TABLE =
      Table.of(
              "foundations",
              "Foundations",
              MASS,
              ACCELERATION,
              VERTICAL,
              FORWARD,
              AFT,
              TRANSVERSE,
              BENDING,
              SHEAR,
              MATERIAL)
          .essential();
  static final Field<Boolean> MANNED = flag("manned", "Lifts people").required();
  static final Field<Double> FACTOR =
      figure("dynamicFactor", "Dynamic factor", NONE, 50).usual(1, 6).required();
  static final Table LIFTS = Table.of("lifts", "Lifting appliances", MANNED, FACTOR);

  static final Check VERTICAL_LOAD =
      Check.of("vertical-load", "Vertical design load", "Ch 17, 3.1.2", KN);
  static final Check FORWARD_LOAD =
      Check.of("forward-load", "Forward design load", "Ch 17, 3.1.2", KN);
  static final Check AFT_LOAD = Check.of("aft-load", "Aft design load", "Ch 17, 3.1.2", KN);
  static final Check TRANSVERSE_LOAD =
      Check.of("transverse-load", "Transverse design load", "Ch 17, 3.1.2", KN);
  static final Check BENDING_STRESS =
      Check.of("bending-stress", "Bending stress", "Ch 17, 3.1.2", N_MM2);
  static final Check SHEAR_STRESS = Check.of("shear-stress", "Shear stress", "Ch 17, 3.1.2", N_MM2);
  static final Check EQUIVALENT =
      Check.of("equivalent-stress", "Equivalent stress", "Ch 17, 3.1.2", N_MM2);
  static final Check MATERIAL_FACTOR =
      Check.of("material-factor", "Material factor", "Ch 17, 3.1.2");
  static final Check DYNAMIC = Check.of("dynamic-factor", "Dynamic factor", "Ch 17, 3.3.2");

  private DivingFoundations() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row foundation : sheet.rows(TABLE)) {
      for (Field<Double> load : List.of(VERTICAL, FORWARD, AFT, TRANSVERSE)) {
        doubts.between(foundation, load, "", "200 M", "the supported mass");
      }
    }
  }

  /** A bell is always handled with people in it. */
  static void requireBellHandling(Datasheet sheet, Findings findings) {
    findings.require(LIFTS, "A closed bell needs a handling system (Ch 17, 3.3.2).");
    if (!sheet.rows(LIFTS).isEmpty()
        && sheet.rows(LIFTS).stream().noneMatch(lift -> lift.get(MANNED))) {
      findings.lacks(LIFTS, "List the appliance that lifts the manned bell (Ch 17, 3.3.2).");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    for (Row foundation : sheet.rows(TABLE)) {
      findings.check(
          VERTICAL_LOAD,
          foundation,
          w ->
              atLeast(VERTICAL, w.get(DivingSupport.LENGTH) < 100 ? "16 M" : "(9.81 + av) M")
                  .apply(w));
      findings.check(FORWARD_LOAD, foundation, atLeast(FORWARD, "0.5 × 9.81 M"));
      findings.check(AFT_LOAD, foundation, atLeast(AFT, "0.25 × 9.81 M"));
      findings.check(TRANSVERSE_LOAD, foundation, atLeast(TRANSVERSE, "0.5 × 9.81 M"));
      if (foundation.get(MATERIAL) > 1.47) {
        findings.check(
            MATERIAL_FACTOR,
            foundation,
            atMost(MATERIAL, 1.47)
                .soft(
                    "The factor is above that of the strongest usual hull steel, and raises every allowable stress."));
      }
      findings.check(BENDING_STRESS, foundation, atMost(BENDING, "160 f1"));
      findings.check(SHEAR_STRESS, foundation, atMost(SHEAR, "90 f1"));
      findings.check(
          EQUIVALENT,
          foundation,
          w ->
              w.atMost(
                  w.step("σe", "Equivalent stress", "√(σb² + 3 τ²)", N_MM2),
                  w.step("σ_all", "Allowable stress", "200 f1", N_MM2)));
    }
    for (Row lift : sheet.rows(LIFTS)) {
      findings.check(DYNAMIC, lift, atLeast(FACTOR, lift.get(MANNED) ? 2.2 : 1.5).given(MANNED));
    }
  }
}
