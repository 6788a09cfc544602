package org.keelmark.rules.abs.baltic;

import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.NONE;

import java.util.function.Supplier;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.WebFrames;

/** Web frames, which 6-1-2/19 takes as beams fixed below and propped above. */
final class ProppedWebFrames {
  enum LoadSource implements Choice {
    STRINGERS,
    LONGITUDINALS
  }

  private static final Field<LoadSource> LOAD_FROM =
      Field.choice("loadFrom", "Takes its load from", LoadSource.class);
  private static final Field<Double> LOW =
      Field.number("loadPositionLow", "Lowest load point in the belt", Unit.M, 0, 40)
          .symbol("l_low")
          .help(
              "From the lower, fixed end. Leave it out if the web frame is not a beam fixed below and propped above.")
          .orNone(
              new Fitting("beamModel", "Web frame that is a beam fixed below and propped above"));
  private static final Field<Double> HIGH =
      Field.number("loadPositionHigh", "Highest load point in the belt", Unit.M, 0, 40)
          .symbol("l_high")
          .help("From the lower, fixed end.")
          .orDerived("the lowest load point");

  static final Table TABLE = WebFrames.TABLE.plus(LOAD_FROM, LOW, HIGH);

  static final Check LOAD_RANGE =
      Check.of("web-frame-load-range", "Range of the load on the web frame stated", "6-1-2/19.3");

  private static final int INTERVALS = 100;

  private ProppedWebFrames() {}

  static void validate(Row frame, Problems problems) {
    problems.notAbove(frame, LOW, Member.SPAN);
    problems.notAbove(frame, HIGH, Member.SPAN);
    problems.notAbove(frame, LOW, HIGH);
  }

  /** A load that stays on a support would bend nothing. */
  static void scrutinise(Row frame, Doubts doubts) {
    doubts.between(frame, LOW, "", "0.95 l", "the span");
    doubts.between(frame, frame.has(HIGH) ? HIGH : LOW, "0.08 l", "", "the span");
  }

  static void check(HullRules rules, Row frame, Findings findings) {
    IcePressure pressure = WebFrames.pressure(rules, frame);
    pressure.report(frame, findings);
    pressure.check(WebFrames.LOAD, frame, findings, w -> w.figure(load(w)));
    if (frame.get(LOAD_FROM) == LoadSource.LONGITUDINALS && frame.has(LOW) && !frame.has(HIGH)) {
      findings.check(
          LOAD_RANGE,
          frame,
          w ->
              w.missing(
                  "Longitudinals can load the web frame anywhere in the belt, but only the lowest point is tried. Enter the highest too."));
    }
    Finding shear =
        pressure.check(
            WebFrames.SHEAR_AREA,
            frame,
            findings,
            w ->
                asBeam(
                    w,
                    frame,
                    () -> {
                      double required =
                          w.step(
                              "A",
                              "Required shear area",
                              "U max(1 − 1.5 x_low² + 0.5 x_low³, 1.5 x_high² − 0.5 x_high³)",
                              CM2);
                      return w.atLeast(w.symbol("Aw"), required);
                    }));
    Member.askForShearArea(frame, shear, findings);
    pressure.check(
        WebFrames.MODULUS,
        frame,
        findings,
        w ->
            asBeam(
                w,
                frame,
                () -> {
                  w.value(
                      "x", "Load position that needs most, of 101 tried", worstPosition(w), NONE);
                  w.step("g", "Share of the load at the upper end", "1.5 x² − 0.5 x³", NONE);
                  w.step("A", "Shear area needed at the fixed end", "U (1 − g)", CM2);
                  return WebFrames.modulus(
                      w,
                      () ->
                          w.step(
                              "Z",
                              "Required section modulus",
                              "1000 (x − g) F l / (σ √(1 − η²))",
                              CM3));
                }));
  }

  private static double load(Working w) {
    w.value(
        "f6",
        "Share of the load that reaches the web frame",
        w.get(LOAD_FROM) == LoadSource.STRINGERS ? 0.9 : 1,
        NONE);
    return w.step("F", "Ice load", "f6 max(p h, 300) S", Unit.KN);
  }

  private static Outcome asBeam(Working w, Row frame, Supplier<Outcome> rule) {
    load(w);
    if (!frame.has(LOW)) {
      return w.review(
          "No load position is given, so the book's beam model is not claimed and a direct stress calculation is needed.");
    }
    WebFrames.section(w, frame);
    w.step("x_low", "Lowest load position", "l_low / l", NONE);
    w.step("x_high", "Highest load position", frame.has(HIGH) ? "l_high / l" : "x_low", NONE);
    w.step("U", "Shear area for the whole load", "10 √3 F α / σ", CM2);
    return rule.get();
  }

  /**
   * The shear term moves the peak of the required modulus away from that of the moment, so it is
   * searched for.
   */
  private static double worstPosition(Working w) {
    double low = w.symbol("x_low");
    double range = w.symbol("x_high") - low;
    double wholeLoadShare = w.symbol("γ") * w.symbol("U") / w.symbol("Aa");
    double worst = low;
    double most = -1;
    for (int i = 0; i <= INTERVALS; i++) {
      double x = low + range * i / INTERVALS;
      double upper = 1.5 * x * x - 0.5 * x * x * x;
      double shear = wholeLoadShare * (1 - upper);
      if (shear >= 1) {
        return x;
      }
      double need = (x - upper) / Math.sqrt(1 - shear * shear);
      if (need > most) {
        most = need;
        worst = x;
      }
    }
    return worst;
  }
}
