package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Bands;
import org.keelmark.rules.common.steel.SteelGrade;

/** The grade of steel that the cargo keeps cold. */
final class ColdSteel {
  enum Insulation implements Choice {
    NONE,
    COLD_SIDE,
    BOTH_SIDES
  }

  static final Field<Double> THICKNESS =
      number("thickness", "Thickness", MM, 0.1, 500).usual(5, 60).drawn();
  static final Field<Double> SPACE =
      temperature("spaceTemperature", "Temperature of the refrigerated space")
          .required()
          .usual(-60, 15)
          .symbol("T_space");
  static final Field<Insulation> INSULATION = choice("insulation", "Insulation", Insulation.class);
  static final Field<Double> OTHER_SIDE =
      temperature("otherSideTemperature", "Temperature on the other side")
          .orElse(5.0)
          .usual(-60, 50)
          .symbol("T_other")
          .help("The default holds only for an internal space that is not refrigerated.");
  static final Field<Double> STEEL =
      temperature("steelTemperature", "Steel temperature from a gradient calculation")
          .orDerived("from the temperatures on its two sides")
          .unasked("6-2-3/3.1.2");
  static final Table TABLE =
      Table.of(
              "members",
              "Members in refrigerated spaces",
              THICKNESS,
              SteelGrade.FIELD,
              SPACE,
              INSULATION,
              OTHER_SIDE,
              STEEL)
          .help(
              "Tween decks with their girders and stringers, shelf plates, adjoining bulkhead strakes, pillars and webs that replace pillars.")
          .essential();
  static final Check GRADE = Check.of("steel-grade", "Steel grade", "6-2-3/3.1, 5.9");

  private ColdSteel() {}

  static void check(Row member, Findings findings) {
    findings.check(GRADE, member, w -> grade(w, member));
  }

  static void scrutinise(Row member, Doubts doubts) {
    doubts.between(member, STEEL, "", "max(T_space, T_other)", "the temperatures on its two sides");
  }

  private static boolean assumesOtherSide(Row member) {
    return !member.has(STEEL)
        && !member.has(OTHER_SIDE)
        && member.get(INSULATION) != Insulation.NONE;
  }

  private static Outcome grade(Working w, Row member) {
    double steel;
    if (member.has(STEEL)) {
      steel = w.get(STEEL);
    } else {
      Insulation insulation = w.get(INSULATION);
      if (assumesOtherSide(member)) {
        w.note(
            "The other side is taken as an internal space that is not refrigerated. Otherwise give its temperature.");
      }
      if (insulation == Insulation.BOTH_SIDES
          && Limit.AT_LEAST.isMet(
              w.step("ΔT", "Difference between the sides", "abs(T_space − T_other)", CELSIUS),
              30)) {
        return w.review(
            "With a difference of 30 °C or more, the steel temperature is specially considered.");
      }
      String formula =
          switch (insulation) {
            case NONE -> "min(T_space, T_other)";
            case COLD_SIDE -> "T_other";
            case BOTH_SIDES -> "(T_space + T_other) / 2";
          };
      steel = w.step("T", "Design service temperature", formula, CELSIUS);
    }
    if (steel >= 0) {
      return w.pass("The steel is not below 0 °C, so the cargo sets no grade.");
    }
    double thickness = w.get(THICKNESS);
    if (steel < -30 || thickness > 51) {
      return w.review("The table ends at −30 °C and at 51 mm.");
    }
    int least = leastRank(steel, thickness);
    return w.holds(
        SteelGrade.of(w.get(SteelGrade.FIELD)).rank() >= least,
        "The grade must be " + SteelGrade.rankName(least) + " or tougher.");
  }

  private static int leastRank(double steel, double thickness) {
    if (steel >= -10) {
      return SteelGrade.A + new Bands(12.5, 19).of(thickness);
    }
    return steel >= -20
        ? SteelGrade.B + new Bands(12.5, 27.5).of(thickness)
        : SteelGrade.D + new Bands(22.5).of(thickness);
  }
}
