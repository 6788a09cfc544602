package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;

/** The form of a calculator's datasheet. It keeps whatever it is given, right or wrong. */
@StyleSheet("context://styles/precheck.css")
public final class DatasheetEditor extends Div {
  private static final long serialVersionUID = 1L;

  private final transient Map<String, FieldInput> inputs = new LinkedHashMap<>();
  private final Map<String, TableEditor> tables = new LinkedHashMap<>();
  private final transient List<Consumer<Map<String, Object>>> listeners = new ArrayList<>();

  /** Everything but the rows of the tables. */
  private final transient Map<String, Object> scalars = new LinkedHashMap<>();

  private final Div toolbar = Parts.box("datasheet-toolbar");

  public DatasheetEditor(Calculator calculator) {
    addClassName("datasheet-editor");
    add(toolbar);
    calculator.declaration().sections().forEach(this::addSection);
    for (Table table : calculator.declaration().tables()) {
      TableEditor editor = new TableEditor(table, this::changed);
      tables.put(table.id(), editor);
      add(editor);
    }
  }

  /** Shows these values, without telling the listeners. */
  public void setValues(Map<String, Object> values) {
    scalars.clear();
    scalars.putAll(values);
    tables.forEach(
        (id, editor) -> {
          Optional<List<Map<String, Object>>> rows = Json.rows(values.get(id));
          rows.ifPresent(taken -> scalars.remove(id));
          editor.setRows(rows.orElse(List.of()));
        });
    inputs.forEach((id, input) -> input.show(scalars.get(id)));
  }

  /** A copy of the values as they stand. Empty fields and tables are left out. */
  public Map<String, Object> getValues() {
    Map<String, Object> values = new LinkedHashMap<>(scalars);
    tables.forEach(
        (id, editor) -> {
          List<Map<String, Object>> rows = editor.rows();
          if (!rows.isEmpty()) {
            values.put(id, rows);
          }
        });
    return values;
  }

  /** Called with all the values after each edit or import by the user. */
  public void onChange(Consumer<Map<String, Object>> listener) {
    listeners.add(listener);
  }

  /** Marks the fields and cells that these problems name, and clears all other marks. */
  public void showProblems(List<Problem> problems) {
    inputs.forEach(
        (id, input) ->
            input.showProblem(
                problems.stream()
                    .filter(each -> each.table() == null && id.equals(each.field()))
                    .map(Problem::message)
                    .findFirst()
                    .orElse(null)));
    tables.forEach(
        (id, editor) ->
            editor.showProblems(
                problems.stream().filter(each -> id.equals(each.table())).toList()));
  }

  public void setReadOnly(boolean readOnly) {
    inputs.values().forEach(input -> input.setReadOnly(readOnly));
    tables.values().forEach(editor -> editor.setReadOnly(readOnly));
  }

  /** Adds a control to the toolbar. */
  public void addTool(Component tool) {
    toolbar.add(tool);
  }

  private void addSection(Declaration.Section section) {
    Div fields = Parts.box("datasheet-fields");
    for (Field<?> field : section.fields()) {
      FieldInput input = new FieldInput(field, text -> edit(field, text));
      inputs.put(field.id(), input);
      fields.add(input.component());
    }
    add(new H4(section.title()), fields);
  }

  private void edit(Field<?> field, String text) {
    Prompts.put(scalars, field, text);
    Objects.requireNonNull(inputs.get(field.id())).show(scalars.get(field.id()));
    changed();
  }

  private void changed() {
    listeners.forEach(listener -> listener.accept(getValues()));
  }
}
