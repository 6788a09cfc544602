package org.keelmark.review.ui;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.function.Consumer;
import org.keelmark.identity.Actor;
import org.keelmark.review.StandardText;
import org.keelmark.review.StandardTexts;
import org.keelmark.ui.Ui;

/** Offers the society's standard texts in a form. It is hidden while there are none. */
final class StandardTextPicker extends ComboBox<StandardText> {
  /** A picked text is added to what {@code target} holds, and its clause goes to {@code clause}. */
  StandardTextPicker(StandardTexts texts, TextArea target, Consumer<String> clause) {
    super("Insert a standard text");
    Actor actor = Ui.actor();
    List<StandardText> all = actor.isReviewer() ? texts.all(actor) : List.of();
    setItemLabelGenerator(StandardText::text);
    setItems(all);
    setPlaceholder("Type any word of it");
    setVisible(!all.isEmpty());
    addValueChangeListener(
        change -> {
          StandardText picked = change.getValue();
          if (picked != null) {
            target.setValue((target.getValue() + "\n" + picked.text()).strip());
            clause.accept(picked.clause());
            clear();
            target.focus();
          }
        });
  }
}
