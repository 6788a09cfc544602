package org.keelmark.datasheet;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.InvalidDatasheetException;

/**
 * Reads datasheets from the files that people have: JSON, XLSX, XLS, CSV and tab-separated text.
 * Faults in a file are thrown by the {@link Reading}, not here.
 */
public final class Datasheets {
  private final Declaration declaration;
  private final ReadOptions options;
  private final Notes notes;
  private final Assembly assembly;
  private final List<DatasheetFile> notUnicode = new ArrayList<>();

  /** Made at the first sheet, so that JSON does not wait for it. */
  private @Nullable SheetReader sheets;

  private final List<DatasheetFile> blanks = new ArrayList<>();

  /** Whether a file is a datasheet of its own, as against a table or some fields. */
  private boolean whole;

  private Datasheets(Declaration declaration, ReadOptions options) {
    this.declaration = declaration;
    this.options = options;
    notes = new Notes(options);
    assembly = new Assembly(declaration, notes);
  }

  public static Reading read(Calculator calculator, String fileName, InputStream content) {
    return read(calculator, List.of(DatasheetFile.of(fileName, content)), ReadOptions.NONE);
  }

  /** Reads files that make one datasheet together. */
  public static Reading read(
      Calculator calculator, List<DatasheetFile> files, ReadOptions options) {
    return readOver(calculator, Map.of(), files, options);
  }

  /**
   * Reads files over earlier values. JSON or a workbook with the ship's fields replaces them all;
   * any other file replaces only the tables and fields that it holds.
   */
  public static Reading readOver(
      Calculator calculator,
      Map<String, Object> earlier,
      List<DatasheetFile> files,
      ReadOptions options) {
    Datasheets reader = new Datasheets(calculator.declaration(), options);
    for (DatasheetFile file : files) {
      reader.guarded(() -> reader.add(file, files.size() > 1 ? "[" + file.name() + "]" : ""));
    }
    reader.reportBlanks(files.size());
    return reader.finish(calculator, reader.whole ? Map.of() : earlier);
  }

  /**
   * Reads a table that was found elsewhere, as on a drawing, by the same headers and units as a
   * file.
   *
   * @param name how messages name it
   * @param earlier the values that it is read over; {@link Reading#read} leaves them out
   * @param cells the texts of its rows, with the header
   */
  public static Reading readCells(
      Calculator calculator,
      Map<String, Object> earlier,
      String name,
      List<List<String>> cells,
      ReadOptions options) {
    Datasheets reader = new Datasheets(calculator.declaration(), options);
    reader.guarded(
        () -> {
          if (cells.stream().anyMatch(row -> row.size() > Limits.COLUMNS)) {
            throw Limits.exceeded(name, Limits.COLUMNS, "columns");
          }
          List<RawSheet.Line> lines =
              IntStream.range(0, cells.size())
                  .mapToObj(
                      row ->
                          new RawSheet.Line(
                              row + 1,
                              cells.get(row).stream().<Object>map(Cells::trim).toList(),
                              Map.of()))
                  .filter(line -> line.filled().findAny().isPresent())
                  .toList();
          reader.assemble(
              reader.sheets().read(new RawSheet(name, name, '\t', lines), false, false), false);
        });
    return reader.finish(calculator, earlier);
  }

  private Reading finish(Calculator calculator, Map<String, Object> kept) {
    assembly.complete(calculator, kept);
    notUnicode.forEach(file -> CodePages.askIfToBlame(file, notes));
    return new Reading(calculator, assembly, notes, kept);
  }

  private SheetReader sheets() {
    if (sheets == null) {
      sheets = new SheetReader(declaration, notes);
    }
    return sheets;
  }

  private void add(DatasheetFile file, String sheetPrefix) {
    if (file.content().length > Limits.FILE_BYTES) {
      throw new InvalidDatasheetException(file.name(), Limits.fileTooLarge());
    }
    List<RawRow> rows = new ArrayList<>();
    boolean pointByFormat = false;
    if (file.isWorkbook()) {
      List<RawSheet> workbook = WorkbookReader.read(file, sheetPrefix, notes);
      boolean plain = workbook.stream().anyMatch(sheets()::isPlain);
      boolean known = workbook.stream().anyMatch(sheets()::isKnown);
      List<RawRow> all = new ArrayList<>();
      workbook.forEach(sheet -> guarded(() -> all.addAll(sheets().read(sheet, plain, known))));
      rows.addAll(RivalSheets.choose(all, notes));
      whole |= rows.stream().anyMatch(row -> row.table() == null);
    } else {
      String text = TextDecoder.decode(file, options.encoding(), notes, notUnicode::add);
      if (text.isBlank()) {
        throw new InvalidDatasheetException(file.name(), "The file is empty.");
      }
      if (JsonReader.recognises(file, text)) {
        rows.addAll(JsonReader.read(declaration, file, text, notes));
        whole |= !rows.get(0).cells().isEmpty();
        pointByFormat = true;
      } else {
        RawSheet sheet = DelimitedText.read(file, text, sheets()::sense);
        rows.addAll(sheets().read(sheet, false, false));
        pointByFormat = Objects.equals(sheet.delimiter(), ',');
      }
    }
    if (rows.isEmpty() && !notes.incomplete && notes.questions.isEmpty()) {
      blanks.add(file);
    }
    assemble(rows, pointByFormat);
  }

  private void assemble(List<RawRow> rows, boolean pointByFormat) {
    Converter converter = new Converter(rows, pointByFormat, notes);
    rows.forEach(row -> assembly.add(row, converter));
    converter.finish();
  }

  /** A workbook saved as one text file per sheet has some without values, beside those with. */
  private void reportBlanks(int files) {
    for (DatasheetFile file : blanks) {
      if (blanks.size() < files && !file.isWorkbook()) {
        notes.warn(file.name(), "The file holds no values for this calculator.");
      } else {
        notes.fault(
            file.name(), "The file holds no values for this calculator. Start from its template.");
        notes.incomplete = true;
      }
    }
  }

  /** Notes a refusal and goes on, so that all files and sheets are reported at once. */
  private void guarded(Runnable step) {
    try {
      step.run();
    } catch (InvalidDatasheetException refusal) {
      notes.faults.addAll(refusal.problems());
      notes.incomplete = true;
    }
  }
}
