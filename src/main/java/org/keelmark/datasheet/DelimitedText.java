package org.keelmark.datasheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.keelmark.rules.InvalidDatasheetException;

/** CSV, TSV and text pasted from a spreadsheet. */
final class DelimitedText {
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?(?=[\r\n])", Pattern.CASE_INSENSITIVE);
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");
  private static final String DELIMITERS = "\t;,|";

  private final DatasheetFile file;
  private final String text;

  private DelimitedText(DatasheetFile file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Splits the text by the delimiter under which its top rows make the most sense. */
  static RawSheet read(DatasheetFile file, String text, ToIntFunction<RawSheet> sense) {
    // The parser holds a row whole. The margin leaves room for decimal commas and quoted text.
    if (text.chars().filter(c -> DELIMITERS.indexOf(c) >= 0).count() > 3L * Limits.CELLS) {
      throw Limits.exceeded(file.name(), Limits.CELLS, "cells");
    }
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return new DelimitedText(file, text.substring(declared.end()))
          .whole(declared.group(1).charAt(0));
    }
    DelimitedText reader = new DelimitedText(file, text);
    char best = DELIMITERS.charAt(0);
    int bestSense = -1;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char delimiter = DELIMITERS.charAt(i);
      int score = sense.applyAsInt(reader.top(delimiter));
      if (score > bestSense) {
        best = delimiter;
        bestSense = score;
      }
    }
    return reader.whole(best);
  }

  private RawSheet top(char delimiter) {
    List<RawSheet.Line> lines = new ArrayList<>();
    try {
      parse(delimiter, Limits.TITLE_ROWS, lines);
    } catch (InvalidDatasheetException wrongDelimiterOrDamaged) {
      // The rows before the fault are enough to judge by; a real fault comes up again in whole().
    }
    return new RawSheet(file.stem(), file.name(), delimiter, lines);
  }

  private RawSheet whole(char delimiter) {
    List<RawSheet.Line> lines = new ArrayList<>();
    int most = Limits.ROWS + Limits.TITLE_ROWS + 2;
    parse(delimiter, most, lines);
    if (lines.size() == most) {
      throw Limits.exceeded(file.name(), Limits.ROWS, "rows");
    }
    return new RawSheet(file.stem(), file.name(), delimiter, lines);
  }

  private void parse(char delimiter, int most, List<RawSheet.Line> lines) {
    int number = 1;
    int cells = 0;
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      for (CSVRecord row : parser) {
        if (row.size() > Limits.COLUMNS) {
          throw Limits.exceeded(file.name() + ", line " + number, Limits.COLUMNS, "columns");
        }
        if (row.stream().anyMatch(cell -> cell.length() > Limits.CELL_CHARACTERS)) {
          throw Limits.exceeded(
              file.name() + ", line " + number, Limits.CELL_CHARACTERS, "characters in a cell");
        }
        cells += row.size();
        if (cells > Limits.CELLS) {
          throw Limits.exceeded(file.name(), Limits.CELLS, "cells");
        }
        RawSheet.Line line =
            new RawSheet.Line(number, row.stream().map(DelimitedText::cell).toList(), Map.of());
        if (line.filled().findAny().isPresent() && lines.add(line) && lines.size() == most) {
          return;
        }
        number = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new InvalidDatasheetException(
          file.name() + ", line " + number,
          "A quotation mark is not closed, or text follows it. Write \"\" for a quotation mark within a quoted cell.");
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static Object cell(String text) {
    Matcher wrapped = KEPT_AS_TEXT.matcher(text);
    return Cells.trim(wrapped.matches() ? wrapped.group(1) : text);
  }
}
