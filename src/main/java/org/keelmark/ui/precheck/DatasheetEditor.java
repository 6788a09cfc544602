package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.datasheet.edit.Example;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;
import org.keelmark.ui.Notices;

/** The form of a calculator's datasheet. It keeps whatever it is given, right or wrong. */
public final class DatasheetEditor extends Div {
  private static final long serialVersionUID = 1L;

  /** The cell that the user was last in, and what enters a text there. */
  private record Choice(ChosenCell cell, Consumer<String> enter) {}

  private final transient Calculator calculator;
  private final transient Declaration declaration;
  private final transient Example example;
  private final transient SheetNotices notices;
  private final transient SheetFields fields;
  private final transient Importer importer;
  private final transient List<Consumer<Map<String, Object>>> listeners = new ArrayList<>();
  private final transient List<Consumer<ChosenCell>> choiceListeners = new ArrayList<>();
  private final Div toolbar = Parts.box("datasheet-toolbar");
  private final Div loaders = Parts.box("datasheet-tools");
  private final Button undo = Parts.tool("Undo", VaadinIcon.ARROW_BACKWARD, this::undo);
  private final Button redo = Parts.tool("Redo", VaadinIcon.ARROW_FORWARD, this::redo);
  private transient SheetHistory history = new SheetHistory(Worksheet.EMPTY, (was, now) -> now);
  private transient @Nullable Choice choice;
  private boolean readOnly;

  public DatasheetEditor(Calculator calculator) {
    this.calculator = calculator;
    declaration = calculator.declaration();
    example = new Example(declaration);
    notices = new SheetNotices(declaration, example);
    importer = new Importer(calculator, this);
    addClassName("datasheet-editor");
    loaders.add(
        importer.upload(),
        Parts.tool("Load example", VaadinIcon.LIGHTBULB, this::loadExample),
        undo,
        redo);
    toolbar.add(loaders);
    toolbar.add(new SheetDownloads(declaration, this::getValues).links());
    add(toolbar);
    notices.addTo(this);
    fields = new SheetFields(this, calculator, new NoneFittedTicks(this::tick));
    for (Declaration.Section section : declaration.sections()) {
      fields.addSection(section, this::enter, this::choose);
    }
    for (Table table : declaration.tables()) {
      fields.addTable(
          table,
          change -> change(table, change),
          cell -> choose(table, cell),
          () -> importer.openPaste(table));
    }
    show();
  }

  /** Shows these values, without telling the listeners. */
  public void setValues(Map<String, Object> values) {
    open(Worksheet.of(values, Map.of(), false), (was, now) -> now);
  }

  /**
   * Shows a stored sheet, without telling the listeners.
   *
   * @param store takes each edit, as the sheet before and after, and gives what is then stored
   */
  public void open(Worksheet stored, BinaryOperator<Worksheet> store) {
    history = new SheetHistory(stored, store);
    notices.clear();
    show();
  }

  /** Shows what others have stored, without telling the listeners or disturbing any typing. */
  public void follow(Worksheet stored) {
    history.follow(stored);
    show();
  }

  /** Stores the edits that the store failed to take before, if any, or throws why it cannot. */
  public void save() {
    history.save();
  }

  public Worksheet worksheet() {
    return history.shown();
  }

  /** A copy of the values as they stand. Empty fields and tables are left out. */
  public Map<String, Object> getValues() {
    return worksheet().values();
  }

  /**
   * Takes values that a tool made from an earlier sheet. Cells that it left alone stay as they are.
   */
  public void load(Worksheet from, Map<String, Object> values, String message) {
    editAndSay(worksheet().edited(from, from.withValues(values)), message, List.of());
  }

  /** Called with all the values after each edit or import by the user. */
  public void onChange(Consumer<Map<String, Object>> listener) {
    listeners.add(listener);
  }

  /** The field or cell that the user was last in. It stays chosen when the keyboard leaves. */
  public Optional<ChosenCell> chosenCell() {
    return Optional.ofNullable(choice).map(Choice::cell);
  }

  public void onChoice(Consumer<ChosenCell> listener) {
    choiceListeners.add(listener);
  }

  /** Enters a text into the chosen cell, if there is one, as if the user had typed it. */
  public void fillChosen(String text) {
    Optional.ofNullable(choice).ifPresent(chosen -> chosen.enter().accept(text));
  }

  /** Makes an edit, which may be none, that Undo and Redo take together with something else. */
  public void editWith(Runnable edit, Runnable undoOther, Runnable redoOther) {
    history.edit(edit, new SheetHistory.Act(undoOther, redoOther));
    show();
  }

  /** Opens the table's paste dialog with these cells in it. */
  public void paste(Table table, String cells) {
    importer.openPaste(table, cells);
  }

  /** Sets these cells off as derived, for as long as they hold their texts. */
  public void showDerived(List<DerivedCell> cells) {
    cells.forEach(cell -> fields.table(cell.table()).ifPresent(table -> table.showDerived(cell)));
  }

  /** Marks the fields and cells that these problems name, and clears all other marks. */
  public void showProblems(List<Problem> problems) {
    fields.showProblems(problems, worksheet());
  }

