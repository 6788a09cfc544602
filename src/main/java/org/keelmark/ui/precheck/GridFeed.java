package org.keelmark.ui.precheck;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Guidance;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** Knows what one grid in the browser holds, and words what differs as {@code rows.ts} takes it. */
final class GridFeed {
  record Column(
      String label,
      String heading,
      String help,
      String hint,
      List<String> options,
      boolean numeric,
      boolean id) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Row(
      String key,
      List<String> cells,
      RowMarks.@Nullable Mark status,
      Map<Integer, RowMarks.Mark> marks) {}

  private record Sent(Line line, RowMarks marks) {}

  private final String name;
  private final Table table;
  private final boolean readOnly;

  /** Also the rows that have gone, since the user may have been typing into one. */
  private final Map<String, Sent> sent = new HashMap<>();

  private @Nullable List<String> order;

  GridFeed(String name, Table table, boolean readOnly) {
    this.name = name;
    this.table = table;
    this.readOnly = readOnly;
  }

  /** A row as the browser last had it. */
  Line lastSent(String key) {
    Sent last = sent.get(key);
    return last == null ? new Line(key, Map.of()) : last.line();
  }

  Map<String, Object> message(List<Line> lines, Map<String, RowMarks> marks) {
    Map<String, Object> message = new LinkedHashMap<>();
    if (order == null) {
      List<Column> columns = table.columns().stream().map(this::column).toList();
      message.put("table", Map.of("name", name, "label", table.label(), "columns", columns));
    }
    List<Row> rows = new ArrayList<>();
    for (Line line : lines) {
      Sent now = new Sent(line, marks.getOrDefault(line.key(), RowMarks.NONE));
      if (!now.equals(sent.put(line.key(), now))) {
        rows.add(row(now));
      }
    }
    List<String> keys = lines.stream().map(Line::key).toList();
    if (!keys.equals(order)) {
      message.put("order", splice(order == null ? List.of() : order, keys));
      order = keys;
    }
    message.put("rows", rows);
    message.put("readOnly", readOnly);
    return message;
  }

  private static Map<String, Object> splice(List<String> before, List<String> after) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    return Map.of(
        "at",
        head,
        "drop",
        before.size() - head - tail,
        "keys",
        after.subList(head, after.size() - tail));
  }

  private Row row(Sent row) {
    List<String> cells =
        table.columns().stream()
            .map(column -> Prompts.labelOf(column, row.line().cells().get(column.id())))
            .toList();
    return new Row(row.line().key(), cells, row.marks().status(), row.marks().cells());
  }

  private Column column(Field<?> field) {
    return new Column(
        field.label(),
        Cells.heading(field) + (field.isRequired() ? "\u00a0•" : ""),
        Guidance.of(field),
        Prompts.placeholder(field, readOnly),
        List.copyOf(Prompts.options(field).values()),
        field.range().isPresent(),
        field.id().equals(Table.ID.id()));
  }
}
