package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.ui.SharedField;

/** One open question. Beside a form, it is answered here: for all its rows, or for one. */
final class QuestionEntry extends Div {
  private static final long serialVersionUID = 1L;
  private static final int MOST_BUTTONS = 4;
  private static final int MOST_ROWS = 50;

  private final Span reason = Parts.text("question-reason", "");
  private final Span all = Parts.text("question-reason", "");
  private final Details rowByRow = new Details("Row by row");
  private final transient Reused<String, Div> lines;
  private final transient OpenQuestion question;
  private final @Nullable DatasheetEditor form;
  private List<String> rows = List.of();

  /**
   * @param question without its rows and its reason, which {@link #show} gives
   */
  QuestionEntry(OpenQuestion question, @Nullable DatasheetEditor form) {
    this.question = question;
    this.form = form;
    Div list = new Div();
    lines = new Reused<>(list);
    addClassName("question");
    getElement().setAttribute("role", "group").setAttribute("aria-label", question.text());
    add(Parts.box("question-words", Parts.text("question-text", question.text()), reason));
    if (form == null) {
      return;
    }
    Div answers = answers(form, "", () -> rows);
    answers.addComponentAsFirst(all);
    Optional.ofNullable(question.noneFitted())
        .ifPresent(id -> answers.add(button("None fitted", () -> form.markNoneFitted(id))));
    if (question.field() == null) {
      Optional.ofNullable(question.table())
          .ifPresent(table -> answers.add(button("Go to the table", () -> form.reveal(table))));
    }
    rowByRow.add(list);
    rowByRow.addOpenedChangeListener(change -> showRows());
    add(answers, rowByRow);
  }

  void show(List<String> asked, String why) {
    rows = asked;
    reason.setText((rows.isEmpty() ? "" : Names.some(rows) + ". ") + why);
    all.setText("All " + rows.size() + ":");
    all.setVisible(rows.size() > 1);
    rowByRow.setVisible(rows.size() > 1 || rowByRow.isOpened());
    showRows();
  }

  private void showRows() {
    DatasheetEditor editor = form;
    if (editor != null) {
      lines.show(
          rows.stream().limit(rowByRow.isOpened() ? MOST_ROWS : 0).toList(),
          row -> line(editor, row));
    }
  }

  private Div line(DatasheetEditor editor, String row) {
    Div line =
        Parts.box(
            "question",
            Parts.text("question-words", row),
            answers(editor, row, () -> List.of(row)));
    line.getElement().setAttribute("role", "group").setAttribute("aria-label", row);
    return line;
  }

  private Div answers(DatasheetEditor editor, String row, Supplier<List<String>> answered) {
    Div answers = Parts.box("question-answers");
    Field<?> field = editor.field(question).orElse(null);
    if (field == null) {
      return answers;
    }
    Consumer<Object> give = value -> editor.answer(question, answered.get(), value);
    if (question.answers().size() > MOST_BUTTONS) {
      answers.add(choice(give));
    } else {
      for (OpenQuestion.Answer answer : question.answers()) {
        String label =
            answer.value() instanceof Boolean yes ? (yes ? "Yes" : "No") : answer.label();
        answers.add(button(label, () -> give.accept(answer.value())));
      }
    }
    if (Prompts.options(field).isEmpty() && field.target().isEmpty()) {
      answers.add(figure(field, row, give));
    }
    return answers;
  }

  private Component choice(Consumer<Object> give) {
    Select<OpenQuestion.Answer> select = new Select<>();
    select.setItems(question.answers());
    select.setItemLabelGenerator(OpenQuestion.Answer::label);
    select.setPlaceholder("Choose");
    select.setAriaLabel("Answer to: " + question.text());
    select.getElement().getThemeList().add("small");
    select.addValueChangeListener(
        change -> {
          if (change.getValue() != null) {
            select.clear();
            give.accept(change.getValue().value());
          }
        });
    return select;
  }

  private Component figure(Field<?> field, String row, Consumer<Object> give) {
    SharedField input =
        new SharedField(
            question.text() + "/" + row,
            text -> Optional.ofNullable(Cells.typed(field, text)).ifPresent(give));
    input.setAriaLabel("Answer to: " + field.label());
    input.setSuffixComponent(Parts.text("datasheet-unit", field.unit().symbol()));
    input.getElement().getThemeList().add("small");
    return input;
  }

  private static Button button(String label, Runnable action) {
    Button button = new Button(label, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    return button;
  }
}
