package org.keelmark.datasheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.keelmark.datasheet.ColumnNames.Fit;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Decides which part of the datasheet a sheet holds, by its name or else by its headers. */
final class SheetReader {
  /** Begins each sheet of a template that is there only for people. */
  static final String NOT_READ = "This sheet is not read.";

  private static final int LONGEST_SHEET_NAME = 31;

  /** So many usual names make a table, where fewer could be chance. */
  private static final int CONVINCING = 3;

  private final ColumnNames fields;
  private final Map<Table, ColumnNames> tables = new LinkedHashMap<>();
  private final Notes notes;

  SheetReader(Declaration declaration, Notes notes) {
    this.fields = new ColumnNames(new Headers(NoneFitted.withTicks(declaration)));
    declaration.tables().forEach(table -> tables.put(table, new ColumnNames(table)));
    this.notes = notes;
  }

  /** A table's label, or its id where Excel would not take the label as a sheet's name. */
  static String sheetName(Table table) {
    boolean fits =
        table.label().length() <= LONGEST_SHEET_NAME
            && !table.label().matches(".*[\\\\/?*:\\[\\]'].*");
    return fits ? table.label() : table.id();
  }

  /**
   * How well the text was split into cells: by the names that it then holds, or else by its shape.
   */
  int sense(RawSheet sheet) {
    if (sheet.lines().isEmpty()) {
      return 0;
    }
    int shape = HeaderRows.widestText(sheet).map(line -> line.cells().size()).orElse(0);
    boolean curves =
        tables.keySet().stream()
            .filter(CurveLayouts::suits)
            .anyMatch(table -> !curves(sheet, table).isEmpty());
    return Math.max(names(sheet, Fit.DOUBTFUL), curves ? 2 : 0) * (Limits.COLUMNS + 1) + shape;
  }

  static boolean isPassedOver(RawSheet sheet) {
    return sheet.lines().isEmpty() || sheet.lines().get(0).text(0).startsWith(NOT_READ);
  }

  /**
   * Whether the sheet goes by the datasheet's own names. Beside such a sheet, less is taken for a
   * table.
   */
  boolean isPlain(RawSheet sheet) {
    return !isPassedOver(sheet)
        && (tables.keySet().stream().anyMatch(table -> isNamed(sheet, table))
            || names(sheet, Fit.EXACT) > 1
            || PairsReader.named(sheet, fields.headers) > 0);
  }

  /** Whether anything in the sheet is known. */
  boolean isKnown(RawSheet sheet) {
    return isPlain(sheet) || (!isPassedOver(sheet) && names(sheet, Fit.USUAL) > 1);
  }

  /**
   * @param besidePlain whether its workbook has a sheet that {@link #isPlain}
   * @param besideKnown whether it has one that {@link #isKnown}
   */
  List<RawRow> read(RawSheet whole, boolean besidePlain, boolean besideKnown) {
    if (isPassedOver(whole)) {
      return List.of();
    }
    try {
      return read(CellRange.chosen(whole, notes), tableId(whole), besidePlain, besideKnown);
    } finally {
      notes.sheets.computeIfAbsent(
          whole.place(), place -> SheetMatch.unread(whole, tableId(whole)));
    }
  }

  private List<RawRow> read(RawSheet sheet, String id, boolean besidePlain, boolean besideKnown) {
    String told =
        sheet.delimiter() != null && notes.options.table() != null ? "" : notes.told(id).orElse("");
    if (told.equals(Question.NONE)) {
      notes.warn(sheet.place(), "This sheet was not read, as was answered.");
      return List.of();
    }
    Optional<Table> named =
        tables.keySet().stream()
            .filter(table -> table.id().equals(told))
            .findFirst()
            .or(() -> tables.keySet().stream().filter(table -> isNamed(sheet, table)).findFirst());
    if (named.isPresent()) {
      return readTable(sheet, named.get(), id);
    }
    int exact = names(sheet, Fit.EXACT);
    int usual = names(sheet, Fit.DOUBTFUL);
    boolean plainTable =
        tables.keySet().stream()
            .anyMatch(table -> columns(sheet, table, Fit.EXACT).size() == exact);
    if (exact > 0
        && PairsReader.named(sheet, fields.headers) == exact
        && (exact == 1 ? usual < CONVINCING : !plainTable)) {
      return new PairsReader(sheet, fields.headers, notes).rows();
    }
    if (exact > 1 && exact == usual && !plainTable) {
      return new ColumnsReader(sheet, fields, notes).rows(id);
    }
    List<Table> fitting =
        tables.keySet().stream()
            .filter(table -> columns(sheet, table, Fit.DOUBTFUL).size() == usual)
            .toList();
    if (usual <= 2 && !(besidePlain && exact < 2)) {
      Optional<Table> curve =
          tables.keySet().stream()
              .filter(CurveLayouts::suits)
              .filter(
                  table ->
                      usual < 2
                          || fitting.stream().noneMatch(CurveLayouts::suits)
                          || fitting.contains(table))
              .filter(table -> !curves(sheet, table).isEmpty())
              .min(Comparator.comparing(table -> !table.id().equals("gzCurve")));
      if (curve.isPresent()) {
        return readTable(sheet, curve.get(), id);
      }
    }
    if (usual < 2
        || (besidePlain
            && exact < 2
            && fitting.stream().noneMatch(table -> isComplete(sheet, table, Fit.USUAL)))) {
      return unrecognised(sheet, id, besideKnown);
    }
    List<Table> best = narrow(fitting, table -> columns(sheet, table, Fit.EXACT).size() == exact);
    best = narrow(best, table -> Headers.fold(sheet.name()).contains(Headers.fold(table.id())));
    best = narrow(best, table -> isComplete(sheet, table, Fit.DOUBTFUL));
    if (best.size() == 1) {
      return readTable(sheet, best.get(0), id);
    }
    return askWhichTable(sheet, id, best, "These columns fit more than one table. Which is it?");
  }

