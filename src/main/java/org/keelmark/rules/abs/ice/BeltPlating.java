package org.keelmark.rules.abs.ice;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Areas;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** The thickness of the side, the bottom and a shaped plate stem. */
final class BeltPlating {
  enum Part implements Choice {
    SIDE,
    BOTTOM,
    STEM
  }

  static final Field<Double> ABRASION =
      Field.number("abrasionFactor", "Share of the abrasion allowance", Unit.NONE, 0.3, 1)
          .symbol("ka")
          .help("Below 1 only with an abrasion-resistant coating that the society has approved.")
          .orElse(1.0)
          .unasked("no relief");

  private static final Field<Part> PART =
      Field.choice("part", "Part", Part.class)
          .help(
              "The bottom begins at the lower turn of the bilge. The stem means a shaped plate stem.")
          .orElse(Part.SIDE)
          .unasked("the side needs more than the bottom, and a stem is asked for by itself");
  private static final Field<Double> STEM_RADIUS =
      Field.number("stemRadius", "Inside radius of the stem", Unit.MM, 0, 50_000)
          .symbol("R")
          .optional();

  static final Table TABLE =
      PlateTable.of(
          "Shell plates",
          BeltRegion.FIELD,
          PART,
          Framing.SQUARE,
          IceFields.SPACING.symbol("s_m"),
          IceFields.THICKNESS,
          IceFields.ROW_YIELD,
          STEM_RADIUS);

  private static final Check THICKNESS =
      Check.of("plate-thickness", "Plate thickness", "6-1-1/13 and 6-1-1/29.3.2", Unit.MM);

  private static final Check STEM_SUPPORTS =
      Check.of("stem-support-spacing", "Spacing of the stem supports", "6-1-1/29.3.3", Unit.M);

  private BeltPlating() {}

  static void validate(Row plate, Problems problems) {
    if (plate.get(PART) == Part.STEM) {
      problems.require(plate, STEM_RADIUS, "for a shaped plate stem");
      if (!plate.get(BeltRegion.FIELD).isForward()) {
        problems.warn(plate, BeltRegion.FIELD, "should be the bow or the bulb for a stem");
      }
    }
  }

  /**
   * Doubts a plate in the fifth of the length that is always bow (Table 3), unless it is declared
   * so.
   */
  static void scrutinise(Row plate, Doubts doubts) {
    double length = plate.sheet().get(IceFields.WATERLINE_LENGTH);
    double end =
        switch (plate.get(BeltRegion.FIELD)) {
          case BOW, BULB, UPPER -> Double.POSITIVE_INFINITY;
          case INTERMEDIATE, LOWER_INTERMEDIATE, MIDBODY, LOWER_MIDBODY -> 0.83;
          case STERN -> 0.4;
        };
    PlateTable.scrutinise(plate, length, end * length, doubts);
    if (plate.has(STEM_RADIUS) && !isStem(plate)) {
      doubts.add(plate, STEM_RADIUS, "is given for a plate whose part is not the stem");
    }
  }

  static boolean isStem(Row plate) {
    return plate.get(PART) == Part.STEM;
  }

  static boolean isSide(Row plate) {
    return plate.get(PART) == Part.SIDE;
  }

  /** Whether the class and size rule out a shaped plate stem (6-1-1/29.1). */
  static boolean needsSolidStem(Datasheet sheet) {
    AbsClass iceClass = sheet.get(AbsClass.FIELD);
    return iceClass.atLeast(AbsClass.A1)
        || (iceClass == AbsClass.A0 && sheet.get(AbsShip.DISPLACEMENT) > 50_000);
  }

  /** Asks for the side of every area, and for the bottom of the classes that strengthen it. */
  static void askForAreas(Datasheet sheet, Findings findings) {
    record Plating(BeltRegion region, Part part) {}
    List<Plating> needed = new ArrayList<>();
    for (BeltRegion region : BeltRegion.in(sheet)) {
      needed.add(new Plating(region, Part.SIDE));
      if (sheet.get(AbsClass.FIELD).atLeast(AbsClass.A1)
          && !region.isSecondary()
          && region != BeltRegion.BULB) {
        needed.add(new Plating(region, Part.BOTTOM));
      }
    }
    Areas.askFor(
        sheet,
        TABLE,
        needed,
        plate -> new Plating(plate.get(BeltRegion.FIELD), plate.get(PART)),
        each -> each.part().id() + " of the " + each.region().area(),
        findings);
  }

