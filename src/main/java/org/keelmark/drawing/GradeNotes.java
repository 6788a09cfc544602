package org.keelmark.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.drawing.Sighting.Figure;

/**
 * The grades that a drawing gives to no row by name: in a general note, a legend or the caption of
 * a table. Any of them may be meant for a row that is drawn without a grade.
 */
final class GradeNotes {
  private static final Pattern OF_PROFILES =
      Pattern.compile(
          "(?i)(?!.*PLAT).*\\b(?:ALL|UNLESS|U\\.?N\\.?O|FRAMES|STIFFENERS|PROFILES)\\b.*");

  /** A plate that the datasheet lacks has its own grade: "KEEL 18 AH36". */
  private static final Pattern WITH_THICKNESS =
      Pattern.compile(".*(?<![\\p{L}\\d])\\d\\d?(?:[.,]\\d)? ?(?:mm )?[ABDEF]H?\\d\\d");

  private final Map<String, Place> forPlates = new LinkedHashMap<>();
  private final Map<String, Place> forProfiles = new LinkedHashMap<>();

  void add(Phrase phrase) {
    if (WITH_THICKNESS.matcher(phrase.text()).matches()) {
      return;
    }
    for (String grade : Callout.namedGrades(phrase.text())) {
      forPlates.putIfAbsent(grade, phrase.place());
      if (OF_PROFILES.matcher(phrase.text()).matches()) {
        forProfiles.putIfAbsent(grade, phrase.place());
      }
    }
  }

  void raiseDoubt(Entry row) {
    List<String> shown =
        row.sightings.stream().flatMap(each -> each.figures().stream()).map(Figure::field).toList();
    if (shown.isEmpty() || row.steel().filter(shown::contains).isPresent()) {
      return;
    }
    (row.terms.hasProfiles() ? forProfiles : forPlates)
        .entrySet().stream()
            .flatMap(note -> row.grade(note.getKey(), note.getValue()).stream())
            .filter(figure -> !figure.agrees())
            .findFirst()
            .ifPresent(
                figure -> row.sightings.set(0, with(row.sightings.get(0), figure.doubted())));
  }

  static Sighting with(Sighting sighting, Figure figure) {
    return new Sighting(
        sighting.place(), Stream.concat(sighting.figures().stream(), Stream.of(figure)).toList());
  }
}
