package org.keelmark.datasheet;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;

/** Rows that add up a table. Read as one more item, such a row could double a capacity. */
final class Totals {
  private static final String WORD =
      "((sub|grand)?totals?|totale|totaal|totalt|sums?|summe|gesamt|[σ∑])";

  /**
   * As "Total", "Sum of pumps" or "Port side total", in lower case with single spaces. "Total
   * flooding" and "total loss" are names of things.
   */
  private static final Pattern LABEL =
      Pattern.compile(WORD + "(?! flooding| loss)( .*)?|.* " + WORD);

  private static final Pattern BARE_LABEL = Pattern.compile("((sub|grand) )?" + WORD);
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}∑]+");
  private static final int LONGEST = 200;

  private Totals() {}

  /** Notes a fault if the row is labelled as a total, and says whether it is. */
  static boolean refuses(
      RawSheet sheet, RawSheet.Line line, Map<Integer, Headers.Match> columns, Notes notes) {
    int first = line.filled().findFirst().orElse(0);
    for (int column : line.filled().toArray()) {
      if (line.cell(column) instanceof String text
          && isLabel(text, columns.get(column), column == first)) {
        notes.fault(
            sheet.place(line),
            "%s looks like a total, which would count the other rows twice. Delete the row, or reword this if it is an item."
                .formatted(Names.quote(text)));
        return true;
      }
    }
    return false;
  }

  /** A row's name or first cell labels it. Elsewhere, as in a remark, only the bare word does. */
  private static boolean isLabel(String text, Headers.@Nullable Match column, boolean first) {
    Field<?> field = column == null ? null : column.field();
    if (text.length() > LONGEST || (field != null && field.kind() == Field.Kind.REFERENCE)) {
      return false;
    }
    boolean names = first || (field != null && field.id().equals(Table.ID.id()));
    String words =
        SEPARATORS.matcher(Cells.narrow(text).toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    return (names ? LABEL : BARE_LABEL).matcher(words).matches()
        && (field == null || Cells.option(field, text).isEmpty());
  }
}
