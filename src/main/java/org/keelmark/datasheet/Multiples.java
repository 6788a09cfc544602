package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Rows that stand for several items, and items that are listed for both sides under one name. */
final class Multiples {
  private static final int MOST = 200;

  /** Ends a name such as "COT 1 P/S" or "Bilge tank (P & S)". */
  private static final Pattern PAIR =
      Pattern.compile("(?i)(?<!\\p{L})(PS?|BB|port) ?[/+&] ?(S|SB|STB|stbd)\\.?\\)?$");

  /** Ends a name such as "Compressor (2 off)" or "Compressor x2". */
  private static final Pattern SEVERAL =
      Pattern.compile("(?i)[ (]([2-9]) ?(?:off|pcs|[x×])\\.?\\)?$|[ (][x×] ?([2-9])\\)?$");

  private Multiples() {}

  /** Whether a rule may depend on the sum of the table's rows. */
  static boolean addsUp(Table table) {
    return table.hasIds() && (Extras.has(table, "volume") || Extras.has(table, "capacity"));
  }

  /** Small whole numbers, but for a total; neither all 1 nor a running number. */
  static boolean mayBeCounts(List<String> texts) {
    List<String> small = texts.stream().filter(text -> text.matches("[1-8]")).toList();
    boolean running =
        small.size() > 1
            && small.get(0).equals("1")
            && small.stream().distinct().count() == small.size();
    return small.size() >= texts.size() - 1
        && !running
        && small.stream().anyMatch(text -> !text.equals("1"));
  }

  static List<RawRow> resolve(List<RawRow> rows, String scope, RawSheet sheet, Notes notes) {
    return counted(
            sided(rows.stream().map(Multiples::paired).toList(), scope, notes), scope, sheet, notes)
        .stream()
        .map(row -> renamed(row, ""))
        .toList();
  }

  /** A row for "P/S" stands for two items, except on a shell expansion, which shows one side. */
  private static RawRow paired(RawRow row) {
    if (row.origin().hasColumn(Extras.COUNT.id()) || row.origin().hasColumn("zLow")) {
      return row;
    }
    String name = row.table() != null && addsUp(row.table()) ? row.text(Table.ID.id()) : "";
    String side = row.text(Extras.SIDE.id());
    Matcher several = SEVERAL.matcher(name);
    String count;
    if (several.find()) {
      count = several.group(1) != null ? several.group(1) : several.group(2);
    } else if (side.equalsIgnoreCase("both") || PAIR.matcher(side.isEmpty() ? name : side).find()) {
      count = "2";
    } else {
      return row;
    }
    return row.with(
        Stream.concat(row.cells().stream(), Stream.of(new RawRow.RawCell(Extras.COUNT, count, "")))
            .toList());
  }

  private static List<RawRow> sided(List<RawRow> rows, String scope, Notes notes) {
    List<String> sides =
        rows.stream()
            .map(row -> row.text(Extras.SIDE.id()))
            .filter(side -> !side.isEmpty())
            .distinct()
            .toList();
    if (sides.isEmpty()) {
      return rows;
    }
    String place = rows.get(0).origin().place(Extras.SIDE.id());
    Map<String, Long> uses =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.text(Table.ID.id()), Collectors.counting()));
    if (uses.size() == rows.size() || sides.size() == 1 || sides.size() > MOST) {
      notes.warn(place, "The side of the ship is not part of this table. Each row was read once.");
      return rows;
    }
    Map<String, String> offered = new LinkedHashMap<>();
    // On a shell expansion, a plate of one side could hide a gap in the other.
    boolean oneSide = rows.get(0).origin().hasColumn("zLow");
    if (!oneSide) {
      offered.put("both", "Both sides, as separate items");
    }
    sides.forEach(side -> offered.put(side, "Only side " + side));
    String answer =
        notes
            .ask(
                "side:" + scope,
                place,
                "The same names are listed for more than one side. "
                    + (oneSide ? "One side is checked at a time. " : "")
                    + "Which is to be read?",
                offered)
            .orElse(null);
    if (answer == null) {
      notes.incomplete = true;
      return rows;
    }
    if (answer.equals("both")) {
      return rows.stream()
          .map(
              row ->
                  row.with(
                      row.cells().stream()
                          .map(cell -> suffixed(cell, " " + row.text(Extras.SIDE.id())))
                          .toList()))
          .toList();
    }
    return rows.stream()
        .filter(
            row ->
                row.text(Extras.SIDE.id()).equals(answer)
                    || uses.getOrDefault(row.text(Table.ID.id()), 0L) == 1)
        .toList();
  }

  private static List<RawRow> counted(
      List<RawRow> rows, String scope, RawSheet sheet, Notes notes) {
    RawRow several = rows.stream().filter(row -> count(row) != 1).findFirst().orElse(null);
    if (several == null) {
      return rows;
    }
    String text =
        "%s has the quantity %s. Are the figures of such a row those of one item?"
            .formatted(
                Names.quote(several.text(Table.ID.id())),
                Names.quote(several.text(Extras.COUNT.id())));
    Optional<String> answer =
        notes.ask(
            "quantity:" + scope,
            several.origin().place(Extras.COUNT.id()),
            text,
            Notes.offer(
                "each",
                "Yes: repeat the row for each item",
                "once",
                "Read each row once, as it stands"));
    if (!answer.equals(Optional.of("each"))) {
      return rows;
    }
    List<RawRow> all = new ArrayList<>();
    for (RawRow row : rows) {
      int count = count(row);
      if (count < 0 || count > MOST) {
        notes.fault(
            row.origin().place(Extras.COUNT.id()),
            "The quantity must be a whole number up to " + MOST + ".");
        continue;
      }
      for (int copy = 1; copy <= count; copy++) {
        all.add(count == 1 ? row : renamed(row, " (" + copy + ")"));
      }
      if (all.size() > Limits.ROWS) {
        throw Limits.exceeded(sheet.place(), Limits.ROWS, "rows");
      }
    }
    return all;
  }

  /** Less than 0 if it is no count. */
  private static int count(RawRow row) {
    String text = row.text(Extras.COUNT.id());
    if (text.isEmpty()) {
      return 1;
    }
    return text.matches("\\d{1,6}\\s*\\p{L}*\\.?")
        ? Integer.parseInt(text.replaceAll("\\D", ""))
        : -1;
  }

  /** Without the quantity and the side, which have now been dealt with. */
  private static RawRow renamed(RawRow row, String suffix) {
    return row.with(
        row.cells().stream()
            .filter(cell -> !cell.field().equals(Extras.COUNT) && !cell.field().equals(Extras.SIDE))
            .map(cell -> suffixed(cell, suffix))
            .toList());
  }

  private static RawRow.RawCell suffixed(RawRow.RawCell cell, String suffix) {
    return !suffix.isEmpty() && cell.field().id().equals(Table.ID.id())
        ? new RawRow.RawCell(cell.field(), Cells.text(cell.value()) + suffix, "")
        : cell;
  }
}
