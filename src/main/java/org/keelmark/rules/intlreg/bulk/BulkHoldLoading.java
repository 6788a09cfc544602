package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T;
import static org.keelmark.rules.Unit.T_M3;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Polyline;
import org.keelmark.rules.intlreg.ship.Dimensions;
import org.keelmark.rules.picture.Point;

/** The cargo that one hold's double bottom can bear with the hold flooded. */
public final class BulkHoldLoading implements Calculator {
  private static final String STEEL_PRODUCTS_RULE =
      "The book gives no rule for steel products. X1 is used without permeability, as in IMO's double bottom standard for bulk carriers.";

  private static final double STEEL_DENSITY = 7.85;

  enum Kind implements Choice {
    BULK,
    STEEL
  }

  private static final Field<Double> DESIGN_MASS =
      number("designHoldMass", "Design hold mass, intact", T, 0, 200_000).optional();

  private static final Field<Double> LEVEL =
      number("level", "Level above the inner bottom", M, 0, 50);
  private static final Field<Double> VOLUME =
      number("volume", "Volume up to this level", M3, 0, 100_000);
  private static final Table VOLUMES =
      Table.ofPoints("holdVolumes", "Hold volumes", LEVEL, VOLUME)
          .required()
          .help(
              "The highest row is the full hold. Volumes are taken as linear between rows, from zero at the inner bottom.");

  private static final Field<Kind> KIND =
      choice("kind", "Kind of cargo", Kind.class).help("Bulk cargo, or steel mill products.");
  private static final Field<Double> DENSITY =
      number("density", "Density", T_M3, 0.1, 12)
          .symbol("ρc")
          .help("The bulk density; for steel products, that of the steel itself.");
  private static final Field<Double> MASS =
      number("mass", "Mass in the hold", T, 0, 200_000).usual(50, 100_000);
  private static final Table CARGOES =
      Table.of("cargoes", "Cargoes", KIND, DENSITY, MASS, BulkFields.PERMEABILITY).required();

