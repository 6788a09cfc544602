package org.keelmark.rules.common.stability;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.T;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The loading conditions of a stability booklet, each with a GZ curve from 0° to 30° or more. */
public final class Conditions {
  public static final Field<Double> DISPLACEMENT =
      number("displacement", "Displacement", T, 1, 1_000_000).symbol("Δ");
  public static final Field<Double> DRAUGHT = number("draught", "Draught", M, 0.05, 50).symbol("d");
  public static final Field<Double> DOWNFLOODING =
      number("downfloodingAngle", "Downflooding angle", DEGREE, 0, 180).usual(5, 90).symbol("θf");
  public static final Field<Double> DECK_IMMERSION =
      number("deckImmersionAngle", "Angle of deck immersion", DEGREE, 0, 90)
          .usual(0, 60)
          .symbol("θdeck");
  public static final Field<Double> STERN_FREEBOARD =
      number("sternFreeboard", "Freeboard at the stern", M, -20, 50).usual(-2, 10).optional();
  public static final Field<Double> RULE_LENGTH =
      Particulars.RULE_LENGTH.symbol("L").sameAs(Particulars.RULE_LENGTH);

  private static final double REACH = 30;
  private static final int MOST_TERMS = 50;

  private Conditions() {}

  public static Table table(Field<?>... columns) {
    return Table.of("conditions", "Loading conditions", columns);
  }

  /** Refuses a condition whose curve is absent, too short or ambiguous. */
  public static void validate(Datasheet sheet, Table conditions, Problems problems) {
    validate(sheet, conditions, end -> end >= REACH, "must run from 0° to at least 30°", problems);
  }

  /** The same, where a rule has its own demand on the last heel of a curve from 0°. */
  public static void validate(
      Datasheet sheet,
      Table conditions,
      DoublePredicate farEnough,
      String demand,
      Problems problems) {
    GzCurve.refuseRepeats(sheet, GzCurve.TABLE, problems);
    Map<String, GzCurve> curves = GzCurve.byCondition(sheet);
    for (Row condition : sheet.rows(conditions)) {
      GzCurve curve = curves.get(condition.id());
      if (curve == null || curve.start() > 0 || !farEnough.test(curve.end())) {
        problems.add(GzCurve.TABLE, demand + " for the condition " + Names.quote(condition.id()));
      }
    }
  }

  /** Limits a table of which every row is a term in the working of every condition. */
  public static void refuseLong(Datasheet sheet, Table terms, Problems problems) {
    int rows = sheet.rows(terms).size();
    if (rows > MOST_TERMS) {
      problems.add(terms, "has " + rows + " rows; the limit is " + MOST_TERMS);
    }
  }

  /** Hands over each condition of a validated datasheet with its curve. */
  public static void each(Datasheet sheet, Table conditions, BiConsumer<Row, GzCurve> action) {
    Map<String, GzCurve> curves = GzCurve.byCondition(sheet);
    sheet
        .rows(conditions)
        .forEach(row -> action.accept(row, Objects.requireNonNull(curves.get(row.id()))));
  }

  /** The freeboard that offshore service vessels keep at the stern. */
  public static Outcome sternFreeboard(Working w) {
    double least = w.step("f_min", "Least freeboard", "0.005 L", M);
    return w.atLeast(w.get(STERN_FREEBOARD), least);
  }
}
