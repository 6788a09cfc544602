package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.review.Reaffirmation;
import org.keelmark.review.Reaffirmations;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Badge;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** Lifting a flag: one surveyor's equivalence, and a second one's word on it. */
@SpringComponent
@Order(12)
class ReaffirmationBanner implements RevisionBanner {
  private final Reaffirmations reaffirmations;

  ReaffirmationBanner(Reaffirmations reaffirmations) {
    this.reaffirmations = reaffirmations;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    if (!revision.isInForce() || revision.reappraisal().isEmpty() || !actor.isReviewer()) {
      return Optional.empty();
    }
    boolean qualified = reaffirmations.isQualified(actor, revision.id());
    return reaffirmations
        .waiting(actor, revision.id())
        .map(proposal -> waiting(actor, revision, proposal, qualified))
        .or(() -> qualified ? Optional.of(offer(revision)) : Optional.empty());
  }

  private Component offer(Revision revision) {
    String flag = revision.reappraisal().orElseThrow();
    return Ui.div(
        "km-banner",
        Ui.div(
            "km-heading",
            Ui.muted("Lifting it takes an equivalence and a second person."),
            Ui.button(
                "Lift the flag",
                () ->
                    FormDialog.ask(
                        "Lift the flag",
                        "Why the approval still holds",
                        "Record the reason",
                        why -> reaffirmations.liftAsSeen(Ui.actor(), revision.id(), flag, why)))));
  }

  private Component waiting(
      Actor actor, Revision revision, Reaffirmation proposal, boolean qualified) {
    Div acts = Ui.row();
    if (proposal.proposer().is(actor)) {
      acts.add(
          Ui.muted("A second person must verify it."),
          Ui.quiet(
              "Take it back",
              () ->
                  reaffirmations.verify(
                      Ui.actor(),
                      revision.id(),
                      proposal.id(),
                      false,
                      "The proposal was taken back.")));
    } else if (qualified) {
      acts.add(Ui.primary("Verify", () -> verify(revision, proposal)));
    }
    return Ui.div(
        "km-banner",
        Ui.div(
            "km-heading",
            Ui.row(Badge.DRAFT.of("Proposed: lift the flag"), Ui.muted(proposal.proposer().name())),
            acts),
        Ui.prose(proposal.equivalence()));
  }

  private void verify(Revision revision, Reaffirmation proposal) {
    RadioButtonGroup<Boolean> agreed = new RadioButtonGroup<>("Verification", List.of(true, false));
    agreed.setItemLabelGenerator(yes -> yes ? "Agree and lift the flag" : "Keep the flag");
    TextArea remark = Ui.textArea("Remark (optional)");
    new FormDialog(
            "Lift the flag on " + revision.name(),
            GateSection.objections(
                List.of(new Objection(Objection.Kind.FLAG, revision.reappraisal().orElseThrow()))),
            new GateSection(
                "Equivalence by " + proposal.proposer().name(),
                List.of(Ui.prose(proposal.equivalence()))),
            agreed,
            remark)
        .open(
            "Record the verification",
            () ->
                reaffirmations.verify(
                    Ui.actor(),
                    revision.id(),
                    proposal.id(),
                    Texts.given(agreed.getValue(), "Your choice"),
                    remark.getValue()));
  }
}