  static void check(Row plate, Findings findings) {
    BeltLoads.check(
        THICKNESS,
        plate,
        findings,
        (w, region) ->
            switch (w.get(PART)) {
              case SIDE -> side(w, region);
              case BOTTOM -> bottom(w, region);
              case STEM -> stem(w, plate.sheet());
            });
    if (isStem(plate)) {
      findings.check(STEM_SUPPORTS, plate, w -> w.atMost(IceFields.SPACING, 0.61));
    }
  }

  /** Records the spacing in millimetres, as the formulas take it, as s. */
  static void spacing(Working w) {
    w.step("s", "Spacing", "1000 s_m", Unit.MM);
  }

  private static Outcome side(Working w, BeltRegion region) {
    boolean transverse = w.get(Framing.SQUARE) == Framing.TRANSVERSE;
    spacing(w.under(transverse ? "6-1-1/13.1" : "6-1-1/13.3"));
    w.value("C", "Share of the allowance in this area", region.abrasionShare, Unit.NONE);
    if (transverse && region.isSecondary()) {
      return withAllowance(w, "0.6 s √(P / Y) + C to");
    }
    leastThickness(w);
    return withAllowance(
        w,
        transverse ? "max(0.6 s √(P / Y) + C to, tmin)" : "max(0.7 s √(P / Y) + C to, tmin + 1)");
  }

  private static Outcome bottom(Working w, BeltRegion region) {
    AbsClass iceClass = w.get(AbsClass.FIELD);
    if (!iceClass.atLeast(AbsClass.A1) || region.isSecondary() || region == BeltRegion.BULB) {
      return w.review("Table 8 has no coefficient for bottom plating in this class and area.");
    }
    spacing(w.under("6-1-1/13.5"));
    double coefficient =
        switch (region) {
          case BOW -> iceClass.pick(0.32, 0.29, 0.26, 0.23, 0.21);
          case MIDBODY -> iceClass.pick(0.15, 0.13, 0.11, 0.10, 0.09);
          default -> iceClass.pick(0.23, 0.19, 0.15, 0.11, 0.09);
        };
    w.value("K", "Bottom coefficient, Table 8", coefficient, Unit.NONE);
    return w.atLeast(
        IceFields.THICKNESS, w.step("t_req", "Required thickness", "s √(K P / Y) + 2", Unit.MM));
  }

  private static Outcome stem(Working w, Datasheet sheet) {
    AbsClass iceClass = w.under("6-1-1/29.3.2").get(AbsClass.FIELD);
    spacing(w);
    String radius = "R";
    if (!iceClass.atLeast(AbsClass.A2)) {
      radius = iceClass == AbsClass.A1 ? "min(R, 800)" : "min(R, 625)";
    }
    w.step("R'", "Radius that counts", radius, Unit.MM);
    leastThickness(w);

    return withAllowance(w, "max(0.8 s √(P / Y) + to, 0.04 R', tmin)")
        .reviewIf(
            needsSolidStem(sheet),
            "This ship is to have a stem of rolled bar, cast or forged steel (6-1-1/29.1).");
  }

  private static void leastThickness(Working w) {
    AbsClass.lookUp(
        w, "tmin", "Least thickness, Table 7", Unit.MM, 22, 20, 18, 16, 14, 12, 10, 8, 8);
  }

  /** Applies a formula in the abrasion allowance {@code to}, and again if a coating reduces it. */
  private static Outcome withAllowance(Working w, String formula) {
    AbsClass.lookUp(w, "to", "Abrasion allowance, Table 7", Unit.MM, 6, 6, 6, 5, 4, 3, 3, 3, 1);
    Outcome uncoated =
        w.atLeast(IceFields.THICKNESS, w.step("t_req", "Required thickness", formula, Unit.MM));
    if (w.get(ABRASION) == 1) {
      return uncoated;
    }
    w.step("to", "Abrasion allowance with the coating", "ka to", Unit.MM);
    return w.atLeast(
            IceFields.THICKNESS,
            w.step("t_req", "Required thickness with the coating", formula, Unit.MM))
        .doubtIf(
            uncoated.fails(),
            "The plate relies on the reduced abrasion allowance, which needs special approval of the coating (Table 7).");
  }
}
