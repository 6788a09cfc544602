package org.keelmark.datasheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Rows that add up a table. Read as one more item, such a row could double a capacity. */
final class Totals {
  private static final String WORD =
      "((sub|grand)?totals?|totale|totaal|totalt|sums?|summe|gesamt|[σ∑])";

  /**
   * As "Total", "Sum of pumps" or "Port side total", in lower case with single spaces. "Total
   * flooding" and "total loss" are names of things.
   */
  private static final Pattern LABEL =
      Pattern.compile(WORD + "(?! flooding| loss)( .*)?|.* " + WORD);

  private static final Pattern BARE_LABEL = Pattern.compile("((sub|grand) )?" + WORD);
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}∑]+");
  private static final int LONGEST = 200;

  /** Allows for items that were rounded after they were added up. */
  private static final double ROUNDING = 0.002;

  /** A figure that is so many times the greatest before it may stand for several items. */
  private static final double SEVERAL = 1.5;

  private final RawSheet sheet;
  private final Items items;
  private final Notes notes;
  private final Sums all = new Sums();
  private final Sums ahead = new Sums();

  /** With each row as often as its quantity says. */
  private final Sums counted = new Sums();

  private final Map<Integer, Double> greatest = new HashMap<>();
  private Sums group = new Sums();

  /** Whether every item so far is named as "U3" is beside "U1". */
  private boolean numbered = true;

  /** The sum of each column of figures over some rows. */
  private final class Sums {
    private final Map<Integer, Double> byColumn = new HashMap<>();
    private final Map<Integer, Integer> terms = new HashMap<>();
    private int rows;

    void add(RawSheet.Line line, int times) {
      rows += times;
      items
          .figures(line)
          .forEach(
              (column, value) -> {
                byColumn.merge(column, times * value, Double::sum);
                terms.merge(column, times, Integer::sum);
              });
    }

    /** A figure that repeats the only other one in its column is no sum. */
    long matches(Map<Integer, Double> figures) {
      return rows < 2
          ? 0
          : figures.entrySet().stream()
              .filter(
                  cell ->
                      cell.getValue() != 0
                          && terms.getOrDefault(cell.getKey(), 0) > 1
                          && Math.abs(byColumn.getOrDefault(cell.getKey(), 0.0) - cell.getValue())
                              <= ROUNDING * Math.abs(cell.getValue()))
              .count();
    }
  }

  Totals(RawSheet sheet, Items items, List<RawSheet.Line> body, Notes notes) {
    this.sheet = sheet;
    this.items = items;
    this.notes = notes;
    body.forEach(line -> ahead.add(line, 1));
  }

  /** A heading begins a group, which may have a total of its own. */
  void beginGroup() {
    group = new Sums();
  }

  /** Whether the next row is an item. One that may be a total is asked about. */
  boolean isItem(RawSheet.Line line) {
    ahead.add(line, -1);
    Map<Integer, Double> figures = items.figures(line);
    long sums =
        !items.haveIds()
            ? 0
            : Stream.of(group, all, all.rows == 0 ? ahead : counted)
                .mapToLong(each -> each.matches(figures))
                .max()
                .orElse(0);
    Optional<String> label = label(line);
    boolean suspect =
        sums > 0
            && !items.isNumberedLikeOthers(line)
            && (sums == figures.size()
                || (all.rows > 2 && all.matches(figures) > 0)
                || items.gaps(line) > 0
                || items.isTheOnlyUnnumbered(line));
    boolean summary = isSummary(line, figures);
    boolean item = label.isEmpty() && !suspect && !summary;
    String name = Names.quote(label.orElse(line.text(line.filled().findFirst().orElse(0))));
    if (!item
        && (label.isPresent()
            ? sums > 0 || figures.isEmpty()
            : suspect && items.name(line).isEmpty())) {
      notes.warn(sheet.place(line), name + " is a total of other rows, and was left out.");
    } else if (!item) {
      String text =
          name
              + " looks like a total, which would count the other rows twice"
              + (sums > 0 ? ": it is their sum." : ".")
              + " Is it one?";
      item =
          notes
              .ask(
                  "row:" + sheet.place() + ":" + line.number(),
                  sheet.place(line),
                  text,
                  Notes.offer("total", "A total: leave it out", "item", "An item: read it"))
              .equals(Optional.of("item"));
    }
    if (item) {
      numbered &= items.isNumberedLikeOthers(line);
      figures.forEach((column, value) -> greatest.merge(column, value, Math::max));
      all.add(line, 1);
      group.add(line, 1);
      counted.add(line, items.quantity(line));
    } else {
      beginGroup();
    }
    return item;
  }

  /** As "Working 700" or "Required 980" under U1 to U3 of 350 each: no sum of all, and no item. */
  private boolean isSummary(RawSheet.Line line, Map<Integer, Double> figures) {
    if (!items.haveIds()
        || all.rows == 0
        || figures.size() != 1
        || items.isNumberedLikeOthers(line)) {
      return false;
    }
    int column = figures.keySet().iterator().next();
    Field<?> field = items.field(column);
    double times = figures.getOrDefault(column, 0.0) / greatest.getOrDefault(column, Double.NaN);
    boolean bare =
        items.gaps(line) > 0
            || line.filled().filter(each -> items.field(each) != null).count() == 2;
    boolean standsOut =
        all.rows == 1
            ? times == 1 && ahead.rows == 0 && items.isTheOnlyUnnumbered(line)
            : numbered && times >= SEVERAL;
    return Vocabulary.is("summary", items.name(line))
        || (bare && standsOut && field != null && field.id().matches("capacity|volume"));
  }

  private Optional<String> label(RawSheet.Line line) {
    int first = line.filled().findFirst().orElse(0);
    return line.filled()
        .filter(
            column ->
                line.cell(column) instanceof String text
                    && isLabel(text, items.field(column), column == first))
        .mapToObj(line::text)
        .findFirst();
  }

  /** A row's name or first cell labels it. Elsewhere, as in a remark, only the bare word does. */
  private static boolean isLabel(String text, @Nullable Field<?> field, boolean first) {
    if (text.length() > LONGEST
        || (field != null && field.kind() == Field.Kind.REFERENCE)
        || text.chars().noneMatch(c -> Character.isLetter(c) || c == '∑')) {
      return false;
    }
    boolean names = first || (field != null && field.id().equals(Table.ID.id()));
    String words =
        SEPARATORS.matcher(Cells.narrow(text).toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    return ((names ? LABEL : BARE_LABEL).matcher(words).matches()
            || Vocabulary.is("total", words)
            || (names && Vocabulary.mentions("total", words)))
        && (field == null || Cells.option(field, text).isEmpty());
  }
}
