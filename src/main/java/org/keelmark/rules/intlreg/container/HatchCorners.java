package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Entries.figure;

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
import org.keelmark.rules.common.hull.Scantlings;

/** The shape and the thickness of hatch and stringer corners: Ch 2, 6.2.5. */
final class HatchCorners {
  private enum Kind implements Choice {
    AFT_STREAMLINED("Aft end of the open deck, streamlined"),
    AFT_ROUNDED("Aft end of the open deck, of single or double curvature"),
    SIDE("Cross deck, at the side"),
    GIRDER("Cross deck, at a longitudinal deck girder"),
    STRINGER("Cross deck, at a stringer");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  private static final String AFT_EXTENSION = "20 B √(1 / km)";

  static final Field<Boolean> ANALYSED =
      flag("cornersAnalysed", "Fuller calculations show the corners' stresses and fatigue life");

  private static final Field<Kind> KIND = choice("kind", "Corner", Kind.class);
  private static final Field<Double> RADIUS =
      number("radius", "Radius", MM, 10, 20_000)
          .usual(100, 4000)
          .symbol("R")
          .help("At the aft end, the radius at the hatch side.")
          .optional();
  private static final Field<Double> WIDTH =
      number("crossDeckWidth", "Width of the cross deck", M, 0.1, 30)
          .usual(0.5, 8)
          .symbol("w")
          .optional();
  private static final Field<Double> EXTENSION =
      number("extension", "Transverse extension of a streamlined corner", MM, 10, 20_000)
          .usual(150, 3000)
          .optional();
  private static final Field<Boolean> DOUBLE =
      flag("doubleCurvature", "Cross deck corner of double curvature");
  static final Table CORNERS =
      Table.of(
          "corners",
          "Hatch and stringer corners",
          KIND,
          Steel.YIELD.optional().help("Of the deck plating there."),
          Steel.FACTOR,
          RADIUS,
          WIDTH,
          EXTENSION,
          DOUBLE);

  private static final Field<Double> THICKNESS = Scantlings.THICKNESS.usual(6, 100);
  private static final Field<Double> BASE =
      figure("minimumThickness", "Least thickness of main class", MM, 100)
          .usual(5, 20)
          .symbol("t0")
          .help("From Pt 3, Ch 1, Sec 8, with k = 0.02.");
  private static final Field<Double> ADJACENT =
      figure("adjacentThickness", "Adjacent deck or stringer", MM, 300).usual(6, 100).symbol("t_a");
  private static final Field<Double> HEIGHT =
      figure("height", "Above the baseline", M, 60).symbol("z");
  private static final Field<Double> OPENING =
      figure("openingBreadth", "Breadth of the opening", M, 80).symbol("b");
  private static final Field<Boolean> AT_BULKHEAD =
      flag("atBulkhead", "At a watertight or supporting bulkhead");
  static final Table INSERTS =
      Table.of(
              "inserts",
              "Corner plates of the forward holds",
              Steel.YIELD,
              Steel.FACTOR,
              THICKNESS,
              BASE,
              ADJACENT,
              HEIGHT,
              OPENING,
              RADIUS.usual(100, 1900).help(""),
              AT_BULKHEAD)
          .help("Of the cross decks, at the upper deck, the coaming and the stringers.");

  private static final Check STREAMLINE =
      Check.of("corner-extension", "Extension of the streamlined corner", "Ch 2, 6.2.5.2", MM);
  private static final Check ROUNDING =
      Check.of("corner-radius", "Radius of the corner", "Ch 2, 6.2.5.2 to 6.2.5.4", MM);
  private static final Check INSERT =
      Check.of("insert-thickness", "Thickness at the corner", "Ch 2, 6.2.5.5", MM);

  private HatchCorners() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    double tightest =
        sheet.rows(CORNERS).stream()
            .flatMap(corner -> corner.find(RADIUS).stream())
            .min(Double::compare)
            .orElse(0.0);
    for (Row insert : sheet.rows(INSERTS)) {
      doubts.between(insert, RADIUS, tightest, Double.POSITIVE_INFINITY, "the corners listed");
      doubts.between(insert, HEIGHT, "0.15 D", "D + 8", "the ship's depth");
      doubts.between(insert, OPENING, "0.12 B", "B", "the ship's breadth");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> corners = HullGirder.rows(sheet, CORNERS, "6.2.5", findings);
    for (Row corner : corners) {
      boolean streamlined = corner.get(KIND) == Kind.AFT_STREAMLINED;
      findings.check(streamlined ? STREAMLINE : ROUNDING, corner, w -> waivable(shape(w), sheet));
    }
    List<Kind> kinds = corners.stream().map(corner -> corner.get(KIND)).toList();
    boolean aft = kinds.contains(Kind.AFT_STREAMLINED) || kinds.contains(Kind.AFT_ROUNDED);
    if (HullGirder.applies(sheet)
        && !kinds.isEmpty()
        && !(aft && kinds.containsAll(List.of(Kind.SIDE, Kind.STRINGER)))) {
      findings.lacks(
          CORNERS,
          "Give at least the corner at the aft end of the open deck, and those of a cross deck at the side and at a stringer (Ch 2, 6.2.5).");
    }
    for (Row insert : HullGirder.rows(sheet, INSERTS, "6.2.5.5", findings)) {
      findings.check(INSERT, insert, w -> waivable(insert(w), sheet));
    }
  }

  private static Outcome shape(Working w) {
    Kind kind = w.get(KIND);
    if (kind != Kind.STRINGER) {
      Steel.factor(w);
    }
    return switch (kind) {
      case AFT_STREAMLINED ->
          w.atLeast(EXTENSION, w.step("a", "Least extension", AFT_EXTENSION, MM));
      case AFT_ROUNDED -> {
        w.step("a", "Extension of a streamlined corner", AFT_EXTENSION, MM);
        yield w.atLeast(RADIUS, w.step("r", "Least radius", "1.8 a", MM));
      }
      case SIDE -> crossDeck(w, 0.16);
      case GIRDER -> crossDeck(w, 0.10);
      case STRINGER -> w.atLeast(RADIUS, 200);
    };
  }

  private static Outcome crossDeck(Working w, double factor) {
    w.value("k", "Factor for the corner's place", factor, NONE);
    Outcome outcome =
        w.atLeast(RADIUS, w.step("r", "Least radius", "1000 k (w + 0.8) √(1 / km)", MM));
    return outcome.orReviewIf(
        outcome.fails() && w.get(DOUBLE),
        "A smaller radius may be considered with double curvature.");
  }

  private static Outcome insert(Working w) {
    Steel.factor(w);
    w.step("c1", "Factor for the height", "max(0.5 (1 + 2 z / D), 1)", NONE);
    w.step("c2", "Factor for the opening", "max(0.75 + b / (2 B), 1)", NONE);
    w.value("c3", "Factor for a bulkhead", w.get(AT_BULKHEAD) ? 1.2 : 1, NONE);
    w.step("c4", "Factor for the radius", "(200 / R)^0.25", NONE);
    return w.atLeast(
        THICKNESS,
        w.step("t_min", "Least thickness", "max(c1 c2 c3 c4 (t0 + (L km / 150)²), t_a)", MM));
  }

  private static Outcome waivable(Outcome outcome, Datasheet sheet) {
    Outcome bound = HullGirder.inScope(outcome, sheet);
    return bound.orReviewIf(
        bound.fails() && sheet.get(ANALYSED),
        "The fuller calculations may take the place of this clause (Ch 2, 6.2.5.1).");
  }
}
