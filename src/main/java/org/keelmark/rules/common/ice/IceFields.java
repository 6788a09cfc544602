package org.keelmark.rules.common.ice;

import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;

/** Datasheet fields that mean the same under every ice notation. */
public final class IceFields {
  public static final Field<Double> DISPLACEMENT =
      Field.number("displacement", "Displacement at the upper ice waterline", Unit.T, 10, 700_000)
          .sameAs(Particulars.ICE_DISPLACEMENT);
  public static final Field<Double> WATERLINE_LENGTH =
      Field.number("waterlineLength", "Length on the upper ice waterline", Unit.M, 5, 500)
          .usual(20, 400)
          .symbol("L");
  public static final Field<Double> RULE_LENGTH =
      Particulars.RULE_LENGTH.sameAs(Particulars.RULE_LENGTH).symbol("L");
  public static final Field<Double> BREADTH =
      Particulars.BREADTH.sameAs(Particulars.BREADTH).symbol("B");
  public static final Field<Double> WATERLINE_BREADTH =
      Field.number("breadth", "Breadth at the ice waterline", Unit.M, 2, 90).symbol("B");
  public static final Field<Double> STEM_ANGLE =
      Field.number("stemAngle", "Stem angle", Unit.DEGREE, 1, 90)
          .usual(10, 80)
          .symbol("γ")
          .help("Between the stem and the horizontal, at the upper ice waterline.");
  public static final Field<Double> STEM_WATERLINE_ANGLE =
      Field.number("stemWaterlineAngle", "Waterline angle at the stem", Unit.DEGREE, 1, 89.9)
          .symbol("α")
          .help("Between the upper ice waterline and the centreline.")
          .optional();
  public static final Field<Double> SIDE_FLARE =
      Field.number("sideFlareAngle", "Flare of the side amidships", Unit.DEGREE, 0, 90)
          .usual(0, 35)
          .help("From the vertical, at the ice waterline.")
          .orElse(0.0)
          .unasked("a vertical side takes the greatest load");
  public static final Field<Double> ABOVE_UIWL =
      reach("aboveUiwl", "Strengthening above the upper ice waterline, amidships");
  public static final Field<Boolean> ICEBREAKER = Field.flag("icebreaker", "Icebreaker notation");
  public static final Field<Boolean> CONTROLLABLE_PITCH =
      Field.flag("controllablePitch", "Controllable-pitch propeller");
  public static final Field<Double> ENGINE_POWER =
      Field.number("enginePower", "Propulsion power, all shafts", Unit.KW, 0, 300_000)
          .help("The maximum continuous rating.")
          .sameAs(Particulars.ENGINE_POWER);

  public static final Field<Double> YIELD =
      Field.number("yieldStress", "Yield stress", Unit.N_MM2, 200, 1000)
          .usual(235, 690)
          .help("The specified minimum.");
  public static final Field<Double> ROW_YIELD =
      YIELD.orDerived("the ship's yield stress").unasked("given above");
  public static final Field<Double> SPACING =
      Field.number("spacing", "Frame spacing", Unit.M, 0.05, 3).usual(0.15, 1.2).symbol("s");
  public static final Field<Double> SPAN =
      Field.number("span", "Span", Unit.M, 0.2, 30).usual(0.5, 12).symbol("l");
  public static final Field<Double> THICKNESS =
      thickness("thickness", "Thickness").usual(4, 150).symbol("t").drawn();
  public static final Field<Double> WEB_HEIGHT =
      Field.number("webHeight", "Web height", Unit.MM, 10, 5000)
          .symbol("hw")
          .help("Without the flange.")
          .drawn();
  public static final Field<Double> WEB_THICKNESS =
      thickness("webThickness", "Web thickness").usual(4, 80).symbol("tw").drawn();
  public static final Field<Double> FLANGE_THICKNESS =
      thickness("flangeThickness", "Flange thickness")
          .range(0, 300)
          .usual(0, 100)
          .symbol("tf")
          .orElse(0.0)
          .drawn();
  public static final Field<Double> ATTACHED_PLATE =
      thickness("plateThickness", "Thickness of the attached shell").usual(4, 150).symbol("tp");
  public static final Field<Double> WEB_ANGLE =
      Field.number("webAngle", "Angle between web and shell", Unit.DEGREE, 1, 90).orElse(90.0);
  public static final Field<Double> SECTION_MODULUS =
      Field.number("sectionModulus", "Section modulus", Unit.CM3, 0, 1_000_000)
          .help("As built, with the attached plating.");

  private IceFields() {}

  /** How far the strengthening reaches from an ice waterline; negative if it stops short. */
  public static Field<Double> reach(String id, String label) {
    return Field.number(id, label, Unit.M, -10, 40).usual(0, 18).optional();
  }

  /** Doubts a displacement or breadth that no ship of this waterline length has. */
  public static void scrutiniseSize(Datasheet sheet, Doubts doubts) {
    String source = "the length on the waterline";
    doubts.between(sheet, DISPLACEMENT, "0.0015 L³", "0.06 L³", source);
    doubts.between(sheet, BREADTH, "L / 11", "L / 2", source);
  }

  /** Doubts a midship modulus of more than some eight times what the waves ask. Reads L and B. */
  public static void scrutiniseModulus(Values owner, Field<Double> modulus, Doubts doubts) {
    doubts.between(owner, modulus, "", "1 + L² B / 10000", "the ship's length and breadth");
  }

  /** Records the row's own yield stress, or else the ship's, under the symbol. */
  public static double yieldStress(Working w, String symbol, Row row) {
    return row.has(YIELD)
        ? w.get(symbol, row, YIELD)
        : w.get(symbol, row.sheet(), YIELD.label("Yield stress given for the ship"));
  }

  private static Field<Double> thickness(String id, String label) {
    return Field.number(id, label, Unit.MM, 0.5, 300).help("As built.");
  }
}
