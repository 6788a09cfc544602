package org.keelmark.datasheet;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;

/** What forms, workbooks and schemas tell someone who fills in a field. */
public final class Guidance {
  private Guidance() {}

  /** The field's help, what it takes, and what happens if it is left empty. */
  public static String of(Field<?> field) {
    String takes =
        switch (field.kind()) {
          case NUMBER, INTEGER, DATE, REFERENCE -> "Give " + FieldValues.expected(field) + ".";
          case FLAG, CHOICE, TEXT -> "";
        };
    String presence = field.isRequired() ? "Required." : "If left empty: " + ifEmpty(field) + ".";
    return Stream.of(field.help(), takes, presence)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** What becomes of a blank in an optional field. */
  static String ifEmpty(Field<?> field) {
    return field.basis().isEmpty()
        ? "asked for where it matters"
        : field.defaultText().orElse("not needed")
            + " ("
            + field.basis().get().replaceFirst("\\.$", "")
            + ")";
  }
}
