package org.keelmark.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Collects the figures that are unusual, or hardly possible beside the sheet's others. Each becomes
 * a matter for review, so its bounds must be wide enough for every real ship.
 */
public final class Doubts {
  static final Check CHECK =
      Check.of("datasheet-plausible", "Unusual or contradictory figure", "the datasheet itself");

  /** One is enough to hold up the verdict, and more than this many would bury the findings. */
  private static final int MOST = 200;

  private record Slip(double factor, Predicate<Unit> fits, String question) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(-1, unit -> true, "Is its sign right?"),
          new Slip(9.81, Unit.KN::equals, "Is it in tonnes?"),
          new Slip(1 / 9.81, Unit.T::equals, "Is it in kN?"),
          new Slip(0.01, Unit.M::equals, "Is it in centimetres?"),
          new Slip(0.001, Unit.M::equals, "Is it in millimetres?"),
          new Slip(0.01, Unit.CM2::equals, "Is it in mm²?"),
          new Slip(10, Unit.BAR::equals, "Is it in MPa?"));

  private final Map<String, Set<String>> byItem = new TreeMap<>();

  Doubts() {}

  /** Doubts a value. The complaint follows the field's label: "lies forward of the stem". */
  public void add(Values owner, Field<?> field, String complaint) {
    if (owner instanceof Row row && !row.table().hasIds()) {
      add(row.table(), "has a doubtful row " + row.id() + ": " + field.label() + " " + complaint);
    } else {
      add(owner instanceof Row row ? row.id() : field.id(), field.label() + " " + complaint + ".");
    }
  }

  /** Doubts a table as a whole. The complaint follows the table's label. */
  public void add(Table table, String complaint) {
    add(table.id(), table.label() + " " + complaint + ".");
  }

  /**
   * Doubts a given figure that lies outside what other figures allow. The bounds may be infinite.
   *
   * @param source those figures, to follow "from": "its web height and thickness"
   */
  public void between(Values owner, Field<Double> field, double least, double most, String source) {
    if (owner.peek(field) instanceof Double value
        && !(Limit.AT_LEAST.isMet(value, Math.max(least, -Double.MAX_VALUE))
            && Limit.AT_MOST.isMet(value, Math.min(most, Double.MAX_VALUE)))) {
      String bound =
          value < least ? "at least " + field.display(least) : "at most " + field.display(most);
      add(
          owner,
          field,
          "is %s, but from %s it should be %s%s"
              .formatted(field.display(value), source, bound, slip(field, value, least, most)));
    }
  }

  /**
   * The same with formulas as bounds, over the symbols of the row and the ship. An empty formula,
   * or one that needs a blank, sets no bound.
   */
  public void between(Values owner, Field<Double> field, String least, String most, String source) {
    if (owner.peek(field) != null) {
      between(
          owner,
          field,
          bound(owner, least).orElse(Double.NEGATIVE_INFINITY),
          bound(owner, most).orElse(Double.POSITIVE_INFINITY),
          source);
    }
  }

  /** Doubts a figure outside its field's usual range. */
  void unusual(Values owner, Field<?> field, double value) {
    Field.Range usual = field.usual().orElse(null);
    if (usual != null && !usual.contains(value)) {
      add(
          owner,
          field,
          "is %s, outside the usual %s%s"
              .formatted(
                  field.display(value),
                  usual.describe(field.unit()),
                  slip(field, value, usual.min(), usual.max())));
    }
  }

  List<Finding> findings(Datasheet sheet) {
    return byItem.entrySet().stream()
        .limit(MOST)
        .map(
            doubt -> {
              Working working = new Working(sheet);
              doubt.getValue().stream().limit(MOST).forEach(working::note);
              return Finding.of(
                  CHECK,
                  doubt.getKey(),
                  working,
                  working.review("Correct it if it is a slip; otherwise the surveyor judges it."));
            })
        .toList();
  }

  private void add(String item, String sentence) {
    byItem.computeIfAbsent(item, key -> new LinkedHashSet<>()).add(sentence.replace("?.", "?"));
  }

  private static Optional<Double> bound(Values owner, String formula) {
    return formula.isEmpty()
        ? Optional.empty()
        : Working.attempt(owner, w -> w.step("bound", "", formula, Unit.NONE));
  }

  /** The common slip that would explain the figure, if both bounds are known and one does. */
  private static String slip(Field<?> field, double value, double least, double most) {
    Field.Range range = new Field.Range(least, most);
    return SLIPS.stream()
        .filter(slip -> Double.isFinite(most - least) && slip.fits().test(field.unit()))
        .filter(slip -> range.contains(value * slip.factor()))
        .findFirst()
        .map(slip -> ". " + slip.question())
        .orElse("");
  }
}
