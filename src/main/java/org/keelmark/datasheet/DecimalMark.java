package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.keelmark.rules.Choice;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;

/** The character before a number's fraction. The other one of the two may group thousands. */
public enum DecimalMark implements Choice {
  POINT('.', ','),
  COMMA(',', '.');

  private final Pattern pattern;
  private final char mark;
  private final char grouping;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    // Groups of three under one separator, or the Indian 12,34,567.
    String whole =
        "\\d*|[1-9]\\d{0,2}([G '])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[G]\\d{2})+[G]\\d{3}"
            .replace('G', grouping);
    pattern =
        Pattern.compile("[+-]?(?:" + whole + ")(?:[" + mark + "]\\d*)?(?:[eE][+-]?\\d{1,3})?");
  }

  /** The mark that an option names. */
  public static DecimalMark named(String id) {
    return Choice.find(DecimalMark.class, id)
        .orElseThrow(
            () ->
                new InvalidDatasheetException(
                    "decimal", "Give comma or point, not " + Names.quote(id) + "."));
  }

  /** The number that the digits spell under this mark, if they spell one. */
  Optional<BigDecimal> parse(String digits) {
    if (!pattern.matcher(digits).matches()) {
      return Optional.empty();
    }
    String ungrouped = digits.replace(grouping, ' ').replace("'", "").replace(" ", "");
    return Optional.of(new BigDecimal(ungrouped.replace(mark, '.')));
  }
}
