package org.keelmark.rules.intlreg.arctic;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.ice.IceFields;

/** The ice torque on a propeller, and the loads that follow from it (4.10.3). */
final class PropellerIce {
  static final Field<Boolean> KEPT_OUT =
      Field.flag("iceKeptOut", "Large ice kept from the front of the propeller or nozzle")
          .help("For a nozzle; and in ICE-15 and the POLAR classes, for the disc within 0.7 R.")
          .optional();
  static final Field<Propeller.Drive> DRIVE =
      Propeller.DRIVE
          .required()
          .help("Hydraulic: a diesel with a hydrodynamic coupling or torque converter.");
  static final Field<Double> PEAK =
      Field.number(
              "peakTorqueRatio",
              "Greatest driving torque over the nominal torque",
              Unit.NONE,
              0.1,
              10)
          .usual(1, 4)
          .symbol("q")
          .help(
              "A motor's steady peak, or the most that a converter or coupling transmits. Not needed for a plain diesel drive.")
          .optional();
  static final Field<Double> THRUST =
      Field.number(
              "freeRunningThrust",
              "Mean thrust at the greatest continuous speed",
              Unit.KN,
              1,
              20_000)
          .symbol("Th0")
          .optional();
  static final Field<Double> BOLLARD =
      Field.number("bollardThrust", "Mean bollard thrust", Unit.KN, 1, 20_000)
          .symbol("TH")
          .orDerived("1.25 times the free-running thrust")
          .unasked("Ch 1, 4.10.5.7");

  static final String NOZZLE =
      "The torque in a nozzle has mD run together in the text. It is read as m times D^−0.5, which agrees with the same formula in 2.3.2.1.";

  private static final String AXIAL = "Ch 1, 4.10.3";
  private static final Check TORQUE = Check.of("ice-torque", "Ice torque", AXIAL, Unit.KNM);
  private static final Check ACCESS =
      Check.of("ice-access", "Large ice kept from the propeller", "Ch 1, 4.10.3.2 and 4.10.4.3");
  private static final Check AHEAD =
      Check.of("axial-load-ahead", "Axial load in the shaft line, ahead", AXIAL, Unit.KN);
  private static final Check ASTERN =
      Check.of("axial-load-astern", "Axial load in the shaft line, astern", AXIAL, Unit.KN);
  private static final Check BEARING =
      Check.of(
          "bearing-thrust",
          "Greatest thrust for bearing pressure and life",
          "Ch 1, 4.10.5.7",
          Unit.KN);

  private PropellerIce() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    // Thrust coefficients from 0.08 to 0.9.
    Stream.of(THRUST, BOLLARD)
        .forEach(
            thrust ->
                doubts.between(
                    sheet,
                    thrust,
                    "0.08 (rpm / 60)² D⁴",
                    "0.9 (rpm / 60)² D⁴",
                    "the propeller's diameter and speed"));
    // A fixed pitch on a diesel loses the most at bollard, and keeps 0.75 (Table 3.10.11).
    doubts.between(sheet, BOLLARD, "0.7 Th0", "", "the free-running thrust");
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(TORQUE, w -> w.figure(torque(w)));
    ArcticClass iceClass = sheet.get(ArcticClass.FIELD);
    if ((iceClass != ArcticClass.ICE_05 && iceClass != ArcticClass.ICE_10)
        || sheet.get(Propeller.DUCTED)) {
      findings.check(
          ACCESS,
          w -> w.holds(w.get(KEPT_OUT), "Large fragments of ice must have no free access."));
    }
    findings.check(AHEAD, w -> axial(w, sheet, AHEAD, "TH + 1.5 FLE"));
    findings.check(ASTERN, w -> axial(w, sheet, ASTERN, "0.8 TH + FLE"));
    findings.check(BEARING, w -> axial(w, sheet, BEARING, "1.1 TH + 0.25 FLE + 0.75 FLE"));
  }

  /** Records m. */
  static void factor(Working w) {
    ArcticClass iceClass = w.under("Ch 1, 4.10.3.1").get(ArcticClass.FIELD);
    w.value(
        "m",
        "Ice torque factor, Table 4.10.1",
        w.get(IceFields.ICEBREAKER)
            ? iceClass.pick(21, 30, 30, 40, 40, 40)
            : iceClass.pick(16, 21, 27, 33, 33, 33),
        Unit.NONE);
  }

  /** Records Tice. */
  static double torque(Working w) {
    factor(w);
    return w.get(Propeller.DUCTED)
        ? w.under("Ch 1, 4.10.3.2")
            .note(NOZZLE)
            .step("Tice", "Ice torque in a nozzle", "(0.9 − 0.01 m / √D) m D²", Unit.KNM)
        : w.step("Tice", "Ice torque", "m D²", Unit.KNM);
  }

  /** Records FLE. */
  static void edgeLoad(Working w) {
    torque(w);
    w.under("Ch 1, 4.10.4.8")
        .step("FLE", "Ice load at the leading edge", "Tice / (0.9 D / 2)", Unit.KN);
  }

  /** Records TH. */
  static void bollardThrust(Working w, Datasheet sheet) {
    if (sheet.has(BOLLARD)) {
      w.get(BOLLARD);
    } else {
      w.under(BEARING.clause())
          .step("TH", "Bollard thrust (not given; estimated)", "1.25 Th0", Unit.KN);
    }
  }

  private static Outcome axial(Working w, Datasheet sheet, Check check, String formula) {
    edgeLoad(w);
    bollardThrust(w, sheet);
    return w.figure(w.under(check.clause()).step("F", "Axial load", formula, Unit.KN));
  }
}
