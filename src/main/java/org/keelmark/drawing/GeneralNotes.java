package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.drawing.Sighting.Figure;
import org.keelmark.rules.Field;

/**
 * Notes on the plating at large, such as "ALL SHELL PLATES 14 mm". Which plates are meant is not
 * known, so one leaves a doubt on each plate that it contradicts.
 */
final class GeneralNotes {
  private static final Pattern OF_PLATING =
      words("PLATES|PLATING|SHELL|BELT|ALL\\b.*\\b(?:PLATE|THK|THICK\\w*|STEEL|MATERIAL)");
  private static final Pattern OF_OTHER_PARTS =
      Pattern.compile(
          "(?i)\\b(?:BRACKET|BKT|DOUBLER|COLLAR|FACE|WELD|THROAT|CHAMFER|GAP|RADIUS|ALLOWANCE|ADDITION)S?\\b"
              + "[^,;\\d]*$");
  private static final Pattern LIMIT =
      Pattern.compile("(?i)(?:[<>≤≥]=?|\\b(?:OVER|ABOVE|BELOW|UNDER|THAN|EXCEEDING|UP TO)) ?$");
  private static final Pattern GIVES_WAY =
      words("UNLESS|EXCEPT|OTHERWISE|OTHER|REMAINING|UNMARKED|U\\.?(?:N\\.?O|O\\.?[NS])");
  private static final Pattern LEAST = words("MIN|MINIMUM|AT LEAST|NOT LESS THAN");
  private static final Pattern OF_ALL = words("ALL");
  private static final Pattern THICKNESS =
      Pattern.compile(
          "(?i)(?:\\b(?:t ?=|THK|THICKNESS|TO BE)[ .:=]*|(?<![\\p{L}\\d.,/x×])"
              + "(?=[\\d.,]+ ?(?:MM|THK|THICK|[ABDEF]H?\\d\\d)\\b)"
              + "|(?<=PLATING |PLATES |PLATING: |PLATES: )(?=[\\d.,]+$))"
              + "(\\d\\d?(?:[.,]\\d\\d?)?)(?![\\dx×]| ?%)");

  private final List<Phrase> notes = new ArrayList<>();

  /** Whether it speaks of many plates, and not of the one that it stands near. */
  static boolean isOne(Phrase phrase) {
    return OF_ALL.matcher(phrase.text()).find() || GIVES_WAY.matcher(phrase.text()).find();
  }

  void add(Phrase phrase) {
    // A plate is confirmed only by a thickness of its own, to which such a note gives way.
    if (OF_PLATING.matcher(phrase.text()).find() && !GIVES_WAY.matcher(phrase.text()).find()) {
      notes.add(phrase);
    }
  }

  void raiseDoubt(Entry row) {
    if (row.sightings.isEmpty() || row.terms.hasProfiles()) {
      return;
    }
    row.terms.drawn(Terms.THICKNESS).stream()
        .flatMap(field -> notes.stream().flatMap(note -> figures(row, field, note)))
        .filter(figure -> !figure.agrees())
        .findFirst()
        .ifPresent(
            figure ->
                row.sightings.set(0, GradeNotes.with(row.sightings.get(0), figure.doubted())));
  }

  private static Stream<Figure> figures(Entry row, Field<?> field, Phrase note) {
    String text = note.text();
    boolean least = LEAST.matcher(text).find();
    Stream<Figure> thicknesses =
        THICKNESS
            .matcher(text)
            .results()
            .filter(found -> isOfPlating(text, found, least))
            .map(found -> found.group(1))
            .filter(digits -> row.isPlausible(field, digits, ""))
            .filter(
                digits ->
                    !(least && row.reaches(field, Double.parseDouble(digits.replace(',', '.')))))
            .flatMap(digits -> row.number(field, digits, "", note.place()).stream());
    boolean ofAll = OF_ALL.matcher(text).find() && !THICKNESS.matcher(text).find();
    return Stream.concat(
        thicknesses,
        Callout.namedGrades(ofAll ? text : "").stream()
            .flatMap(grade -> row.grade(grade, note.place()).stream()));
  }

  private static boolean isOfPlating(String text, MatchResult found, boolean least) {
    String before = text.substring(0, found.start());
    return !OF_OTHER_PARTS.matcher(before).find() && (least || !LIMIT.matcher(before).find());
  }

  private static Pattern words(String any) {
    return Pattern.compile("(?i)\\b(?:" + any + ")\\b");
  }
}
