package org.keelmark.datasheet;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** Understands a table's headings, units and profiles as a workbook's, for readers of drawings. */
public final class TableTerms {
  /** Stands for a column of names such as HP 200x10. */
  public static final Field<String> PROFILE = Extras.PROFILE;

  /**
   * The field that a heading means, and its unit as written.
   *
   * @param sure false if other words may make it another figure, as in "Thickness, net"
   */
  public record Heading(Field<?> field, String unit, boolean sure) {}

  private record Asked(Table table, String text) {}

  private static final int MOST_KEPT = 10_000;

  /** Every opening of a review asks about the same words of its drawing again. */
  private static final Map<Asked, Optional<Heading>> KEPT = new ConcurrentHashMap<>();

  private final Table table;
  private final ColumnNames names;

  public TableTerms(Table table) {
    this.table = table;
    names = new ColumnNames(table);
  }

  public Optional<Heading> heading(String text) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(new Asked(table, text), asked -> guess(text));
  }

  private Optional<Heading> guess(String text) {
    return names
        .guess(text)
        .map(
            guess ->
                new Heading(guess.field(), guess.unit(), guess.fit() != ColumnNames.Fit.DOUBTFUL));
  }

  public static boolean isUnit(String text) {
    return Units.isKnown(text);
  }

  /** Whether the word only says which of several such figures is meant, as "required". */
  public static boolean isQualifier(String word) {
    return ColumnNames.isQualifier(word);
  }

  /** Whether the text names something that no datasheet wants, such as a mass. */
  public static boolean isIdle(String text) {
    return Vocabulary.is("idle", text);
  }

  /** A named profile's sizes in millimetres, by the ids of their fields; none if it is no name. */
  public static Map<String, Double> sizes(String profile) {
    return Profile.of(profile)
        .map(
            each ->
                each.kind().equals("bulb")
                    ? Map.of("webHeight", each.web(), "webThickness", each.webThickness())
                    : Map.of(
                        "webHeight", each.web(),
                        "webThickness", each.webThickness(),
                        "flangeWidth", each.flange(),
                        "flangeThickness", each.flangeThickness()))
        .orElse(Map.of());
  }
}
