package org.keelmark.yard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Listing;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.rules.Names;

/** A yard's own list of its drawings, as read from a workbook or a text file. */
public final class DrawingList {
  private static final int MOST = 5000;
  private static final Pattern SLASHED = Pattern.compile("(\\d{1,2})[-/](\\d{1,2})[-/](\\d{4})");
  private static final Pattern NO_DATE = Pattern.compile("(?i)|[-–—?]+|t\\.?b\\.?[acd]\\.?|n/?a");

  /**
   * A drawing of the list.
   *
   * @param place its row or, with a fault, the cell to change
   * @param fault empty if it can be read
   */
  record Line(
      String place,
      String number,
      String title,
      @Nullable LocalDate planned,
      String requirements,
      String fault) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final Map<ListColumn, String> columns = new EnumMap<>(ListColumn.class);

  private final boolean inCodePage;

  private DrawingList(boolean inCodePage) {
    this.inCodePage = inCodePage;
  }

  /**
   * Reads every sheet that has a column of drawing numbers.
   *
   * @param told the heading of each column that the user has named; empty to leave it unread
   * @param encoding of text that is not Unicode; empty if it is not known
   */
  public static DrawingList read(
      DatasheetFile file, Map<ListColumn, String> told, String encoding) {
    ReadOptions options =
        encoding.isEmpty()
            ? ReadOptions.NONE
            : ReadOptions.NONE.withAnswer(ReadOptions.ENCODING, encoding);
    Listing listing = Listing.read(file, options, ListColumn::isHeading);
    DrawingList list = new DrawingList(listing.inCodePage());
    list.notes.addAll(listing.warnings());
    for (Listing.Sheet sheet : listing.sheets()) {
      ListHeader.of(sheet, told).ifPresent(header -> list.add(sheet, header));
    }
    told.forEach(
        (column, heading) -> {
          if (!heading.isEmpty() && list.questions.isEmpty() && !list.columns.containsKey(column)) {
            list.questions.add("No column is headed " + Names.quote(heading) + ".");
          }
        });
    if (list.lines.isEmpty() && list.questions.isEmpty()) {
      list.questions.add(
          file.name()
              + (list.columns.containsKey(ListColumn.NUMBER)
                  ? ": no row under the headings has a drawing number."
                  : ": say which column has the drawing numbers, or head it \"Drawing number\"."));
    }
    return list;
  }

  /** What must be answered before anything can be planned from it. */
  public List<String> questions() {
    return List.copyOf(questions);
  }

  /** What was left unread, and what was assumed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** All the headings that the file has. */
  public List<String> headings() {
    return headings.stream().distinct().toList();
  }

  /** The heading that each column was read from. */
  public Map<ListColumn, String> columns() {
    return new EnumMap<>(columns);
  }

  /** Whether it is text that is not Unicode, whose letters depend on the encoding. */
  public boolean isInCodePage() {
    return inCodePage;
  }

  List<Line> lines() {
    return lines;
  }

  private void add(Listing.Sheet sheet, ListHeader header) {
    headings.addAll(header.headings());
    questions.addAll(header.questions());
    if (header.hasNumbers() || columns.isEmpty()) {
      header.columns().forEach((column, at) -> columns.put(column, header.row().text(at)));
    }
    if (!header.hasNumbers()) {
      notes.add(sheet.place() + ": not read, as no column is known to hold drawing numbers.");
      return;
    }
    List<Listing.Row> rows = sheet.rows().subList(header.index() + 1, sheet.rows().size());
    int at = header.at(ListColumn.NUMBER);
    if (ListColumn.NUMBER.fit(header.row().text(at)) == 1 && countsRows(rows, at)) {
      questions.add(
          "%s only counts the rows. Say which column has the drawing numbers."
              .formatted(header.row().place(at)));
      return;
    }
    Optional<Boolean> dayFirst = dayFirst(rows, header.at(ListColumn.PLANNED));
    dayFirst.ifPresent(
        first ->
            notes.add(
                "%s: dates were read with the %s first, as some can be read in no other way."
                    .formatted(sheet.place(), first ? "day" : "month")));
    List<String> passed = new ArrayList<>();
    for (Listing.Row row : rows) {
      if (isDrawing(row, header)) {
        lines.add(line(row, header, dayFirst));
      } else if (!row.text(at).equals(header.row().text(at))) {
        passed.add(row.place() + " " + Names.quote(row.text(row.filled().min().orElse(0))));
      }
      if (lines.size() > MOST) {
        throw RefusedException.invalid(
            "The list has more than " + MOST + " drawings, which is the limit.");
      }
    }
    noteUnread(sheet, header, rows, passed);
  }

