package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.datasheet.Template;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;
import org.keelmark.ui.Ui;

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

  private final Div loaders = Parts.box("datasheet-tools");
  private final Div outcome = Parts.box("datasheet-outcome");
  private final Div strays = new Div();
  private final transient Declaration declaration;
  private final transient NoneFittedTicks ticks = new NoneFittedTicks(this::tick);
  private boolean readOnly;

  public DatasheetEditor(Calculator calculator) {
    declaration = calculator.declaration();
    Importer importer = new Importer(calculator, this);
    addClassName("datasheet-editor");
    loaders.add(
        importer.upload(), Parts.tool("Load example", VaadinIcon.LIGHTBULB, this::loadExample));
    toolbar.add(loaders);
    addDownloads();
    add(toolbar, outcome, strays);
    calculator.declaration().sections().forEach(this::addSection);
    for (Table table : calculator.declaration().tables()) {
      TableEditor editor = new TableEditor(table, this::changed);
      editor.addTool(Parts.tool("Paste", VaadinIcon.PASTE, () -> importer.openPaste(table)));
      tables.put(table.id(), editor);
      add(editor, ticks.of(table));
    }
    showTicks();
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
    showTicks();
    outcome.removeAll();
    showStrays();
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
                    .map(each -> Prompts.explain(each, scalars.get(id)))
                    .findFirst()
                    .orElse(null)));
    tables.forEach(
        (id, editor) ->
            editor.showProblems(
                problems.stream().filter(each -> id.equals(each.table())).toList()));
  }

  public void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
    loaders.setVisible(!readOnly);
    outcome.removeAll();
    showStrays();
    ticks.setReadOnly(readOnly);
    inputs.values().forEach(input -> input.setReadOnly(readOnly));
    tables.values().forEach(editor -> editor.setReadOnly(readOnly));
  }

  /** A button from a finding that needs attention to its row, if just one table has that row. */
  public Optional<Component> rowButton(Finding finding) {
    String item = finding.item();
    if (item == null || !finding.verdict().needsAttention()) {
      return Optional.empty();
    }
    List<TableEditor> holders =
        tables.values().stream().filter(table -> table.hasRow(item)).toList();
    return holders.size() == 1
        ? Optional.of(Ui.quiet("Go to its row", () -> holders.get(0).reveal(item)))
        : Optional.empty();
  }

  /** Adds a control to the toolbar. */
  public void addTool(Component tool) {
    toolbar.add(tool);
  }

  /** The field that a question asks for. */
  Optional<Field<?>> field(OpenQuestion question) {
    String table = question.table();
    List<Field<?>> fields =
        table == null
            ? declaration.fields()
            : declaration.table(table).map(Table::columns).orElse(List.of());
    return fields.stream().filter(field -> field.id().equals(question.field())).findFirst();
  }

  /** Puts an answer into the question's field, in those of these rows where it is still blank. */
  void answer(OpenQuestion question, List<String> rows, Object value) {
    Field<?> field = field(question).orElseThrow();
    Map<String, Object> values = getValues();
    if (question.table() == null) {
      values.putIfAbsent(field.id(), value);
    } else {
      Set<String> named = Set.copyOf(rows);
      int number = 0;
      for (Map<String, Object> row : Json.rows(values.get(question.table())).orElse(List.of())) {
        if (named.contains(Cells.text(row.getOrDefault(Table.ID.id(), ++number)).strip())) {
          row.putIfAbsent(field.id(), value);
        }
      }
    }
    replace(values, "Answered: " + question.text(), List.of());
  }

  void markNoneFitted(String id) {
    Map<String, Object> values = getValues();
    NoneFitted.mark(values, id, true);
    replace(values, "Marked as none fitted.", List.of());
  }

  void reveal(String tableId) {
    Optional.ofNullable(tables.get(tableId)).ifPresent(TableEditor::reveal);
  }

  /** Takes values that the user has loaded, and offers the way back until the next edit. */
  void replace(Map<String, Object> values, String message, List<String> warnings) {
    if (readOnly) {
      return;
    }
    Map<String, Object> before = getValues();
    setByUser(values);
    Div notice = Parts.notice(warnings.isEmpty() ? "success" : "warning", message, warnings);
    notice.addComponentAtIndex(
        1, Parts.tool("Undo", VaadinIcon.ARROW_BACKWARD, () -> setByUser(before)));
    announce(notice);
  }

  void refuse(List<Problem> problems) {
    announce(Parts.notice("error", "Nothing was loaded, and the form is as it was", problems));
  }

  private void announce(Div notice) {
    notice.addComponentAtIndex(
        notice.getComponentCount() - 1,
        Parts.tool("Dismiss", VaadinIcon.CLOSE_SMALL, outcome::removeAll));
    outcome.removeAll();
    outcome.add(notice);
  }

  private void setByUser(Map<String, Object> values) {
    setValues(values);
    tell();
  }

  private void loadExample() {
    replace(
        Json.object(Calculators.example(declaration.id())),
        "This is a fictional example.",
        List.of());
  }

  private void addDownloads() {
    String id = declaration.id();
    toolbar.add(
        new DownloadLink(
            "Blank workbook",
            id + "-blank.xlsx",
            Template.MEDIA_TYPE,
            () -> out -> out.write(Template.xlsx(declaration, Map.of()))),
        download(
            "Filled workbook",
            id + ".xlsx",
            Template.MEDIA_TYPE,
            values -> Template.xlsx(declaration, values)),
        download(
            "JSON",
            id + ".json",
            "application/json",
            values -> Json.pretty(values).getBytes(StandardCharsets.UTF_8)));
  }

  private DownloadLink download(
      String label, String name, String type, Function<Map<String, Object>, byte[]> writer) {
    return new DownloadLink(
        label,
        name,
        type,
        () -> {
          Map<String, Object> values = getValues();
          return out -> out.write(writer.apply(values));
        });
  }

  /**
   * Values without a field have no place in the form, so this is the only way to be rid of them.
   */
  private void showStrays() {
    List<String> names = new ArrayList<>(scalars.keySet());
    names.removeAll(inputs.keySet());
    names.removeIf(this::isListOfMarks);
    unknownMarks().forEach(id -> names.add("None fitted: " + id));
    tables.values().forEach(editor -> names.addAll(editor.strays()));
    strays.removeAll();
    if (!names.isEmpty()) {
      Div notice =
          Parts.notice(
              "error",
              "These are not fields of this datasheet. Enter their values where they belong.",
              names);
      if (!readOnly) {
        notice.add(Parts.tool("Remove them", VaadinIcon.TRASH, this::removeStrays));
      }
      strays.add(notice);
    }
  }

  private void removeStrays() {
    unknownMarks().forEach(id -> NoneFitted.mark(scalars, id, false));
    scalars.keySet().removeIf(id -> !inputs.containsKey(id) && !isListOfMarks(id));
    tables.values().forEach(TableEditor::removeStrays);
    showStrays();
    changed();
  }

  private boolean isListOfMarks(String id) {
    return id.equals(Declaration.NONE_FITTED)
        && (scalars.get(id) instanceof List || "".equals(scalars.get(id)));
  }

  private Set<String> unknownMarks() {
    Set<String> ids = NoneFitted.in(scalars);
    declaration.fittings().forEach(fitting -> ids.remove(fitting.id()));
    return ids;
  }

  private void showTicks() {
    ticks.show(declaration, getValues(), NoneFitted.in(scalars));
  }

  /** A tick on something that is filled in is refused by the pre-check, which says why. */
  private void tick(String id, boolean none) {
    NoneFitted.mark(scalars, id, none);
    tell();
  }

  private void addSection(Declaration.Section section) {
    Div fields = Parts.box("datasheet-fields");
    for (Field<?> field : section.fields()) {
      FieldInput input = new FieldInput(field, text -> edit(field, text));
      inputs.put(field.id(), input);
      fields.add(input.component());
    }
    add(new H4(section.title()), fields, ticks.of(section.fields()));
  }

  private void edit(Field<?> field, String text) {
    Prompts.put(scalars, field, text);
    Objects.requireNonNull(inputs.get(field.id())).show(scalars.get(field.id()));
    changed();
  }

  /** Filling something in takes away its "none fitted". */
  private void changed() {
    Map<String, Object> values = getValues();
    NoneFitted.dropFilledIn(declaration, values);
    scalars.compute(Declaration.NONE_FITTED, (key, old) -> values.get(key));
    tell();
  }

  private void tell() {
    showTicks();
    outcome.removeAll();
    listeners.forEach(listener -> listener.accept(getValues()));
  }
}
