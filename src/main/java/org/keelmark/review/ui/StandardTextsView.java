package org.keelmark.review.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.identity.Actor;
import org.keelmark.review.StandardText;
import org.keelmark.review.StandardTexts;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** The wording that the society's surveyors share. */
@Route("standard-texts")
@PageTitle("Standard texts · Keelmark")
@PermitAll
public class StandardTextsView extends Div implements BeforeEnterObserver {
  private final transient StandardTexts texts;
  private final Div list = new Div();

  StandardTextsView(StandardTexts texts) {
    this.texts = texts;
    addClassNames("km-page", "km-narrow");
    add(Ui.heading("Standard texts", Ui.primary("Add a text", this::write)), list);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    refresh();
  }

  private void refresh() {
    Actor actor = Ui.actor();
    list.removeAll();
    list.add(
        new DataTable<StandardText>(
                "No standard text yet. Add wording that you often use, and pick it when you write a comment or a condition.")
            .column("Text", text -> Ui.lines(Ui.prose(text.text()), text.clause()))
            .text("Added by", text -> text.author().name())
            .column(
                "Actions",
                text ->
                    text.isRemovableBy(actor) ? Ui.quiet("Remove", () -> remove(text)) : Ui.row())
            .show(texts.all(actor)));
  }

  private void remove(StandardText text) {
    new FormDialog("Remove this standard text?", Ui.prose(text.text()))
        .open(
            "Remove it",
            () -> {
              texts.remove(Ui.actor(), text.id());
              refresh();
            });
  }

  private void write() {
    TextArea text = Ui.textArea("Text");
    TextField clause = new TextField("Clause (optional)");
    new FormDialog("Add a standard text", text, clause)
        .open(
            "Save",
            () -> {
              texts.add(Ui.actor(), text.getValue(), clause.getValue());
              refresh();
            });
  }
}