  /** A sheet goes by its headings, so that the answer holds for the next file that has them. */
  private static String tableId(RawSheet sheet) {
    String headings =
        HeaderRows.widestText(sheet).map(line -> Headers.fold(line.cells().toString())).orElse("");
    return "table:"
        + Headers.fold(sheet.name())
        + ":"
        + HexFormat.of().toHexDigits(headings.hashCode());
  }

  /** The most names of one kind that the sheet holds. */
  private int names(RawSheet sheet, Fit fit) {
    int inTables =
        tables.keySet().stream()
            .mapToInt(table -> columns(sheet, table, fit).size())
            .max()
            .orElse(0);
    return Math.max(
        inTables,
        Math.max(
            PairsReader.named(sheet, fields.headers),
            new HeaderRows(sheet, fields).named(fit).size()));
  }

  private boolean isComplete(RawSheet sheet, Table table, Fit fit) {
    Set<Field<?>> named = columns(sheet, table, fit);
    return table.columns().stream().filter(Field::isRequired).allMatch(named::contains);
  }

  private boolean isNamed(RawSheet sheet, Table table) {
    if (sheet.delimiter() != null && notes.options.table() != null) {
      return table.id().equals(notes.options.table());
    }
    String name = Headers.fold(sheet.name());
    return name.equals(Headers.fold(table.id())) || name.equals(Headers.fold(table.label()));
  }

  private Set<Field<?>> columns(RawSheet sheet, Table table, Fit fit) {
    return new HeaderRows(sheet, requireNonNull(tables.get(table))).named(fit);
  }

  private List<RawSheet> curves(RawSheet sheet, Table table) {
    return CurveLayouts.suits(table)
        ? new CurveLayouts(sheet, requireNonNull(tables.get(table)), table).curves()
        : List.of();
  }

  private static List<Table> narrow(List<Table> candidates, Predicate<Table> better) {
    List<Table> kept = candidates.stream().filter(better).toList();
    return kept.isEmpty() ? candidates : kept;
  }

  private List<RawRow> readTable(RawSheet sheet, Table table, String id) {
    ColumnNames names = requireNonNull(tables.get(table));
    List<RawSheet> curves = curves(sheet, table);
    if (!curves.isEmpty()) {
      return curves.stream()
          .flatMap(curve -> new ColumnsReader(curve, names, notes).rows(id).stream())
          .toList();
    }
    if (columns(sheet, table, Fit.DOUBTFUL).isEmpty() && !looksLikeTable(sheet)) {
      throw new InvalidDatasheetException(
          sheet.place(),
          "No header row was found. The columns of %s are: %s."
              .formatted(
                  table.label(), table.columns().stream().map(Field::id).collect(joining(", "))));
    }
    return new ColumnsReader(sheet, names, notes).rows(id);
  }

  private List<RawRow> askWhichTable(
      RawSheet sheet, String id, Collection<Table> fitting, String text) {
    Map<String, String> offered = new LinkedHashMap<>();
    fitting.forEach(table -> offered.put(table.id(), table.label()));
    offered.put(Question.NONE, "Leave it out");
    notes.ask(id, sheet.place(), text, offered);
    notes.incomplete = true;
    return List.of();
  }

  private static boolean looksLikeTable(RawSheet sheet) {
    return HeaderRows.widestText(sheet)
        .filter(
            header ->
                sheet.top().stream()
                    .anyMatch(line -> line.number() > header.number() && line.hasFigures()))
        .isPresent();
  }

  private List<RawRow> unrecognised(RawSheet sheet, String id, boolean besideKnown) {
    boolean suspect =
        !Headers.isCommentary(sheet.name())
            && tables.keySet().stream()
                .anyMatch(
                    table ->
                        Headers.resembles(sheet.name(), table.id())
                            || Headers.resembles(sheet.name(), table.label()));
    String names = tables.keySet().stream().map(SheetReader::sheetName).collect(joining(", "));
    String unknown =
        "No row names the fields of this calculator or the columns of one of its tables%s."
            .formatted(names.isEmpty() ? "" : " (" + names + ")");
    if (!tables.isEmpty() && looksLikeTable(sheet) && (suspect || !besideKnown)) {
      RawSheet.Line header = HeaderRows.widestText(sheet).orElseThrow();
      return askWhichTable(
          sheet,
          id,
          tables.keySet(),
          unknown
              + " Which table has the columns "
              + Names.some(header.filled().mapToObj(header::text).toList())
              + "?");
    }
    if (sheet.delimiter() != null || suspect) {
      throw new InvalidDatasheetException(
          sheet.place(),
          unknown
              + " Compare the headers with the template's, and separate cells by commas, semicolons or tabs.");
    }
    notes.warn(sheet.place(), "This sheet is no part of the datasheet, and was not read.");
    return List.of();
  }
}
