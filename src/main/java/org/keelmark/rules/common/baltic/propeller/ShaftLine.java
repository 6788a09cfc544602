package org.keelmark.rules.common.baltic.propeller;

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

/**
 * The thrust and torque for which the shaft line must be designed: FSICR 6.5.2 and 6.5.3, INTLREG
 * Ch 1, 3.10.5 and 3.10.6.
 */
public final class ShaftLine {
  private static final String IN_HAND =
      "What it carries with the safety factor of 1.3 still in hand";

  public static final Field<Double> BOLLARD_THRUST =
      number("bollardThrust", "Bollard thrust", KN, 0, 50_000)
          .symbol("T")
          .orDerived("an estimate from the free-running thrust")
          .unasked("Ch 1, Table 3.10.11");
  public static final Field<Double> NOMINAL_THRUST =
      number("nominalThrust", "Free-running thrust", KN, 0, 50_000)
          .symbol("Tn")
          .help("At maximum continuous rating.")
          .optional();
  public static final Field<Double> DESIGN_THRUST =
      number("designThrust", "Design thrust of the shaft line", KN, 0, 200_000)
          .help(IN_HAND + ".")
          .optional();
  public static final Field<Double> ENGINE_TORQUE =
      number("maxEngineTorque", "Greatest engine torque", KNM, 0, 100_000)
          .symbol("Qe")
          .help("At propeller speed. For an electric motor give its peak torque.")
          .orDerived("an estimate from the power, except for a motor")
          .unasked("Ch 1, Table 3.10.14");
  public static final Field<Double> TOTAL_INERTIA =
      number("totalInertia", "Inertia of the whole shaft line", Propeller.INERTIA, 0.01, 1e8)
          .symbol("It")
          .help("At propeller speed.")
          .optional();
  public static final Field<Boolean> RESONANCE =
      Field.flag(
          "torsionalResonance",
          "First blade-order torsional resonance within 20 % of the speed range");
  public static final Field<Double> ENGINE_SIDE =
      number("engineSideInertia", "Inertia on the engine side", Propeller.INERTIA, 0, 1e8)
          .symbol("I")
          .help("At propeller speed.");
  public static final Field<Double> DESIGN_TORQUE =
      number("designTorque", "Design torque", KNM, 0, 500_000)
          .help(IN_HAND + ", at propeller speed.");

  public static final Table COMPONENTS =
      Table.of("components", "Components of the shaft line", ENGINE_SIDE, DESIGN_TORQUE)
          .essential();

  public static final Check THRUST =
      Check.of("shaft-thrust", "Design thrust of the shaft line", "", KN);
  public static final Check TORQUE =
      Check.of("shaft-torque", "Design torque of the component", "", KNM);

  public static final Check VIBRATION =
      Check.of("vibration-analysis", "Vibration analysis of the shaft line", "");

  private ShaftLine() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    // An ideal open propeller at the bollard gives 1.17 (Ps D)^(2/3).
    String disc = "the power and the propeller's diameter";
    doubts.between(sheet, BOLLARD_THRUST, "0.35 (Ps D)^(2 / 3)", "1.5 (Ps D)^(2 / 3)", disc);
    doubts.between(sheet, NOMINAL_THRUST, "0.22 (Ps D)^(2 / 3)", "1.3 (Ps D)^(2 / 3)", disc);
    doubts.between(sheet, DESIGN_THRUST, "", "20 (Ps D)^(2 / 3)", disc);
    boolean stalls =
        sheet.get(Propeller.TYPE) == Propeller.Type.FIXED
            && sheet.find(Propeller.DRIVE).orElse(Drive.DIESEL) == Drive.DIESEL;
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

  static void check(PropellerRules rules, Findings findings) {
    Datasheet sheet = rules.sheet();
    findings.check(rules.cite(THRUST), w -> thrust(w, rules));
    if (sheet.find(RESONANCE).orElse(true)) {
      findings.check(
          rules.cite(VIBRATION),
          w -> {
            w.get(RESONANCE);
            return w.review(
                "A resonance near the speed range calls for a detailed vibration analysis, for approval.");
          });
    }
    for (Row component : sheet.rows(COMPONENTS)) {
      findings.check(
          rules.cite(TORQUE),
          component,
          w -> w.get(RESONANCE) ? rules.resonantTorque(w) : torque(w, rules));
    }
  }

  private static Outcome thrust(Working w, PropellerRules rules) {
    rules.loads().bladeForces(w, THRUST);
    if (!rules.sheet().has(BOLLARD_THRUST)) {
      boolean fixed = Propeller.isFixed(w);
      w.step(
          "T",
          "Bollard thrust (not given; estimated)",
          fixed && w.get(Propeller.DRIVE) != Drive.DIESEL
              ? "Tn"
              : rules.bollardThrust(fixed, w.get(Propeller.DUCTED)),
          KN);
    }
    double ahead = w.step("Tr_f", "Thrust forward", "T + 2.2 × 1.1 Ff", KN);
    double astern = w.step("Tr_b", "Thrust backward", "1.5 × 1.1 Fb", KN);
    if (astern > ahead) {
      w.get(Propeller.DUCTED);
    }
    return Demand.atLeast(w, DESIGN_THRUST, w.step("Tr", "Required thrust", "max(Tr_f, Tr_b)", KN));
  }

  private static Outcome torque(Working w, PropellerRules rules) {
    rules.loads().iceTorque(w, TORQUE);
    if (!rules.sheet().has(ENGINE_TORQUE) && w.get(Propeller.DRIVE) != Drive.ELECTRIC) {
      Propeller.nominalTorque(w);
      w.step(
          "Qe",
          "Greatest engine torque (not given; estimated)",
          Propeller.isFixed(w) && w.get(Propeller.DRIVE) == Drive.DIESEL ? "0.75 Qn" : "Qn",
          KNM);
    }
    double response = w.step("Qr", "Torque from the engine and the ice", "Qe + Qmax I / It", KNM);
    return w.atLeast(DESIGN_TORQUE, response + rules.vibratoryTorque(w));
  }
}
