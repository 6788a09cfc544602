package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.baltic.Propeller.Drive;
import org.keelmark.rules.common.demand.Demand;

/** The thrust and torque for which the shaft line must be designed. */
final class ShaftLine {
  private static final String IN_HAND =
      "What it carries with the safety factor of 1.3 still in hand";

  static final Field<Double> BOLLARD_THRUST =
      number("bollardThrust", "Bollard thrust", KN, 0, 50_000)
          .symbol("T")
          .orDerived("an estimate from the free-running thrust")
          .unasked("Ch 1, Table 3.10.11");
  static final Field<Double> NOMINAL_THRUST =
      number("nominalThrust", "Free-running thrust", KN, 0, 50_000)
          .symbol("Tn")
          .help("At maximum continuous rating.")
          .optional();
  static final Field<Double> DESIGN_THRUST =
      number("designThrust", "Design thrust of the shaft line", KN, 0, 200_000)
          .help(IN_HAND + ".")
          .optional();
  static final Field<Double> ENGINE_TORQUE =
      number("maxEngineTorque", "Greatest engine torque", KNM, 0, 100_000)
          .symbol("Qe")
          .help("At propeller speed. For an electric motor give its peak torque.")
          .orDerived("an estimate from the power, except for a motor")
          .unasked("Ch 1, Table 3.10.14");
  static final Field<Double> TOTAL_INERTIA =
      number("totalInertia", "Inertia of the whole shaft line", Propeller.INERTIA, 0.01, 1e8)
          .symbol("It")
          .help("At propeller speed.")
          .optional();
  static final Field<Boolean> RESONANCE =
      Field.flag(
          "torsionalResonance",
          "First blade-order torsional resonance within 20 % of the speed range");
  static final Field<Double> ENGINE_SIDE =
      number("engineSideInertia", "Inertia on the engine side", Propeller.INERTIA, 0, 1e8)
          .symbol("I")
          .help("At propeller speed.");
  private static final Field<Double> DESIGN_TORQUE =
      number("designTorque", "Design torque", KNM, 0, 500_000)
          .help(IN_HAND + ", at propeller speed.");

  static final Table COMPONENTS =
      Table.of("components", "Components of the shaft line", ENGINE_SIDE, DESIGN_TORQUE)
          .essential();

  private static final Check THRUST =
      Check.of("shaft-thrust", "Design thrust of the shaft line", "Ch 1, 3.10.5", KN);
  private static final Check TORQUE =
      Check.of("shaft-torque", "Design torque of the component", "Ch 1, 3.10.6.4", KNM);

  private static final Check VIBRATION =
      Check.of("vibration-analysis", "Vibration analysis of the shaft line", "Ch 1, 3.10.8.1");

  private ShaftLine() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    // An ideal open propeller at the bollard gives 1.17 (Ps D)^(2/3).
    String disc = "the power and the propeller's diameter";
    doubts.between(sheet, BOLLARD_THRUST, "0.35 (Ps D)^(2 / 3)", "1.5 (Ps D)^(2 / 3)", disc);
    doubts.between(sheet, NOMINAL_THRUST, "0.22 (Ps D)^(2 / 3)", "1.3 (Ps D)^(2 / 3)", disc);
    doubts.between(sheet, DESIGN_THRUST, "", "20 (Ps D)^(2 / 3)", disc);
    boolean stalls =
        sheet.get(Propeller.TYPE) == Propeller.Type.FIXED
            && sheet.get(Propeller.DRIVE) == Drive.DIESEL;
    doubts.between(
        sheet,
        ENGINE_TORQUE,
        stalls ? "0.7 × 60 Ps / (2 π rpm)" : "0.95 × 60 Ps / (2 π rpm)",
        "4 × 60 Ps / (2 π rpm)",
        "the power and the propeller's speed");
    for (Row component : sheet.rows(COMPONENTS)) {
      doubts.between(
          component, ENGINE_SIDE, "0.08 It", "", "the whole shaft line, at propeller speed,");
      Propeller.scrutiniseTorque(component, DESIGN_TORQUE, doubts);
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        THRUST,
        w -> {
          PropellerLoads.bladeForce(w, THRUST);
          if (!sheet.has(BOLLARD_THRUST)) {
            w.step("T", "Bollard thrust (not given; estimated)", bollardThrust(w), KN);
          }
          return Demand.atLeast(
              w,
              DESIGN_THRUST,
              w.step("Tr", "Required thrust", "max(T + 2.2 × 1.1 Ff, 1.5 × 1.1 Fb)", KN));
        });
    if (sheet.get(RESONANCE)) {
      findings.check(
          VIBRATION,
          w ->
              w.review(
                  "A resonance near the speed range calls for a detailed vibration analysis, for approval."));
    }
    for (Row component : sheet.rows(COMPONENTS)) {
      findings.check(TORQUE, component, w -> torque(w, sheet));
    }
  }

  private static String bollardThrust(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    if (!Propeller.isFixed(w)) {
      return ducted ? "Tn / 0.91" : "Tn / 0.80";
    }
    if (w.get(Propeller.DRIVE) == Drive.DIESEL) {
      return ducted ? "Tn / 1.33" : "Tn / 1.18";
    }
    return "Tn";
  }

  private static Outcome torque(Working w, Datasheet sheet) {
    if (w.get(RESONANCE)) {
      return w.review(
          "With a resonance in the speed range, the torque must come from a torsional vibration analysis.");
    }
    PropellerLoads.iceTorque(w, sheet, TORQUE);
    Drive drive = w.get(Propeller.DRIVE);
    if (!sheet.has(ENGINE_TORQUE) && drive != Drive.ELECTRIC) {
      Propeller.nominalTorque(w);
      w.step(
          "Qe",
          "Greatest engine torque (not given; estimated)",
          Propeller.isFixed(w) && drive == Drive.DIESEL ? "0.75 Qn" : "Qn",
          KNM);
    }
    return w.atLeast(DESIGN_TORQUE, w.step("Qr", "Required torque", "Qe + Qmax I / It", KNM));
  }
}
