package org.keelmark.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Table;

/**
 * What a click on a drawing means for a cell of a datasheet.
 *
 * @param entry what to type into the cell, with any unit; empty on a scan
 * @param place of the words that were read, or else around the click
 */
public record Pointing(String entry, Place place) {
  /** How far a click may miss a word, in sizes of its letters. */
  private static final double REACH = 0.6;

  private static final double SCAN_BOX = 24;
  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?<!\\d[.,]?)((?:(?<![^ =:(])[-−]|(?<![\\p{L}\\d])\\.)?"
              + Callout.DIGITS
              + ")(?: ?((?![x×] ?\\d)[\\p{L}°][\\p{L}/]*+[23²³]?+(?!\\d| ?=)|\"))?");
  private static final Pattern SIZES = Pattern.compile("\\d[x×]\\d");

  /** What stands before the digits of "C7" or "AH32", which are part of a name. */
  private static final Pattern NAME = Pattern.compile("(?!(?:.* )?(?:t|PL)$).*\\p{L}-?");

  private static final Pattern NO_PLAIN_FIGURE = Pattern.compile("[\\uFFFD½¼¾⅛⅜⅝⅞]|\\d[/⁄:]\\d");

  /**
   * Reads the figure under a click.
   *
   * @throws RefusedException if nothing that suits the field is written there
   */
  public static Pointing at(DrawingText text, int page, double x, double y, Field<?> field) {
    Word word =
        text.words(page).stream()
            .filter(each -> miss(each, x, y) <= REACH * each.size())
            .min(Comparator.comparingDouble(each -> miss(each, x, y)))
            .orElse(null);
    if (word == null) {
      if (text.words(page).size() >= WordChanges.FEWEST_WORDS
          && !text.sheets().get(page - 1).pictured()) {
        throw RefusedException.invalid("No text is there. Click on the figure itself.");
      }
      return new Pointing(
          "", new Place(page, x - SCAN_BOX / 2, y - SCAN_BOX / 2, SCAN_BOX, SCAN_BOX));
    }
    boolean numeric = field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.INTEGER;
    for (Layout layout : text.layouts()) {
      for (Phrase phrase : layout.phrases()) {
        if (phrase.words().contains(word)) {
          return (numeric
                  ? number(phrase, word, word.along(x, y))
                      .flatMap(found -> quantity(layout, phrase, found, field))
                  : name(phrase, word, field))
              .orElseThrow(
                  () ->
                      RefusedException.invalid(
                          "“%s” is no value for %s.".formatted(word.text(), Cells.heading(field))));
        }
      }
    }
    throw RefusedException.invalid("“%s” is struck out.".formatted(word.text()));
  }

  private static double miss(Word word, double x, double y) {
    double along = word.along(x, y);
    double up = word.up(x, y) - word.baseline() + Word.DESCENT * word.size();
    return Math.hypot(
        Math.max(0, Math.max(word.start() - along, along - word.end())),
        Math.max(0, Math.max(-up, up - word.size())));
  }

  private static Optional<Pointing> name(Phrase phrase, Word word, Field<?> field) {
    Pointing whole = new Pointing(phrase.text(), phrase.place());
    if (field.kind() == Field.Kind.TEXT && !field.isDrawn() && !field.id().equals(Table.ID.id())) {
      return Optional.of(whole);
    }
    Stream<Pointing> parts =
        Stream.concat(Stream.of(word.text()), Stream.of(word.text().split("[/(),;=]", -1)))
            .map(part -> new Pointing(part, word.place()));
    return Stream.concat(parts, Stream.of(whole))
        .filter(
            each ->
                Optional.ofNullable(Cells.typed(field, each.entry))
                    .flatMap(value -> FieldValues.convert(field, value))
                    .isPresent())
        .findFirst();
  }

  /** Of the numbers that the word is part of, the nearest to the click. */
  private static Optional<MatchResult> number(Phrase phrase, Word word, double along) {
    int from = offset(phrase, word);
    int to = from + word.text().length();
    double clicked = from + (to - from) * (along - word.start()) / Math.max(1, word.length());
    boolean sizes = SIZES.matcher(word.text()).find();
    return QUANTITY
        .matcher(phrase.text())
        .results()
        .filter(found -> found.start() < to && end(found) > from)
        .filter(
            found -> sizes || !NAME.matcher(phrase.text().substring(0, found.start())).matches())
        .filter(found -> !NO_PLAIN_FIGURE.matcher(word.text()).find())
        .min(
            Comparator.comparingDouble(
                found -> Math.max(found.start() - clicked, clicked - found.end(1))));
  }

  private static Optional<Pointing> quantity(
      Layout layout, Phrase phrase, MatchResult found, Field<?> field) {
    String digits = found.group(1).replace('−', '-').replaceAll("[ ']", "");
    // After a plate's figure, "t" says that it is the thickness.
    String written =
        field.id().equals(Terms.THICKNESS) && unit(found).equals("t") ? "" : unit(found);
    String unit = written.isEmpty() ? unitAbove(layout, phrase) : written;
    return phrase.words().stream()
        .filter(
            word ->
                offset(phrase, word) < end(found)
                    && offset(phrase, word) + word.text().length() > found.start())
        .map(Word::place)
        .reduce(Place::with)
        .filter(place -> Terms.converts(unit, field))
        .map(place -> new Pointing((digits + " " + unit).strip(), place));
  }

  private static int end(MatchResult found) {
    return unit(found).isEmpty() ? found.end(1) : found.end();
  }

  private static String unit(MatchResult found) {
    String unit = Objects.requireNonNullElse(found.group(2), "").replace("\"", "in");
    return Terms.isUnit(unit) && !Callout.isGrade(unit) ? Terms.plainUnit(unit) : "";
  }

  /** The unit in the heading over a linked figure, if it stands in a table's column. */
  static String unitOver(DrawingText text, Place place) {
    for (Layout layout : text.layouts()) {
      for (Phrase phrase : layout.phrases()) {
        if (phrase.words().get(0).page() == place.page() && place.holds(phrase.place())) {
          return unitAbove(layout, phrase);
        }
      }
    }
    return "";
  }

  /** The unit in the heading over a column of plain figures, if the phrase is one of them. */
  private static String unitAbove(Layout layout, Phrase cell) {
    Phrase at = cell;
    while (at.text().matches("[-−–\\d .,']+")) {
      double level = at.box().getMaxY();
      Optional<Phrase> above =
          layout.near(at, 2, 4).stream()
              .filter(each -> each.box().getCenterY() > level && each.gapAcross(cell) < cell.size())
              .min(Comparator.comparingDouble(each -> each.box().getCenterY()));
      if (above.isEmpty()) {
        return "";
      }
      at = above.get();
    }
    // Another figure with its unit is no heading.
    return at.equals(cell) || at.text().matches(".*\\d \\S+") ? "" : Terms.unit(at.text());
  }

  /** Where the word starts in the phrase's text. */
  private static int offset(Phrase phrase, Word word) {
    List<Word> words = phrase.words();
    return words.subList(0, words.indexOf(word)).stream()
        .mapToInt(each -> each.text().length() + 1)
        .sum();
  }
}
