package org.keelmark.datasheet;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Notes notes = new Notes();
  private final Assembly assembly;
  private final SheetReader sheets;
  private final List<DatasheetFile> blanks = new ArrayList<>();

  /** Whether a file is a datasheet of its own, as against a table or some fields. */
  private boolean whole;

  private Datasheets(Declaration declaration, ReadOptions options) {
    this.declaration = declaration;
    this.options = options;
    assembly = new Assembly(declaration, notes);
    sheets = new SheetReader(declaration, options, notes);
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
    Map<String, Object> kept = reader.whole ? Map.of() : earlier;
    reader.assembly.adoptOrphans(kept, options);
    return new Reading(calculator, reader.assembly, reader.notes, kept);
  }

  private void add(DatasheetFile file, String sheetPrefix) {
    if (file.content().length > Limits.FILE_BYTES) {
      throw new InvalidDatasheetException(file.name(), Limits.fileTooLarge());
    }
    List<RawRow> rows = new ArrayList<>();
    boolean pointByFormat = false;
    if (file.isWorkbook()) {
      for (RawSheet sheet : WorkbookReader.read(file, sheetPrefix, notes)) {
        guarded(() -> rows.addAll(sheets.read(sheet)));
      }
      whole |= rows.stream().anyMatch(row -> row.table() == null);
    } else {
      String text = TextDecoder.decode(file, options.encoding(), notes);
      if (text.isBlank()) {
        throw new InvalidDatasheetException(file.name(), "The file is empty.");
      }
      if (JsonReader.recognises(file, text)) {
        rows.addAll(JsonReader.read(declaration, file, text, notes));
        whole |= !rows.get(0).cells().isEmpty();
        pointByFormat = true;
      } else {
        RawSheet sheet = DelimitedText.read(file, text, sheets::sense);
        rows.addAll(sheets.read(sheet));
        pointByFormat = Objects.equals(sheet.delimiter(), ',');
      }
    }
    if (rows.isEmpty() && !notes.incomplete) {
      blanks.add(file);
    }
    Converter converter = new Converter(rows, pointByFormat, options, notes);
    rows.forEach(row -> assembly.add(row, converter));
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
