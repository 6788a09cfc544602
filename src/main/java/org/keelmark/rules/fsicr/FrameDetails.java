package org.keelmark.rules.fsicr;

import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.function.DoubleUnaryOperator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plating;
import org.keelmark.rules.common.demand.Demand;

/** The brackets, webs and tripping supports of frames: 4.4.4. */
final class FrameDetails {
  static final Field<Double> BRACKET =
      Field.number("bracketThickness", "Thickness of the thinnest bracket", MM, 4, 100)
          .optional()
          .unasked(
              "asked of every longitudinal with brackets; another frame need have none (4.4.4.1)");
  static final Field<Boolean> BY_CALCULATION =
      Field.flag(
          "trippingByCalculation",
          "Other tripping supports, shown equivalent by direct calculation");
  static final Table PLATES_AS_FRAMES =
      Table.of(
              "platesAsFrames",
              "Decks and bulkheads in the place of a frame",
              Member.REGION,
              Member.FRAMING,
              Member.SPACING,
              Member.WEB_HEIGHT,
              Member.THICKNESS,
              Member.YIELD)
          .help(
              "Tank boundaries too. The region, framing, spacing and web height are those of the neighbouring frames. The thickness is the least over that height from the shell, and the yield stress the plate's own.");

  static final Check BRACKETS =
      Check.of("frame-brackets", "Brackets of the longitudinal", "4.4.4.1");
  static final Check BRACKET_THICKNESS =
      Check.of("bracket-thickness", "Thickness of the brackets", "4.4.4.1", MM);
  static final Check PLATE_AS_FRAME =
      Check.of(
          "plate-as-frame-thickness",
          "Thickness of a plate in the place of a frame",
          "4.4.4.2",
          MM);

  private static final double PROFILES = 805;
  private static final double FLAT_BARS = 282;

  private FrameDetails() {}

  static void check(HullRules rules, Row frame, Findings findings) {
    boolean longitudinal = !Frames.isTransverse(frame);
    if (longitudinal) {
      findings.check(
          BRACKETS,
          frame,
          w ->
              w.holds(
                  w.get(Member.BRACKETS),
                  "A longitudinal must be bracketed to every web frame and bulkhead that supports it."));
    }
    if (frame.has(BRACKET) || (longitudinal && frame.find(Member.BRACKETS).orElse(true))) {
      findings.check(BRACKET_THICKNESS, frame, Demand.atLeast(BRACKET, "tw"));
    }
    Plating.pressure(rules, frame)
        .orElseThrow()
        .check(
            Frames.WEB_THICKNESS,
            frame,
            findings,
            w -> web(w, rules, Member.WEB_THICKNESS, least -> slenderness(w, frame, least)));
    findings.check(rules.cite(Frames.TRIPPING), frame, w -> tripping(w, rules, frame));
  }

  static void checkPlateAsFrame(HullRules rules, Row plate, Findings findings) {
    Plating.pressure(rules, plate)
        .orElseThrow()
        .check(
            PLATE_AS_FRAME,
            plate,
            findings,
            w -> web(w, rules, Member.THICKNESS, least -> PROFILES));
  }

  /** The slenderness constant may depend on the least thickness that the other terms give. */
  private static Outcome web(
      Working w, HullRules rules, Field<Double> fitted, DoubleUnaryOperator constant) {
    boolean hasShell = Plating.netThickness(w, rules.edition()).isPresent();
    double least =
        w.step(
            "t_1", "Least thickness beside this shell", hasShell ? "max(9, t_net / 2)" : "9", MM);
    w.value("C", "Slenderness constant", constant.applyAsDouble(least), NONE);
    return w.atLeast(fitted, w.step("t_2", "Required thickness", "max(t_1, hw √σ / C)", MM))
        .doubtIf(
            !hasShell,
            "The regulation gives no shell thickness for longitudinals this close together, so half of it is not checked.");
  }

  /** A web so low that even a flat bar's limit does not govern needs no profile stated. */
  private static double slenderness(Working w, Row frame, double least) {
    boolean low = w.get(Member.WEB_HEIGHT) * Math.sqrt(w.get(Member.YIELD)) / FLAT_BARS <= least;
    if (low && !frame.has(Frames.PROFILE)) {
      return FLAT_BARS;
    }
    return w.get(Frames.PROFILE) == Frames.Profile.FLAT_BAR ? FLAT_BARS : PROFILES;
  }

  private static Outcome tripping(Working w, HullRules rules, Row frame) {
    if (w.get(Member.SPAN) <= 4 && !rules.hasFrameDetails(frame)) {
      return w.pass("In this region and class, a span of up to 4 m needs no tripping supports.");
    }
    // Either answer is enough to call for supports, so the one that is given is tried first.
    boolean slanting = frame.find(Frames.WEB_ANGLE).orElse(90.0) < 90;
    if (!slanting && !w.get(Frames.PROFILE).isAsymmetrical() && w.get(Frames.WEB_ANGLE) == 90) {
      return w.pass("A symmetrical frame that is square to the shell needs no tripping supports.");
    }
    w.note(slanting ? "The web is not square to the shell." : "The profile is asymmetrical.");
    Outcome outcome = Demand.atMost(Frames.TRIPPING_SPACING, 1.3).apply(w);
    return outcome.orReviewIf(
        outcome.fails() && w.get(BY_CALCULATION),
        "The direct calculation is offered in place of this limit.");
  }
}
