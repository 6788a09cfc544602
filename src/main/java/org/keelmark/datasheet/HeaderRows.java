package org.keelmark.datasheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.ColumnNames.Fit;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** The header of a table: the row that names the most columns, and any rows that go with it. */
final class HeaderRows {
  final RawSheet.Line main;
  private final RawSheet sheet;
  private final ColumnNames names;
  private final RawSheet.@Nullable Line upper;
  private final RawSheet.Line lower;

  HeaderRows(RawSheet sheet, ColumnNames names) {
    this.sheet = sheet;
    this.names = names;
    RawSheet.Line best = Collections.max(sheet.top(), Comparator.comparingInt(this::score));
    main = score(best) > 2 ? best : widestText(sheet).orElse(best);
    int at = sheet.lines().indexOf(main);
    RawSheet.Line below = at + 1 < sheet.lines().size() ? sheet.lines().get(at + 1) : null;
    if (below != null && continues(below)) {
      upper = main;
      lower = below;
    } else {
      upper = at > 0 && heads(sheet.lines().get(at - 1)) ? sheet.lines().get(at - 1) : null;
      lower = main;
    }
  }

  /** The likeliest header of a table whose names are all unknown. */
  static Optional<RawSheet.Line> widestText(RawSheet sheet) {
    return sheet.top().stream()
        .filter(line -> !line.hasFigures() && line.filled().count() > 1)
        .max(Comparator.comparingLong(line -> line.filled().count()));
  }

  List<RawSheet.Line> lines() {
    return upper == null ? List.of(lower) : List.of(upper, lower);
  }

  /** The columns that have a heading. */
  int[] columns() {
    return lines().stream().flatMapToInt(RawSheet.Line::filled).distinct().sorted().toArray();
  }

  /** The table's own columns that are named at least so surely. */
  Set<Field<?>> named(Fit fit) {
    return IntStream.of(columns())
        .mapToObj(this::guess)
        .flatMap(Optional::stream)
        .filter(guess -> guess.fit().compareTo(fit) <= 0)
        .<Field<?>>map(Guess::field)
        .filter(names.headers.fields()::contains)
        .collect(Collectors.toSet());
  }

  String place(int column) {
    return sheet.place(upper != null && lower.text(column).isEmpty() ? upper : lower, column);
  }

  /** The heading as a person would quote it. */
  String title(int column) {
    String over = upper == null ? "" : Cells.text(upper.seen(column));
    String own = lower.text(column);
    return (over.equals(own) ? own : over + " " + own).strip().replaceAll("\\s+", " ");
  }

  /** The heading over a column. Text files lose merged cells, so it reaches to the next one. */
  String above(int column) {
    if (upper == null) {
      return "";
    }
    int from = column;
    while (upper.covered().isEmpty()
        && from > 0
        && upper.text(from).isEmpty()
        && !lower.text(from).isEmpty()
        && !lower.text(from - 1).isEmpty()) {
      from--;
    }
    return Cells.text(upper.seen(from));
  }

