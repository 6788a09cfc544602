package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** Transverse and longitudinal ice frames. */
public final class Frames {
  /** How a transverse frame is supported. */
  public enum EndCondition implements Choice {
    WING_TANK(7),
    SINGLE_DECK(6),
    CONTINUOUS(5.7),
    TWO_DECKS(5);

    private final double factor;

    EndCondition(double factor) {
      this.factor = factor;
    }
  }

  /** The shape of a frame's section. */
  public enum Profile implements Choice {
    FLAT_BAR,
    BULB,
    ANGLE,
    TEE;

    public boolean isAsymmetrical() {
      return this == BULB || this == ANGLE;
    }
  }

  public static final Field<Profile> PROFILE = Field.choice("profile", "Profile", Profile.class);
  public static final Field<Double> SHELL_YIELD =
      number("shellYieldStress", "Yield stress of the shell", Unit.N_MM2, 200, 700)
          .symbol("σ_shell")
          .orDerived("the frame's yield stress")
          .unasked("asked where the region's weakest plate would need a thicker web");
  public static final Field<Double> IN_BELT =
      number("spanInBelt", "Part of the span inside the ice belt", M, 0, 40)
          .symbol("b_belt")
          .help(
              "For transverse frames: from the edge of the belt to the nearest deck or stringer inside it.")
          .orDerived("the span")
          .unasked("no relief");
  private static final Field<EndCondition> END =
      Field.choice("endCondition", "End condition", EndCondition.class)
          .help(
              "For transverse frames: under a top wing tank, from the tank top to a single deck, continuous over several decks or stringers, or between two decks only.")
          .optional();
  static final Field<Double> IN_ZONE =
      number("spanInZone", "Part of the span inside the ice framing extent", M, 0, 40)
          .help("For transverse frames.")
          .orDerived("the span")
          .unasked("no relief");
  public static final Field<Double> WEB_ANGLE =
      number("webAngle", "Acute angle of the web to the shell", Unit.DEGREE, 10, 90).orElse(90.0);
  public static final Field<Double> TRIPPING_SPACING =
      number("trippingSpacing", "Distance between tripping supports", M, 0.05, 40)
          .usual(0.25, 40)
          .help("Enter the span if there are none.")
          .optional();
  public static final Field<Double> SHELL_THICKNESS =
      number("shellThickness", "Shell thickness as fitted", Unit.MM, 4, 100)
          .symbol("t_shell")
          .optional();

  public static final Table TABLE =
      Table.of(
              "frames",
              "Frames",
              Member.REGION,
              Member.FRAMING,
              Member.SPACING,
              Member.SPAN,
              Member.YIELD,
              Member.MODULUS,
              Member.WEB_HEIGHT,
              Member.WEB_THICKNESS,
              Member.SHEAR_AREA,
              WEB_ANGLE,
              TRIPPING_SPACING,
              SHELL_THICKNESS,
              END,
              IN_ZONE,
              Member.BRACKETS.help("For longitudinals."),
              Member.BOUNDARY)
          .essential();

  public static final Check MODULUS =
      Check.of("frame-modulus", "Section modulus of the frame", "", Unit.CM3);
  public static final Check SHEAR_AREA =
      Check.of("frame-shear-area", "Shear area of the frame", "", Unit.CM2);
  public static final Check WEB_THICKNESS =
      Check.of("frame-web-thickness", "Web thickness of the frame", "", Unit.MM);
  public static final Check TRIPPING =
      Check.of("frame-tripping", "Support against tripping", "", M);

  public static final Check ANGLE_STATED =
      Check.of("frame-angle-stated", "Angle of the bow frame stated", "");

  private Frames() {}

  public static boolean isTransverse(Row frame) {
    return frame.get(Member.FRAMING) == Framing.TRANSVERSE;
  }

  public static IcePressure pressure(HullRules rules, Row frame) {
    return new IcePressure(rules, frame.get(Member.REGION), isTransverse(frame) ? "s" : "l");
  }

  /** Records Z, the modulus that a transverse frame needs. */
  public static double transverseModulus(Working w) {
    w.value("m0", "Factor for the end condition", w.get(END).factor, Unit.NONE);
    w.step("mt", "Boundary factor", "7 m0 / (7 − 5 h / l)", Unit.NONE);
    return w.step("Z", "Required section modulus", "1000 s p h l / (mt σ)", Unit.CM3);
  }

  /** Tripping supports at a distance that the rule prefers not to be exceeded. */
  public static Outcome trippingWithin(Working w, double limit) {
    w.get(WEB_ANGLE);
    double spacing = w.get(TRIPPING_SPACING);
    return w.atMost(spacing, limit)
        .orReviewIf(
            spacing < w.get(Member.SPAN),
            "Supports are fitted, and the rule only prefers this distance.");
  }

  /** Bow frames are seldom square to the shell, so the default must not spare one its supports. */
  public static void askForAngle(HullRules rules, Row frame, double limit, Findings findings) {

    if (frame.get(Member.REGION) == Region.BOW
        && !frame.has(WEB_ANGLE)
        && frame.find(TRIPPING_SPACING).filter(spacing -> spacing <= limit).isEmpty()) {
      findings.check(
          rules.cite(ANGLE_STATED),
          frame,
          w ->
              w.missing(
                  "The web is taken as square to the shell. Enter its angle: a slanting frame needs tripping supports at most %s apart."
                      .formatted(M.format(limit))));
    }
  }

  public static Outcome trippingFitted(Working w) {
    return w.holds(
        w.get(TRIPPING_SPACING) < w.get(Member.SPAN),
        "The frame needs a support against tripping within its span.");
  }

  static void validate(Row frame, Problems problems) {
    if (isTransverse(frame)) {
      problems.require(frame, END, "for a transverse frame");
    }
  }

  /** Whether it is a transverse frame that hardly enters the ice framing extent. */
  static boolean isOrdinary(Row frame) {
    return isTransverse(frame)
        && frame.has(IN_ZONE)
        && Limit.BELOW.isMet(
            Math.max(frame.get(IN_ZONE), spanInBelt(frame)), 0.15 * frame.get(Member.SPAN));
  }

  /** The part of the span that is stated to lie in the ice belt, in m; 0 if none is. */
  static double spanInBelt(Row frame) {
    return frame.find(IN_BELT).orElse(0.0);
  }

  static void passAsOrdinary(HullRules rules, Row frame, Findings findings) {
    findings.check(
        rules.cite(MODULUS),
        frame,
        w -> {
          w.get(IN_ZONE);
          w.get(Member.SPAN);
          return w.pass(
              "Less than 15 % of the span is inside the ice framing extent, so ordinary scantlings may be used.");
        });
  }
}
