package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;
import org.keelmark.ui.Bundle;
import org.keelmark.ui.precheck.RowMarks.Mark;

/**
 * One table of the form. The browser's grid does the editing; this tells it only of the rows that
 * have changed, so an edit costs the same in a long table as in a short one.
 */
final class TableEditor extends Div {
  private static final long serialVersionUID = 1L;
  private static final String TAKE =
      "customElements.whenDefined('keelmark-grid').then(() => this.take(JSON.parse($0)))";

  private final String name;
  private final transient Table table;
  private final Element grid = new Element("keelmark-grid");
  private final Span count = Parts.text("datasheet-count", "");
  private final Span problem = Parts.text("datasheet-problem", "");
  private final Div tools = Parts.box("datasheet-tools");
  private final transient Map<String, List<DerivedCell>> derived = new HashMap<>();
  private transient GridFeed feed;
  private transient List<Line> lines = List.of();
  private transient Map<String, RowMarks> problems = Map.of();
  private transient Map<String, RowMarks> findings = Map.of();
  private Set<String> idle = Set.of();
  private boolean readOnly;
  private boolean due;
  private int serial;
  private @Nullable String revealed;

  /**
   * @param name tells it from the other tables of its page
   * @param onChoice gets the cell that the user is in, without a text
   */
  TableEditor(
      String name,
      Table table,
      Consumer<GridChange> onChange,
      Consumer<GridChange.Entry> onChoice) {
    this.name = name;
    this.table = table;
    feed = new GridFeed(name, table, false);
    addClassName("datasheet-table");
    getElement().setAttribute("data-table", table.id()).appendChild(grid);
    grid.appendChild(
        Parts.box("datasheet-table-head", new H4(table.label()), count)
            .getElement()
            .setAttribute("slot", "title"),
        tools.getElement().setAttribute("slot", "tools"),
        Parts.text("datasheet-help", table.help()).getElement());
    add(problem);
    // What was typed just before a dialog opened is on the screen, and so must be saved.
    grid.addEventListener(
            "grid-change",
            event -> {
              GridChange change =
                  Json.read(event.getEventData().getString("event.detail"), GridChange.class);
              serial = change.serial();
              tell();
              onChange.accept(change);
            })
        .addEventData("event.detail")
        .allowInert();
    grid.addEventListener(
            "grid-choice",
            event ->
                onChoice.accept(
                    new GridChange.Entry(
                        event.getEventData().getString("event.detail.row"),
                        (int) event.getEventData().getNumber("event.detail.column"),
                        "")))
        .addEventData("event.detail.row")
        .addEventData("event.detail.column");
    addAttachListener(
        attach -> {
          Bundle.load(attach.getUI(), "grid.js");
          feed = new GridFeed(name, table, readOnly);
          serial = 0;
          due = false;
          tell();
        });
  }

  Table table() {
    return table;
  }

  void addTool(Component tool) {
    tools.add(tool);
  }

  void show(List<Line> shown) {
    String none = !readOnly && table.isEssential() ? "Add or paste at least one row" : "No rows";
    count.setText(shown.isEmpty() ? none : Parts.count(shown.size(), "row"));
    if (!shown.equals(lines)) {
      lines = shown;
      tell();
    }
  }

  /** The rows as a change from the browser leaves them. */
  List<Line> changedBy(GridChange change) {
    return change.applyTo(table, lines, feed::lastSent);
  }

  /** Puts away the columns with these ids. */
  void setIdle(Set<String> columns) {
    if (!columns.equals(idle)) {
      idle = columns;
      tell();
    }
  }

  void setReadOnly(boolean fixed) {
    readOnly = fixed;
    tools.setVisible(!fixed);
    feed = new GridFeed(name, table, fixed);
    show(lines);
    tell();
  }

  boolean hasRow(String id) {
    return lines.stream().anyMatch(line -> id.equals(line.id()));
  }

  /** Puts the keyboard on the row, in the cell that is at fault if that is known. */
  void reveal(String id) {
    revealed =
        lines.stream().filter(line -> id.equals(line.id())).map(Line::key).findFirst().orElse(null);
    tell();
  }

  /** Brings the table into view. */
  void reveal() {
    getElement().executeJs("this.scrollIntoView({block: 'center'})");
  }

  void showProblems(List<Problem> all) {
    Map<String, RowMarks> marks = new HashMap<>();
    List<String> general = new ArrayList<>();
    for (Problem each : all) {
      Integer row = each.row();
      if (row == null || row >= lines.size() || each.field() == null) {
        general.add(each.message());
        continue;
      }
      Line line = lines.get(row);
      Mark mark = new Mark("invalid", Prompts.explain(each, line.cells().get(each.field())));
      if (marks.isEmpty()) {
        general.add("Row " + (row + 1) + ": " + mark.text());
      }
      marks.merge(
          line.key(), new RowMarks(mark, Map.of(place(each.field()), mark)), RowMarks::then);
    }
    problem.setText(String.join(" ", general));
    if (!marks.equals(problems)) {
      problems = marks;
      tell();
    }
  }

  /**
   * @param byItem the findings that need attention, the gravest first
   */
  void showFindings(Map<String, List<Finding>> byItem) {
    Map<String, RowMarks> marks = new HashMap<>();
    for (Line line : lines) {
      for (Finding finding : byItem.getOrDefault(line.id(), List.of())) {
        String advice = finding.advice() == null ? "" : ". Would pass with " + finding.advice();
        Mark mark =
            new Mark(
                finding.verdict().id(),
                finding.verdict().label() + ": " + finding.title() + advice);
        marks.merge(line.key(), RowMarks.ofRow(mark), RowMarks::then);
        Mending.offeredIn(table, line, finding)
            .ifPresent(
                column ->
                    marks.merge(
                        line.key(), RowMarks.ofCell(place(column.id()), mark), RowMarks::then));
      }
    }
    if (!marks.equals(findings)) {
      findings = marks;
      tell();
    }
  }

  void showDerived(DerivedCell cell) {
    if (cell.row() >= 0 && cell.row() < lines.size()) {
      derived.computeIfAbsent(lines.get(cell.row()).key(), key -> new ArrayList<>()).add(0, cell);
      tell();
    }
  }

  private int place(@Nullable String field) {
    return table.columns().stream().map(Field::id).toList().indexOf(field);
  }

  private Map<String, RowMarks> marks() {
    Map<String, RowMarks> marks = new HashMap<>(problems);
    findings.forEach((key, found) -> marks.merge(key, found, RowMarks::then));
    for (Line line : lines) {
      for (DerivedCell cell : derived.getOrDefault(line.key(), List.of())) {
        if (cell.text().equals(Cells.text(line.cells().get(cell.field())))) {
          marks.merge(
              line.key(),
              RowMarks.ofCell(place(cell.field()), new Mark("derived", cell.how())),
              RowMarks::then);
        }
      }
    }
    return marks;
  }

  private void tell() {
    if (!due && isAttached()) {
      due = true;
      getUI().orElseThrow().beforeClientResponse(this, context -> send());
    }
  }

  private void send() {
    due = false;
    Map<String, Object> message = feed.message(lines, marks());
    message.put("serial", serial);
    message.put(
        "idle",
        IntStream.range(0, table.columns().size())
            .filter(place -> idle.contains(table.columns().get(place).id()))
            .toArray());
    if (revealed != null) {
      message.put("reveal", revealed);
      revealed = null;
    }
    grid.executeJs(TAKE, Json.write(message));
  }
}
