package org.keelmark.ui;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.data.binder.Result;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;

/**
 * The date field of every page. It reads 2027-01-15 and, as the pages write it, 15 Jan 2027. What
 * it cannot read is refused, and never taken for an empty field.
 */
public final class DateField extends DatePicker {
  private static final String FORMS = "Write it as 2027-01-15 or 15 Jan 2027.";

  /** None has the day and the month both in digits, whose order differs between countries. */
  private static final DateTimeFormatter IN_WORDS =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("d[.] [MMMM][MMM][.] uuuu")
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);

  public DateField(String label) {
    super(label);
    setI18n(
        new DatePickerI18n()
            .setDateFormat("yyyy-MM-dd")
            .setFirstDayOfWeek(1)
            .setBadInputErrorMessage(FORMS));
    setPlaceholder("YYYY-MM-DD");
    // A calendar that opens as one types covers the buttons, and outlives a dialog saved by key.
    setAutoOpen(false);
    setFallbackParser(DateField::parse);
  }

  /** The date, or null if the field is empty; refused if it holds anything else. */
  public @Nullable LocalDate date() {
    if (getValue() == null && isInputUnparsable()) {
      throw RefusedException.invalid("\"" + getLabel() + "\" cannot be read as a date. " + FORMS);
    }
    return getValue();
  }

  private static Result<LocalDate> parse(String text) {
    try {
      return Result.ok(LocalDate.parse(text.strip().replaceAll("[\\h-]+", " "), IN_WORDS));
    } catch (DateTimeParseException unreadable) {
      return Result.error(FORMS);
    }
  }
}
