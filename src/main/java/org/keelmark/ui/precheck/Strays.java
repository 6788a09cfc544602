package org.keelmark.ui.precheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** Values that have no place in the form, and so can only be named and removed. */
record Strays(Declaration declaration, Worksheet sheet) {
  List<String> names() {
    List<String> names = new ArrayList<>(sheet.fields().keySet());
    names.removeIf(this::hasPlace);
    sheet.tables().keySet().stream()
        .filter(id -> declaration.table(id).isEmpty())
        .forEach(names::add);
    unknownMarks().forEach(id -> names.add("None fitted: " + id));
    for (Table table : declaration.tables()) {
      Set<String> ids = columnIds(table);
      sheet.lines(table.id()).stream()
          .flatMap(line -> line.cells().keySet().stream())
          .filter(name -> !ids.contains(name))
          .distinct()
          .forEach(name -> names.add(table.label() + ": " + name));
    }
    return names;
  }

  Worksheet removed() {
    Map<String, Object> fields = new LinkedHashMap<>(sheet.fields());
    unknownMarks().forEach(id -> NoneFitted.mark(fields, id, false));
    fields.keySet().removeIf(id -> !hasPlace(id));
    Map<String, List<Line>> tables = new LinkedHashMap<>();
    for (Table table : declaration.tables()) {
      Set<String> ids = columnIds(table);
      tables.put(
          table.id(), sheet.lines(table.id()).stream().map(line -> only(ids, line)).toList());
    }
    return new Worksheet(fields, tables, sheet.fromExample());
  }

  private static Line only(Set<String> ids, Line line) {
    Map<String, Object> cells = new LinkedHashMap<>(line.cells());
    cells.keySet().retainAll(ids);
    return new Line(line.key(), cells);
  }

  private static Set<String> columnIds(Table table) {
    return table.columns().stream().map(Field::id).collect(Collectors.toSet());
  }

  private boolean hasPlace(String id) {
    Object value = sheet.fields().get(id);
    return declaration.field(id).isPresent()
        || (id.equals(Declaration.NONE_FITTED) && (value instanceof List || "".equals(value)));
  }

  private Set<String> unknownMarks() {
    Set<String> ids = NoneFitted.in(sheet.fields());
    declaration.fittings().forEach(fitting -> ids.remove(fitting.id()));
    return ids;
  }
}