  Optional<Guess> guess(int column) {
    String own = lower.text(column);
    String over = above(column);
    Optional<Guess> alone = names.guess(own);
    if (upper == null || over.isEmpty() || over.equals(own)) {
      return alone;
    }
    if (Headers.unit(own).isEmpty()) {
      return names.guess(over);
    }
    boolean direct = !upper.seen(column).equals("");
    String unit = direct ? Headers.bracketed(over).filter(Units::isKnown).orElse("") : "";
    Optional<Guess> joined = names.guess(over + " " + own);
    if (joined.isPresent()
        && (direct || alone.isEmpty() || joined.get().fit() == Fit.EXACT)
        && alone
            .filter(guess -> guess.fit() == Fit.EXACT && joined.get().fit() != Fit.EXACT)
            .isEmpty()
        && (direct || Headers.bracketed(over).isEmpty())) {
      return joined;
    }
    Optional<Guess> heading = names.guess(over);
    if (alone.isPresent()
        && !(upper.equals(main)
            && heading.filter(guess -> guess.fit() == Fit.EXACT).isPresent()
            && alone.get().fit() != Fit.EXACT)) {
      Guess guess = alone.get();
      boolean takesUnit =
          guess.unit().isEmpty()
              && Cells.isNumeric(guess.field())
              && Units.converts(unit, guess.field().unit());
      boolean otherFigure =
          Vocabulary.mentions("other", over) && !guess.field().id().equals(Table.ID.id());
      return Optional.of(
          (takesUnit ? guess.in(unit) : guess).atMost(otherFigure ? Fit.DOUBTFUL : Fit.EXACT));
    }
    // An unknown word under a name is its translation, unless the name heads several columns.
    boolean shared =
        !direct
            || upper.text(column).isEmpty()
            || (upper.text(column + 1).isEmpty() && !lower.text(column + 1).isEmpty());
    String below = Headers.bracketed(own).orElse(own);
    return heading
        .map(
            guess ->
                guess.unit().isEmpty()
                        && Units.isKnown(below)
                        && !below.equals(guess.field().symbol())
                    ? guess.in(below)
                    : guess)
        .map(
            guess ->
                guess.atMost(
                    shared || Vocabulary.mentions("other", own) ? Fit.DOUBTFUL : Fit.EXACT));
  }

  private int score(RawSheet.Line line) {
    Map<Field<?>, Integer> fields = new HashMap<>();
    line.filled()
        .forEach(
            column ->
                names
                    .guess(line.text(column))
                    .ifPresent(
                        guess ->
                            fields.merge(
                                guess.field(), guess.fit() == Fit.EXACT ? 3 : 2, Math::max)));
    return fields.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Whether the row over the main one holds headings, and is no title and no row of units. */
  private boolean heads(RawSheet.Line line) {
    boolean title =
        line.filled().count() == 1
            && line.filled().min().orElse(0) <= main.filled().min().orElse(0);
    return names.table != null
        && !title
        && !line.hasFigures()
        && !isUnits(line)
        && line.filled().noneMatch(column -> line.text(column).endsWith(":"));
  }

  /** Whether the row under the main one is more of the header, and no item. */
  private boolean continues(RawSheet.Line line) {
    if (names.table == null
        || line.hasFigures()
        || isUnits(line)
        || line.filled().count() < 2
        || line.cells().equals(main.cells())) {
      return false;
    }
    int figures = 0;
    int counting = 0;
    int worded = 0;
    int naming = 0;
    for (int column : line.filled().toArray()) {
      String text = line.text(column);
      Field<?> field = names.guess(main.text(column)).map(Guess::field).orElse(null);
      if (field != null
          && (Cells.option(field, text).isPresent() || FramePosition.of(text, false).isPresent())) {
        return false;
      }
      if (field != null && Cells.isNumeric(field)) {
        figures++;
        counting += text.matches("(?s)[-−+]?\\d.*") ? 1 : 0;
        worded +=
            text.chars().anyMatch(Character::isLetter)
                    && !Units.isKnown(Headers.unit(text))
                    && !text.matches("(?i)n[./]a\\.?|tb[acd]")
                ? 1
                : 0;
      }
      boolean free = field == null || Cells.isNumeric(field);
      naming +=
          free
                  && (ColumnNames.isQualifier(text)
                      || names
                          .guess(text)
                          .or(
                              () ->
                                  names
                                      .guess(main.text(column) + " " + text)
                                      .filter(guess -> !guess.field().equals(field)))
                          .isPresent())
              ? 1
              : 0;
    }
    // Figures in a unit that is not listed, as "4.1 m/s²", are an item's all the same.
    if (counting > 1 && counting == figures) {
      return false;
    }
    return naming > 1
        || (naming == 1 && worded == figures)
        || (worded > 1 && worded == figures && line.filled().count() == main.filled().count());
  }

  private static boolean isUnits(RawSheet.Line line) {
    return line.filled()
        .mapToObj(column -> Headers.unit(line.text(column)))
        .allMatch(unit -> unit.isEmpty() || Units.isKnown(unit) || unit.matches("(?i)units?:?"));
  }
}
