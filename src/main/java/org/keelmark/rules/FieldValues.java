package org.keelmark.rules;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns one JSON value into a field's value, and says what a field takes. */
public final class FieldValues {
  private static final int LONGEST_TEXT = 200;

  private FieldValues() {}

  /** The value as calculators see it, or nothing if the field cannot take it. */
  public static Optional<Object> convert(Field<?> field, Object raw) {
    return Optional.ofNullable(
        switch (field.kind()) {
          case NUMBER, INTEGER -> raw instanceof Number number ? number(field, number) : null;
          case FLAG -> raw instanceof Boolean ? raw : null;
          case CHOICE -> option(field, text(raw));
          case TEXT, REFERENCE -> text(raw);
          case DATE -> date(raw.toString());
        });
  }

  /** What the field takes, as "a number from 4 to 100 mm". */
  public static String expected(Field<?> field) {
    String range = field.range().map(each -> each.describe(field.unit())).orElse("");
    return switch (field.kind()) {
      case NUMBER -> "a number from " + range;
      case INTEGER -> "a whole number from " + range;
      case FLAG -> "true or false";
      case CHOICE ->
          field.options().stream()
              .map(Field.Option::id)
              .collect(Collectors.joining(", ", "one of: ", ""));
      case TEXT -> "text of up to " + LONGEST_TEXT + " characters";
      case REFERENCE -> "the id of a row of " + field.target().orElseThrow();
      case DATE -> "a date as YYYY-MM-DD";
    };
  }

  /** Why a value is refused, to follow the field's label. */
  public static String complaint(Field<?> field, Object raw) {
    String shown = raw instanceof Number n ? Figures.format(n.doubleValue()) : Names.quote(raw);
    return "is " + shown + " but must be " + expected(field);
  }

  private static @Nullable Double number(Field<?> field, Number raw) {
    // Adding zero turns -0.0 into 0.0.
    double value = raw.doubleValue() + 0.0;
    boolean whole = field.kind() != Field.Kind.INTEGER || value == Math.rint(value);
    return whole && field.range().orElseThrow().contains(value) ? value : null;
  }

  private static @Nullable String text(Object raw) {
    if (raw instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Figures.exact(number.doubleValue());
    }
    return raw instanceof String text && text.length() <= LONGEST_TEXT ? text.strip() : null;
  }

  private static @Nullable Object option(Field<?> field, @Nullable String text) {
    if (text == null) {
      return null;
    }
    for (Field.Option option : field.options()) {
      if (option.id().equals(text)) {
        return option.value();
      }
    }
    String folded = Names.fold(text);
    List<Field.Option> alike =
        field.options().stream()
            .filter(o -> Names.fold(o.id()).equals(folded) || Names.fold(o.label()).equals(folded))
            .toList();
    if (alike.size() == 1) {
      return alike.get(0).value();
    }
    String id = field.idOf(text);
    return field.options().stream()
        .filter(o -> o.id().equals(id))
        .findFirst()
        .map(Field.Option::value)
        .orElse(null);
  }

  private static @Nullable LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
