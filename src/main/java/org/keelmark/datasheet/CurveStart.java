package org.keelmark.datasheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** Makes a booklet's GZ curve begin upright, as the calculators need it. */
final class CurveStart {
  /** In metres: what a booklet's rounding may hide. */
  private static final double ROUNDING = 0.01;

  private static final double GREATEST_LIST = 15;

  private CurveStart() {}

  static void mend(Table table, List<Assembly.Item> items, Notes notes) {
    Map<Object, List<Assembly.Item>> curves = new LinkedHashMap<>();
    items.forEach(
        item ->
            curves
                .computeIfAbsent(
                    item.values().getOrDefault("condition", ""), key -> new ArrayList<>())
                .add(item));
    IdentityHashMap<Assembly.Item, List<Assembly.Item>> replaced = new IdentityHashMap<>();
    curves.forEach(
        (condition, points) -> {
          boolean read =
              points.stream()
                  .allMatch(
                      point ->
                          point.origin() instanceof RawRow.InSheet
                              && point.values().get("heel") instanceof Number
                              && point.values().get("gz") instanceof Number);
          if (read
              && !Reading.REPORTED.equals(condition)
              && points.stream().mapToDouble(CurveStart::heel).min().orElse(0) != 0) {
            points.forEach(point -> replaced.put(point, List.of()));
            replaced.put(points.get(0), upright(table, Cells.text(condition), points, notes));
          }
        });
    List<Assembly.Item> mended =
        items.stream()
            .flatMap(item -> replaced.getOrDefault(item, List.of(item)).stream())
            .toList();
    items.clear();
    items.addAll(mended);
  }

  private static List<Assembly.Item> upright(
      Table table, String condition, List<Assembly.Item> read, Notes notes) {
    List<Assembly.Item> points =
        read.stream().sorted(Comparator.comparingDouble(CurveStart::heel)).toList();
    String place = points.get(0).origin().place("heel");
    if (heel(points.get(0)) < 0 && isWeakerBelowZero(points)) {
      String side =
          notes
              .ask(
                  "heel:" + condition,
                  place,
                  "The curve has smaller levers at negative heel than at positive heel, or none there. One side is checked. Which?",
                  Notes.offer("negative", "The negative angles", "positive", "The positive angles"))
              .orElse("");
      notes.incomplete |= side.isEmpty();
      if (side.equals("negative")) {
        points =
            points.stream()
                .map(point -> at(point, 0 - heel(point), 0 - gz(point)))
                .sorted(Comparator.comparingDouble(CurveStart::heel))
                .toList();
      }
    }
    List<Assembly.Item> kept =
        new ArrayList<>(points.stream().filter(point -> heel(point) >= 0).toList());
    int dropped = points.size() - kept.size();
    if (kept.size() < 2) {
      return read;
    }
    if (dropped > 0) {
      notes.warn(place, "The angles on the other side of 0° were left out.");
    }
    Assembly.Item first = kept.get(0);
    boolean fromList =
        Math.abs(gz(first)) < ROUNDING / 2
            && heel(first) <= GREATEST_LIST
            && gz(kept.get(1)) > gz(first)
            && heel(kept.get(1)) > heel(first);
    if (heel(first) > 0 && (dropped > 0 || fromList)) {
      Assembly.Item other = dropped > 0 ? points.get(dropped - 1) : kept.get(1);
      double lever = Math.floor(between(first, other, 0) * 1e4 + 1e-6) / 1e4;
      kept.add(0, at(first, 0, lever));
      notes.derived.add(
          new Derived(
              table.id(),
              "gz",
              List.of(),
              "GZ at 0° for %s, as %s, on the line through the two nearest points."
                  .formatted(Names.quote(condition), Unit.M.format(lever))));
    }
    return kept;
  }

  private static boolean isWeakerBelowZero(List<Assembly.Item> points) {
    NavigableMap<Double, Assembly.Item> byHeel = new TreeMap<>();
    points.forEach(point -> byHeel.put(heel(point), point));
    return byHeel.lastKey() <= 0
        || byHeel.headMap(0.0).values().stream()
            .anyMatch(
                point -> {
                  Map.Entry<Double, Assembly.Item> low = byHeel.floorEntry(-heel(point));
                  Map.Entry<Double, Assembly.Item> high = byHeel.ceilingEntry(-heel(point));
                  return low != null
                      && high != null
                      && -gz(point)
                          < between(low.getValue(), high.getValue(), -heel(point)) - ROUNDING;
                });
  }

  private static double between(Assembly.Item one, Assembly.Item other, double heel) {
    double width = heel(other) - heel(one);
    return width == 0 ? gz(one) : gz(one) + (gz(other) - gz(one)) * (heel - heel(one)) / width;
  }

  private static Assembly.Item at(Assembly.Item like, double heel, double lever) {
    Map<String, Object> values = new LinkedHashMap<>(like.values());
    values.put("heel", Cells.compact(heel));
    values.put("gz", Cells.compact(lever));
    return new Assembly.Item(values, like.origin());
  }

  private static double heel(Assembly.Item point) {
    return ((Number) requireNonNull(point.values().get("heel"))).doubleValue() + 0.0;
  }

  private static double gz(Assembly.Item point) {
    return ((Number) requireNonNull(point.values().get("gz"))).doubleValue();
  }
}
