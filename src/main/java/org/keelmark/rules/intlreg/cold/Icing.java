package org.keelmark.rules.intlreg.cold;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.ice.Bands;

/** The mass of ice that the stability booklet must allow for. */
final class Icing {
  static final Field<Double> LATERAL_AREA =
      Field.number("lateralArea", "Lateral area above water", Unit.M2, 0, 50_000)
          .symbol("AL")
          .help("One side, continuous surfaces only. Rails and rigging are added as 5%.")
          .optional();
  static final Field<Double> MASS =
      Field.number("icingMass", "Mass of ice in the stability booklet", Unit.T, 0, 50_000)
          .optional();

  private static final Field<Double> AREA = Field.number("area", "Area", Unit.M2, 0, 50_000);
  private static final Field<Double> DISTANCE =
      Field.number("distanceFromFp", "Distance aft of the forward perpendicular", Unit.M, -50, 550)
          .help("Split a surface that crosses 50 m or 100 m, or give its forward edge.");
  private static final Field<Double> HEIGHT =
      Field.number("height", "Height above the summer waterline", Unit.M, 0, 150).usual(0, 80);
  private static final Field<Boolean> ANTI_ICING =
      Field.flag("antiIcing", "Has anti-icing").unasked("no relief");

  static final Table SURFACES =
      Table.of("surfaces", "Horizontal surfaces", AREA, DISTANCE, HEIGHT, ANTI_ICING).essential();

  private static final Unit KG_M2 = Unit.of("kg/m²");
  private static final String SLIPPED =
      "Two cells of Table 6.3.2 have slipped into its heading. They are read as 30 kg/m² beyond 100 m.";
  private static final Check LOAD =
      Check.of("icing-load", "Icing load", "Ch 1, Table 6.3.2", KG_M2).reading(SLIPPED);
  private static final Check TOTAL =
      Check.of("icing-mass", "Mass of ice", "Ch 1, 6.3.2.3", Unit.T).reading(SLIPPED);

  private static final Bands HEIGHTS = new Bands(6, 12, 18);
  private static final Bands DISTANCES = new Bands(50, 100);
  private static final int[][] LOADS = {{120, 60, 30}, {80, 40, 30}, {40, 30, 30}, {30, 30, 30}};

  private Icing() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    double decks = sheet.rows(SURFACES).stream().mapToDouble(each -> each.get(AREA)).sum();
    if (decks > 0) {
      // From a laden barge to a car carrier.
      doubts.between(sheet, LATERAL_AREA, 0.1 * decks, 3 * decks, "the horizontal surfaces");
      doubts.between(sheet, MASS, 0, 0.5 * decks, "the horizontal surfaces");
    }
  }

  /** The area of the surfaces that claim anti-icing. */
  static double heatedArea(Datasheet sheet) {
    return sheet.rows(SURFACES).stream()
        .filter(each -> each.get(ANTI_ICING))
        .mapToDouble(each -> each.get(AREA))
        .sum();
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> surfaces = sheet.rows(SURFACES);
    if (!surfaces.isEmpty()
        && surfaces.stream().allMatch(each -> DISTANCES.of(each.get(DISTANCE)) > 0)) {
      findings.lacks(
          SURFACES,
          "No surface lies within 50 m of the forward perpendicular, where the icing is heaviest.");
    }
    if (surfaces.isEmpty() || !sheet.has(LATERAL_AREA)) {
      findings.check(
          TOTAL,
          w -> {
            w.get(LATERAL_AREA);
            return w.missing("The horizontal surfaces are needed.");
          });
      return;
    }
    for (Row surface : surfaces) {
      findings.check(
          LOAD,
          surface,
          w -> {
            w.get(DISTANCE);
            w.get(HEIGHT);
            w.get(ANTI_ICING);
            return w.figure(load(surface));
          });
    }
    findings.check(
        TOTAL,
        w -> {
          double horizontal =
              surfaces.stream().mapToDouble(each -> load(each) * each.get(AREA)).sum();
          w.value(
              "mH", "Load times area, summed over the horizontal surfaces", horizontal, Unit.KG);
          w.step("mL", "Ice on both sides", "2 × 7.5 × 1.05 AL", Unit.KG);
          return w.atLeast(MASS, w.step("m", "Mass of ice", "(mH + mL) / 1000", Unit.T));
        });
  }

  private static double load(Row surface) {
    return surface.get(ANTI_ICING)
        ? 30
        : LOADS[HEIGHTS.of(surface.get(HEIGHT))][DISTANCES.of(surface.get(DISTANCE))];
  }
}
