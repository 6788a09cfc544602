package org.keelmark.datasheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Table;

/** Decides which part of the datasheet a sheet holds, by its name or else by its headers. */
final class SheetReader {
  /** Begins each sheet of a template that is there only for people. */
  static final String NOT_READ = "This sheet is not read.";

  private static final int LONGEST_SHEET_NAME = 31;

  private final Headers fields;
  private final Map<Table, Headers> tables = new LinkedHashMap<>();
  private final ReadOptions options;
  private final Notes notes;

  SheetReader(Declaration declaration, ReadOptions options, Notes notes) {
    this.fields = new Headers(NoneFitted.withTicks(declaration));
    declaration.tables().forEach(table -> tables.put(table, new Headers(table.columns())));
    this.options = options;
    this.notes = notes;
  }

  /** A table's label, or its id where Excel would not take the label as a sheet's name. */
  static String sheetName(Table table) {
    boolean fits =
        table.label().length() <= LONGEST_SHEET_NAME
            && !table.label().matches(".*[\\\\/?*:\\[\\]'].*");
    return fits ? table.label() : table.id();
  }

  /** The most names of one kind that the sheet holds. */
  int sense(RawSheet sheet) {
    int inTables =
        tables.values().stream()
            .mapToInt(headers -> ColumnsReader.named(sheet, headers).size())
            .max()
            .orElse(0);
    return Math.max(
        inTables,
        Math.max(PairsReader.named(sheet, fields), ColumnsReader.named(sheet, fields).size()));
  }

  static boolean isPassedOver(RawSheet sheet) {
    return sheet.lines().isEmpty() || sheet.lines().get(0).text(0).startsWith(NOT_READ);
  }

  List<RawRow> read(RawSheet sheet) {
    if (isPassedOver(sheet)) {
      return List.of();
    }
    Optional<Table> named =
        tables.keySet().stream().filter(table -> isNamed(sheet, table)).findFirst();
    if (named.isPresent()) {
      return readTable(sheet, named.get());
    }
    int sense = sense(sheet);
    List<Table> fitting =
        tables.keySet().stream().filter(table -> columns(sheet, table).size() == sense).toList();
    if (sense > 0
        && PairsReader.named(sheet, fields) == sense
        && (sense == 1 || fitting.isEmpty())) {
      return new PairsReader(sheet, fields, notes).rows();
    }
    if (sense < 2) {
      return unrecognised(sheet);
    }
    if (fitting.isEmpty()) {
      return new ColumnsReader(sheet, fields, notes).rows(null);
    }
    fitting =
        narrow(fitting, table -> Headers.fold(sheet.name()).contains(Headers.fold(table.id())));
    fitting =
        narrow(
            fitting,
            table ->
                table.columns().stream()
                    .filter(Field::isRequired)
                    .allMatch(columns(sheet, table)::contains));
    if (fitting.size() == 1) {
      return readTable(sheet, fitting.get(0));
    }
    askWhichTable(sheet, fitting);
    return List.of();
  }

  private boolean isNamed(RawSheet sheet, Table table) {
    if (sheet.delimiter() != null && options.table() != null) {
      return table.id().equals(options.table());
    }
    String name = Headers.fold(sheet.name());
    return name.equals(Headers.fold(table.id())) || name.equals(Headers.fold(table.label()));
  }

  private Set<Field<?>> columns(RawSheet sheet, Table table) {
    return ColumnsReader.named(sheet, Objects.requireNonNull(tables.get(table)));
  }

  private static List<Table> narrow(List<Table> candidates, Predicate<Table> better) {
    List<Table> kept = candidates.stream().filter(better).toList();
    return kept.isEmpty() ? candidates : kept;
  }

  private List<RawRow> readTable(RawSheet sheet, Table table) {
    if (columns(sheet, table).isEmpty()) {
      String names = table.columns().stream().map(Field::id).collect(Collectors.joining(", "));
      throw new InvalidDatasheetException(
          sheet.place(),
          "No header row was found. The columns of %s are: %s.".formatted(table.label(), names));
    }
    return new ColumnsReader(sheet, Objects.requireNonNull(tables.get(table)), notes).rows(table);
  }

  private void askWhichTable(RawSheet sheet, List<Table> fitting) {
    String names = fitting.stream().map(SheetReader::sheetName).collect(Collectors.joining(" or "));
    String remedy = "Name the " + (sheet.delimiter() == null ? "sheet " : "file ") + names + ".";
    if (sheet.delimiter() == null) {
      notes.fault(sheet.place(), "These columns fit more than one table. " + remedy);
    } else {
      List<Question.Answer> answers =
          fitting.stream()
              .map(table -> new Question.Answer(table.label(), options.withTable(table.id())))
              .toList();
      notes.ask(
          new Question(
              sheet.place(),
              "These columns fit more than one table. Which is it?",
              answers,
              remedy));
    }
    notes.incomplete = true;
  }

  private List<RawRow> unrecognised(RawSheet sheet) {
    boolean suspect =
        tables.keySet().stream()
            .anyMatch(
                table ->
                    Headers.resembles(sheet.name(), table.id())
                        || Headers.resembles(sheet.name(), table.label()));
    if (sheet.delimiter() != null || (suspect && !Headers.isCommentary(sheet.name()))) {
      String names =
          tables.keySet().stream().map(SheetReader::sheetName).collect(Collectors.joining(", "));
      throw new InvalidDatasheetException(
          sheet.place(),
          "No row names the fields of this calculator or the columns of one of its tables%s. Compare the headers with the template's, and separate cells by commas, semicolons or tabs."
              .formatted(names.isEmpty() ? "" : " (" + names + ")"));
    }
    notes.warn(sheet.place(), "This sheet is no part of the datasheet, and was not read.");
    return List.of();
  }
}
