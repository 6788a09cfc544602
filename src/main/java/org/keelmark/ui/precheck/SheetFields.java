package org.keelmark.ui.precheck;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;
import org.keelmark.ui.Ui;

/** The fields and tables of a form. They show a sheet and its marks, and change nothing of it. */
final class SheetFields {
  private final Div form;
  private final Declaration declaration;
  private final IdleFields idle;
  private final NoneFittedTicks ticks;
  private final Map<String, FieldInput> inputs = new LinkedHashMap<>();
  private final Map<Declaration.Section, Component> sections = new LinkedHashMap<>();
  private final Map<String, TableEditor> tables = new LinkedHashMap<>();

  /** Its parts go at the end of the form. */
  SheetFields(Div form, Calculator calculator, NoneFittedTicks ticks) {
    this.form = form;
    this.ticks = ticks;
    declaration = calculator.declaration();
    idle = new IdleFields(calculator, this::showIdle);
    form.add(idle.toggle());
  }

  void addSection(
      Declaration.Section section,
      BiConsumer<Field<?>, String> entered,
      Consumer<Field<?>> chosen) {
    Div fields = Parts.box("datasheet-fields");
    for (Field<?> field : section.fields()) {
      FieldInput input =
          new FieldInput(
              declaration.id() + "/" + field.id(), field, text -> entered.accept(field, text));
      input.component().getElement().addEventListener("focusin", event -> chosen.accept(field));
      inputs.put(field.id(), input);
      fields.add(input.component());
    }
    Div box = new Div(new H4(section.title()), fields, ticks.of(section.fields()));
    sections.put(section, box);
    form.add(box);
  }

  void addTable(
      Table table,
      Consumer<GridChange> changed,
      Consumer<GridChange.Entry> chosen,
      Runnable paste) {
    TableEditor editor =
        new TableEditor(declaration.id() + "/" + table.id(), table, changed, chosen);
    editor.addTool(Parts.tool("Paste", VaadinIcon.PASTE, paste));
    editor.add(ticks.of(table));
    tables.put(table.id(), editor);
    form.add(editor);
  }

  Optional<TableEditor> table(String id) {
    return Optional.ofNullable(tables.get(id));
  }

  void show(Worksheet sheet) {
    inputs.forEach((id, input) -> input.show(sheet.fields().get(id)));
    tables.forEach((id, editor) -> editor.show(sheet.lines(id)));
    ticks.show(declaration, sheet.tables().keySet(), NoneFitted.in(sheet.fields()));
    idle.learn(sheet);
    showIdle();
  }

  void showProblems(List<Problem> problems, Worksheet sheet) {
    inputs.forEach(
        (id, input) ->
            input.showProblem(
                problems.stream()
                    .filter(each -> each.table() == null && id.equals(each.field()))
                    .map(each -> Prompts.explain(each, sheet.fields().get(id)))
                    .findFirst()
                    .orElse(null)));
    tables.forEach(
        (id, editor) ->
            editor.showProblems(
                problems.stream().filter(each -> id.equals(each.table())).toList()));
    idle.spare(problems);
    showIdle();
  }

  void showFindings(List<Finding> findings, List<OpenQuestion> questions) {
    idle.ask(questions);
    showIdle();
    Map<String, List<Finding>> byItem =
        findings.stream()
            .filter(finding -> finding.item() != null && finding.verdict().needsAttention())
            .sorted(Finding.GRAVEST_FIRST)
            .collect(groupingBy(finding -> requireNonNull(finding.item())));
    tables.values().forEach(table -> table.showFindings(byItem));
  }

  void setReadOnly(boolean readOnly) {
    ticks.setReadOnly(readOnly);
    inputs.values().forEach(input -> input.setReadOnly(readOnly));
    tables.values().forEach(editor -> editor.setReadOnly(readOnly));
  }

  Optional<Component> rowButton(Finding finding) {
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

  private void showIdle() {
    idle.apply(inputs, sections, tables.values());
  }
}
