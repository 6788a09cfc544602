package org.keelmark.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects everything that is wrong with a datasheet, so that it is all reported at once. */
public final class Problems {
  /** More than this many would bury the first, and are counted instead. */
  private static final int MOST = 200;

  private final List<Problem> problems = new ArrayList<>();
  private final Doubts doubts = new Doubts();

  /** The problems that one more value would mend. */
  private final Set<Problem> wants = new HashSet<>();

  private int dropped;

  /** Refuses a value. The complaint follows the field's label: "must not exceed the span". */
  public void add(Values owner, Field<?> field, String complaint) {
    add(owner, field.id(), field.label() + " " + complaint + ".");
  }

  /** Refuses a table as a whole. The complaint follows the table's label. */
  public void add(Table table, String complaint) {
    add(new Problem(table.id(), null, null, table.id(), table.label() + " " + complaint + "."));
  }

  void add(Values owner, String fieldId, String message) {
    if (owner instanceof Row row) {
      add(new Problem(row.table().id(), row.index(), fieldId, place(row, fieldId), message));
    } else {
      add(new Problem(null, null, fieldId, fieldId, message));
    }
  }

  private void add(Problem problem) {
    if (problems.size() < MOST) {
      problems.add(problem);
    } else {
      dropped++;
    }
  }

  /** Refuses the datasheet unless it has the field. The reason follows "is needed". */
  public void require(Values owner, Field<?> field, String reason) {
    if (!owner.has(field)) {
      int before = problems.size();
      add(owner, field, "is needed " + reason);
      wants.addAll(problems.subList(before, problems.size()));
    }
  }

  /** Refuses {@code lower} if both have a value and it is the greater. */
  public void notAbove(Values owner, Field<Double> lower, Field<Double> upper) {
    Optional<Double> limit = owner.find(upper);
    if (limit.isPresent() && owner.find(lower).filter(value -> value > limit.get()).isPresent()) {
      String bound = upper.display(limit.get());
      add(owner, lower, "must not exceed " + Names.quote(upper.label()) + ", which is " + bound);
    }
  }

  /** Refuses {@code lower} if both have a value and it is not below {@code upper}, so named. */
  public void below(Values owner, Field<Double> lower, Field<Double> upper, String name) {
    if (owner
        .find(lower)
        .flatMap(value -> owner.find(upper).filter(limit -> value >= limit))
        .isPresent()) {
      add(owner, lower, "must be less than " + name);
    }
  }

  /** Refuses a group of fields of which only some are given. */
  public void allOrNone(Values owner, Field<?>... group) {
    Arrays.stream(group)
        .filter(owner::has)
        .findFirst()
        .ifPresent(
            given -> {
              for (Field<?> field : group) {
                require(owner, field, "with " + Names.quote(given.label()));
              }
            });
  }

  /** Takes the value as a matter for review, as {@link Doubts#add(Values, Field, String)} does. */
  public void warn(Values owner, Field<?> field, String complaint) {
    doubts.add(owner, field, complaint);
  }

  Doubts doubts() {
    return doubts;
  }

  boolean isEmpty() {
    return problems.isEmpty();
  }

  /** The problems that no further value could mend. */
  List<Problem> contradictions() {
    return problems.stream().filter(problem -> !wants.contains(problem)).toList();
  }

  void throwIfAny() {
    if (!problems.isEmpty()) {
      throw refusal();
    }
  }

  InvalidDatasheetException refusal() {
    if (dropped > 0) {
      problems.add(Problem.at("", "There are " + dropped + " more problems."));
    }
    return new InvalidDatasheetException(problems);
  }

  private static String place(Row row, String fieldId) {
    String name = row.has(Table.ID) ? " (" + row.id() + ")" : "";
    return row.table().id() + ", row " + (row.index() + 1) + name + ", " + fieldId;
  }
}
