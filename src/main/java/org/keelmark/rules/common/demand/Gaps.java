package org.keelmark.rules.common.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Values;

/**
 * Collects what a datasheet leaves unsaid where a default or an empty table could hide a failure.
 * The other findings stand as they are; one more, of missing data, keeps the whole from passing.
 */
public final class Gaps {
  private final Datasheet sheet;
  private final List<String> gaps = new ArrayList<>();

  public Gaps(Datasheet sheet) {
    this.sheet = sheet;
  }

  /** The check under which a calculator reports its gaps. */
  public static Check check(String clause) {
    return Check.of("datasheet-complete", "Completeness of the datasheet", clause);
  }

  public Gaps when(boolean open, String advice) {
    if (open) {
      gaps.add(advice);
    }
    return this;
  }

  /** A table without which the drawing is not checked. */
  public Gaps unlisted(Table table) {
    return when(
        sheet.rows(table).isEmpty(), "Fill in the table " + Names.quote(table.label()) + ".");
  }

  /** Two tables of which a drawing may fill only one. */
  public Gaps noneOf(Table first, Table second) {
    return sheet.rows(second).isEmpty() ? unlisted(first) : this;
  }

  /** Names the rows that leave something open. */
  public Gaps rows(Table table, Predicate<Row> open, String advice) {
    List<String> ids = sheet.rows(table).stream().filter(open).map(Row::id).toList();
    return when(!ids.isEmpty(), table.label() + " " + Names.some(ids) + ": " + advice);
  }

  /** A figure of the ship that is given, but that no check reads without {@code needed}. */
  public Gaps unread(Field<Double> figure, Field<?> needed) {
    return when(isUnread(sheet, figure, needed), advice(figure, needed));
  }

  /** The same in the rows of a table. */
  public Gaps unread(Table table, Field<Double> figure, Field<?> needed) {
    return rows(table, row -> isUnread(row, figure, needed), advice(figure, needed));
  }

  /** Makes the finding, unless nothing is open. */
  public void report(Findings findings, Check check) {
    gaps.forEach(findings::lacks);
  }

  private static boolean isUnread(Values owner, Field<Double> figure, Field<?> needed) {
    boolean stated = owner.has(needed) && !Boolean.FALSE.equals(owner.get(needed));
    return !stated && owner.find(figure).orElse(0.0) > 0;
  }

  private static String advice(Field<Double> figure, Field<?> needed) {
    return "%s is given, but is not used without %s. Give both or neither."
        .formatted(Names.quote(figure.label()), Names.quote(needed.label()));
  }
}
