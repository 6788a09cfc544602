package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as someone wrote it, with the unit that follows it, if any. */
record Quantity(String digits, String unit) {
  private static final int LONGEST = 60;
  private static final Pattern SHAPE =
      Pattern.compile("([+-]?[.,]?\\d(?:[\\d.,']| (?=\\d))*(?:[eE][+-]?\\d+)?) ?(\\D.*)?");
  private static final Pattern SPACES = Pattern.compile("\\h+");

  static Optional<Quantity> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String plain =
        SPACES.matcher(Cells.narrow(text)).replaceAll(" ").replace('−', '-').replace('–', '-');
    Matcher parts = SHAPE.matcher(plain.replace('’', '\'').strip());
    return parts.matches()
        ? Optional.of(new Quantity(parts.group(1), Objects.requireNonNullElse(parts.group(2), "")))
        : Optional.empty();
  }

  Optional<BigDecimal> under(DecimalMark mark) {
    return mark.parse(digits);
  }

  /** The number under a mark that it is known to have. */
  String shown(DecimalMark mark) {
    return Cells.text(under(mark).orElseThrow());
  }

  String question() {
    return "Is that " + shown(DecimalMark.POINT) + " or " + shown(DecimalMark.COMMA) + "?";
  }

  /** The marks under which the digits are a number. */
  List<DecimalMark> marks() {
    return Arrays.stream(DecimalMark.values()).filter(mark -> under(mark).isPresent()).toList();
  }

  /** Whether the mark decides which number this is, as in "1,250". */
  boolean isAmbiguous() {
    return marks().size() > 1 && (digits.contains(",") || digits.contains("."));
  }
}
