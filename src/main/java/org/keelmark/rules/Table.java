package org.keelmark.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * A flat table of a datasheet: one sheet of a workbook. Left empty, it is an open question until
 * the datasheet says that none is fitted.
 */
public final class Table {
  /** The column that names a row. Findings carry it as their item. */
  public static final Field<String> ID = Field.text("id", "Id");

  private enum Presence {
    OPTIONAL,
    ESSENTIAL,
    REQUIRED
  }

  private final String id;
  private final String label;
  private final String help;
  private final Presence presence;
  private final Fields columns;

  private Table(String id, String label, String help, Presence presence, List<Field<?>> columns) {
    this.id = id;
    this.label = label;
    this.help = help;
    this.presence = presence;
    this.columns = new Fields(columns);
  }

  /** Rows with a unique id. Unless a column has the id {@code id}, {@link #ID} is put first. */
  public static Table of(String id, String label, Field<?>... columns) {
    List<Field<?>> all = new ArrayList<>(List.of(columns));
    if (all.stream().noneMatch(column -> column.id().equals(ID.id()))) {
      all.add(0, ID);
    }
    return new Table(id, label, "", Presence.OPTIONAL, all);
  }

  /** Rows without ids, such as the points of a curve. */
  public static Table ofPoints(String id, String label, Field<?>... columns) {
    return new Table(id, label, "", Presence.OPTIONAL, List.of(columns));
  }

  /** With more columns after these. */
  public Table plus(Field<?>... more) {
    List<Field<?>> all = new ArrayList<>(columns());
    all.addAll(List.of(more));
    return new Table(id, label, help, presence, all);
  }

  Table withColumns(List<Field<?>> all) {
    return new Table(id, label, help, presence, all);
  }

  /** The datasheet is refused without a row. */
  public Table required() {
    return new Table(id, label, help, Presence.REQUIRED, columns());
  }

  /** Every ship has these: a datasheet without rows is taken, but cannot say "none fitted". */
  public Table essential() {
    return new Table(id, label, help, Presence.ESSENTIAL, columns());
  }

  /** Whether every ship has these. */
  public boolean isEssential() {
    return presence != Presence.OPTIONAL;
  }

  /** What a datasheet names to say that there are no rows. */
  public Fitting fitting() {
    return new Fitting(id, label);
  }

  public Table help(String text) {
    return new Table(id, label, text, presence, columns());
  }

  public String help() {
    return help;
  }

  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public boolean isRequired() {
    return presence == Presence.REQUIRED;
  }

  public boolean hasIds() {
    return columns.byId(ID.id()) != null;
  }

  public List<Field<?>> columns() {
    return columns.list();
  }

  Fields fields() {
    return columns;
  }
}