  private void noteUnread(
      Listing.Sheet sheet, ListHeader header, List<Listing.Row> rows, List<String> passed) {
    List<String> unread =
        rows.stream()
            .flatMapToInt(Listing.Row::filled)
            .distinct()
            .sorted()
            .filter(column -> !header.columns().containsValue(column))
            .mapToObj(
                column ->
                    header.row().text(column).isEmpty()
                        ? "that of " + header.row().place(column)
                        : Names.quote(header.row().text(column)))
            .toList();
    if (!unread.isEmpty()) {
      notes.add(sheet.place() + ": columns not read: " + String.join(", ", unread) + ".");
    }
    if (!passed.isEmpty()) {
      notes.add(
          "Rows without a drawing number were not read: "
              + String.join("; ", passed.subList(0, Math.min(8, passed.size())))
              + (passed.size() > 8 ? "; and " + (passed.size() - 8) + " more." : "."));
    }
  }

  /** Not a group's heading, a total, a note, or the headings again on a further page. */
  private static boolean isDrawing(Listing.Row row, ListHeader header) {
    int at = header.at(ListColumn.NUMBER);
    String number = row.text(at);
    if (number.isEmpty() || number.equals(header.row().text(at))) {
      return false;
    }
    boolean titled = row.text(header.at(ListColumn.TITLE)).matches("(?s).*\\p{L}.*");
    boolean wordy = number.matches("(?s).*(?<![\\p{L}\\d-])\\p{L}{4,}(?![\\p{L}\\d-]).*");
    return row.isBroken(at)
        || (number.matches("(?s).*\\d.*") ? titled || !wordy : titled && !wordy);
  }

  private static boolean countsRows(List<Listing.Row> rows, int column) {
    List<String> first =
        rows.stream().map(row -> row.text(column)).filter(text -> text.matches("\\d+")).toList();
    return first.size() > 1 && first.subList(0, 2).equals(List.of("1", "2"));
  }

  private static Line line(Listing.Row row, ListHeader header, Optional<Boolean> dayFirst) {
    int numberAt = header.at(ListColumn.NUMBER);
    int dateAt = header.at(ListColumn.PLANNED);
    String number = row.text(numberAt).replaceAll("\\p{Pd}", "-").replaceAll("\\h+", " ");
    String date = row.text(dateAt);
    Optional<LocalDate> planned = date(date, dayFirst);
    Optional<Integer> broken = header.columns().values().stream().filter(row::isBroken).findFirst();
    String place = row.place();
    String fault = "";
    if (broken.isPresent()) {
      place = row.place(broken.get());
      fault = "The cell holds " + row.text(broken.get()) + ". Type its value.";
    } else if (NameDates.isDate(number) || (row.isNumber(numberAt) && !number.matches("\\d+"))) {
      place = row.place(numberAt);
      fault =
          "The drawing number is held as a date or a decimal, and may have changed. Format the column as text, and type it again.";
    } else if (planned.isEmpty() && !NO_DATE.matcher(date).matches()) {
      place = row.place(dateAt);
      fault =
          Names.quote(date)
              + (SLASHED.matcher(date).matches()
                  ? " does not tell day from month."
                  : " is no date.")
              + " Write it as 2027-01-15.";
    }
    return new Line(
        place,
        number,
        row.text(header.at(ListColumn.TITLE)).replaceAll("\\h", " "),
        planned.orElse(null),
        row.text(header.at(ListColumn.REQUIREMENT)),
        fault);
  }

  private static Optional<LocalDate> date(String text, Optional<Boolean> dayFirst) {
    Matcher slashed = SLASHED.matcher(text);
    return Listing.date(
        slashed.matches() && dayFirst.isPresent()
            ? slashed.replaceFirst(dayFirst.get() ? "$1.$2.$3" : "$2.$1.$3")
            : text);
  }

  /** Whether dates such as 01/02/2027 begin with the day, if others of the column tell. */
  private static Optional<Boolean> dayFirst(List<Listing.Row> rows, int column) {
    Set<Boolean> orders = new HashSet<>();
    for (Listing.Row row : rows) {
      Matcher date = SLASHED.matcher(row.text(column));
      if (date.matches()) {
        boolean first = Integer.parseInt(date.group(1)) > 12;
        if (first != (Integer.parseInt(date.group(2)) > 12)) {
          orders.add(first);
        }
      }
    }
    return orders.size() == 1 ? orders.stream().findFirst() : Optional.empty();
  }
}
