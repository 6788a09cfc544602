package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The ice loads on a propeller and the thrust that they put into its shaft. */
final class PropellerLoads {
  static final String LOST_TORQUE =
      "For an open propeller the torque's coefficient and one of its formulas are lost from the text. They are taken from IACS UR I3 Rev.2, whose figures for a ducted one the book shares.";
  static final String LOST_DEFAULT =
      "The default for an open propeller is lost from the text. That of a ducted one is used.";
  static final String LOST_FORWARD_FORCE =
      "The forward force on a ducted blade is lost from the text. It is taken from the book's Baltic ice classes, whose limit diameter matches.";
  private static final String THRUST = "Ch 1, 8.9.6.3";
  private static final String LOST_THRUST =
      "The formulas for the response thrust are lost from the text. They are taken from the book's Baltic ice classes, whose factors match.";
  private static final Check BACKWARD =
      Check.of(
          "backward-blade-force", "Backward blade force", "Ch 1, 8.9.3.1 and 8.9.4.1", Unit.KN);
  private static final Check FORWARD =
      Check.of("forward-blade-force", "Forward blade force", "Ch 1, 8.9.3.2 and 8.9.4.2", Unit.KN);
  private static final Check SPINDLE =
      Check.of(
          "spindle-torque", "Least design spindle torque", "Ch 1, 8.9.3.3 and 8.9.4.3", Unit.KNM);
  private static final Check TORQUE =
      Check.of("ice-torque", "Ice torque on the propeller", "Ch 1, 8.9.3.4 and 8.9.4.4", Unit.KNM);
  static final Check FORWARD_THRUST =
      Check.of("forward-shaft-thrust", "Forward thrust in the shaft", THRUST, Unit.KN)
          .reading(LOST_THRUST);
  private static final Check BACKWARD_THRUST =
      Check.of("backward-shaft-thrust", "Backward thrust in the shaft", THRUST, Unit.KN)
          .reading(LOST_THRUST);

  private static final Unit RPS = Unit.of("1/s");

  private PropellerLoads() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(BACKWARD, w -> load(w, backward(w)));
    findings.check(FORWARD, w -> load(w, forward(w)));
    findings.check(SPINDLE, w -> load(w, spindle(w)));
    findings.check(TORQUE, w -> load(w, torque(w)));
    findings.check(FORWARD_THRUST, w -> load(w, forwardThrust(w, sheet)));
    findings.check(
        BACKWARD_THRUST,
        w -> {
          backward(w);
          return load(w, w.under(THRUST).step("Thr", "Response thrust", "1.5 × 1.1 Fb", Unit.KN));
        });
  }

  private static Outcome load(Working w, double value) {
    return Propeller.qualify(w, w.figure(value));
  }

  private static double backward(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    PolarClass iceClass = w.under(ducted ? "Ch 1, 8.9.4.1" : "Ch 1, 8.9.3.1").get(PolarClass.FIELD);
    iceClass.iceThickness(w);
    iceClass.iceStrength(w);
    speed(w, !w.get(Propeller.CONTROLLABLE));
    double limit = w.step("Dlim", "Limit diameter", ducted ? "4 H" : "0.85 H^1.4", Unit.M);
    boolean small = Limit.BELOW.isMet(w.symbol("D"), limit);
    String open =
        small ? "27 S (n D)^0.7 (EAR / Z)^0.3 D²" : "23 S (n D)^0.7 (EAR / Z)^0.3 H^1.4 D";
    String inDuct =
        small ? "9.5 S (n D)^0.7 (EAR / Z)^0.3 D²" : "66 S (n D)^0.7 (EAR / Z)^0.3 H^1.4 D^0.6";
    return w.step("Fb", "Backward blade force", ducted ? inDuct : open, Unit.KN);
  }

  private static double forward(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    if (ducted) {
      w.note(LOST_FORWARD_FORCE);
    }
    w.under(ducted ? "Ch 1, 8.9.4.2" : "Ch 1, 8.9.3.2").get(PolarClass.FIELD).iceThickness(w);
    double limit = w.step("Dlim", "Limit diameter", "2 H / (1 − d / D)", Unit.M);
    return w.step(
        "Ff",
        "Forward blade force",
        w.symbol("D") < limit ? "250 (EAR / Z) D²" : "500 (EAR / Z) D H / (1 − d / D)",
        Unit.KN);
  }

  private static double spindle(Working w) {
    backward(w);
    forward(w);
    if (!w.get(Propeller.DUCTED)) {
      w.note(LOST_DEFAULT);
    }
    return w.under("Ch 1, 8.9.4.3")
        .step("Qs", "Default spindle torque", "0.25 max(Fb, Ff) c07", Unit.KNM);
  }

  /** The bending stress of the root section as a plain beam, which a real blade's exceeds. */
  static double rootBeamStress(Working w) {
    backward(w);
    forward(w);
    return w.step(
        "σ", "Stress at the root", "(0.375 D − r) max(Fb, Ff) / (100 c (t / 1000)²)", Unit.N_MM2);
  }

  private static double torque(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    PolarClass iceClass = w.under(ducted ? "Ch 1, 8.9.4.4" : "Ch 1, 8.9.3.4").get(PolarClass.FIELD);
    iceClass.iceThickness(w);
    if (!ducted) {
      w.note(LOST_TORQUE);
    }
    w.value(
        "k",
        "Torque coefficient",
        ducted ? iceClass.grouped(10.4, 10.4, 7.7) : iceClass.grouped(14.7, 14.7, 10.9),
        Unit.NONE);
    boolean controllable = w.get(Propeller.CONTROLLABLE);
    speed(w, !controllable && w.get(Propeller.DRIVE) == Propeller.Drive.DIESEL);
    w.step("P", "Pitch in the bollard condition", controllable ? "0.7 Pn" : "Pn", Unit.M);
    double limit = w.step("Dlim", "Limit diameter", "1.8 H", Unit.M);
    boolean small = (ducted ? Limit.AT_MOST : Limit.BELOW).isMet(w.symbol("D"), limit);
    String large = ducted ? "1.9 k H^1.1 D^1.9" : "(k / 0.53) H^1.1 D^1.9";
    String formula = (small ? "k D³" : large) + " (1 − d / D) (P / D)^0.16 (n D)^0.17";
    return w.step("Tmax", "Ice torque", formula, Unit.KNM);
  }

  private static double forwardThrust(Working w, Datasheet sheet) {
    forward(w);
    w.under(THRUST);
    if (!sheet.has(Propeller.BOLLARD_THRUST)) {
      w.value("kT", "Bollard thrust factor, Table 8.9.9", bollardFactor(w), Unit.NONE);
      w.step("Thn", "Bollard thrust (not given; estimated)", "kT Th", Unit.KN);
    }
    return w.step("Thr", "Response thrust", "Thn + 2.2 × 1.1 Ff", Unit.KN);
  }

  private static double bollardFactor(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    if (w.get(Propeller.CONTROLLABLE)) {
      return ducted ? 1.1 : 1.25;
    }
    if (w.get(Propeller.DRIVE) == Propeller.Drive.DIESEL) {
      return ducted ? 0.75 : 0.85;
    }
    return 1;
  }

  private static void speed(Working w, boolean slowedByIce) {
    w.step("n", "Propeller speed", slowedByIce ? "0.85 rpm / 60" : "rpm / 60", RPS);
  }
}
