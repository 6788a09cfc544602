package org.keelmark.core;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A short set of ids in one column, separated by commas. */
public final class Tags {
  private Tags() {}

  public static String join(Collection<?> values) {
    return values.stream()
        .map(value -> value instanceof Enum<?> constant ? constant.name() : value.toString())
        .distinct()
        .collect(joining(","));
  }

  public static List<String> split(String column) {
    return column.isEmpty() ? List.of() : List.of(column.split(",", -1));
  }

  public static <E extends Enum<E>> Set<E> split(String column, Class<E> type) {
    Set<E> set = EnumSet.noneOf(type);
    split(column).forEach(name -> set.add(Enum.valueOf(type, name)));
    return Collections.unmodifiableSet(set);
  }
}
