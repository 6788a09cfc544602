package org.keelmark.rules;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum constant with an id for files and a label for people. */
public interface Choice {
  String name();

  /** By default the constant's name in lower case with hyphens: {@code flat-bar}. */
  @JsonValue
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** By default the constant's name as words: "Flat bar". */
  default String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The constant with this id. */
  static <E extends Enum<E> & Choice> Optional<E> find(Class<E> type, String id) {
    return Arrays.stream(type.getEnumConstants()).filter(each -> each.id().equals(id)).findFirst();
  }
}
