package org.keelmark.drawing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelmark.core.RefusedException;

/** Reads the table within a box on a drawing, as the text that a spreadsheet would copy. */
public final class BoxedTable {
  private final double[] lefts;
  private final double[] rights;

  /** The lines with the most cells say where the columns are. */
  private BoxedTable(List<List<Phrase>> lines) {
    int columns = lines.stream().mapToInt(List::size).max().orElseThrow();
    lefts = new double[columns];
    rights = new double[columns];
    Arrays.fill(lefts, Double.POSITIVE_INFINITY);
    Arrays.fill(rights, Double.NEGATIVE_INFINITY);
    for (List<Phrase> line : lines) {
      for (int i = 0; line.size() == columns && i < columns; i++) {
        lefts[i] = Math.min(lefts[i], line.get(i).box().getMinX());
        rights[i] = Math.max(rights[i], line.get(i).box().getMaxX());
      }
    }
  }

  /**
   * Its lines with tabs between their cells, without a title over them.
   *
   * @throws RefusedException if the box holds no table
   */
  public static String read(DrawingText text, Place box) {
    List<Word> words =
        text.words(box.page()).stream().filter(word -> box.holds(word.place())).toList();
    List<Phrase> phrases =
        Layout.of(words).stream()
            .map(Layout::phrases)
            .max(Comparator.comparingInt(List::size))
            .orElseThrow(
                () ->
                    RefusedException.invalid(
                        "The box holds no text that can be read. A scanned table must be typed."));
    List<List<Phrase>> lines = lines(phrases).stream().dropWhile(line -> line.size() < 2).toList();
    if (lines.size() < 2) {
      throw RefusedException.invalid(
          "The box holds no table. Drag it around the headings and the rows.");
    }
    BoxedTable table = new BoxedTable(lines);
    return lines.stream().map(table::cells).collect(joining("\n"));
  }

  private static List<List<Phrase>> lines(List<Phrase> phrases) {
    List<Phrase> down = new ArrayList<>(phrases);
    down.sort(Comparator.comparingDouble(phrase -> -phrase.box().getCenterY()));
    List<List<Phrase>> lines = new ArrayList<>();
    for (Phrase phrase : down) {
      if (lines.isEmpty() || !lines.get(lines.size() - 1).get(0).isLevelWith(phrase)) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(phrase);
    }
    lines.forEach(line -> line.sort(Comparator.comparingDouble(phrase -> phrase.box().getMinX())));
    return lines;
  }

  private String cells(List<Phrase> line) {
    String[] cells = new String[lefts.length];
    Arrays.fill(cells, "");
    for (int i = 0; i < line.size(); i++) {
      int column = line.size() == cells.length ? i : column(line.get(i));
      // Two figures in one cell must not read as one with a space between its thousands.
      cells[column] += (cells[column].isEmpty() ? "" : " | ") + line.get(i).text();
    }
    return Arrays.stream(cells)
        .map(cell -> cell.contains("\"") ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell)
        .collect(joining("\t"));
  }

  private int column(Phrase phrase) {
    return IntStream.range(0, lefts.length)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    Math.max(lefts[i], phrase.box().getMinX())
                        - Math.min(rights[i], phrase.box().getMaxX())))
        .orElseThrow();
  }
}
