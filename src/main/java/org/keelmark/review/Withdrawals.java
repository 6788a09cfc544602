package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Withdraws a revision, and settles its conditions and the approval before it in the same act. */
@Service
@Transactional
public class Withdrawals {
  /**
   * What hangs on a revision.
   *
   * @param conditions the open ones that were imposed with it
   * @param replaced the earlier approvals that could hold again
   */
  public record Consequences(List<Condition> conditions, List<Revision> replaced) {}

  private final Revisions revisions;
  private final Submissions submissions;
  private final Reversals reversals;
  private final ConditionFollowUp followUp;

  Withdrawals(
      Revisions revisions,
      Submissions submissions,
      Reversals reversals,
      ConditionFollowUp followUp) {
    this.revisions = revisions;
    this.submissions = submissions;
    this.reversals = reversals;
    this.followUp = followUp;
  }

  @Transactional(readOnly = true)
  public Consequences of(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    return new Consequences(
        followUp.standing(revision).stream()
            .filter(each -> revisionId.equals(each.subject().revisionId()))
            .toList(),
        reversals.replacedBy(actor, revisionId));
  }

  /** Gives a warning for each question that the withdrawal left to its default. */
  public List<String> withdraw(Actor actor, UUID revisionId, Withdrawal withdrawal) {
    Revision revision = revisions.lock(actor, revisionId);
    Consequences hanging = of(actor, revisionId);
    boolean release = requireNonNullElse(withdrawal.release(), actor.is(Role.LEAD));
    submissions.withdraw(actor, revisionId, withdrawal.reason(), release);
    String reason = Texts.paragraphs(withdrawal.reason(), "The reason");
    if (Boolean.TRUE.equals(withdrawal.cancelConditions())) {
      actor.require("cancel a condition", Role.LEAD);
      followUp.cancelAll(
          actor.person(), hanging.conditions(), revision.name() + " was withdrawn: " + reason);
    }
    if (Boolean.TRUE.equals(withdrawal.reinstate())) {
      reversals.reinstateBefore(actor, revisionId, reason);
    }

    List<String> warnings = new ArrayList<>();
    if (withdrawal.cancelConditions() == null) {
      hanging
          .conditions()
          .forEach(each -> warnings.add(each.name() + " stays open until a lead cancels it."));
    }
    if (withdrawal.reinstate() == null) {
      hanging
          .replaced()
          .forEach(
              each -> warnings.add(each.name() + " stays superseded unless a lead reinstates it."));
    }
    if (!revision.keptBy().isEmpty()
        && revisions.ofDocument(actor, revision.documentId()).stream()
            .noneMatch(Revision::isLatest)) {
      warnings.add(
          "Its requirements keep "
              + revision.number()
              + ", and wait for a new revision or a lead's release.");
    }
    return warnings;
  }
}
