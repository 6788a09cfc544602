package org.keelmark.drawing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelmark.core.RefusedException;

/** Reads the table within a box on a drawing, as the text that a spreadsheet would copy. */
public final class BoxedTable {
  private static final int MOST_HEADINGS = 4;

  /** A digit that is no part of a unit or a filling. */
  private static final Pattern FIGURE = Pattern.compile(".*(?<![mM])\\d(?![\\d.]* ?%).*");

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
    List<List<Phrase>> lines = withoutTitle(lines(phrases));
    if (lines.size() < 2) {
      throw RefusedException.invalid(
          "The box holds no table. Drag it around the headings and the rows.");
    }
    BoxedTable table = new BoxedTable(lines);
    int headings = headings(lines);
    return Stream.concat(
            Stream.of(table.cells(lines.subList(0, headings), " ")),
            // Two figures in one cell must not read as one with a space between its thousands.
            lines.stream().skip(headings).map(line -> table.cells(List.of(line), " | ")))
        .collect(joining("\n"));
  }

  /**
   * A lone line is a title, unless it stands right over one heading after the first, as NET may.
   */
  private static List<List<Phrase>> withoutTitle(List<List<Phrase>> lines) {
    int first = (int) lines.stream().takeWhile(line -> line.size() < 2).count();
    if (first > 0 && first < lines.size()) {
      Phrase lone = lines.get(first - 1).get(0);
      List<Phrase> under =
          lines.get(first).stream().filter(cell -> cell.gapAcross(lone) < 0).toList();
      if (under.size() == 1
          && !under.get(0).equals(lines.get(first).get(0))
          && lone.gapUp(under.get(0)) < 0.5 * lone.size()
          && lone.size() < 1.1 * under.get(0).size()) {
        first--;
      }
    }
    return lines.subList(first, lines.size());
  }

  /** How many lines the headings take: those over the first that has a figure. */
  private static int headings(List<List<Phrase>> lines) {
    long wordy =
        lines.stream()
            .takeWhile(
                line -> line.stream().noneMatch(cell -> FIGURE.matcher(cell.text()).matches()))
            .count();
    return wordy < Math.min(lines.size(), MOST_HEADINGS + 1) ? (int) Math.max(1, wordy) : 1;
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

  private String cells(List<List<Phrase>> lines, String joint) {
    String[] cells = new String[lefts.length];
    Arrays.fill(cells, "");
    for (List<Phrase> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        int column = line.size() == cells.length ? i : column(line.get(i));
        cells[column] += (cells[column].isEmpty() ? "" : joint) + line.get(i).text();
      }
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
