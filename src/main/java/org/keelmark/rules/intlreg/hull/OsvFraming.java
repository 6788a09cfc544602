package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.RULE_MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.SPAN;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.hull.ShellRegion;
import org.keelmark.rules.common.shell.Panels;

/** The side framing and bulwarks of an offshore service vessel: Ch 5, 2.2.1.3, 2.5.1 and 2.5.3. */
final class OsvFraming {
  enum Kind implements Choice {
    FRAME,
    LONGITUDINAL,
    WEB_FRAME,
    STRINGER
  }

  enum Level implements Choice {
    LOWER("Up to the second deck above the freeboard deck"),
    UPPER_BOW("Higher, within 0.2 L of the fore perpendicular, up to the forecastle deck"),
    OTHER("Higher, elsewhere");

    private final String label;

    Level(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  static final Field<Kind> KIND = choice("kind", "Kind", Kind.class);
  static final Field<Level> LEVEL = choice("level", "Level", Level.class);
  private static final Field<Double> INCLINATION =
      number("inclination", "Inclination to the vertical", DEGREE, 0, 90)
          .usual(0, 65)
          .orElse(0.0)
          .unasked("most is asked of an upright frame");
  private static final Field<Boolean> UNFENDERED =
      flag("unfendered", "Where the fenders are omitted")
          .help("For a ship whose fenders are partly omitted.");
  static final Field<Boolean> BRACKETED = statement("bracketed", "Brackets at both ends");
  private static final Field<Boolean> SCALLOPED =
      statement("scallopWelded", "Scallop welds to the shell");
  private static final Field<Double> STAY_DEPTH =
      number("stayDepth", "Depth of the stays at the deck", MM, 0, 10_000)
          .usual(0, 1800)
          .optional();
  private static final Field<Double> STAY_PITCH =
      count("framesPerStay", "Frame spaces from stay to stay", 1, 20).optional();

  static final Table FRAMES =
      Table.of(
              "frames",
              "Side framing",
              KIND,
              LEVEL,
              SPACING.optional().help("For frames and longitudinals."),
              SPAN.optional(),
              YIELD,
              MODULUS,
              RULE_MODULUS.help("From Pt 3, Ch 7, without any increase."),
              INCLINATION,
              UNFENDERED,
              BRACKETED,
              SCALLOPED)
          .essential();
  static final Table BULWARKS =
      Table.of("bulwarks", "Bulwarks", THICKNESS.usual(3, 30), STAY_DEPTH, STAY_PITCH)
          .help("For Offshore Service Vessel +.");

  static final Check FRAME =
      Check.of(
          "frame-modulus",
          "Section modulus of the side member",
          "Ch 5, 2.2.1.3, 2.5.3.3 and 2.5.3.4",
          CM3);
  static final Check BRACKETS =
      Check.of("frame-brackets", "End brackets of the frame", "Ch 5, 2.2.1.3");
  static final Check WELDING = Check.of("frame-welding", "Welding of the frame", "Ch 5, 2.2.1.3");
  static final Check BULWARK =
      Check.of("bulwark-thickness", "Thickness of the bulwark", "Ch 5, 2.5.1.1", MM);
  static final Check STAY =
      Check.of("bulwark-stay-depth", "Depth of the bulwark stays", "Ch 5, 2.5.1.1", MM);
  static final Check STAYS =
      Check.of("bulwark-stay-spacing", "Frame spaces between bulwark stays", "Ch 5, 2.5.1.1");

  static final Demand BULWARK_PLATING = Demand.atLeast(THICKNESS, 7);

  private OsvFraming() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> frames = sheet.rows(FRAMES);
    frames.forEach(frame -> Scantlings.scrutiniseModulus(frame, doubts));
    Panels.scrutinise(
        sheet.rows(OsvSide.PLATES).stream()
            .filter(plate -> plate.get(ShellRegion.FIELD) == ShellRegion.SIDE)
            .toList(),
        frames.stream()
            .filter(
                frame ->
                    isStiffener(frame) && frame.get(LEVEL) == Level.LOWER && frame.has(SPACING))
            .toList(),
        SPACING,
        doubts);
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> frames = sheet.rows(FRAMES);
    for (Row frame : frames) {
      findings.check(FRAME, frame, w -> isStiffener(frame) ? stiffener(w) : girder(w));
      if (frame.get(KIND) == Kind.FRAME) {
        if (frame.get(LEVEL) != Level.OTHER) {
          findings.check(BRACKETS, frame, OsvFraming::brackets);
        }
        findings.check(
            WELDING,
            frame,
            w -> w.holds(!w.get(SCALLOPED), "Scallop welds are not to join frames to the shell."));
      }
    }
    List<Kind> lower =
        frames.stream()
            .filter(frame -> frame.get(LEVEL) == Level.LOWER)
            .map(frame -> frame.get(KIND))
            .toList();
    if (!frames.isEmpty() && !lower.contains(Kind.FRAME) && !lower.contains(Kind.LONGITUDINAL)) {
      findings.lacks(
          FRAMES,
          "No frame or longitudinal is listed below the second deck above the freeboard deck.");
    }
    if (sheet.get(OsvSide.ENHANCED)) {
      if (lower.contains(Kind.LONGITUDINAL) && !lower.contains(Kind.WEB_FRAME)) {
        findings.lacks(
            FRAMES, "The web frames that carry the longitudinals are not listed (Ch 5, 2.5.3.4).");
      }
      for (Row bulwark : sheet.rows(BULWARKS)) {
        findings.check(BULWARK, bulwark, BULWARK_PLATING);
        stays(bulwark, findings, STAY, STAYS);
      }
    }
  }

