package org.keelmark.rules.common.baltic.propeller;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;

/** The lifetime ice loads on a propeller: FSICR 6.5, INTLREG Ch 1, 3.10.4 and 3.10.6. */
public final class PropellerLoads {

  public enum Position implements Choice {
    CENTRE,
    WING
  }

  public static final Field<Double> AREA_RATIO =
      number("expandedAreaRatio", "Expanded blade area ratio", NONE, 0.3, 1.3).symbol("EAR");
  public static final Field<Double> PITCH =
      number("pitch07", "Pitch at 0.7 R", M, 0.05, 30).symbol("P07").help("Running free.");
  public static final Field<Double> BOLLARD_PITCH =
      number("bollardPitch07", "Pitch at 0.7 R in the bollard condition", M, 0.05, 30)
          .symbol("P07_b")
          .help("For controllable pitch.")
          .orDerived("0.7 times the free-running pitch")
          .unasked("Ch 1, 3.10.6.1");
  public static final Field<Double> BOLLARD_RPM =
      number("bollardRpm", "Propeller speed in the bollard condition", Unit.RPM, 20, 900)
          .symbol("rpm_b")
          .help("At maximum continuous rating.")
          .orDerived("the free-running speed, or 0.85 times it for a fixed propeller on a diesel")
          .unasked("Table 6-9");
  public static final Field<Double> CHORD =
      number("chord07", "Chord at 0.7 R", M, 0.02, 15).symbol("c07");
  public static final Field<Boolean> AZIMUTHING = Field.flag("azimuthing", "Azimuthing");
  public static final Field<Position> POSITION =
      Field.choice("position", "Position", Position.class).orElse(Position.CENTRE);

  public static final Check BACKWARD =
      Check.of("backward-blade-force", "Backward force on a blade", "", KN);
  public static final Check FORWARD =
      Check.of("forward-blade-force", "Forward force on a blade", "", KN);
  public static final Check SPINDLE = Check.of("spindle-torque", "Least spindle torque", "", KNM);
  public static final Check ICE_TORQUE =
      Check.of("ice-torque", "Ice torque on the propeller", "", KNM);
  public static final Check CYCLES =
      Check.of("ice-load-cycles", "Number of ice loads on a blade", "");

  private static final Unit PER_SECOND = Unit.of("rev/s");

  private final PropellerRules rules;

  PropellerLoads(PropellerRules rules) {
    this.rules = rules;
  }

  void report(Findings findings) {
    findings.check(rules.cite(BACKWARD), w -> w.figure(backward(w, w.get(Propeller.DUCTED))));
    findings.check(rules.cite(FORWARD), w -> w.figure(forward(w)));
    findings.check(
        rules.cite(SPINDLE),
        w -> {
          bladeForce(w, SPINDLE);
          return w.figure(w.step("Qs", "Least spindle torque", "0.25 F c07", KNM));
        });
    findings.check(rules.cite(ICE_TORQUE), w -> w.figure(iceTorque(w, ICE_TORQUE)));
    findings.check(rules.cite(CYCLES), w -> w.figure(cycles(w, CYCLES)));
  }

  /** Records Fb, Ff and the greater of them, F, for use in another check. */
  void bladeForce(Working w, Check check) {
    bladeForces(w, check);
    if (w.step("F", "Greater blade force", "max(Fb, Ff)", KN) > w.symbol("Ff")) {
      w.get(Propeller.DUCTED);
    }
  }

  /**
   * Records Fb and Ff. While the nozzle is unanswered, Fb is the greater of the two that it could
   * be, so a check in which Fb governs must ask.
   */
  void bladeForces(Working w, Check check) {
    w.under(rules.cite(BACKWARD).clause());
    if (rules.sheet().find(Propeller.DUCTED).isPresent()) {
      backward(w, w.get(Propeller.DUCTED));
    } else {
      w.value(
          "Fb",
          "Backward force, open or in a nozzle",
          Math.max(backward(w, false), backward(w, true)),
          KN);
    }
    forward(w.under(rules.cite(FORWARD).clause()));
    w.under(rules.cite(check).clause());
  }

  private double backward(Working w, boolean ducted) {
    double ice = iceBlock(w);
    double diameter = w.get(Propeller.DIAMETER);
    speed(w, Propeller.isFixed(w));
    String size;
    if (ducted) {
      size = Limit.AT_MOST.isMet(diameter, 4 * ice) ? "9.5 D²" : "66 D^0.6 H^1.4";
    } else {
      size =
          diameter <= w.step("D_limit", "Diameter at which the formula changes", "0.85 H^1.4", M)
              ? "27 D²"
              : "23 D H^1.4";
    }
    return w.step("Fb", "Backward force", size + " (n D)^0.7 (EAR / Z)^0.3", KN);
  }

  private double forward(Working w) {
    iceBlock(w);
    boolean small =
        w.get(Propeller.DIAMETER)
            <= w.step("D_limit", "Diameter at which the formula changes", "2 H / (1 − d / D)", M);
    return w.step(
        "Ff", "Forward force", small ? "250 (EAR / Z) D²" : "500 (EAR / Z) D H / (1 − d / D)", KN);
  }

  /** Records Qmax. */
  double iceTorque(Working w, Check check) {
    w.under(rules.cite(ICE_TORQUE).clause());
    boolean small = Limit.AT_MOST.isMet(w.get(Propeller.DIAMETER), 1.8 * iceBlock(w));
    boolean fixed = Propeller.isFixed(w);
    if (rules.sheet().has(BOLLARD_RPM)) {
      w.step("n", "Propeller speed in the bollard condition", "rpm_b / 60", PER_SECOND);
    } else {
      speed(w, fixed && w.get(Propeller.DRIVE) == Propeller.Drive.DIESEL);
    }
    String controllable = rules.sheet().has(BOLLARD_PITCH) ? "P07_b" : "0.7 P07";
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
    w.under(rules.cite(check).clause());
    return torque;
  }

  /** Records N. */
  double cycles(Working w, Check check) {
    w.under(rules.cite(CYCLES).clause());
    iceBlock(w);
    w.value(
        "N_class",
        "Reference number of loads",
        1e6 * rules.loadLevel(w).pick(9, 6, 3.4, 2.1),
        NONE);
    w.value("k1", "Factor for the propeller's place", rules.placeFactor(w), NONE);
    w.value("k3", "Factor for an azimuthing unit", w.get(AZIMUTHING) ? 1.2 : 1, NONE);
    w.step(
        "k_f",
        "Factor for the immersion",
        immersionFactor(w.step("f", "Immersion", "2 (hs − H) / D − 1", NONE)),
        NONE);
    speed(w, false);
    double cycles = w.step("N", "Number of ice loads", "k1 k3 k_f N_class n", NONE);
    w.under(rules.cite(check).clause());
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

  private double iceBlock(Working w) {
    return w.value(
        "H", "Thickness of the design ice block", rules.loadLevel(w).pick(1.75, 1.5, 1.2, 1.0), M);
  }
}
