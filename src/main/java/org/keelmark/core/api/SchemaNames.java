package org.keelmark.core.api;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JavaType;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Gives each type a name of its own: a short one, with its package in front where two share it. */
final class SchemaNames {
  private SchemaNames() {}

  static Map<JavaType, String> of(Collection<JavaType> types) {
    Map<JavaType, String> names = new HashMap<>();
    for (List<JavaType> alike : types.stream().collect(groupingBy(SchemaNames::plain)).values()) {
      alike.forEach(type -> names.put(type, alike.size() == 1 ? plain(type) : qualified(type)));
    }
    if (names.values().stream().distinct().count() < names.size()) {
      throw new IllegalStateException("Two types of one package share a name: " + names.values());
    }
    return names;
  }

  /**
   * As "RevisionStatus" for {@code Revision.Status}, and "PagedHull" for {@code Paged<HullJson>}.
   */
  private static String plain(JavaType type) {
    return name(type, false)
        + type.getBindings().getTypeParameters().stream()
            .map(SchemaNames::plain)
            .collect(joining());
  }

  private static String qualified(JavaType type) {
    if (!type.getBindings().isEmpty()) {
      return name(type, false)
          + type.getBindings().getTypeParameters().stream()
              .map(SchemaNames::qualified)
              .collect(joining());
    }
    Class<?> outer = type.getRawClass().getEnclosingClass();
    if (outer != null && isRoutes(outer)) {
      return name(type, true);
    }
    return Stream.of(type.getRawClass().getPackageName().split("\\."))
            .skip(2)
            .map(StringUtils::capitalize)
            .collect(joining())
        + name(type, true);
  }

  private static String name(JavaType type, boolean withRoutes) {
    Class<?> outer = type.getRawClass().getEnclosingClass();
    String own = bare(type.getRawClass());
    return outer == null || (isRoutes(outer) && !withRoutes) ? own : bare(outer) + own;
  }

  private static boolean isRoutes(Class<?> type) {
    return type.getPackageName().endsWith(".api");
  }

  private static String bare(Class<?> type) {
    return type.getSimpleName().replaceFirst("(Json|Api)$", "");
  }
}
