package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;

/** The web and section modulus of longitudinals (4.6.3) and other frames (4.6.4). */
final class ArcticFrames {
  private static final Field<Double> BRACKET_ARM =
      Field.number("bracketArm", "Arm length of the end bracket", Unit.M, 0, 15)
          .symbol("C1")
          .help("Counts for transverse frames only.")
          .orElse(0.0)
          .unasked("no relief");
  private static final Field<Boolean> SIMPLY_SUPPORTED =
      Field.flag("simplySupported", "Simply supported at both ends")
          .help("Counts for transverse frames only.");

  static final Table TABLE =
      Table.of(
              "frames",
              "Frames",
              LocalPressure.REGION,
              Framing.SQUARE,
              IceFields.SPACING,
              IceFields.SPAN,
              IceFields.WEB_HEIGHT,
              IceFields.WEB_THICKNESS,
              IceFields.FLANGE_THICKNESS,
              IceFields.SECTION_MODULUS,
              IceFields.ATTACHED_PLATE,
              IceFields.ROW_YIELD,
              IceFields.WEB_ANGLE.symbol("β"),
              Corrosion.ADDITION,
              Corrosion.MODULUS_FACTOR,
              BRACKET_ARM,
              SIMPLY_SUPPORTED)
          .essential();

  private static final String CLAUSES = "Ch 1, 4.6.3 and 4.6.4";
  private static final Check WEB_AREA =
      Check.of("frame-web-area", "Web area of the frame", CLAUSES, Unit.CM2)
          .reading(
              "Brackets and signs are damaged in the text. The divisors are read as sin β × l^α and l τ sin β, with h0 in m and p0 in kN/m², and the minus sign in ks is restored.");
  private static final Check WEB_THICKNESS =
      Check.of("frame-web-thickness", "Web thickness of the frame", CLAUSES, Unit.MM)
          .reading("A bracket left open in 4.6.4.1 is closed as in 4.6.3.2.");
  private static final Check MODULUS =
      Check.of("frame-section-modulus", "Section modulus of the frame", CLAUSES, Unit.CM3);

  private static final String NO_FLANGE = "The formula is written for profiles with a flange.";

  private ArcticFrames() {}

  static void validate(Row frame, Problems problems) {
    if (frame.get(Framing.SQUARE) == Framing.TRANSVERSE) {
      problems.notAbove(frame, BRACKET_ARM, IceFields.SPAN);
    }
  }

  static void scrutinise(Row frame, Doubts doubts) {
    // The plastic modulus, with the widest flange that its thickness allows.
    doubts.between(
        frame,
        IceFields.SECTION_MODULUS,
        "",
        "(hw + tf + tp) (hw tw / 2 + tf min(30 tf, 1.2 hw)) / 1000",
        "its web and flange");
    doubts.between(frame, BRACKET_ARM, "", "l / 2", "its span");
    doubts.between(frame, Corrosion.MODULUS_FACTOR, "1 + 0.02 tk", "", "its corrosion addition");
  }

  static void check(Row frame, Findings findings) {
    boolean flat = frame.get(IceFields.FLANGE_THICKNESS) == 0;
    LocalPressure.check(WEB_AREA, frame, findings, w -> webArea(w).reviewIf(flat, NO_FLANGE));
    LocalPressure.check(
        WEB_THICKNESS, frame, findings, w -> webThickness(w).reviewIf(flat, NO_FLANGE));
    LocalPressure.check(MODULUS, frame, findings, ArcticFrames::modulus);
  }

  /** Records the loaded height h0, and says whether the frame is transverse. */
  private static boolean loadedHeight(Working w) {
    boolean transverse = w.get(Framing.SQUARE) == Framing.TRANSVERSE;
    w.under(transverse ? "Ch 1, 4.6.4.1" : "Ch 1, 4.6.3.2");
    w.step("h0", "Loaded height", transverse ? "min(h, l)" : "min(h, s)", Unit.M);
    return transverse;
  }

  /** The book's exponent α is written e, since α is also the waterline angle. */
  private static void exponent(Working w, boolean transverse) {
    double area = w.step("Ac", "Contact area", transverse ? "h0 s" : "h0 l", Unit.M2);
    w.value("e", "Exponent α for that area", Limit.AT_MOST.isMet(area, 1) ? 0.5 : 0.15, Unit.NONE);
  }

  private static Outcome webArea(Working w) {
    boolean transverse = loadedHeight(w);
    exponent(w, transverse);
    w.step("τ", "Allowable shear stress", "0.45 σF", Unit.N_MM2);
    w.step("AK", "Corrosion addition to the area", "tk hw / 100", Unit.CM2);
    String formula = "(l − 0.5 s) h0^(1 − e) p0 / (0.27 τ sin(β) l^e) + AK";
    if (transverse) {
      w.step("c", "Position of the load on the span", "(C1 + 0.5 h0) / l", Unit.NONE);
      w.step("ks", "Shear factor", "max(1 + 0.5 c³ − 1.5 c², 0.69)", Unit.NONE);
      formula = "5.8 ks (h0 s)^(1 − e) (l − 0.5 s) p0 / (l τ sin(β)) + AK";
    }
    double required = w.step("Aw_req", "Required web area", formula, Unit.CM2);
    return w.atLeast(w.step("Aw", "Web area as fitted", "(hw + tf) tw / 100", Unit.CM2), required)
        .doubtIf(
            w.symbol("l") <= 0.5 * w.symbol("s"),
            "The formula needs a span of more than half the spacing.");
  }

  private static Outcome webThickness(Working w) {
    String formula =
        loadedHeight(w)
            ? "1.5 (p0 / (σF sin(β)))^0.67 (hw s / tp)^0.33 + tk"
            : "1.5 (p0 / (σF sin(β)))^0.67 (hw h0 / tp)^0.33 + tk";
    return w.atLeast(
        IceFields.WEB_THICKNESS, w.step("tw_req", "Required web thickness", formula, Unit.MM));
  }

  private static Outcome modulus(Working w) {
    boolean transverse = loadedHeight(w);
    exponent(w, transverse);
    boolean simple = transverse && w.get(SIMPLY_SUPPORTED);
    w.step("σ", "Allowable bending stress", simple ? "0.8 σF" : "0.9 σF", Unit.N_MM2);
    String formula = "41 h0^(1 − e) l^(2 − e) p0 wk / (σ sin(β))";
    if (transverse) {
      double share = w.step("r", "Loaded share of the span", "h0 / l", Unit.NONE);
      if (simple) {
        w.step("me", "Bending moment factor, simple supports", "8 / ((2 − r) r)", Unit.NONE);
      } else if (Limit.BELOW.isMet(share, MomentFactors.LEAST_SHARE)) {
        return w.review(MomentFactors.BELOW_TABLE);
      } else {
        w.value(
            "me", "Bending moment factor, Table 4.6.1", MomentFactors.FRAME.at(share), Unit.NONE);
      }
      formula = "520 l² s^(1 − e) p0 wk / (h0^e σ me sin(β))";
    }
    return w.atLeast(
        IceFields.SECTION_MODULUS, w.step("Z", "Required section modulus", formula, Unit.CM3));
  }
}
