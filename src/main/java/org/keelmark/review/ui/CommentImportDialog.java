package org.keelmark.review.ui;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Texts;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentImport;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FileField;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/** Takes a file that was marked up offline, and tells what became of it. */
final class CommentImportDialog extends Dialog {
  private final Div outcome = Ui.div("km-form");

  CommentImportDialog(UUID revisionId, CommentImport imports) {
    setHeaderTitle("Import marks");
    setWidth("min(36rem, 96vw)");
    outcome.getElement().setAttribute("role", "status");
    FileField file =
        FileField.attachment(
            "Choose a PDF or XFDF file",
            stored -> {
              outcome.removeAll();
              try {
                show(imports.draft(Ui.actor(), revisionId, stored));
              } catch (RuntimeException failure) {
                outcome.add(Ui.div("km-error", new Span(Notices.explain(failure))));
              }
            });
    add(
        Ui.div(
            "km-form",
            new Span(
                "Give a copy of this drawing that you marked up in another program, or its marks as"
                    + " XFDF. Each mark, or group of marks, becomes a draft comment of yours."),
            file,
            outcome));
    getFooter().add(Ui.button("Close", this::close));
  }

  private void show(CommentImport.Result result) {
    List<Comment> drafted = result.drafted();
    outcome.add(
        Ui.row(
            (drafted.isEmpty() ? Badge.IDLE : Badge.GOOD)
                .of("Drafted " + Texts.count(drafted.size(), "comment")),
            Ui.muted(drafted.isEmpty() ? "" : "Read them through before you decide.")));
    if (!result.skipped().isEmpty()) {
      outcome.add(Ui.warning(String.join("\n", result.skipped())));
    }
  }
}
