package org.keelmark.rules.abs.ice;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;

/** Friction fits, the reduction gear and flexible couplings (6-1-1/47.11, 53.7, 57 and 59). */
final class IceTransmission {
  private static final Fitting FITS =
      new Fitting("frictionFits", "Friction-fitted hub or couplings");
  private static final Fitting GEAR = new Fitting("reductionGear", "Reduction gear");
  private static final Fitting COUPLING =
      new Fitting("flexibleCoupling", "Torsionally flexible coupling");

  static final Field<Double> SLIP =
      Field.number("slipSafety", "Least safety of a friction fit against slip", Unit.NONE, 0, 50)
          .usual(1, 10)
          .help("Under the propulsion and ice torques together, from the fitting calculations.")
          .orNone(FITS);
  static final Field<Double> RATIO =
      Field.number("gearRatio", "Gear ratio", Unit.NONE, 0.1, 500)
          .usual(1, 100)
          .symbol("R")
          .help("Pinion speed over wheel speed.")
          .orNone(GEAR);
  static final Field<Double> GEAR_TORQUE =
      Field.number("gearDesignTorque", "Design torque of the gear", Unit.KNM, 0, 500_000)
          .help("At propeller speed: the torque for which it is rated by Section 4-3-1.")
          .orNone(GEAR);
  static final Field<Double> DRIVING =
      Field.number("driveInertia", "Inertia of the driving side", Propeller.INERTIA, 0.001, 1e8)
          .symbol("IH")
          .help("At engine speed. Needed with a gear or a flexible coupling.")
          .optional();
  static final Field<Double> DRIVEN =
      Field.number("drivenInertia", "Inertia of the driven side", Propeller.INERTIA, 0.001, 1e8)
          .symbol("IL")
          .help("At propeller speed, with 30 % added to the propeller for water.")
          .optional();
  static final Field<Double> RATING =
      Field.number(
              "couplingRating", "Continuous rating of the flexible coupling", Unit.KNM, 0, 500_000)
          .help("Where engines share a propeller, the sum for their couplings.")
          .orNone(COUPLING);
  static final Field<Double> COUPLING_SPEED =
      Field.number("couplingRpm", "Speed of the flexible coupling", Unit.RPM, 10, 20_000)
          .symbol("nc")
          .orNone(COUPLING);
  static final Field<Double> LIMIT =
      Field.number("torqueLimit", "Greatest input torque of a torque limiter", Unit.KNM, 0, 500_000)
          .symbol("T_lim")
          .help(
              "Only of one between the propeller and the coupling; referred to the coupling's speed.")
          .optional()
          .unasked("no relief");
  static final Field<Boolean> ELASTOMER =
      Field.flag(
              "elastomerInShear", "Elastomer-in-shear coupling exposed to the propeller's shocks")
          .optional();

  private static final String AT_PROPELLER =
      "The clause does not say at which speed T is taken. Both torques are taken at the propeller's.";
  private static final Check FRICTION =
      Check.of("friction-fit", "Safety of friction fits against slip", "6-1-1/53.7");
  private static final Check GEARING =
      Check.of("gear-torque", "Design torque of the gear", "6-1-1/57", Unit.KNM)
          .reading(AT_PROPELLER);
  private static final Check FLEXIBLE =
      Check.of("coupling-torque", "Rating of the flexible coupling", "6-1-1/59", Unit.KNM)
          .reading(AT_PROPELLER);
  private static final Check TYPE =
      Check.of("coupling-type", "Type of the flexible coupling", "6-1-1/47.11");

  private IceTransmission() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    double ratio = sheet.find(RATIO).orElse(1.0);
    if (sheet.has(RATIO) || sheet.isNoneFitted(GEAR)) {
      double speed = sheet.get(Propeller.RPM);
      doubts.between(
          sheet,
          COUPLING_SPEED,
          0.95 * speed * Math.min(ratio, 1),
          1.05 * speed * Math.max(ratio, 1),
          "the propeller's speed and the gear ratio");
      sheet
          .find(DRIVEN)
          .ifPresent(
              driven ->
                  doubts.between(
                      sheet,
                      DRIVING,
                      0.08 * driven / (ratio * ratio),
                      Double.POSITIVE_INFINITY,
                      "the driven side and the gear ratio"));
    }
    Propeller.scrutiniseTorque(sheet, GEAR_TORQUE, doubts);
    String source = "the power and the coupling's speed";
    doubts.between(sheet, RATING, "", "8 × 60 Ps / (2 π nc)", source);
    doubts.between(sheet, LIMIT, "0.95 × 60 Ps / (2 π nc)", "", source);
  }

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.has(SLIP)) {
      findings.check(FRICTION, Demand.atLeast(SLIP, 2.4));
    }
    if (sheet.has(RATIO) || sheet.has(GEAR_TORQUE)) {
      findings.check(
          GEARING,
          w -> IceTorque.under(w, loaded -> loaded.atLeast(GEAR_TORQUE, corrected(loaded, sheet))));
    }
    if (sheet.has(RATING) || sheet.has(COUPLING_SPEED)) {
      findings.check(FLEXIBLE, w -> IceTorque.under(w, loaded -> coupling(loaded, sheet)));
      if (sheet.get(AbsClass.FIELD).atLeast(AbsClass.A2)) {
        findings.check(
            TYPE,
            w ->
                w.holds(
                    !w.get(ELASTOMER),
                    "In A5 to A2 no elastomer-in-shear coupling may take the propeller's shocks."));
      }
    }
  }

  /** Records Ti. */
  private static double corrected(Working w, Datasheet sheet) {
    Propeller.nominalTorque(w.under(GEARING.clause()));
    if (sheet.isNoneFitted(GEAR) && !sheet.has(RATIO)) {
      w.value("R", "Gear ratio of a direct drive", 1, Unit.NONE);
    }
    return w.step("Ti", "Torque corrected for ice", "Qn + M IH R² / (IL + IH R²)", Unit.KNM);
  }

  private static Outcome coupling(Working w, Datasheet sheet) {
    corrected(w, sheet);
    return w.atLeast(
        RATING,
        w.under(FLEXIBLE.clause())
            .step(
                "Tc",
                "Torque in the coupling",
                sheet.has(LIMIT) ? "min(Ti rpm / nc, T_lim)" : "Ti rpm / nc",
                Unit.KNM));
  }
}
