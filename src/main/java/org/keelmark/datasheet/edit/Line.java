package org.keelmark.datasheet.edit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Table;

/**
 * A row that is being edited.
 *
 * @param key tells it from the others of its table, whatever is typed into it
 */
public record Line(String key, Map<String, Object> cells) {
  public Line {
    cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
  }

  static Line fresh(Map<String, Object> cells) {
    return new Line(Long.toUnsignedString(UUID.randomUUID().getLeastSignificantBits(), 36), cells);
  }

  /** What findings call it; empty if it has no id. */
  public String id() {
    return Cells.text(cells.get(Table.ID.id())).strip();
  }

  /** With another value in one cell; null empties it. */
  public Line with(String field, @Nullable Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(cells);
    changed.compute(field, (id, old) -> value);
    return new Line(key, changed);
  }
}
