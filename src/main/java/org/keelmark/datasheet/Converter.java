package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Unit;

/** Converts the cells of one file, whose unmistakable numbers settle the others. */
final class Converter {
  private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "n.a.");

  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
  private final boolean pointByFormat;
  private final ReadOptions options;
  private final Notes notes;
  private boolean warned;

  /**
   * @param pointByFormat whether the format itself writes decimal points, as JSON and
   *     comma-separated text do
   */
  Converter(List<RawRow> rows, boolean pointByFormat, ReadOptions options, Notes notes) {
    this.pointByFormat = pointByFormat;
    this.options = options;
    this.notes = notes;
    rows.stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> quantity(cell).stream())
        .map(Quantity::marks)
        .filter(marks -> marks.size() == 1)
        .forEach(shown::addAll);
  }

  /** The clean value; null for an empty cell, and {@link Reading#REPORTED} after a refusal. */
  @Nullable Object convert(RawRow.RawCell cell, RawRow.Origin origin) {
    Field<?> field = cell.field();
    Object value = cell.value();
    if (value.equals("") || meansNothing(field, value)) {
      return null;
    }
    if (value instanceof RawSheet.Broken broken) {
      notes.fault(
          origin.place(field.id()),
          "%s is %s. Mend the formula or type the value."
              .formatted(field.label(), broken.reason()));
      return Reading.REPORTED;
    }
    if (value instanceof RawSheet.Formatted formatted) {
      return formatted(field, formatted, origin);
    }
    Quantity doubtful = quantity(cell).filter(Quantity::isAmbiguous).orElse(null);
    DecimalMark mark = doubtful == null ? null : settle(doubtful, field, origin.place(field.id()));
    return doubtful != null && mark == null
        ? Reading.REPORTED
        : Cells.clean(field, value, cell.unit(), mark);
  }

  private Object formatted(Field<?> field, RawSheet.Formatted cell, RawRow.Origin origin) {
    boolean plain = field.unit().symbol().isEmpty();
    if (cell.unit().equals("%") && (plain || field.unit().equals(Unit.PERCENT))) {
      // The cell shows 98 % and holds 0.98, which is right as it is for a plain ratio.
      boolean percent = field.unit().equals(Unit.PERCENT) && Double.isFinite(cell.value());
      return Cells.clean(
          field,
          percent ? BigDecimal.valueOf(cell.value()).movePointRight(2) : (Number) cell.value(),
          "",
          null);
    }
    // Beside a plain number, words such as "pcs" change nothing.
    String unit =
        Cells.isNumeric(field) && (!plain || Units.isKnown(cell.unit()))
            ? Units.checked(new Headers.Match(field, cell.unit()), origin.place(field.id()), notes)
            : "";
    return Cells.clean(field, cell.value(), unit, null);
  }

  private @Nullable DecimalMark settle(Quantity quantity, Field<?> field, String place) {
    DecimalMark evident = shown.size() == 1 ? shown.iterator().next() : null;
    DecimalMark stated = options.decimal();
    if (stated != null && evident != null && stated != evident) {
      notes.fault(
          place,
          "%s is %s. A decimal %s was stated, but other numbers in the file have a decimal %s."
              .formatted(field.label(), quantity.digits(), stated.id(), evident.id()));
      return null;
    }
    if (stated != null) {
      return stated;
    }
    boolean point = quantity.digits().contains(".");
    if (evident == null && point && pointByFormat && shown.isEmpty()) {
      return DecimalMark.POINT;
    }
    if (evident == null) {
      List<Question.Answer> answers =
          Arrays.stream(DecimalMark.values())
              .map(
                  mark ->
                      new Question.Answer(
                          quantity.shown(mark) + " (decimal " + mark.id() + ")",
                          options.withDecimal(mark)))
              .toList();
      String text =
          "%s is written %s. %s"
              .formatted(field.label(), Names.quote(quantity.digits()), quantity.question());
      notes.ask(
          new Question(
              place,
              text,
              answers,
              "It is ambiguous: rewrite it, or give --decimal point or comma (in the API, the parameter decimal)."));
    } else if (!warned && point != (evident == DecimalMark.POINT)) {
      warned = true;
      notes.warn(
          place,
          "%s was read as %s, and others like it alike, since the file has a decimal %s elsewhere."
              .formatted(Names.quote(quantity.digits()), quantity.shown(evident), evident.id()));
    }
    return evident;
  }

  private static Optional<Quantity> quantity(RawRow.RawCell cell) {
    return Cells.isNumeric(cell.field()) && cell.value() instanceof String text
        ? Quantity.of(text)
        : Optional.empty();
  }

  private static boolean meansNothing(Field<?> field, Object value) {
    return value instanceof String text
        && NOTHING.contains(text.toLowerCase(Locale.ROOT))
        && field.kind() != Field.Kind.TEXT
        && field.kind() != Field.Kind.REFERENCE
        && Cells.option(field, text).isEmpty();
  }
}
