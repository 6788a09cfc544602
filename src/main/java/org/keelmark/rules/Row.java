package org.keelmark.rules;

/** One row of a datasheet's table. */
public final class Row extends Values {
  private final Datasheet sheet;
  private final Table table;
  private final int index;

  Row(Datasheet sheet, Table table, int index) {
    super(table.fields(), sheet.cells());
    this.sheet = sheet;
    this.table = table;
    this.index = index;
  }

  /** The row's id, or its number from 1 where it has none. */
  public String id() {
    return peek(Table.ID) instanceof String id ? id : Integer.toString(index + 1);
  }

  public Table table() {
    return table;
  }

  @Override
  public Datasheet sheet() {
    return sheet;
  }

  int index() {
    return index;
  }
}
