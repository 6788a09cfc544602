package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** Converts the cells of one file, whose unmistakable numbers settle the others. */
final class Converter {
  private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "n.a.");

  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
  private final boolean pointByFormat;
  private final ReadOptions options;
  private final Notes notes;
  private boolean warned;

  /** The rows whose positions came from frame numbers, by their table's id and the field. */
  private final Map<Map.Entry<String, Field<?>>, List<String>> fromFrames = new LinkedHashMap<>();

  /**
   * @param pointByFormat whether the format itself writes decimal points, as JSON and
   *     comma-separated text do
   */
  Converter(List<RawRow> rows, boolean pointByFormat, Notes notes) {
    this.pointByFormat = pointByFormat;
    this.options = notes.options;
    this.notes = notes;
    rows.stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> quantity(cell).stream())
        .map(Quantity::marks)
        .filter(marks -> marks.size() == 1)
        .forEach(shown::addAll);
  }

  /** The clean value; null for an empty cell, and {@link Reading#REPORTED} after a refusal. */
  @Nullable Object convert(RawRow.RawCell cell, RawRow row) {
    RawRow.Origin origin = row.origin();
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
    if (value.equals(Reading.REPORTED)) {
      return value;
    }
    if (origin instanceof RawRow.InSheet) {
      if (field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG) {
        Object clean = Cells.clean(field, value, "", null);
        return FieldValues.convert(field, clean).isPresent()
            ? clean
            : Words.match(
                field,
                Cells.text(value),
                row.table() == null ? "ship" : row.table().id(),
                origin,
                notes);
      }
      boolean frames =
          cell.unit().equals(FramePosition.UNIT)
              || (value instanceof RawSheet.Formatted shown
                  && FramePosition.isHeading(shown.unit()));
      if (frames
          || (value instanceof String text
              && field.unit().equals(Unit.M)
              && FramePosition.of(text, false).isPresent()
              && FramePosition.suits(field))) {
        return metres(field, Cells.text(value), row);
      }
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

  private Object metres(Field<?> field, String text, RawRow row) {
    String place = row.origin().place(field.id());
    FramePosition position =
        FramePosition.of(text, true).filter(each -> FramePosition.suits(field)).orElse(null);
    FrameTable frames = options.frames();
    if (position == null) {
      notes.fault(
          place,
          "%s is %s, which is no frame such as 112 or \"Fr 112+300\"."
              .formatted(field.label(), Names.quote(text)));
      return Reading.REPORTED;
    }
    if (frames == null) {
      notes.raise(
          ReadOptions.FRAMES,
          place,
          "Positions are given as frame numbers, which need the ship's frame table. "
              + FrameTable.HOW,
          Map.of(),
          "[frames]");
      return Reading.REPORTED;
    }
    fromFrames
        .computeIfAbsent(
            Map.entry(row.table() == null ? "" : row.table().id(), field), key -> new ArrayList<>())
        .add(row.text(Table.ID.id()));
    return Cells.compact(frames.metres(position.frame(), position.offset()));
  }

  /** Says what was derived, once all the cells are converted. */
  void finish() {
    fromFrames.forEach(
        (column, rows) ->
            notes.derived.add(
                new Derived(
                    column.getKey(),
                    column.getValue().id(),
                    rows,
                    "%s in %d %s, from frame numbers by the frame table \"%s\"."
                        .formatted(
                            column.getValue().label(),
                            rows.size(),
                            rows.size() == 1 ? "row" : "rows",
                            options.frames()))));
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
      Map<String, String> answers = new LinkedHashMap<>();
      for (DecimalMark mark : DecimalMark.values()) {
        answers.put(mark.id(), quantity.shown(mark) + " (decimal " + mark.id() + ")");
      }
      String text =
          "%s is written %s. %s"
              .formatted(field.label(), Names.quote(quantity.digits()), quantity.question());
      notes.raise(
          ReadOptions.DECIMAL,
          place,
          text,
          answers,
          "It is ambiguous: rewrite it, or give --decimal point or comma (in the API, the parameter decimal).");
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
