package org.keelmark.ui.precheck;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.ui.Ui;

/**
 * A pre-check's open questions. The answer to one does not redraw the next, which may be in hand.
 */
final class QuestionList extends Div {
  private static final long serialVersionUID = 1L;

  /** More questions than this would push the findings out of sight, and are folded away. */
  private static final int SHOWN = 5;

  private final H4 heading = new H4();
  private final Button more = Ui.quiet("", this::unfold);
  private final transient Reused<OpenQuestion, QuestionEntry> entries;
  private transient List<OpenQuestion> questions = List.of();
  private @Nullable DatasheetEditor editor;
  private boolean unfolded;

  QuestionList() {
    Div list = new Div();
    entries = new Reused<>(list);
    addClassName("questions");
    add(heading, list, more);
    setVisible(false);
  }

  void answerIn(DatasheetEditor form) {
    editor = form;
  }

  void show(List<OpenQuestion> open) {
    questions = open;
    setVisible(!open.isEmpty());
    heading.setText(Parts.count(open.size(), "open question"));
    List<OpenQuestion> shown = open.stream().limit(unfolded ? open.size() : SHOWN).toList();
    List<QuestionEntry> made =
        entries.show(
            shown.stream().map(QuestionList::essence).toList(),
            each -> new QuestionEntry(each, editor));
    for (int i = 0; i < shown.size(); i++) {
      made.get(i).show(shown.get(i).rows(), shown.get(i).reason());
    }
    more.setText("Show " + (open.size() - shown.size()) + " more");
    more.setVisible(open.size() > shown.size());
  }

  /** What stays the same while a question's rows are answered one by one. */
  private static OpenQuestion essence(OpenQuestion whole) {
    return new OpenQuestion(
        whole.table(),
        whole.field(),
        List.of(),
        whole.text(),
        "",
        whole.answers(),
        whole.noneFitted());
  }

  private void unfold() {
    unfolded = true;
    show(questions);
  }
}
