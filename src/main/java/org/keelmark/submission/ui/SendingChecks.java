package org.keelmark.submission.ui;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Scope;
import org.keelmark.ui.Ui;

/** What the yard should know, or must confirm, just before some drafts are sent. */
public final class SendingChecks extends Div {
  private final transient Map<UUID, Checkbox> backwards = new LinkedHashMap<>();
  private final transient Drafts drafts;
  private final transient Revisions revisions;

  public SendingChecks(
      List<UUID> draftIds, Drafts drafts, Revisions revisions, Objections objections) {
    this.drafts = drafts;
    this.revisions = revisions;
    addClassName("km-form");
    Actor actor = Ui.actor();
    for (UUID id : draftIds) {
      Revision draft = revisions.get(actor, id);
      ObjectionWarning.of(draft, objections.besidesPrecheck(actor, id)).ifPresent(this::add);
      revisions
          .leftOut(actor, id)
          .forEach(
              entry ->
                  add(
                      Ui.warning(
                          "%s is not sent for \"%s\", which keeps this document until a lead releases it."
                              .formatted(draft.name(), entry.title()))));
      drafts
          .laterLabel(actor, id)
          .ifPresent(
              later -> {
                Checkbox meant =
                    new Checkbox(
                        "%s is meant to replace rev. %s".formatted(draft.name(), later.label()));
                backwards.put(id, meant);
                add(
                    Ui.warning(
                        "The label of %s comes before that of rev. %s."
                            .formatted(draft.name(), later.label())),
                    meant);
              });
    }
  }

  /** Saves the answers with their drafts, or refuses if a label is not confirmed. */
  public void confirm() {
    backwards.forEach(
        (id, meant) -> {
          Revision draft = revisions.get(Ui.actor(), id);
          if (!meant.getValue()) {
            throw RefusedException.invalid(
                "Confirm the label of " + draft.name() + ", or cancel and correct it.");
          }
          drafts.scope(
              Ui.actor(), id, new Scope(draft.scope().hulls(), draft.scope().disciplines(), true));
        });
  }
}
