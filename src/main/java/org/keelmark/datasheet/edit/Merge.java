package org.keelmark.datasheet.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.rules.Declaration;

/**
 * Carries the difference between two sheets, {@code from} and {@code to}, over to a third.
 *
 * @param insist whether it also holds where the third has changed the same cell, or lost the row
 */
record Merge(boolean insist) {
  private static final String TOP = "";

  Worksheet sheet(Worksheet from, Worksheet to, Worksheet onto) {
    if (from.equals(onto)) {
      return to;
    }
    Map<String, List<Line>> tables = new LinkedHashMap<>();
    for (String id : union(onto.tables(), to.tables())) {
      tables.put(id, lines(from.lines(id), to.lines(id), onto.lines(id)));
    }
    return new Worksheet(
        fields(from.fields(), to.fields(), onto.fields()),
        tables,
        from.fromExample() == to.fromExample() ? onto.fromExample() : to.fromExample());
  }

  /** Each "none fitted" is a cell of its own, although one list holds them all. */
  private Map<String, Object> fields(
      Map<String, Object> from, Map<String, Object> to, Map<String, Object> onto) {
    Map<String, Object> merged = cells(from, to, onto);
    Set<String> was = NoneFitted.in(from);
    Set<String> now = NoneFitted.in(to);
    if (!was.equals(now)) {
      merged.compute(Declaration.NONE_FITTED, (id, whole) -> onto.get(id));
      was.stream()
          .filter(id -> !now.contains(id))
          .forEach(id -> NoneFitted.mark(merged, id, false));
      now.stream().filter(id -> !was.contains(id)).forEach(id -> NoneFitted.mark(merged, id, true));
    }
    return merged;
  }

  private Map<String, Object> cells(
      Map<String, Object> from, Map<String, Object> to, Map<String, Object> onto) {
    Map<String, Object> merged = new LinkedHashMap<>(onto);
    for (String id : union(from, to)) {
      if (!Objects.equals(from.get(id), to.get(id))
          && (insist || Objects.equals(from.get(id), onto.get(id)))) {
        merged.compute(id, (key, old) -> to.get(id));
      }
    }
    return merged;
  }

  private List<Line> lines(List<Line> from, List<Line> to, List<Line> onto) {
    Map<String, Line> was = byKey(from);
    Map<String, Line> now = byKey(to);
    Map<String, List<Line>> arrivals = arrivals(was, to, byKey(onto).keySet());
    List<Line> merged = new ArrayList<>(arrivals.getOrDefault(TOP, List.of()));
    for (Line line : onto) {
      Line before = was.get(line.key());
      Line after = now.get(line.key());
      if (before != null && after != null && !before.equals(after)) {
        merged.add(new Line(line.key(), cells(before.cells(), after.cells(), line.cells())));
      } else if (after != null || !line.equals(before)) {
        merged.add(line);
      }
      merged.addAll(arrivals.getOrDefault(line.key(), List.of()));
    }
    return merged;
  }

  /** The rows to put in, by the key of the row that they follow. */
  private Map<String, List<Line>> arrivals(
      Map<String, Line> was, List<Line> to, Set<String> present) {
    Map<String, List<Line>> arrivals = new HashMap<>();
    String above = TOP;
    for (Line line : to) {
      Line before = was.get(line.key());
      if (present.contains(line.key())) {
        above = line.key();
      } else if (before == null || (insist && !before.equals(line))) {
        arrivals.computeIfAbsent(above, key -> new ArrayList<>()).add(line);
      }
    }
    return arrivals;
  }

  static Map<String, Line> byKey(List<Line> lines) {
    Map<String, Line> byKey = new HashMap<>();
    lines.forEach(line -> byKey.put(line.key(), line));
    return byKey;
  }

  private static Set<String> union(Map<String, ?> one, Map<String, ?> other) {
    Set<String> ids = new LinkedHashSet<>(one.keySet());
    ids.addAll(other.keySet());
    return ids;
  }
}
