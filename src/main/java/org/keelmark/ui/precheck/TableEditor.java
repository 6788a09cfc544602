package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Guidance;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;

/**
 * One table of the form. Its cells are plain inputs that the browser draws for the rows in view, so
 * that a long table costs the server no components.
 */
final class TableEditor extends Div {
  private static final long serialVersionUID = 1L;
  private static final int ROWS_WITHOUT_SCROLLING = 10;

  private static final String CELL =
      """
      class=${item.problem ? 'datasheet-cell invalid' : 'datasheet-cell'} title=${item.problem}
      aria-label=${item.name} aria-invalid=${!!item.problem} @change=%s
      @keydown=${e => e.key !== 'Tab' && e.stopPropagation()}
      """
          .formatted(RowEvent.send("edit"));
  private static final String INPUT =
      "<input "
          + CELL
          + " .value=${live(item.text)} placeholder=${item.hint} ?readonly=${item.fixed}>";
  private static final String SELECT =
      "<select "
          + CELL
          + """
           ?disabled=${item.fixed} ?data-empty=${!item.text}>
          ${item.options.map(o => html`<option value=${o[0]} .selected=${live(o[0] === item.text)}>${o[1]}</option>`)}
          </select>
          """;
  private static final String ACTIONS =
      """
      <button class="datasheet-row-tool" title="Copy row" aria-label="Copy row ${item.number}" @click=%s>
        <vaadin-icon icon="vaadin:copy-o"></vaadin-icon></button>
      <button class="datasheet-row-tool" title="Delete row" aria-label="Delete row ${item.number}" @click=%s>
        <vaadin-icon icon="vaadin:trash"></vaadin-icon></button>
      """
          .formatted(RowEvent.send("copy"), RowEvent.send("delete"));

  /** A row. It is its own identity, since two rows may hold the same values. */
  private static final class Line {
    final Map<String, Object> cells;
    final Map<String, String> problems = new HashMap<>();
    final int key;
    int number;

    Line(int key, Map<String, Object> cells) {
      this.key = key;
      this.cells = new LinkedHashMap<>(cells);
    }
  }

  private final transient Table table;
  private final transient Runnable onEdit;
  private final transient List<Line> lines = new ArrayList<>();
  private final Grid<Line> grid = new Grid<>();
  private final Grid.Column<Line> actions;
  private final Span count = Parts.text("datasheet-count", "");
  private final Span problem = Parts.text("datasheet-problem", "");
  private final Div tools = Parts.box("datasheet-tools");
  private boolean readOnly;
  private int nextKey;
  private int revealed = -1;