  static Outcome brackets(Working w) {
    return w.holds(w.get(BRACKETED), "The frame is to have brackets at its ends.");
  }

  static void stays(Row bulwark, Findings findings, Check depth, Check pitch) {
    findings.check(depth, bulwark, Demand.atLeast(STAY_DEPTH, 350));
    findings.check(pitch, bulwark, Demand.atMost(STAY_PITCH, 2));
  }

  private static boolean isStiffener(Row frame) {
    return frame.get(KIND) == Kind.FRAME || frame.get(KIND) == Kind.LONGITUDINAL;
  }

  private static Outcome stiffener(Working w) {
    boolean enhanced = w.get(OsvSide.ENHANCED);
    boolean longitudinal = w.get(KIND) == Kind.LONGITUDINAL;
    String ofFrame = enhanced ? "1.25 Z_rule" : "Z_rule";
    double least =
        w.step("Z_min", "Least modulus in any region", longitudinal ? "1.15 Z_rule" : ofFrame, CM3);
    if (enhanced && w.get(LEVEL) == Level.LOWER && (longitudinal || w.get(INCLINATION) <= 15)) {
      contactFactors(w);
      least =
          Math.max(least, w.step("Z_1", "Least modulus for contact", "c min(L, 90) s l k", CM3));
    }
    return w.atLeast(MODULUS, least);
  }

  private static Outcome girder(Working w) {
    if (!w.get(OsvSide.ENHANCED) || w.get(LEVEL) != Level.LOWER) {
      return w.atLeast(MODULUS, w.get(RULE_MODULUS));
    }
    contactFactors(w);
    Outcome outcome =
        w.atLeast(MODULUS, w.step("Z_1", "Least modulus", "max(c L l k, 1.25 Z_rule)", CM3));
    return outcome.orReviewIf(
        outcome.fails()
            && w.atLeast(
                    MODULUS,
                    w.step(
                        "Z_90",
                        "The same with L held to 90 m",
                        "max(c min(L, 90) l k, 1.25 Z_rule)",
                        CM3))
                .passes(),
        "It would do with L held to 90 m, which 2.5.3.3 allows for frames and 2.5.3.4 does not repeat.");
  }

  private static void contactFactors(Working w) {
    materialFactor(w);
    boolean bare =
        switch (w.get(OsvSide.FENDERS)) {
          case FITTED -> false;
          case PARTLY_OMITTED -> w.get(UNFENDERED);
          case OMITTED -> true;
        };
    w.value("c", bare ? "Factor without fenders" : "Factor behind fenders", bare ? 2.5 : 1.5, NONE);
  }
}
