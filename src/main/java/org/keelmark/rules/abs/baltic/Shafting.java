package org.keelmark.rules.abs.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.MM;

import java.util.Comparator;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.PropellerForm;

/** The tail shaft, line shafts and reduction gear. */
final class Shafting {
  private static final Fitting REDUCTION_GEAR = new Fitting("reductionGear", "Reduction gear");

  static final Field<Double> TAIL_SHAFT =
      number("tailShaftDiameter", "Tail shaft diameter at the aft bearing", MM, 0, 3000).optional();
  static final Field<Double> SHAFT_YIELD =
      number("shaftYieldStress", "Yield stress of the tail shaft", Unit.N_MM2, 50, 2500)
          .usual(200, 1000)
          .symbol("Y")
          .optional();
  static final Field<Double> LINE_SHAFT =
      number("lineShaftDiameter", "Line shaft diameter", MM, 0, 3000).optional();
  static final Field<Double> LINE_SHAFT_RULE =
      number(
              "lineShaftRuleDiameter",
              "Line shaft diameter required without ice class",
              MM,
              10,
              3000)
          .symbol("d_rule")
          .help("From Section 4-3-2.")
          .optional();
  static final Field<Double> GEAR_RATIO =
      number("gearRatio", "Gear ratio", Unit.NONE, 0.1, 500)
          .symbol("R")
          .usual(1, 100)
          .help("Engine speed over propeller speed.")
          .orNone(REDUCTION_GEAR);
  static final Field<Double> DRIVE_INERTIA =
      number("driveInertia", "Inertia of the driving side", Propeller.INERTIA, 0.001, 1e8)
          .symbol("I_H")
          .help("At engine speed.")
          .orNone(REDUCTION_GEAR);
  static final Field<Double> DRIVEN_INERTIA =
      number("drivenInertia", "Inertia of the driven side", Propeller.INERTIA, 0.001, 1e8)
          .symbol("I_L")
          .help("At propeller speed, with 30 % added to the propeller for water.")
          .orNone(REDUCTION_GEAR);
  static final Field<Double> GEAR_DESIGN_TORQUE =
      number("gearDesignTorque", "Design torque of the gear", KNM, 0, 500_000)
          .help("At propeller speed.")
          .orNone(REDUCTION_GEAR);

  private static final Check TAIL =
      Check.of("tail-shaft-diameter", "Diameter of the tail shaft", "6-1-2/33.3", MM)
          .reading(
              "A controllable-pitch propeller has no 0.25 R section, and takes the formula for 0.35 R whatever its hub.");
  private static final Check LINE =
      Check.of("line-shaft-diameter", "Diameter of the line shaft", "6-1-2/33.1 and 33.5", MM);
  private static final Check GEAR =
      Check.of("gear-torque", "Design torque of the gear", "6-1-2/33.7", KNM)
          .reading(
              "Both torques are taken at propeller speed. A nozzle does not lower the ice class of the gear.");

  private static final Check GEAR_STATED =
      Check.of("gear-ratio-stated", "Gear ratio stated", GEAR.clause());

  private Shafting() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    new PropellerForm(doubts).shaft(sheet, TAIL_SHAFT).shaft(sheet, LINE_SHAFT);
    doubts.between(
        sheet, LINE_SHAFT_RULE, "70 (Ps / rpm)^(1 / 3)", "", "the power and the shaft's speed");
    doubts.between(sheet, DRIVE_INERTIA, "0.08 I_L / R²", "", "the driven side and the gear ratio");
    Propeller.scrutiniseTorque(sheet, GEAR_DESIGN_TORQUE, doubts);
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(TAIL, w -> tailShaft(w, sheet));
    if (sheet.get(IceClass.FIELD) == IceClass.I_AA) {
      findings.check(
          LINE,
          w ->
              Demand.atLeast(
                  w, LINE_SHAFT, w.step("d_req", "Required diameter", "1.1 d_rule", MM)));
    }
    if (!sheet.has(GEAR_RATIO) && sheet.has(GEAR_DESIGN_TORQUE)) {
      findings.check(
          GEAR_STATED,
          w ->
              w.missing(
                  "A design torque is given for the gear, but it cannot be checked without the gear ratio."));
    }
    if (sheet.has(GEAR_RATIO)) {
      findings.check(
          GEAR,
          w -> {
            Blades.iceTorque(w, w.get(IceClass.FIELD).level());
            Propeller.nominalTorque(w);
            return Demand.atLeast(
                w,
                GEAR_DESIGN_TORQUE,
                w.step("T_i", "Torque corrected for ice", "Qn + M I_H R² / (I_L + I_H R²)", KNM));
          });
    }
  }

  private static Outcome tailShaft(Working w, Datasheet sheet) {
    double root = Blades.rootRadius(sheet);
    // Of two rows at the root, the finer pitch asks for more.
    Optional<Row> section =
        Blades.sectionsAt(sheet, root).stream()
            .min(Comparator.comparingDouble(row -> row.find(Blades.PITCH).orElse(0.0)));
    if (section.isEmpty()) {
      return w.missing("Give the blade section at " + root + " R.");
    }
    Blades.requiredSection(w, section.get());
    w.value("c", "Constant for the root section", root == 0.25 ? 10.8 : 11.5, Unit.NONE);
    return Blades.ofPropeller(
        w,
        Demand.atLeast(
            w, TAIL_SHAFT, w.step("d_req", "Required diameter", "c (σ_u WT_req / Y)^(1 / 3)", MM)));
  }
}
