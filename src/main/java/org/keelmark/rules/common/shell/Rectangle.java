package org.keelmark.rules.common.shell;

import java.util.Optional;
import java.util.Set;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The bounding rectangle of a plate, or any other box on the shell expansion. */
public record Rectangle(double xAft, double xFwd, double zLow, double zHigh) {
  public static final Field<Double> X_AFT =
      Field.number("xAft", "Aft end", Unit.M, -100, 600)
          .help("Forward of the aft perpendicular. Give all four coordinates or none.")
          .optional();
  public static final Field<Double> X_FWD =
      Field.number("xFwd", "Forward end", Unit.M, -100, 600)
          .help("A plate that ends at the stem or the stern reaches the perpendicular.")
          .optional();
  public static final Field<Double> Z_LOW =
      Field.number("zLow", "Lower edge", Unit.M, -10, 100).help("Above the baseline.").optional();
  public static final Field<Double> Z_HIGH =
      Field.number("zHigh", "Upper edge", Unit.M, -10, 100).help("Above the baseline.").optional();

  public static final Set<Field<?>> COLUMNS = Set.of(X_AFT, X_FWD, Z_LOW, Z_HIGH);

  /** The table with the four coordinate columns added. */
  public static Table columnsOn(Table plates) {
    String why = "the plate then covers nothing";
    return plates.plus(
        X_AFT.unasked(why), X_FWD.unasked(why), Z_LOW.unasked(why), Z_HIGH.unasked(why));
  }

  /** Refuses a row with only some of its coordinates, or with them reversed. */
  public static void validate(Row plate, Problems problems) {
    problems.allOrNone(plate, X_AFT, X_FWD, Z_LOW, Z_HIGH);
    problems.notAbove(plate, X_AFT, X_FWD);
    problems.notAbove(plate, Z_LOW, Z_HIGH);
  }

  /** Doubts a plate that lies well beyond the ends of a ship of this length. */
  public static void scrutinise(Row plate, double length, Doubts doubts) {
    double overhang = 5 + 0.1 * length;
    doubts.between(plate, X_AFT, -overhang, length + overhang, "the ship's length");
    doubts.between(plate, X_FWD, -overhang, length + overhang, "the ship's length");
  }

  /** The rectangle of a row that has all four coordinates. */
  public static Optional<Rectangle> of(Row plate) {
    return plate.has(X_AFT) && plate.has(X_FWD) && plate.has(Z_LOW) && plate.has(Z_HIGH)
        ? Optional.of(
            new Rectangle(plate.get(X_AFT), plate.get(X_FWD), plate.get(Z_LOW), plate.get(Z_HIGH)))
        : Optional.empty();
  }
}
