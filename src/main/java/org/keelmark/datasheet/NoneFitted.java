package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;

/** A datasheet's list of what the ship lacks. Forms and workbooks show it as a tick for each. */
public final class NoneFitted {
  private static final String TICK = Declaration.NONE_FITTED + ".";

  private NoneFitted() {}

  /** The ids that these values list. */
  public static Set<String> in(Map<String, ?> values) {
    Set<String> ids = new LinkedHashSet<>();
    if (values.get(Declaration.NONE_FITTED) instanceof List<?> listed) {
      listed.forEach(id -> ids.add(String.valueOf(id)));
    }
    return ids;
  }

  /** Adds an id to the list, or takes it out. An empty list is left out. */
  public static void mark(Map<String, Object> values, String id, boolean none) {
    Set<String> ids = in(values);
    if (none ? ids.add(id) : ids.remove(id)) {
      values.compute(
          Declaration.NONE_FITTED, (key, old) -> ids.isEmpty() ? null : new ArrayList<>(ids));
    }
  }

  /** Takes out the marks of whatever has since been filled in. */
  public static void dropFilledIn(Declaration declaration, Map<String, Object> values) {
    declaration.tables().stream()
        .filter(
            table -> Json.rows(values.get(table.id())).filter(rows -> !rows.isEmpty()).isPresent())
        .forEach(table -> mark(values, table.id(), false));
    declaration.fields().stream()
        .filter(field -> values.get(field.id()) != null)
        .flatMap(field -> field.fitting().stream())
        .forEach(fitting -> mark(values, fitting.id(), false));
  }

  /** The labels of what these values list. */
  public static List<String> labels(Declaration declaration, Map<String, ?> values) {
    return in(values).stream()
        .map(
            id ->
                declaration.fittings().stream()
                    .filter(each -> each.id().equals(id))
                    .map(Fitting::label)
                    .findFirst()
                    .orElse(id))
        .toList();
  }

  /** The yes-or-no field that stands for a fitting in a list of fields. */
  static Field<Boolean> tick(Fitting fitting) {
    return Field.flag(TICK + fitting.id(), "None fitted: " + fitting.label())
        .optional()
        .help("Yes if the ship has none.");
  }

  static boolean isTick(String id) {
    return id.startsWith(TICK);
  }

  /** The ship's fields, and then the ticks. */
  static List<Field<?>> withTicks(Declaration declaration) {
    return Stream.<Field<?>>concat(
            declaration.fields().stream(), declaration.fittings().stream().map(NoneFitted::tick))
        .toList();
  }

  /** Turns the list into ticks. An id that is not a fitting becomes a name that is refused. */
  static void spread(Map<String, Object> values) {
    in(values).forEach(id -> values.put(TICK + id, true));
    values.computeIfPresent(
        Declaration.NONE_FITTED, (key, old) -> old instanceof List ? null : old);
  }

  /** Turns ticks into the list, whose order is then the same from any kind of file. */
  static void gather(Map<String, Object> values) {
    for (String name : List.copyOf(values.keySet())) {
      if (isTick(name) && values.get(name) instanceof Boolean none) {
        values.remove(name);
        mark(values, name.substring(TICK.length()), none);
      }
    }
    values.computeIfPresent(
        Declaration.NONE_FITTED,
        (key, old) ->
            old instanceof List<?> ids
                ? ids.stream().map(String::valueOf).sorted().distinct().toList()
                : old);
  }
}
