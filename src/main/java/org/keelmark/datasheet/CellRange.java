package org.keelmark.datasheet;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Names;

/** The part of a sheet that the user has chosen, as "B4:K310" or "4:310". */
final class CellRange {
  private static final Pattern SHAPE =
      Pattern.compile("([A-Z]{1,2})?(\\d{1,7})?\\s*[:-]\\s*([A-Z]{1,2})?(\\d{1,7})?");

  private CellRange() {}

  static String id(RawSheet sheet) {
    return "range:" + sheet.place();
  }

  /** The sheet without what lies outside the range, if one was given. */
  static RawSheet chosen(RawSheet sheet, Notes notes) {
    String range = notes.told(id(sheet)).orElse("").strip().toUpperCase(Locale.ROOT);
    if (range.isEmpty()) {
      return sheet;
    }
    Matcher parts = SHAPE.matcher(range);
    if (!parts.matches()) {
      notes.fault(
          sheet.place(),
          Names.quote(range) + " is no range. Write it as B4:K310, or 4:310 for whole rows.");
      return sheet;
    }
    int left = column(parts.group(1), 0);
    int right = column(parts.group(3), Limits.COLUMNS);
    int top = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    int bottom = parts.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(parts.group(4));
    List<RawSheet.Line> lines =
        sheet.lines().stream()
            .filter(line -> line.number() >= top && line.number() <= bottom)
            .map(line -> line.only(column -> column >= left && column <= right))
            .filter(line -> line.filled().findAny().isPresent())
            .toList();
    if (lines.isEmpty()) {
      notes.fault(sheet.place(), "There is nothing in the range " + range + ".");
      return sheet;
    }
    notes.warn(sheet.place(), "Only the range " + range + " was read.");
    List<RawSheet.Line> outside =
        sheet.lines().stream()
            .filter(line -> line.number() < top || line.number() > bottom)
            .filter(line -> !line.hasFigures() && line.filled().count() <= 2)
            .toList();
    return sheet.with(lines, outside);
  }

  private static int column(@Nullable String letters, int otherwise) {
    return letters == null
        ? otherwise
        : letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
  }
}
