package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Figures;

/**
 * Turns what stands in a cell or a form's field into a clean JSON value. What cannot be understood
 * stays as it was written, so that the calculator refuses it by name.
 */
public final class Cells {
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "1", "x", "ja", "oui", "wahr", "vrai");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "nein", "non", "falsch", "faux");

  /** Composing accents takes quadratic time, and only names need it. */
  private static final int LONGEST_COMPOSED = 200;

  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]+");

  private Cells() {}

  /** The value of text typed into a form; null if it is blank. A lone point is a decimal point. */
  public static @Nullable Object typed(Field<?> field, String text) {
    String trimmed = trim(text);
    return trimmed.isEmpty()
        ? null
        : clean(field, trimmed, "", trimmed.contains(",") ? null : DecimalMark.POINT);
  }

  /** A value as a form or a text file shows it, with every digit. */
  public static String text(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Figures.exact(number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "" : value.toString();
  }

  /** What to ask about text that is one number or another, depending on the decimal mark. */
  public static Optional<String> doubt(String text) {
    return Quantity.of(text).filter(Quantity::isAmbiguous).map(Quantity::question);
  }

  /** The field's label with its unit, as "Thickness (mm)". */
  public static String heading(Field<?> field) {
    String unit = field.unit().symbol();
    return unit.isEmpty() ? field.label() : field.label() + " (" + unit + ")";
  }

  /**
   * @param unit the unit that the header gives; one in the cell goes before it
   * @param mark settles a number that could be read both ways; without it such a number stays text
   */
  static Object clean(Field<?> field, Object raw, String unit, @Nullable DecimalMark mark) {
    Optional<?> value =
        switch (field.kind()) {
          case NUMBER, INTEGER -> number(field, raw, unit, mark).map(Cells::compact);
          case FLAG -> flag(text(raw).toLowerCase(Locale.ROOT));
          case CHOICE -> option(field, raw).map(Field.Option::id);
          case DATE -> Dates.parse(text(raw)).map(LocalDate::toString);
          case TEXT, REFERENCE -> raw instanceof Number ? Optional.of(text(raw)) : Optional.empty();
        };
    return value.isPresent() ? value.get() : raw;
  }

  static boolean isNumeric(Field<?> field) {
    return field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.INTEGER;
  }

  static Optional<Field.Option> option(Field<?> field, Object raw) {
    return FieldValues.convert(field, narrow(text(raw)))
        .flatMap(
            value -> field.options().stream().filter(o -> o.value().equals(value)).findFirst());
  }

  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    String trimmed = text.substring(from, to);
    return trimmed.length() > LONGEST_COMPOSED
        ? trimmed
        : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** East Asian keyboards type digits and Latin letters in full width. */
  static String narrow(String text) {
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(
            wide ->
                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
  }

  private static Optional<Double> number(
      Field<?> field, Object raw, String unit, @Nullable DecimalMark mark) {
    if (raw instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? Units.convert(BigDecimal.valueOf(number.doubleValue()), unit, field.unit())
          : Optional.empty();
    }
    Quantity quantity = raw instanceof String text ? Quantity.of(text).orElse(null) : null;
    if (quantity == null) {
      return Optional.empty();
    }
    Optional<DecimalMark> chosen =
        quantity.isAmbiguous() ? Optional.ofNullable(mark) : quantity.marks().stream().findFirst();
    String stated = quantity.unit().isEmpty() ? unit : quantity.unit();
    // Punctuation alone after the digits, as in "12-", is a slip and not an empty unit.
    if (!quantity.unit().isEmpty() && !quantity.unit().matches("[\\p{L}°%].*")) {
      return Optional.empty();
    }
    return chosen
        .flatMap(quantity::under)
        .flatMap(value -> Units.convert(value, stated, field.unit()))
        .filter(Double::isFinite);
  }

  /** Whole numbers are written without ".0". */
  static Number compact(double value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  private static Optional<Boolean> flag(String word) {
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }
}
