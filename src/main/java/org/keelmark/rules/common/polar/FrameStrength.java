package org.keelmark.rules.common.polar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;

/** The shear area and plastic modulus that a local frame needs. */
final class FrameStrength {
  private static final Field<Double> WEB_FRAME_SPACING =
      Field.number("webFrameSpacing", "Web frame spacing", Unit.M, 0.05, 30)
          .symbol("Sw")
          .orDerived("the span")
          .unasked("the least that it can be");
  private static final Field<Boolean> STRINGER =
      Field.flag("loadDistributingStringer", "Load-distributing stringer")
          .help(
              "Counts only near mid-span, with the web height and thickness that the society asks for (INTLREG: the note to Table 8.2.2).")
          .unasked("no relief");
  private static final Field<Boolean> SIMPLE_SUPPORT =
      Field.flag("simpleSupport", "One end simply supported")
          .help("Allowed only outside the strengthened area.");
  private static final Field<Boolean> BRACKETS = Field.flag("endBrackets", "End brackets");

  static final Table TABLE =
      Table.of(
              "frames",
              "Frames",
              HullArea.REGION,
              HullArea.ZONE,
              Framing.ANY,
              Obliquity.ANGLE,
              IceFields.SPACING,
              IceFields.SPAN.symbol("a"),
              FrameSection.PROFILE,
              IceFields.WEB_HEIGHT,
              IceFields.WEB_THICKNESS,
              FrameSection.FLANGE_WIDTH,
              IceFields.FLANGE_THICKNESS,
              IceFields.ATTACHED_PLATE,
              IceFields.ROW_YIELD,
              FrameStability.PLATE_YIELD,
              FrameSection.WEB_ANGLE,
              FrameSection.CORROSION,
              WEB_FRAME_SPACING,
              STRINGER,
              SIMPLE_SUPPORT,
              BRACKETS)
          .essential();

  private static final String LOW_PATCH =
      "The formulas for longitudinals need a load patch higher than 0.3 of their spacing.";

  private final LoadedMember frame;

  private FrameStrength(LoadedMember frame) {
    this.frame = frame;
  }

  static void scrutinise(HullRules rules, Row frame, Doubts doubts) {
    doubts.between(frame, WEB_FRAME_SPACING, "", "1 + 1.5 a", "the span");
    if (frame.get(SIMPLE_SUPPORT)
        && frame.get(Framing.ANY) == Framing.LONGITUDINAL
        && !rules.designedAs(frame).isBottom()) {
      doubts.add(
          frame,
          SIMPLE_SUPPORT,
          "is said of a side longitudinal, whose formula takes both ends as fixed (%s)"
              .formatted(rules.edition().clause(Provision.FIXITY)));
    }
  }

  static void check(LoadedMember frame, double strongestShell, Findings findings) {
    if (frame.isStrengthened()) {
      FrameStrength strength = new FrameStrength(frame);
      frame.check(findings, Provision.FRAME_SHEAR_AREA, w -> strength.loaded(w, strength::shear));
      frame.check(findings, Provision.FRAME_PLASTIC_MODULUS, strength::modulus);
      if (FrameSection.isTopHeavy(frame)) {
        frame.check(
            findings,
            Provision.FRAME_NEUTRAL_AXIS,
            w ->
                w.review(
                    "The plastic neutral axis lies in the flange, which the formula for the fitted modulus does not cover."));
      }
      frame.check(
          findings, Provision.FRAME_SHELL_THICKNESS, w -> strength.shell(w, strongestShell));
      FrameStability.check(frame, strongestShell, findings);
    } else {
      frame.check(findings, Provision.FRAME_SHEAR_AREA, frame::unstrengthened);
      frame.check(findings, Provision.FRAME_PLASTIC_MODULUS, frame::unstrengthened);
    }
  }

  /** The fitted modulus counts on a shell that itself meets the rule. */
  private Outcome shell(Working w, double strongestShell) {
    Row row = frame.row();
    frame.showLoad(w);
    double strongest =
        Math.max(strongestShell, Math.max(w.symbol("σF"), row.sheet().get(IceFields.YIELD)));
    w.value(
        "σF",
        "Yield stress of the shell; if not given, the greatest that it may have",
        row.find(FrameStability.PLATE_YIELD).orElse(strongest),
        Unit.N_MM2);
    boolean halved = w.get(Framing.ANY) == Framing.TRANSVERSE && w.get(STRINGER);
    w.step("l", "Least length of the plate panel", halved ? "max(a / 2, s)" : "max(a, s)", Unit.M);
    PolarPlating.panel(w, frame);
    frame.shellAddition(w);
    return frame.qualify(
        w,
        w.atLeast(
            IceFields.ATTACHED_PLATE,
            frame
                .under(w, Provision.FRAME_SHELL_THICKNESS)
                .step("t_req", "Required thickness", "tnet + ts", Unit.MM)));
  }

  /** Records the load, and applies a rule to the directions of framing that count. */
  private Outcome loaded(Working w, BiFunction<Working, List<Framing>, Outcome> rule) {
    frame.showLoad(w);
    List<Framing> directions = Obliquity.directions(w, frame.row());
    Outcome outcome = isPatchTooLow(directions) ? w.review(LOW_PATCH) : rule.apply(w, directions);
    return frame.restsOn(
        w, frame.qualify(w, outcome), FrameSection.WEB_ANGLE, FrameSection.CORROSION);
  }