  private static final Check FLOODED =
      Check.of("flooded-hold-mass", "Cargo mass with the hold flooded", "Ch 2, 8.5.4.1", T)
          .reading(
              "The garbled cargo level is read as X / (ρc g), and the breadth in A_DB,e as reduced by the spacing of the longitudinals.");
  private static final Check INTACT =
      Check.of("intact-hold-mass", "Cargo mass with the hold intact", "Ch 2, 8.5.1.2", T);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-bulk-hold-loading", "Hold loading with the hold flooded", Book.INTLREG)
          .version(2)
          .document("Double bottom plan and loading manual")
          .section("Ship", Dimensions.DEPTH, Dimensions.DEADWEIGHT, BulkFields.TYPE_B)
          .section(
              "Hold",
              BulkFields.FOREMOST,
              BulkFields.DOUBLE_BOTTOM,
              DoubleBottom.BREADTH,
              DoubleBottom.OPENINGS,
              DoubleBottom.LONGITUDINALS,
              DESIGN_MASS)
          .tables(DoubleBottom.TABLE, VOLUMES, CARGOES)
          .checksIn(DoubleBottom.class, BulkHoldLoading.class)
          .readings(STEEL_PRODUCTS_RULE)
          .notChecked(
              "A double bottom whose geometry does not suit the sum of the floors' and girders' shear strengths (Ch 2, 8.5.3.1).",
              "That the cargoes listed include the most severe in the loading manual, and the design hold mass itself.",
              "Hull girder strength and bulkheads with the hold flooded (Ch 2, 8.3 and 8.4). Ships under the Common Structural Rules follow those rules instead.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    DoubleBottom.validate(sheet, problems);
    BulkFields.distinct(sheet.rows(VOLUMES), LEVEL, problems);
    double below = 0;
    for (Row row : levels(sheet)) {
      if (row.get(VOLUME) < below) {
        problems.add(row, VOLUME, "must not be less than at a lower level");
      } else if (row.get(LEVEL) == 0 && row.get(VOLUME) > 0) {
        problems.add(row, VOLUME, "must be zero at the inner bottom");
      }
      below = row.get(VOLUME);
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    BulkFields.scrutinise(sheet, doubts);
    DoubleBottom.scrutinise(sheet, doubts);
    doubts.between(sheet, DESIGN_MASS, "", "DW", "the deadweight");
    double innerBottom = DoubleBottom.length(sheet) * sheet.get(DoubleBottom.BREADTH);
    for (Row row : sheet.rows(VOLUMES)) {
      double box = innerBottom * row.get(LEVEL);
      doubts.between(row, LEVEL, "", "D − hdb + 4", "the depth");
      doubts.between(
          row,
          VOLUME,
          0.5 * box,
          2.5 * box,
          "the level, the floors and the breadth between the hoppers");
    }
    List<Row> cargoes = sheet.rows(CARGOES);
    cargoes.stream()
        .filter(cargo -> cargo.get(KIND) == Kind.BULK)
        .forEach(cargo -> BulkFields.scrutinisePermeability(cargo, doubts));
    if (cargoes.stream()
        .allMatch(cargo -> cargo.get(MASS) < 0.03 * sheet.get(Dimensions.DEADWEIGHT))) {
      doubts.add(CARGOES, "are all far lighter than one hold's share of the deadweight");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    DoubleBottom bottom = DoubleBottom.check(sheet, findings);
    Polyline volumes =
        new Polyline(
            Stream.concat(
                    Stream.of(new Point(0, 0)),
                    levels(sheet).stream().map(row -> new Point(row.get(LEVEL), row.get(VOLUME))))
                .toList());
    if (sheet.rows(VOLUMES).stream()
        .map(row -> row.get(LEVEL))
        .noneMatch(level -> level > 0 && level <= 0.45 * sheet.get(Dimensions.DEPTH))) {
      findings.lacks(
          VOLUMES,
          "Add the hold's volume at the top of the hoppers or near it: a straight line from higher up overstates the room for heavy cargo.");
    }
    for (Row cargo : sheet.rows(CARGOES)) {
      findings.check(
          FLOODED,
          cargo,
          w -> {
            bottom.capacity(w);
            boolean steel = w.get(KIND) == Kind.STEEL;
            // Anything lighter than the lightest steel is the density of the stow.
            if (steel && w.get(DENSITY) < 7.7) {
              w.value("ρc", "Density of steel, which the rule takes instead", STEEL_DENSITY, T_M3);
            }
            pressure(w, steel);
            double level = w.step("h1", "Greatest cargo level", "X / (9.81 ρc)", M);
            w.value("V", "Volume of the hold to that level", volumes.at(level), M3);
            return w.atMost(
                MASS, w.step("W", "Greatest mass", steel ? "ρc V / 1.05" : "ρc V / 1.1", T));
          });
      findings.check(INTACT, cargo, w -> w.atMost(MASS, w.get(DESIGN_MASS)));
    }
  }

  /** Records {@code X}, the cargo pressure that the double bottom can bear. */
  private static void pressure(Working w, boolean steel) {
    BulkFields.floodLevel(w, false);
    w.step("hf", "Head of water on the inner bottom", "df − hdb", M);
    w.step("E", "Immersion of the ship", "df − 0.1 D", M);
    w.step("perm", "Permeability counted", steel ? "0" : "min(μ, 0.3)", NONE);
    w.step("X2", "Limit with cargo above the water", "Z + 1.025 × 9.81 (E − hf perm)", KN_M2);
    if (steel) {
      w.note(STEEL_PRODUCTS_RULE);
    }
    if (w.step(
            "k",
            "Share of the cargo's weight left under water",
            "1 + (1.025 / ρc) (perm − 1)",
            NONE)
        <= 0) {
      w.step("X", "Limit for a cargo that floats", "X2", KN_M2);
      return;
    }
    w.step("X1", "Limit with cargo under water", "(Z + 1.025 × 9.81 (E − hf)) / k", KN_M2);
    w.step("X", "Limit on the cargo pressure", steel ? "X1" : "min(X1, X2)", KN_M2);
  }

  private static List<Row> levels(Datasheet sheet) {
    return sheet.rows(VOLUMES).stream()
        .sorted(Comparator.comparing(row -> row.get(LEVEL)))
        .toList();
  }
}
