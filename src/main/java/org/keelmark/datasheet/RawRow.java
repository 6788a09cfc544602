package org.keelmark.datasheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/**
 * Values that have found their fields but are not yet converted.
 *
 * @param table null for fields of the ship
 * @param strays JSON members that are no field; they are passed on for the calculator to refuse
 */
record RawRow(
    @Nullable Table table, List<RawCell> cells, Map<String, Object> strays, Origin origin) {

  /** A value, with the unit that its header gives. */
  record RawCell(Field<?> field, Object value, String unit) {
    /** A figure whose unit waits for an answer is not read. */
    static RawCell of(Field<?> field, Object value, Optional<String> unit) {
      return new RawCell(
          field, unit.isEmpty() && !value.equals("") ? Reading.REPORTED : value, unit.orElse(""));
    }
  }

  String text(String fieldId) {
    for (RawCell cell : cells) {
      if (cell.field().id().equals(fieldId)) {
        return Cells.text(cell.value());
      }
    }
    return "";
  }

  RawRow with(List<RawCell> others) {
    return new RawRow(table, others, strays, origin);
  }

  /** Where a row came from. */
  interface Origin {
    /** The name of the sheet or file. */
    String name();

    /** The field's cell; the sheet if it has no such column. */
    String place(String fieldId);

    boolean hasColumn(String fieldId);
  }

  /** A row of a sheet, with the column of each field. */
  record InSheet(RawSheet sheet, RawSheet.Line line, Map<String, Integer> columns)
      implements Origin {
    @Override
    public String name() {
      return sheet.name();
    }

    @Override
    public String place(String fieldId) {
      Integer column = columns.get(fieldId);
      return column == null ? sheet.place() : sheet.place(line, column);
    }

    @Override
    public boolean hasColumn(String fieldId) {
      return columns.containsKey(fieldId);
    }
  }

  /** An object of a JSON file. */
  record InJson(String name, String path) implements Origin {
    @Override
    public String place(String fieldId) {
      return path;
    }

    @Override
    public boolean hasColumn(String fieldId) {
      return true;
    }
  }
}
