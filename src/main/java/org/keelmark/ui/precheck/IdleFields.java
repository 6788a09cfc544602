package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Relevance;
import org.keelmark.rules.Table;

/** Puts away the blank fields, columns and tables that no check of this ship looks at. */
final class IdleFields {
  /** A class, since a field that the keyboard is in must stay until it is left. */
  private static final String IDLE = "datasheet-idle";

  private static final int LONG = 200;

  private final Calculator calculator;
  private final Checkbox showAll = new Checkbox();
  private final Set<String> refused = new HashSet<>();
  private final Set<String> asked = new HashSet<>();

  /** That of the last values that could be checked. */
  private @Nullable Relevance relevance;

  private Worksheet sheet = Worksheet.EMPTY;
  private boolean checked;

  IdleFields(Calculator calculator, Runnable onToggle) {
    this.calculator = calculator;
    showAll.addClassName("datasheet-show-all");
    showAll.addValueChangeListener(change -> onToggle.run());
  }

  Component toggle() {
    return showAll;
  }

  void learn(Worksheet shown) {
    Worksheet before = sheet;
    sheet = shown;
    // A long table is not run again for each figure typed. What it brings into play is asked for.
    if (checked && onlyFiguresDiffer(before, shown)) {
      return;
    }
    Optional<Relevance> learnt = Relevance.of(calculator, shown.values());
    checked = learnt.isPresent();
    relevance = learnt.orElse(shown.fields().isEmpty() ? null : relevance);
  }

  private static boolean onlyFiguresDiffer(Worksheet before, Worksheet after) {
    return before.fields().equals(after.fields())
        && before.keys().equals(after.keys())
        && after.tables().keySet().stream()
            .allMatch(id -> onlyFiguresDiffer(before.lines(id), after.lines(id)));
  }

  private static boolean onlyFiguresDiffer(List<Line> before, List<Line> after) {
    return IntStream.range(0, after.size())
        .filter(row -> !before.get(row).equals(after.get(row)))
        .allMatch(
            row -> after.size() > LONG && shape(before.get(row)).equals(shape(after.get(row))));
  }

  private static Map<String, Object> shape(Line line) {
    Map<String, Object> cells = new HashMap<>(line.cells());
    cells.replaceAll((id, value) -> value instanceof Number ? 0 : value);
    return cells;
  }

  /** Whatever is asked for is shown. */
  void ask(List<OpenQuestion> questions) {
    asked.clear();
    for (OpenQuestion question : questions) {
      asked.add(
          Stream.of(question.table(), question.field())
              .filter(Objects::nonNull)
              .collect(Collectors.joining(".")));
    }
  }

  /** Whatever a problem names is shown. */
  void spare(List<Problem> problems) {
    refused.clear();
    for (Problem problem : problems) {
      refused.add(problem.table() == null ? problem.field() : problem.table());
    }
  }

  void apply(
      Map<String, FieldInput> inputs,
      Map<Declaration.Section, Component> sections,
      Collection<TableEditor> tables) {
    boolean hide = !showAll.getValue();
    Set<String> none = NoneFitted.in(sheet.fields());
    int count = 0;
    for (Map.Entry<Declaration.Section, Component> section : sections.entrySet()) {
      List<Field<?>> fields = section.getKey().fields();
      Set<String> idle = ids(fields, this::isIdle);
      count += idle.size();
      for (Field<?> field : fields) {
        FieldInput input = inputs.get(field.id());
        if (input != null) {
          input.component().setClassName(IDLE, hide && idle.contains(field.id()));
        }
      }
      boolean ticked =
          fields.stream()
              .flatMap(field -> field.fitting().stream())
              .anyMatch(fitting -> none.contains(fitting.id()));
      section.getValue().setClassName(IDLE, hide && idle.size() == fields.size() && !ticked);
    }
    for (TableEditor editor : tables) {
      Table table = editor.table();
      Set<String> columns = ids(table.columns(), column -> isIdle(table, column));
      boolean whole = isIdle(table) && !none.contains(table.id());
      count += columns.size() + (whole ? 1 : 0);
      editor.setIdle(hide ? columns : Set.of());
      editor.setClassName(IDLE, hide && whole);
    }
    showAll.setLabel("Show what no check of this ship reads (" + count + ")");
    showAll.setVisible(count > 0);
  }

  private static Set<String> ids(List<Field<?>> fields, Predicate<Field<?>> test) {
    return fields.stream().filter(test).map(Field::id).collect(Collectors.toSet());
  }

  private boolean isIdle(Field<?> field) {
    return relevance != null
        && !relevance.applies(field)
        && !refused.contains(field.id())
        && !asked.contains(field.id())
        && sheet.fields().get(field.id()) == null;
  }

  private boolean isIdle(Table table, Field<?> column) {
    List<Line> lines = sheet.lines(table.id());
    return relevance != null
        && !relevance.applies(table, column)
        && !refused.contains(table.id())
        && !asked.contains(table.id() + "." + column.id())
        && !lines.isEmpty()
        && lines.stream().allMatch(line -> line.cells().get(column.id()) == null);
  }

  private boolean isIdle(Table table) {
    return relevance != null
        && !relevance.applies(table)
        && !refused.contains(table.id())
        && !asked.contains(table.id())
        && sheet.lines(table.id()).isEmpty();
  }
}