  public void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
    loaders.setVisible(!readOnly);
    notices.clear();
    notices.show(worksheet(), readOnly, this::edit);
    fields.setReadOnly(readOnly);
  }

  /** A button from a finding that needs attention to its row, if just one table has that row. */
  public Optional<Component> rowButton(Finding finding) {
    return fields.rowButton(finding);
  }

  /** Adds a control to the toolbar. */
  public void addTool(Component tool) {
    toolbar.add(tool);
  }

  /** Marks the rows that need attention, and shows the fields that are asked for. */
  void showFindings(List<Finding> findings, List<OpenQuestion> questions) {
    fields.showFindings(findings, questions);
  }

  /** The field that a question asks for. */
  Optional<Field<?>> field(OpenQuestion question) {
    return Answers.field(declaration, question);
  }

  /** Puts an answer into the question's field, in those of these rows where it is still blank. */
  void answer(OpenQuestion question, List<String> rows, Object value) {
    Map<String, Object> values = getValues();
    Answers.put(values, question, rows, value);
    replace(values, "Answered: " + question.text(), List.of());
  }

  void markNoneFitted(String id) {
    editAndSay(
        worksheet().withFields(values -> NoneFitted.mark(values, id, true)),
        "Marked as none fitted.",
        List.of());
  }

  void reveal(String tableId) {
    fields.table(tableId).ifPresent(TableEditor::reveal);
  }

  /** Takes values that the user has loaded. */
  void replace(Map<String, Object> values, String message, List<String> warnings) {
    Worksheet loaded = worksheet().withValues(values);
    boolean stillExample = loaded.fromExample() && !example.isReplaced(worksheet(), loaded);
    editAndSay(loaded.withExample(stillExample), message, warnings);
  }

  void refuse(List<Problem> problems) {
    notices.say("error", "Nothing was loaded, and the form is as it was", problems);
  }

  private void loadExample() {
    editAndSay(example.loadedOver(worksheet()), "This is a fictional example.", List.of());
  }

  private void enter(Field<?> field, String text) {
    fillIn(worksheet().withFields(values -> Prompts.put(values, field, text)));
  }

  private void choose(Field<?> field) {
    choose(new ChosenCell(null, "", field), text -> enter(field, text));
  }

  private void choose(Table table, GridChange.Entry cell) {
    String item =
        worksheet().lines(table.id()).stream()
            .filter(line -> line.key().equals(cell.row()))
            .map(Line::id)
            .findFirst()
            .orElse("");
    choose(
        new ChosenCell(table.id(), item, table.columns().get(cell.column())),
        text ->
            change(table, GridChange.of(new GridChange.Entry(cell.row(), cell.column(), text))));
  }

  private void choose(ChosenCell cell, Consumer<String> enter) {
    choice = new Choice(cell, enter);
    choiceListeners.forEach(listener -> listener.accept(cell));
  }

  private void change(Table table, GridChange change) {
    if ("undo".equals(change.history())) {
      undo();
    } else if ("redo".equals(change.history())) {
      redo();
    } else if (!change.mend().isEmpty()) {
      mend(table, Set.copyOf(change.mend()));
    } else {
      Worksheet next =
          worksheet()
              .withLines(table.id(), fields.table(table.id()).orElseThrow().changedBy(change));
      if (change.remove().isEmpty()) {
        fillIn(next);
      } else {
        editAndSay(next, "Deleted " + Parts.count(change.remove().size(), "row") + ".", List.of());
      }
    }
  }

  private void mend(Table table, Set<String> keys) {
    try {
      Mending mending = Mending.of(calculator, worksheet(), table, keys);
      if (mending.cells() > 0) {
        editAndSay(mending.sheet(), mending.words(), mending.warnings());
      } else {
        notices.say("warning", mending.words(), mending.warnings());
      }
    } catch (InvalidDatasheetException invalid) {
      notices.say(
          "error",
          "Nothing was changed, since the datasheet cannot be checked",
          invalid.problems());
    }
  }

  /** A tick on something that is filled in is refused by the pre-check, which says why. */
  private void tick(String id, boolean none) {
    edit(worksheet().withFields(values -> NoneFitted.mark(values, id, none)));
  }

  /** Filling something in takes away its "none fitted". */
  private void fillIn(Worksheet next) {
    Map<String, Object> values = next.values();
    NoneFitted.dropFilledIn(declaration, values);
    edit(
        next.withFields(
            own -> own.compute(Declaration.NONE_FITTED, (key, old) -> values.get(key))));
  }

  private void edit(Worksheet next) {
    if (!readOnly) {
      notices.clear();
      history.edit(next);
      commit();
    }
  }

  private void editAndSay(Worksheet next, String message, List<String> warnings) {
    if (!readOnly) {
      if (next.equals(worksheet())) {
        notices.say(warnings.isEmpty() ? "success" : "warning", message, warnings);
      } else {
        notices.done(message, warnings, this::undo);
      }
      history.edit(next);
      commit();
    }
  }

  private void undo() {
    retrace(history.canUndo(), history.undo());
  }

  private void redo() {
    retrace(history.canRedo(), history.redo());
  }

  private void retrace(boolean hadStep, boolean changed) {
    notices.clear();
    if (hadStep && !changed) {
      notices.say(
          "warning", "Those cells have been changed again since, and stay as they are.", List.of());
    }
    commit();
  }

  private void commit() {
    try {
      history.save();
    } catch (RuntimeException failure) {
      notices.unsaved(Notices.explain(failure), () -> edit(worksheet()));
    }
    show();
    listeners.forEach(listener -> listener.accept(getValues()));
  }

  private void show() {
    Worksheet sheet = worksheet();
    fields.show(sheet);
    notices.show(sheet, readOnly, this::edit);
    undo.setEnabled(history.canUndo());
    redo.setEnabled(history.canRedo());
  }
}
