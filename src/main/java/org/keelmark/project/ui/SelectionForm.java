package org.keelmark.project.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.keelmark.core.Texts;
import org.keelmark.rules.register.Notation;
import org.keelmark.rules.register.Qualifier;
import org.keelmark.rules.register.Question;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.keelmark.ui.Ui;

/** Chooses a rule book's notations, their qualifiers, and the answers that shape the register. */
public final class SelectionForm extends Div {
  private final transient RuleBook book;
  private final MultiSelectComboBox<Notation> notations = new MultiSelectComboBox<>("Notations");
  private final Checkbox mainClass =
      new Checkbox("Also ask for the usual main-class plans (practice, not a rule)");
  private final Div details = Ui.div("km-form");
  private final Div result = Ui.div("km-form");
  private final Map<String, Map<String, String>> qualifiers = new HashMap<>();
  private final Map<String, Boolean> answers;

  private Map<String, Double> particulars = Map.of();

  public SelectionForm(RuleBook book, Selection start) {
    this.book = book;
    this.answers = new HashMap<>(start.answers());
    start.notations().forEach((id, values) -> qualifiers.put(id, new HashMap<>(values)));
    addClassName("km-form");
    notations.setItems(book.notations());
    notations.setItemLabelGenerator(Notation::name);
    notations.setRenderer(
        new ComponentRenderer<>(each -> Ui.lines(new Span(each.name()), each.description())));
    notations.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    notations.setWidthFull();
    notations.setValue(
        book.notations().stream()
            .filter(each -> start.notations().containsKey(each.id()))
            .toList());
    notations.addValueChangeListener(change -> showDetails());
    mainClass.setValue(start.mainClass());
    mainClass.addValueChangeListener(change -> showResult());
    add(notations, details, mainClass, result);
    showDetails();
  }

  /** Lets the ship's size answer the questions that it decides. */
  public void setParticulars(Map<String, Double> values) {
    particulars = Map.copyOf(values);
    showDetails();
  }

  /**
   * What was chosen and answered here; the particulars overrule it where they decide a question.
   */
  public Selection selection() {
    Map<String, Map<String, String>> chosen = new LinkedHashMap<>();
    chosen().forEach(each -> chosen.put(each.id(), new TreeMap<>(valuesOf(each))));
    Map<String, Boolean> asked = new TreeMap<>();
    book.questions(chosen.keySet())
        .forEach(
            question ->
                Optional.ofNullable(answers.get(question.id()))
                    .ifPresent(answer -> asked.put(question.id(), answer)));
    return new Selection(chosen, asked, mainClass.getValue());
  }

  private List<Notation> chosen() {
    return book.notations().stream().filter(notations.getValue()::contains).toList();
  }

  private Map<String, String> valuesOf(Notation notation) {
    return qualifiers.computeIfAbsent(notation.id(), id -> new HashMap<>());
  }

  private void showDetails() {
    details.removeAll();
    for (Notation notation : chosen()) {
      if (!notation.qualifiers().isEmpty()) {
        Div fields = Ui.div("km-fields");
        notation
            .qualifiers()
            .forEach(qualifier -> fields.add(input(qualifier, valuesOf(notation))));
        details.add(new H3(notation.name()), fields);
      }
    }
    List<Question> questions = book.questions(chosen().stream().map(Notation::id).collect(toSet()));
    if (!questions.isEmpty()) {
      details.add(
          new H3("What applies"),
          Ui.muted("A question left open keeps its documents in the register."));
    }
    Map<String, Boolean> bySize = book.answersBySize(selection(), particulars);
    for (Question question : questions) {
      Boolean yes = bySize.get(question.id());
      details.add(
          yes == null
              ? ask(question)
              : Ui.div(
                  "km-question",
                  new Span(question.text()),
                  Ui.muted((yes ? "Yes" : "No") + ", by the particulars")));
    }
    showResult();
  }

  private Component ask(Question question) {
    RadioButtonGroup<String> answer = new RadioButtonGroup<>();
    answer.setItems("Yes", "No", "Open");
    answer.setAriaLabel(question.text());
    answer.setValue(
        Optional.ofNullable(answers.get(question.id()))
            .map(yes -> yes ? "Yes" : "No")
            .orElse("Open"));
    answer.addValueChangeListener(
        change -> {
          answers.remove(question.id());
          if (!change.getValue().equals("Open")) {
            answers.put(question.id(), change.getValue().equals("Yes"));
          }
          showResult();
        });
    return Ui.div("km-question", new Span(question.text()), answer);
  }

  private Component input(Qualifier qualifier, Map<String, String> values) {
    AbstractField<?, String> input;
    if (qualifier.options().isEmpty()) {
      input = new TextField(qualifier.label());
    } else {
      Select<String> select = Ui.select(qualifier.label(), qualifier.options(), option -> option);
      select.setEmptySelectionAllowed(!qualifier.required());
      input = select;
    }
    Ui.markRequired(input, qualifier.required());
    Optional.ofNullable(values.get(qualifier.id())).ifPresent(input::setValue);
    input.addValueChangeListener(
        change -> {
          values.compute(qualifier.id(), (id, old) -> input.isEmpty() ? null : change.getValue());
          showResult();
        });
    return input;
  }

  private void showResult() {
    result.removeAll();
    book.cautions(selection(), particulars).forEach(caution -> result.add(Ui.warning(caution)));
    Selection selection = book.sized(selection(), particulars);
    List<String> conflicts = book.conflicts(selection);
    conflicts.forEach(conflict -> result.add(Ui.warning(conflict)));
    if (conflicts.isEmpty() && !selection.notations().isEmpty()) {
      result.add(
          Ui.muted(
              "The rule book then asks for "
                  + Texts.count(book.requirements(selection).size(), "document")
                  + "."));
    }
  }
}
