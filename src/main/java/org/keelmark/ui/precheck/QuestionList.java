package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.ui.Ui;

/** A pre-check's open questions. Beside a form, each is answered here: for all rows, or for one. */
final class QuestionList extends Div {
  private static final long serialVersionUID = 1L;

  /** More questions than this would push the findings out of sight, and are folded away. */
  private static final int SHOWN = 5;

  private static final int MOST_BUTTONS = 4;
  private static final int MOST_ROWS = 50;

  private @Nullable DatasheetEditor editor;
  private boolean unfolded;

  /** The question whose rows are open, which stays so while they are answered one by one. */
  private String byRow = "";

  QuestionList() {
    addClassName("questions");
    setVisible(false);
  }

  void answerIn(DatasheetEditor form) {
    editor = form;
  }

  void show(List<OpenQuestion> questions) {
    removeAll();
    setVisible(!questions.isEmpty());
    add(new H4(Parts.count(questions.size(), "open question")));
    questions.stream().limit(unfolded ? questions.size() : SHOWN).forEach(each -> add(entry(each)));
    if (!unfolded && questions.size() > SHOWN) {
      add(
          Ui.quiet(
              "Show " + (questions.size() - SHOWN) + " more",
              () -> {
                unfolded = true;
                show(questions);
              }));
    }
  }

  private Div entry(OpenQuestion question) {
    List<String> rows = question.rows();
    String reason = (rows.isEmpty() ? "" : Names.some(rows) + ". ") + question.reason();
    Div entry =
        Parts.box(
            "question",
            Parts.box(
                "question-words",
                Parts.text("question-text", question.text()),
                Parts.text("question-reason", reason)));
    entry.getElement().setAttribute("role", "group").setAttribute("aria-label", question.text());
    DatasheetEditor form = editor;
    if (form == null) {
      return entry;
    }
    Div answers = answers(form, question, rows);
    if (rows.size() > 1) {
      answers.addComponentAsFirst(Parts.text("question-reason", "All " + rows.size() + ":"));
    }
    Optional.ofNullable(question.noneFitted())
        .ifPresent(id -> answers.add(button("None fitted", () -> form.markNoneFitted(id))));
    if (question.field() == null) {
      Optional.ofNullable(question.table())
          .ifPresent(table -> answers.add(button("Go to the table", () -> form.reveal(table))));
    }
    entry.add(answers);
    if (rows.size() > 1) {
      entry.add(rowByRow(form, question));
    }
    return entry;
  }

  private Details rowByRow(DatasheetEditor form, OpenQuestion question) {
    Details details = new Details("Row by row");
    Runnable fill =
        () -> {
          details.removeAll();
          for (String row : question.rows().stream().limit(MOST_ROWS).toList()) {
            Div line =
                Parts.box(
                    "question",
                    Parts.text("question-words", row),
                    answers(form, question, List.of(row)));
            line.getElement().setAttribute("role", "group").setAttribute("aria-label", row);
            details.add(line);
          }
        };
    details.addOpenedChangeListener(
        change -> {
          byRow = change.isOpened() ? question.text() : "";
          if (change.isOpened()) {
            fill.run();
          }
        });
    details.setOpened(byRow.equals(question.text()));
    return details;
  }

  private static Div answers(DatasheetEditor form, OpenQuestion question, List<String> rows) {
    Div answers = Parts.box("question-answers");
    Field<?> field = form.field(question).orElse(null);
    if (field == null) {
      return answers;
    }
    Consumer<Object> give = value -> form.answer(question, rows, value);
    if (question.answers().size() > MOST_BUTTONS) {
      answers.add(choice(question, give));
    } else {
      for (OpenQuestion.Answer answer : question.answers()) {
        String label =
            answer.value() instanceof Boolean yes ? (yes ? "Yes" : "No") : answer.label();
        answers.add(button(label, () -> give.accept(answer.value())));
      }
    }
    if (Prompts.options(field).isEmpty() && field.target().isEmpty()) {
      answers.add(figure(field, give));
    }
    return answers;
  }

  private static Component choice(OpenQuestion question, Consumer<Object> give) {
    Select<OpenQuestion.Answer> select = new Select<>();
    select.setItems(question.answers());
    select.setItemLabelGenerator(OpenQuestion.Answer::label);
    select.setPlaceholder("Choose");
    select.setAriaLabel("Answer to: " + question.text());
    select.getElement().getThemeList().add("small");
    select.addValueChangeListener(change -> give.accept(change.getValue().value()));
    return select;
  }

  private static Component figure(Field<?> field, Consumer<Object> give) {
    TextField input = new TextField();
    input.setAriaLabel("Answer to: " + field.label());
    input.setSuffixComponent(Parts.text("datasheet-unit", field.unit().symbol()));
    input.getElement().getThemeList().add("small");
    input.addValueChangeListener(
        change -> Optional.ofNullable(Cells.typed(field, change.getValue())).ifPresent(give));
    return input;
  }

  private static Button button(String label, Runnable action) {
    Button button = new Button(label, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    return button;
  }
}