  private Outcome shear(Working w, List<Framing> directions) {
    List<Double> areas = directions.stream().map(each -> requiredArea(w, each)).toList();
    double required = Obliquity.blend(w, "A", areas, Unit.CM2);
    return w.atLeast(FrameSection.shearArea(w, frame), required);
  }

  private Outcome modulus(Working w) {
    Outcome outcome = loaded(w, this::plasticModulus);
    return Obliquity.directions(w, frame.row()).stream().allMatch(this::isSideLongitudinal)
        ? outcome
        : frame.restsOn(w, outcome, SIMPLE_SUPPORT, BRACKETS);
  }

  private Outcome plasticModulus(Working w, List<Framing> directions) {
    double fittedArea = FrameSection.shearArea(w, frame);
    double fitted = FrameSection.plasticModulus(w, frame);
    List<Double> moduli = new ArrayList<>();
    for (Framing direction : directions) {
      if (requiredArea(w, direction) > fittedArea) {
        return w.review(
            "The formula gives no modulus while the web's shear area is too small. Enlarge the web first.");
      }
      frame.under(
          w,
          isSideLongitudinal(direction)
              ? Provision.LONGITUDINAL_MODULUS
              : Provision.TRANSVERSE_MODULUS);
      w.step("a1", "Share of the web taken by shear", "A / Aw", Unit.NONE);
      w.step("kw", "Web factor", "1 / (1 + 2 Afn / Aw)", Unit.NONE);
      moduli.add(isSideLongitudinal(direction) ? longitudinalModulus(w) : transverseModulus(w));
    }
    return w.atLeast(fitted, Obliquity.blend(w, "Z", moduli, Unit.CM3));
  }

  private boolean isSideLongitudinal(Framing direction) {
    return direction == Framing.LONGITUDINAL && !frame.area().isBottom();
  }

  private boolean isPatchTooLow(List<Framing> directions) {
    return directions.stream().anyMatch(this::isSideLongitudinal)
        && frame.patch().height() <= 0.3 * frame.row().get(IceFields.SPACING);
  }

  private double requiredArea(Working w, Framing direction) {
    peakPressureFactor(w, direction);
    if (isSideLongitudinal(direction)) {
      frame.under(w, Provision.LONGITUDINAL_SHEAR_AREA);
      double ratio = w.step("b'", "Patch height over spacing", "b / s", Unit.NONE);
      w.step("b2", "Loaded height", ratio < 2 ? "b (1 − 0.25 b')" : "s", Unit.M);
      w.step("b1", "Effective loaded height", "(1 − 0.3 / b') b2", Unit.M);
      return w.step(
          "A", "Required shear area, longitudinal", "8666 AF PPF Pavg b1 a / σF", Unit.CM2);
    }
    frame.under(w, Provision.TRANSVERSE_SHEAR_AREA);
    w.step("LL", "Loaded length", "min(a, b)", Unit.M);
    return w.step(
        "A",
        "Required shear area, transverse or bottom",
        "5000 LL s AF PPF Pavg / (0.577 σF)",
        Unit.CM2);
  }

  private void peakPressureFactor(Working w, Framing direction) {
    frame.under(w, Provision.PEAK_PRESSURE);
    if (frame.area().isBottom() && !frame.rules().hasPeakPressureInBottom(w, direction)) {
      w.value("PPF", "Peak pressure factor in the bottom", 1, Unit.NONE);
      return;
    }
    String formula = "max(2 − 2 Sw / w, 1)";
    if (direction == Framing.TRANSVERSE) {
      formula = w.get(STRINGER) ? "max(1.6 − s, 1)" : "max(1.8 − s, 1.2)";
    } else {
      if (!frame.row().has(WEB_FRAME_SPACING)) {
        w.step("Sw", "Web frame spacing (not given; the span)", "a", Unit.M);
      }
    }
    w.step("PPF", "Peak pressure factor", formula, Unit.NONE);
  }

  private static double transverseModulus(Working w) {
    w.value("j", "Fixed ends", w.get(SIMPLE_SUPPORT) ? 1 : 2, Unit.NONE);
    w.step("Y", "Load distribution factor", "1 − 0.5 LL / a", Unit.NONE);
    if (w.get(BRACKETS)) {
      w.value("kz", "Flange and shell factor, with end brackets", 0, Unit.NONE);
    } else {
      w.step("kz", "Flange and shell factor", "(bf tfn² + 500 s tpn²) / (4000 Zp)", Unit.NONE);
    }
    w.step("A1A", "Load at mid-span", "1 / (1 + j / 2 + kw (j / 2) (√(1 − a1²) − 1))", Unit.NONE);
    w.step("A1B", "Load near a support", "(1 − 1 / (2 a1 Y)) / (0.275 + 1.44 kz^0.7)", Unit.NONE);
    return w.step(
        "Z",
        "Required plastic modulus, transverse or bottom",
        "100³ LL Y s AF PPF Pavg a max(A1A, A1B) / (4 σF)",
        Unit.CM3);
  }

  private static double longitudinalModulus(Working w) {
    w.step("A4", "Shear interaction factor", "1 / (2 + kw (√(1 − a1²) − 1))", Unit.NONE);
    return w.step(
        "Z",
        "Required plastic modulus, longitudinal",
        "125000 AF PPF Pavg b1 a² A4 / σF",
        Unit.CM3);
  }
}
