package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;

/** Finds the column with which one of an unknown name vies, as "As built" or "GZ incl. FS" may. */
final class Rivals {
  /** Figures of one quantity lie within this factor of each other. */
  private static final double ALIKE = 2;

  private Rivals() {}

  /**
   * @param claimed the columns whose names are known
   */
  static Optional<Guess> of(
      int column,
      String title,
      Map<Integer, Guess> claimed,
      ColumnNames names,
      List<RawSheet.Line> body) {
    boolean qualifier = ColumnNames.isQualifier(title.replaceFirst("\\s*[(\\[].*", ""));
    String unit = Headers.bracketed(title).filter(Units::isKnown).orElse("");
    Map<Integer, Double> ratios = new TreeMap<>();
    claimed.forEach(
        (other, guess) -> {
          Field<?> field = guess.field();
          if (field.kind() == Field.Kind.TEXT
              || !Units.converts(unit, field.unit())
              || !(qualifier || mentions(title, field, names))) {
            return;
          }
          double ratio =
              size(body, column, unit.isEmpty() ? guess.unit() : unit, field)
                  / size(body, other, guess.unit(), field);
          double apart = Math.max(ratio, 1 / ratio);
          if (apart <= ALIKE) {
            ratios.put(other, apart);
          } else if (qualifier && Math.abs(other - column) == 1) {
            ratios.put(other, Double.MAX_VALUE);
          }
        });
    return ratios.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .map(entry -> claimed.get(entry.getKey()));
  }

  private static boolean mentions(String title, Field<?> field, ColumnNames names) {
    return Cells.isNumeric(field)
        && !field.id().equals("heel")
        && !title.matches("(?i).*\\b(area|integral)\\b.*")
        && (Headers.fold(title).contains(Headers.fold(field.label()))
            || Vocabulary.words(title.replaceAll("[(\\[].*", "")).stream()
                .anyMatch(
                    word ->
                        word.equals(field.symbol())
                            || (word.length() > 1
                                && !field.id().matches("[xz][A-Z].*")
                                && names
                                    .guess(word)
                                    .filter(guess -> guess.field().equals(field))
                                    .isPresent())));
  }

  /** The mean size of a column's figures; not a number if it has none. */
  private static double size(List<RawSheet.Line> body, int column, String unit, Field<?> field) {
    double mean =
        body.stream()
            .limit(Limits.TITLE_ROWS)
            .flatMap(line -> line.figure(column).stream())
            .mapToDouble(Math::abs)
            .average()
            .orElse(Double.NaN);
    return mean * Units.convert(BigDecimal.ONE, unit, field.unit()).orElse(1.0);
  }
}
