package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The plate stem, the bulb and the plating of a blunt bow. */
public final class Stem {
  /** Which part of the bow a plate is. */
  public enum Part implements Choice {
    STEM,
    BULB,
    BLUNT_BOW
  }

  public static final Field<Part> PART = Field.choice("part", "Part", Part.class);
  private static final Field<Double> SPACING =
      number("spacing", "Spacing of the supports", M, 0.1, 8)
          .usual(0.1, 1.2)
          .symbol("s")
          .help("Floors, breasthooks or brackets.");
  private static final Field<Double> VERTICAL_SPACING =
      number("verticalSupportSpacing", "Spacing of the vertical supports", M, 0.05, 40)
          .usual(0.1, 4)
          .symbol("sv")
          .orDerived("the spacing of the supports");
  private static final Field<Double> SUPPORT =
      number("supportThickness", "Thickness of the supports", MM, 0, 100).optional();

  public static final Field<Boolean> SOLID =
      Field.flag("solidStem", "Stem of rolled bar, cast or forged steel")
          .help("Needed where the stem plates listed are only those of a bulb or a blunt bow.");

  public static final Table TABLE =
      Table.of(
              "stemPlates",
              "Stem plates",
              PART,
              SPACING,
              VERTICAL_SPACING,
              Member.THICKNESS,
              Member.YIELD,
              SUPPORT)
          .help("A stem of rolled bar, cast or forged steel has none, unless the bow is blunt.");

  public static final Check EXTENT =
      Check.of("stem-extent", "Height of the stem reinforcement", "", M);
  public static final Check THICKNESS =
      Check.of("stem-thickness", "Thickness of the stem plate", "", MM)
          .reading(
              "The rule does not say which plate formula applies. That for transverse framing is used, as in the Finnish-Swedish rules.");
  public static final Check SUPPORT_SPACING =
      Check.of("stem-support-spacing", "Spacing of the stem supports", "", M);
  public static final Check SUPPORT_THICKNESS =
      Check.of("stem-support-thickness", "Thickness of the stem supports", "", MM);

  private Stem() {}

  public static IcePressure pressure(HullRules rules, Row plate) {
    return new IcePressure(rules, Region.BOW, plate.has(VERTICAL_SPACING) ? "sv" : "s");
  }

  /**
   * Records t_req, the thickness that the ice pressure calls for.
   *
   * @deprecated {@link Plating} has the whole check.
   */
  @Deprecated
  public static double thickness(Working w, HullRules rules) {
    Plates.begin(w, rules);
    w.step("p_PL", "Pressure on the stem", "p", Unit.KN_M2);
    Plating.transverse(w);
    return Plates.gross(w);
  }

  public static void checkSupports(HullRules rules, Row plate, Findings findings) {
    findings.check(rules.cite(SUPPORT_SPACING), plate, w -> w.atMost(SPACING, 0.6));
    findings.check(
        rules.cite(SUPPORT_THICKNESS),
        plate,
        w -> Demand.atLeast(w, SUPPORT, w.step("t_s", "Half the stem plate", "t / 2", MM)));
  }

  /** A bulb alone does not answer for the stem above it. */
  static void askForStem(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(TABLE);
    if (!plates.isEmpty()
        && plates.stream().noneMatch(plate -> plate.get(PART) == Part.STEM)
        && !sheet.get(SOLID)) {
      findings.lacks(
          TABLE,
          "No row of the stem plates is the stem itself. List it, or say that the stem is solid.");
    }
  }

  static void checkExtent(HullRules rules, Findings findings) {
    double upperBelt = rules.upperBowBelt();
    findings.check(
        rules.cite(EXTENT),
        w ->
            upperBelt > 0
                ? Demand.atLeast(w, Ship.STEM_ABOVE, Extents.upperBeltTop(w, rules, upperBelt))
                : Demand.atLeast(
                    w,
                    Ship.STEM_ABOVE,
                    w.value("e", "Height for the ice class", rules.stemAbove(), M)));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    if (sheet.isNoneFitted(TABLE.fitting()) && sheet.has(SOLID) && !sheet.get(SOLID)) {
      doubts.add(TABLE, "are marked as none fitted, but the stem is said not to be solid");
    }
  }
}
