package org.keelmark.datasheet;

import java.util.List;
import java.util.regex.Pattern;
import org.keelmark.rules.Names;

/** Titles which say that the figures below are not the ship's own, or not what they seem. */
final class DoubtfulTitles {
  private static final int LONGEST = 200;

  /** A system of units, a scale as in "GZ x 100", or a table of what the rules ask. */
  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "(?i)\\b(imperial|us|english|customary) units\\b"
              + "|\\p{L}[\\s(]+[x×*]\\s*100+\\W*$"
              + "|^(required|rule|minimum) (\\w+ )?(thickness|scantlings|values)");

  private DoubtfulTitles() {}

  static void ask(RawSheet sheet, List<RawSheet.Line> titles, String scope, Notes notes) {
    for (RawSheet.Line line : titles) {
      line.filled()
          .filter(column -> line.text(column).length() <= LONGEST)
          .filter(column -> DOUBTFUL.matcher(line.text(column)).find())
          .forEach(
              column ->
                  notes.ask(
                      "title:" + scope + ":" + Headers.fold(line.text(column)),
                      sheet.place(line, column),
                      "The title says %s. Are the figures the ship's own, unscaled, and metric where no unit is given? If not, correct the file."
                          .formatted(Names.quote(line.text(column))),
                      Notes.offer("as-written", "Yes, read them as they stand")));
    }
  }
}
