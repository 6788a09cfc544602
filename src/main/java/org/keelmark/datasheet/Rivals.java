package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.keelmark.datasheet.ColumnNames.Guess;
import org.keelmark.rules.Field;

/** Finds the column with which one of an unknown name vies, as "As built" or "GZ incl. FS" may. */
final class Rivals {
  /** Figures of one quantity lie within this factor of each other. */
  private static final double ALIKE = 2;

  private static final Pattern AREA = Pattern.compile("(?i).*\\b(area|integral)\\b.*");
  private static final Pattern POSITION = Pattern.compile("heel|[xyz]([A-Z].*)?");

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
    boolean mayCount = names.table != null && Multiples.addsUp(names.table);
    boolean idle =
        title.isEmpty()
            || Vocabulary.is("idle", title.replaceFirst("\\s*[(\\[].*", ""))
            || AREA.matcher(title).matches()
            || (mayCount
                && unit.isEmpty()
                && Multiples.mayBeCounts(
                    body.stream()
                        .map(line -> line.text(column))
                        .filter(text -> !text.isEmpty())
                        .toList()));
    Map<Integer, Double> ratios = new TreeMap<>();
    claimed.forEach(
        (other, guess) -> {
          Field<?> field = guess.field();
          if (field.kind() == Field.Kind.TEXT || !Units.converts(unit, field.unit())) {
            return;
          }
          boolean beside = Math.abs(other - column) == 1;
          boolean named = mentions(title, field, names);
          boolean shadows =
              !idle
                  && Cells.isNumeric(field)
                  && !POSITION.matcher(field.id()).matches()
                  && Units.agree(
                      unit,
                      guess.unit().isEmpty() ? field.unit().symbol() : guess.unit(),
                      field.unit())
                  && (beside
                      ? (named && field.id().equals("gz")) || follows(body, column, other, ALIKE)
                      : !unit.isEmpty() && follows(body, column, other, 1));
          if (!qualifier && !named && !shadows) {
            return;
          }
          double ratio =
              size(body, column, unit.isEmpty() ? guess.unit() : unit, field)
                  / size(body, other, guess.unit(), field);
          double apart = Math.max(ratio, 1 / ratio);
          if (apart <= ALIKE) {
            ratios.put(other, apart);
          } else if (shadows || (qualifier && beside)) {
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
        && !AREA.matcher(title).matches()
        && (Headers.fold(title).contains(Headers.fold(field.label()))
            || Vocabulary.words(title.replaceAll("[(\\[].*", "")).stream()
                .anyMatch(
                    word ->
                        word.equals(field.symbol())
                            || (field.id().equals("gz") && word.startsWith("GZ"))
                            || (word.length() > 1
                                && !field.id().matches("[xz][A-Z].*")
                                && names
                                    .guess(word)
                                    .filter(guess -> guess.field().equals(field))
                                    .isPresent())));
  }

  /** Whether half the rows or more agree within the factor, whatever the columns are called. */
  private static boolean follows(List<RawSheet.Line> body, int column, int other, double factor) {
    List<Double> ratios =
        body.stream()
            .limit(Limits.TITLE_ROWS)
            .flatMap(
                line ->
                    line
                        .figure(other)
                        .filter(own -> own != 0)
                        .map(own -> line.figure(column).orElse(0.0) / own)
                        .stream())
            .toList();
    long alike = ratios.stream().filter(ratio -> ratio >= 1 / factor && ratio <= factor).count();
    return alike > 0 && alike * 2 >= ratios.size();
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
