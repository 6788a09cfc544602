package org.keelmark.ui.precheck;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the grid says about a row, and about its cells by their columns. The first word said about
 * either stands.
 */
record RowMarks(@Nullable Mark status, Map<Integer, Mark> cells) {
  static final RowMarks NONE = new RowMarks(null, Map.of());

  /**
   * @param tone "invalid", "derived" or a verdict's id
   */
  record Mark(String tone, String text) {}

  static RowMarks ofRow(Mark mark) {
    return new RowMarks(mark, Map.of());
  }

  static RowMarks ofCell(int column, Mark mark) {
    return new RowMarks(null, Map.of(column, mark));
  }

  RowMarks then(RowMarks later) {
    Map<Integer, Mark> all = new HashMap<>(later.cells);
    all.putAll(cells);
    return new RowMarks(status == null ? later.status : status, all);
  }
}
