package org.keelmark.rules.common.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.steel.SteelGrade;
import org.keelmark.rules.common.towing.Stresses;

/** The fields in which a hull's plates and stiffeners are described. */
public final class Scantlings {
  public static final Field<Double> LENGTH =
      Particulars.RULE_LENGTH.sameAs(Particulars.RULE_LENGTH).symbol("L");
  public static final Field<Double> BREADTH =
      Particulars.BREADTH.sameAs(Particulars.BREADTH).symbol("B");
  public static final Field<Double> DEPTH = Particulars.DEPTH.sameAs(Particulars.DEPTH).symbol("D");

  public static final Field<Double> YIELD =
      number("yieldStress", "Yield stress", N_MM2, 200, 700)
          .usual(235, 460)
          .symbol("ReH")
          .help("The specified minimum.");
  public static final Field<String> GRADE = SteelGrade.FIELD.optional();
  public static final Field<Double> SPACING =
      number("spacing", "Stiffener spacing", M, 0.05, 5).usual(0.25, 1.2).symbol("s");
  public static final Field<Double> SPAN =
      number("span", "Span", M, 0.1, 40).usual(0.6, 15).symbol("l");
  public static final Field<Double> THICKNESS =
      number("thickness", "Thickness", MM, 0.5, 300)
          .usual(3, 65)
          .symbol("t")
          .help("As built.")
          .drawn();
  public static final Field<Double> WEB_HEIGHT =
      number("webHeight", "Web height", MM, 10, 6000).usual(50, 2500).symbol("hw").drawn();
  public static final Field<Double> WEB_THICKNESS =
      number("webThickness", "Web thickness", MM, 0.5, 300)
          .usual(3, 40)
          .symbol("tw")
          .help("As built.")
          .drawn();
  public static final Field<Double> MODULUS =
      number("sectionModulus", "Section modulus", CM3, 0, 1_000_000)
          .usual(3, 60_000)
          .symbol("Z")
          .help("With the attached plating.")
          .optional();

  /** Each book says in its help where this and the next two figures come from. */
  public static final Field<Double> RULE_THICKNESS =
      number("ruleThickness", "Thickness that main class requires", MM, 0.5, 300)
          .usual(4, 40)
          .symbol("t_rule")
          .optional();

  public static final Field<Double> RULE_MODULUS =
      number("ruleModulus", "Section modulus that main class requires", CM3, 0.1, 1_000_000)
          .usual(3, 40_000)
          .symbol("Z_rule")
          .optional();
  public static final Field<Double> CORROSION =
      number("corrosionAddition", "Corrosion addition", MM, 0, 10)
          .usual(0, 5)
          .symbol("tc")
          .optional();

  private Scantlings() {}

  /** Yes or no, where a rule demands one answer: a blank is missing data. */
  public static Field<Boolean> statement(String id, String label) {
    return flag(id, label).optional();
  }

  /** Records the material factor k of the row in hand. */
  public static void materialFactor(Working w) {
    Stresses.materialFactor(w);
  }

  /** Doubts a yield stress above that of the grade, which would lighten the scantling. */
  public static void scrutiniseGrade(Row row, Doubts doubts) {
    row.find(GRADE)
        .map(grade -> SteelGrade.of(grade).nominalYield())
        .ifPresent(nominal -> doubts.between(row, YIELD, 0, nominal, "its grade"));
  }

  /** No stiffener is this much stronger than its rule asks, unless one figure has slipped. */
  public static void scrutiniseModulus(Row row, Doubts doubts) {
    doubts.between(row, MODULUS, "", "9 Z_rule", "the modulus that main class requires");
  }
}
