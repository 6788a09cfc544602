package org.keelmark.rules.intlreg.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.baltic.Propeller;

/** The lifetime ice loads on a propeller. */
final class PropellerLoads {
  static final String FREE_RUNNING_SPEED =
      "The number of loads takes the free-running speed for a fixed propeller too, as in the Finnish-Swedish rules.";

  enum Position implements Choice {
    CENTRE,
    WING
  }

  static final Field<Double> AREA_RATIO =
      number("expandedAreaRatio", "Expanded blade area ratio", NONE, 0.3, 1.3).symbol("EAR");
  static final Field<Double> PITCH =
      number("pitch07", "Pitch at 0.7 R", M, 0.05, 30).symbol("P07").help("Running free.");
  static final Field<Double> BOLLARD_PITCH =
      number("bollardPitch07", "Pitch at 0.7 R in the bollard condition", M, 0.05, 30)
          .symbol("P07_b")
          .help("For controllable pitch.")
          .orDerived("0.7 times the free-running pitch")
          .unasked("Ch 1, 3.10.6.1");
  static final Field<Double> CHORD = number("chord07", "Chord at 0.7 R", M, 0.02, 15).symbol("c07");
  static final Field<Boolean> AZIMUTHING = Field.flag("azimuthing", "Azimuthing");
  static final Field<Position> POSITION =
      Field.choice("position", "Position", Position.class).orElse(Position.CENTRE);

  private static final Check BACKWARD =
      Check.of(
          "backward-blade-force", "Backward force on a blade", "Ch 1, 3.10.4.2 and 3.10.4.5", KN);
  private static final Check FORWARD =
      Check.of(
          "forward-blade-force", "Forward force on a blade", "Ch 1, 3.10.4.3 and 3.10.4.6", KN);
  private static final Check SPINDLE =
      Check.of("spindle-torque", "Least spindle torque", "Ch 1, 3.10.4.8", KNM)
          .reading(
              "The book has lost the definitions: F is the greater blade force and the chord is at 0.7 R, as in the Finnish-Swedish rules.");
  private static final Check ICE_TORQUE =
      Check.of("ice-torque", "Ice torque on the propeller", "Ch 1, 3.10.6.1 and 3.10.6.2", KNM);
  private static final Check CYCLES =
      Check.of("ice-load-cycles", "Number of ice loads on a blade", "Ch 1, 3.10.4.10");

  private static final Unit PER_SECOND = Unit.of("rev/s");

  private PropellerLoads() {}

  static void report(Datasheet sheet, Findings findings) {
    findings.check(BACKWARD, w -> w.figure(backward(w)));
    findings.check(FORWARD, w -> w.figure(forward(w)));
    findings.check(
        SPINDLE,
        w -> {
          bladeForce(w, SPINDLE);
          return w.figure(w.step("Qs", "Least spindle torque", "0.25 F c07", KNM));
        });
    findings.check(ICE_TORQUE, w -> w.figure(iceTorque(w, sheet, ICE_TORQUE)));
    findings.check(CYCLES, w -> w.figure(cycles(w, CYCLES)));
  }

  /** Records Fb, Ff and the greater of them, F, for use in another check. */
  static void bladeForce(Working w, Check check) {
    backward(w.under(BACKWARD.clause()));
    forward(w.under(FORWARD.clause()));
    w.under(check.clause()).step("F", "Greater blade force", "max(Fb, Ff)", KN);
  }

  private static double backward(Working w) {
    double ice = iceBlock(w);
    double diameter = w.get(Propeller.DIAMETER);
    speed(w, Propeller.isFixed(w));
    String size;
    if (w.get(Propeller.DUCTED)) {
      size = Limit.AT_MOST.isMet(diameter, 4 * ice) ? "9.5 D²" : "66 D^0.6 H^1.4";
    } else {
      size =
          diameter <= w.step("D_limit", "Diameter at which the formula changes", "0.85 H^1.4", M)
              ? "27 D²"
              : "23 D H^1.4";
    }
    return w.step("Fb", "Backward force", size + " (n D)^0.7 (EAR / Z)^0.3", KN);
  }

  private static double forward(Working w) {
    iceBlock(w);
    boolean small =
        w.get(Propeller.DIAMETER)
            <= w.step("D_limit", "Diameter at which the formula changes", "2 H / (1 − d / D)", M);
    return w.step(
        "Ff", "Forward force", small ? "250 (EAR / Z) D²" : "500 (EAR / Z) D H / (1 − d / D)", KN);
  }

  /** Records Qmax. */
  static double iceTorque(Working w, Datasheet sheet, Check check) {
    w.under(ICE_TORQUE.clause());
    boolean small = Limit.AT_MOST.isMet(w.get(Propeller.DIAMETER), 1.8 * iceBlock(w));
    boolean fixed = Propeller.isFixed(w);
    speed(w, fixed && w.get(Propeller.DRIVE) == Propeller.Drive.DIESEL);
    String controllable = sheet.has(BOLLARD_PITCH) ? "P07_b" : "0.7 P07";
    w.step("P", "Pitch in the bollard condition", fixed ? "P07" : controllable, M);
    boolean ducted = w.get(Propeller.DUCTED);
    String size;
    if (small) {
      size = ducted ? "7.7 D³" : "10.9 D³";
    } else {
      size = ducted ? "14.6 D^1.9 H^1.1" : "20.7 D^1.9 H^1.1";
    }
    double torque =
        w.step("Qmax", "Ice torque", size + " (1 − d / D) (P / D)^0.16 (n D)^0.17", KNM);
    w.under(check.clause());
    return torque;
  }

  /** Records N. */
  static double cycles(Working w, Check check) {
    w.under(CYCLES.clause()).note(FREE_RUNNING_SPEED);
    iceBlock(w);
    w.value("N_class", "Reference number of loads", 1e6 * level(w).pick(9, 6, 3.4, 2.1), NONE);
    w.value("k1", "Factor for the position", w.get(POSITION) == Position.WING ? 1.35 : 1, NONE);
    w.value("k2", "Factor for a nozzle", w.get(Propeller.DUCTED) ? 1.1 : 1, NONE);
    w.value("k3", "Factor for an azimuthing unit", w.get(AZIMUTHING) ? 1.2 : 1, NONE);
    w.step(
        "k4",
        "Factor for the immersion",
        immersionFactor(w.step("f", "Immersion", "2 (hs − H) / D − 1", NONE)),
        NONE);
    speed(w, false);
    double cycles = w.step("N", "Number of ice loads", "k1 k2 k3 k4 N_class n", NONE);
    w.under(check.clause());
    return cycles;
  }

  private static String immersionFactor(double f) {
    if (f < 0) {
      return "0.8 − f";
    }
    return f <= 1 ? "0.8 − 0.4 f" : "max(0.6 − 0.2 f, 0.1)";
  }

  private static void speed(Working w, boolean slowedByIce) {
    w.step("n", "Propeller speed", slowedByIce ? "0.85 rpm / 60" : "rpm / 60", PER_SECOND);
  }

  private static double iceBlock(Working w) {
    return w.value("H", "Thickness of the design ice block", level(w).pick(1.75, 1.5, 1.2, 1.0), M);
  }

  private static Level level(Working w) {
    return Propeller.loadLevel(w, w.get(IceClass.FIELD).level());
  }
}
