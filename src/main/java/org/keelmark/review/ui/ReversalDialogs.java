package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Role;
import org.keelmark.review.Condition;
import org.keelmark.review.Withdrawal;
import org.keelmark.review.Withdrawals;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** Withdrawing a revision and reopening a decision, each with what will follow in view. */
@SpringComponent
class ReversalDialogs {
  private final Withdrawals withdrawals;
  private final Reversals reversals;

  ReversalDialogs(Withdrawals withdrawals, Reversals reversals) {
    this.withdrawals = withdrawals;
    this.reversals = reversals;
  }

  void reopen(Revision revision) {
    TextArea reason = Ui.textArea("Reason");
    new FormDialog(
            "Reopen the decision on " + revision.name(),
            Ui.prose(
                "The same revision is reviewed and verified again, and counts for nothing meanwhile. The new letter replaces the old one, which is kept. The yard and the owner are told."),
            reason)
        .open(
            "Have it decided again",
            () -> reversals.reopen(Ui.actor(), revision.id(), reason.getValue()));
  }

  /** A lead answers each question that arises; the yard is told what stays as it is. */
  void withdraw(Revision revision) {
    Withdrawals.Consequences hanging = withdrawals.of(Ui.actor(), revision.id());
    boolean lead = Ui.actor().is(Role.LEAD);
    String conditions =
        hanging.conditions().stream().map(Condition::label).distinct().collect(joining(", "));
    String replaced =
        hanging.replaced().stream().map(each -> "rev. " + each.label()).collect(joining(", "));
    TextArea reason = Ui.textArea("Reason");
    RadioButtonGroup<Boolean> cancel =
        question(
            lead && !conditions.isEmpty(),
            "Its open conditions: " + conditions,
            "Keep them",
            "Cancel them");
    RadioButtonGroup<Boolean> reinstate =
        question(
            lead && !replaced.isEmpty(),
            "The approval before it: " + replaced,
            "Stays superseded",
            "Holds again");
    RadioButtonGroup<Boolean> release =
        question(
            lead && !revision.keptBy().isEmpty(),
            "Its requirements",
            "Still need this drawing",
            "Release it");
    release.setValue(false);
    Div told = Ui.div("km-form");
    if (!lead && !conditions.isEmpty()) {
      told.add(
          Ui.warning("Its conditions (" + conditions + ") stay open until a lead cancels them."));
    }
    if (!lead && !replaced.isEmpty()) {
      told.add(
          Ui.warning(
              "The approval before it ("
                  + replaced
                  + ") stays superseded. To have it hold again, ask a lead to withdraw this one."));
    }
    new FormDialog("Withdraw " + revision.name(), reason, cancel, reinstate, release, told)
        .open(
            "Withdraw it",
            () ->
                withdrawals.withdraw(
                    Ui.actor(),
                    revision.id(),
                    new Withdrawal(
                        reason.getValue(),
                        answer(cancel, "its conditions"),
                        answer(reinstate, "the approval before it"),
                        release.getValue())));
  }

  private static RadioButtonGroup<Boolean> question(
      boolean arises, String label, String no, String yes) {
    RadioButtonGroup<Boolean> group = new RadioButtonGroup<>(label, List.of(false, true));
    group.setItemLabelGenerator(each -> each ? yes : no);
    group.setVisible(arises);
    return group;
  }

  private static boolean answer(RadioButtonGroup<Boolean> group, String subject) {
    if (group.isVisible() && group.isEmpty()) {
      throw RefusedException.invalid("Say what becomes of " + subject + ".");
    }
    return group.isVisible() && group.getValue();
  }
}