  TableEditor(Table table, Runnable onEdit) {
    this.table = table;
    this.onEdit = onEdit;
    addClassName("datasheet-table");
    getElement().setAttribute("data-table", table.id());
    grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_COLUMN_BORDERS);
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.addColumn(line -> line.number)
        .setWidth("2.5rem")
        .setFlexGrow(0)
        .setFrozen(true)
        .setPartNameGenerator(line -> line.problems.isEmpty() ? "number" : "number invalid");
    table.columns().forEach(this::addColumn);
    actions =
        grid.addColumn(
                LitRenderer.<Line>of(ACTIONS)
                    .withProperty("number", line -> line.number)
                    .withProperty("line", line -> line.key))
            .setWidth("4rem")
            .setFlexGrow(0)
            .setFrozenToEnd(true);
    grid.setPartNameGenerator(line -> line.key == revealed ? "revealed" : null);
    grid.setItems(lines);
    addListener(RowEvent.class, this::handle);
    tools.add(Parts.tool("Add row", VaadinIcon.PLUS, () -> insert(lines.size(), Map.of())));
    add(
        Parts.box("datasheet-table-head", new H4(table.label()), count, tools),
        Parts.text("datasheet-help", table.help()),
        problem,
        grid);
    refresh();
  }

  void addTool(Component tool) {
    tools.add(tool);
  }

  void setRows(List<Map<String, Object>> rows) {
    lines.clear();
    rows.forEach(row -> lines.add(new Line(nextKey++, row)));
    refresh();
  }

  List<Map<String, Object>> rows() {
    return lines.stream()
        .<Map<String, Object>>map(line -> new LinkedHashMap<>(line.cells))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  boolean hasRow(String id) {
    return row(id).isPresent();
  }

  /** Brings the row into view and tints it. */
  void reveal(String id) {
    row(id)
        .ifPresent(
            line -> {
              revealed = line.key;
              grid.getDataProvider().refreshAll();
              grid.scrollToIndex(Math.max(0, lines.indexOf(line) - 3));
              reveal();
            });
  }

  /** Brings the table into view. */
  void reveal() {
    getElement().executeJs("this.scrollIntoView({block: 'center'})");
  }

  private Optional<Line> row(String id) {
    return lines.stream()
        .filter(line -> id.equals(Cells.text(line.cells.get(Table.ID.id()))))
        .findFirst();
  }

  /** The names in the rows that are no column of the table. */
  List<String> strays() {
    List<String> ids = columnIds();
    return lines.stream()
        .flatMap(line -> line.cells.keySet().stream())
        .distinct()
        .filter(name -> !ids.contains(name))
        .map(name -> table.label() + ": " + name)
        .toList();
  }

  void removeStrays() {
    List<String> ids = columnIds();
    lines.forEach(line -> line.cells.keySet().retainAll(ids));
  }

  private List<String> columnIds() {
    return table.columns().stream().map(Field::id).toList();
  }

  void setReadOnly(boolean fixed) {
    readOnly = fixed;
    tools.setVisible(!fixed);
    actions.setVisible(!fixed);
    refresh();
  }

  void showProblems(List<Problem> problems) {
    Map<Line, Map<String, String>> marks = new HashMap<>();
    List<String> general = new ArrayList<>();
    for (Problem each : problems) {
      Integer row = each.row();
      if (row == null || row >= lines.size() || each.field() == null) {
        general.add(each.message());
        continue;
      }
      Line line = lines.get(row);
      String message = Prompts.explain(each, line.cells.get(each.field()));
      if (marks.isEmpty()) {
        general.add("Row " + line.number + ": " + message);
      }
      marks.computeIfAbsent(line, key -> new HashMap<>()).put(each.field(), message);
    }
    problem.setText(String.join(" ", general));
    // Only rows whose marks change are sent again, which spares the cell that is being typed in.
    for (Line line : lines) {
      Map<String, String> now = marks.getOrDefault(line, Map.of());
      if (!now.equals(line.problems)) {
        line.problems.clear();
        line.problems.putAll(now);
        grid.getDataProvider().refreshItem(line);
      }
    }
  }

  private void addColumn(Field<?> field) {
    boolean typed = Prompts.options(field).isEmpty();
    LitRenderer<Line> cell =
        LitRenderer.<Line>of(typed ? INPUT : SELECT)
            .withProperty("text", line -> Cells.text(line.cells.get(field.id())))
            .withProperty("problem", line -> line.problems.getOrDefault(field.id(), ""))
            .withProperty("name", line -> field.label() + ", row " + line.number)
            .withProperty("fixed", line -> readOnly)
            .withProperty("field", line -> field.id())
            .withProperty("line", line -> line.key);
    if (typed) {
      cell.withProperty("hint", line -> Prompts.placeholder(field, readOnly));
    } else {
      cell.withProperty("options", line -> options(field, line));
    }
    Span header =
        Parts.text(
            "datasheet-header", Cells.heading(field) + (field.isRequired() ? "\u00a0•" : ""));
    header.setTitle(Guidance.of(field));
    grid.addColumn(cell)
        .setHeader(header)
        .setWidth(width(field))
        .setFrozen(field.id().equals(Table.ID.id()) && table.columns().get(0).equals(field))
        .setResizable(true);
  }

  /** Wide enough for the choices, and for the heading on three lines. */
  private static String width(Field<?> field) {
    int choice = Prompts.options(field).values().stream().mapToInt(String::length).max().orElse(0);
    int content =
        field.kind() == Field.Kind.TEXT || field.kind() == Field.Kind.REFERENCE
            ? 14
            : Math.min(choice, 14) + 6;
    int word = Stream.of(field.label().split(" ", -1)).mapToInt(String::length).max().orElse(0);
    int heading = Math.max(word + 1, Cells.heading(field).length() / 3 + 3);
    // Not in ch, which differs between the header's font and the cells'.
    return Math.max(10, Math.max(content, heading)) * 0.47 + "rem";
  }

  private List<List<String>> options(Field<?> field, Line line) {
    Map<String, String> options =
        new LinkedHashMap<>(Map.of("", Prompts.placeholder(field, readOnly)));
    options.putAll(Prompts.options(field));
    String text = Cells.text(line.cells.get(field.id()));
    options.putIfAbsent(text, text);
    return options.entrySet().stream()
        .map(each -> List.of(each.getKey(), each.getValue()))
        .toList();
  }

  private void handle(RowEvent event) {
    Line line = lines.stream().filter(each -> each.key == event.line).findFirst().orElse(null);
    if (readOnly || line == null) {
      return;
    }
    switch (event.action) {
      case "copy" -> copy(line);
      case "delete" -> delete(line);
      default ->
          table.columns().stream()
              .filter(field -> field.id().equals(event.field))
              .forEach(field -> edit(line, field, event.text));
    }
  }

  private void edit(Line line, Field<?> field, String text) {
    Prompts.put(line.cells, field, text);
    grid.getDataProvider().refreshItem(line);
    onEdit.run();
  }

  private void copy(Line line) {
    Map<String, Object> cells = new LinkedHashMap<>(line.cells);
    cells.computeIfPresent(Table.ID.id(), (key, id) -> Cells.text(id) + " copy");
    insert(lines.indexOf(line) + 1, cells);
  }

  private void insert(int index, Map<String, Object> cells) {
    lines.add(index, new Line(nextKey++, cells));
    refresh();
    grid.scrollToIndex(Math.max(0, index - 3));
    onEdit.run();
  }

  private void delete(Line line) {
    lines.remove(line);
    refresh();
    onEdit.run();
  }

  private void refresh() {
    for (int index = 0; index < lines.size(); index++) {
      lines.get(index).number = index + 1;
    }
    String none = !readOnly && table.isEssential() ? "Add or paste at least one row" : "No rows";
    count.setText(lines.isEmpty() ? none : Parts.count(lines.size(), "row"));
    grid.setVisible(!lines.isEmpty());
    grid.setAllRowsVisible(lines.size() <= ROWS_WITHOUT_SCROLLING);
    grid.getDataProvider().refreshAll();
  }
}
