package org.keelmark.datasheet;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about files that could be read in more than one way.
 *
 * @param decimal settles numbers such as 1,250
 * @param belongsTo the row, such as a loading condition, to which a table that names none belongs
 * @param table the id of the table that a text file holds
 * @param encoding of text that is not Unicode
 */
public record ReadOptions(
    @Nullable DecimalMark decimal,
    @Nullable String belongsTo,
    @Nullable String table,
    @Nullable Charset encoding) {

  public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

  public ReadOptions withDecimal(DecimalMark mark) {
    return new ReadOptions(mark, belongsTo, table, encoding);
  }

  public ReadOptions withBelongsTo(String rowId) {
    return new ReadOptions(decimal, rowId, table, encoding);
  }

  public ReadOptions withTable(String tableId) {
    return new ReadOptions(decimal, belongsTo, tableId, encoding);
  }
}
