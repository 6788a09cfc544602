package org.keelmark.review.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.stream.Stream;
import org.keelmark.core.Texts;
import org.keelmark.project.Milestone;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.ui.DateField;

/** A milestone, or else a date. */
final class DeadlineField extends Div {
  private static final String BY_DATE = "By a date";

  private final RadioButtonGroup<String> when = new RadioButtonGroup<>("By when");
  private final DateField date = new DateField("Due date");

  DeadlineField() {
    addClassName("km-form");
    when.setItems(
        Stream.concat(Stream.of(Milestone.values()).map(Milestone::label), Stream.of(BY_DATE))
            .toList());
    when.addValueChangeListener(change -> date.setVisible(BY_DATE.equals(change.getValue())));
    when.setValue(Milestone.BEFORE_SEA_TRIALS.label());
    add(when, date);
  }

  /** One that starts at this milestone. */
  static DeadlineField at(Milestone milestone) {
    DeadlineField field = new DeadlineField();
    field.when.setValue(milestone.label());
    return field;
  }

  /** One that starts at an empty date, since a milestone chosen for the user might come sooner. */
  static DeadlineField forPostponing(Condition condition) {
    DeadlineField field = new DeadlineField();
    field.when.setValue(BY_DATE);
    field.when.setVisible(!condition.isOfClass());
    return field;
  }

  Deadline value() {
    return Stream.of(Milestone.values())
        .filter(milestone -> milestone.label().equals(when.getValue()))
        .findFirst()
        .map(Deadline::at)
        .orElseGet(() -> Deadline.on(Texts.given(date.date(), "The due date")));
  }
}
