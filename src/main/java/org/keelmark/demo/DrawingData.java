package org.keelmark.demo;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keelmark.rules.Figures;

/** A datasheet, or one of its rows, read leniently: a drawing shows what there is. */
record DrawingData(Map<?, ?> values) {
  boolean has(String id) {
    return values.get(id) != null;
  }

  double number(String id, double fallback) {
    return values.get(id) instanceof Number number ? number.doubleValue() : fallback;
  }

  double number(String id) {
    return number(id, 0);
  }

  /** The value for lettering; a dash if it is not given. */
  String text(String id) {
    Object value = values.get(id);
    return value instanceof Number number
        ? Figures.format(number.doubleValue())
        : Objects.toString(value, "–");
  }

  List<DrawingData> rows(String id) {
    return values.get(id) instanceof List<?> rows
        ? rows.stream().map(row -> new DrawingData((Map<?, ?>) row)).toList()
        : List.of();
  }
}
