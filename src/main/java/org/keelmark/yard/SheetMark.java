package org.keelmark.yard;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keelmark.rules.Names;

/**
 * The "sheet 2 of 3" or "Sh2" in a file's name.
 *
 * @param total 0 if the name does not say
 */
record SheetMark(int sheet, int total) {
  /** "SH-01", and "SH01" at the start of a name, are drawing numbers. */
  private static final Pattern MARK =
      Pattern.compile(
          """
          (?ix) (?<![\\p{L}\\d])
          (?: (?<!data[\\s_-]) (?:sheet|sht|blatt|page) [\\s_.-]*
            | (?<=.) sh [\\s_.]*
            | (?<!\\d[.-]) (?=\\d{1,3}[\\s_-]*of[\\s_-]*\\d) )
          (\\d{1,3}) (?: [\\s_-]* (?:of|von) [\\s_-]* (\\d{1,3}) )?
          (?![\\p{L}\\d]|[.-]\\d)
          """);

  static Optional<SheetMark> in(String fileName) {
    Matcher found = MARK.matcher(fileName);
    return found.find()
        ? Optional.of(
            new SheetMark(
                Integer.parseInt(found.group(1)),
                found.group(2) == null ? 0 : Integer.parseInt(found.group(2))))
        : Optional.empty();
  }

  /** The name without its extension and its mark. */
  static String stem(String fileName) {
    return MARK.matcher(fileName.replaceFirst("\\.[A-Za-z0-9]{1,5}$", "")).replaceFirst(" ");
  }

  static boolean differOnlyInSheet(String one, String other) {
    return Names.fold(stem(one)).equals(Names.fold(stem(other)));
  }

  /** The sheets that these names tell of, and that are not among them. */
  static List<Integer> missing(List<String> fileNames) {
    List<SheetMark> marks = fileNames.stream().flatMap(name -> in(name).stream()).toList();
    int last = marks.stream().mapToInt(mark -> Math.max(mark.sheet, mark.total)).max().orElse(0);
    return IntStream.rangeClosed(1, last)
        .filter(sheet -> marks.stream().noneMatch(mark -> mark.sheet == sheet))
        .boxed()
        .toList();
  }
}
