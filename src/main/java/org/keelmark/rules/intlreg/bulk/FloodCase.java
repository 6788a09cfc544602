package org.keelmark.rules.intlreg.bulk;

import static java.util.Objects.requireNonNullElse;
import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.T_M3;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Values;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;

/**
 * One load on a bulkhead: flood water, alone or with the cargo of a loading condition.
 *
 * @param subject the condition's row or, for water alone, the datasheet
 */
record FloodCase(Values subject) {
  enum Loading implements Choice {
    HOMOGENEOUS,
    NON_HOMOGENEOUS;

    @Override
    public String label() {
      return this == HOMOGENEOUS ? "Homogeneous" : "Non-homogeneous";
    }
  }

  private static final Field<Loading> LOADING = choice("loading", "Loading", Loading.class);
  private static final Field<Double> DENSITY =
      number("cargoDensity", "Bulk density of the cargo", T_M3, 0.5, 4).symbol("ρc");
  static final Field<Double> LEVEL =
      number("cargoLevel", "Cargo level above base", M, 0, 50)
          .symbol("d1")
          .help("With the surface levelled.");
  private static final Field<Double> REPOSE =
      number("angleOfRepose", "Angle of repose", DEGREE, 0, 90)
          .usual(15, 45)
          .symbol("ψ")
          .help("Usually 35° for iron ore and 25° for cement.");
  static final Table TABLE =
      Table.of(
              "conditions",
              "Loading conditions",
              LOADING,
              DENSITY,
              LEVEL,
              REPOSE,
              BulkFields.PERMEABILITY)
          .essential()
          .help("Flood water alone is always checked as well.");

  static List<FloodCase> all(Datasheet sheet) {
    return Stream.<Values>concat(Stream.of(sheet), sheet.rows(TABLE).stream())
        .map(FloodCase::new)
        .toList();
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> conditions = sheet.rows(TABLE);
    double heaviest = conditions.stream().mapToDouble(FloodCase::cargoLoad).max().orElse(0);
    for (Row condition : conditions) {
      BulkFields.scrutinisePermeability(condition, doubts);
      doubts.between(condition, LEVEL, "hdb", "D + 4", "the inner bottom and the deck");
    }
    if (!conditions.isEmpty() && heaviest < 0.3 * sheet.get(Dimensions.DEPTH)) {
      doubts.add(TABLE, "have far less cargo than a hold of this depth takes");
    }
    // A hold is narrower between its hoppers, so the same mass stands somewhat lower when it is
    // full.
    double full =
        conditions.stream()
            .filter(row -> isAlternate(row) && fillsHold(row))
            .mapToDouble(FloodCase::cargoLoad)
            .max()
            .orElse(heaviest);
    if (!sheet.get(BulkBulkhead.HEAVY_ONLY) && full < 0.55 * heaviest) {
      doubts.add(TABLE, "fill the hold with far less than its greatest cargo mass (Ch 2, 8.4.2.1)");
    }
  }

  static boolean fillsHold(Row condition) {
    return condition.get(LEVEL) >= condition.sheet().get(Dimensions.DEPTH);
  }

  /** In tonnes on each square metre of the inner bottom. */
  private static double cargoLoad(Row condition) {
    return condition.get(DENSITY)
        * (condition.get(LEVEL) - condition.sheet().get(BulkFields.DOUBLE_BOTTOM));
  }

  static boolean isAlternate(Row condition) {
    return condition.get(LOADING) == Loading.NON_HOMOGENEOUS;
  }

  static boolean isLightAlternate(Row condition) {
    return isAlternate(condition) && condition.get(DENSITY) < 1.78;
  }

  @Nullable String item() {
    return subject instanceof Row row ? row.id() : null;
  }

  String name() {
    return requireNonNullElse(item(), "water alone");
  }

  /** A figure of this case, for use in the working of another row. */
  double figure(Function<Working, Double> calculation) {
    return Working.attempt(subject, calculation).orElse(Double.NaN);
  }

  double pressureAt(double height) {
    return figure(
        w -> {
          levels(w);
          return pressure(w, height);
        });
  }

  /** Records the bending moment {@code M} and the shear force {@code Q} on a half pitch. */
  void forces(Working w, double lowerEnd) {
    levels(w.under("Ch 2, 8.4.2"));
    heads(w, "Lower end above base", lowerEnd);
    w.step("s1", "Half pitch", "a + c cos(φ)", M);
    w.step(
        "F",
        "Resultant force",
        subject instanceof Row
            ? "9.81 s1 (1.025 hf² + K (kc ρc h1² − 1.025 (1 − μ) min(h1, hf)²)) / 2"
            : "9.81 s1 × 1.025 hf² / 2",
        KN);
    w.step("M", "Bending moment", "F l / 8", KNM);
    w.step("Q", "Shear force at the lower end", "0.8 F", KN);
  }

  /** Records {@code p}, in a working that already has the flood level. */
  double pressure(Working w, double height) {
    heads(w, "Load point above base", height);
    return w.step(
        "p",
        "Resultant pressure",
        subject instanceof Row
            ? "9.81 (1.025 hf + K (kc ρc h1 − 1.025 (1 − μ) min(h1, hf)))"
            : "9.81 × 1.025 hf",
        KN_M2);
  }

  private void levels(Working w) {
    BulkFields.floodLevel(w, subject instanceof Row row && isLightAlternate(row));
    if (subject instanceof Row) {
      w.step("K", "Lateral share of the cargo pressure", "tan(45 − ψ / 2)²", NONE);
      w.step(
          "kc",
          "Share of the dry cargo pressure that the next hold does not balance",
          w.get(LOADING) == Loading.HOMOGENEOUS ? "1 − 0.8" : "1",
          NONE);
    }
  }

  private void heads(Working w, String point, double height) {
    w.value("z", point, height, M);
    w.step("hf", "Head of water", "max(0, df − z)", M);
    if (subject instanceof Row) {
      w.step("h1", "Head of cargo", "max(0, d1 − z)", M);
    }
  }
}
