package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.review.Yard.SHELL;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.impact.Sleet;
import org.keelmark.letter.Letters;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Coverage.State;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;

/** Reopening a decision, and withdrawing an approval. */
@Tag("database")
class ReversalsTest {
  private final Project project = Sleet.project();
  private final Yard yard = new Yard(project);
  private final Actor lead = as("lead");
  private final Reviews reviews = bean(Reviews.class);
  private final Reversals reversals = bean(Reversals.class);
  private final Withdrawals withdrawals = bean(Withdrawals.class);

  @Test
  void aReopenedRevisionIsDecidedAgainAndGetsANewLetter() {
    Revision shell = Sleet.approvedShell(project);
    String first = bean(Letters.class).of(lead, shell.id()).orElseThrow().number();
    String path = "/revisions/" + shell.id() + "/reopening";
    String body = "{\"reason\": \"The wrong sheet was read.\"}";
    Client.of("surveyor").post(path, body).expect(403);
    Client.of("lead").post(path, "{}").expect(422);
    assertThat(Client.of("lead").post(path, body).expect(200).get("status").asText())
        .isEqualTo("in-review");
    Client.of("lead").post(path, body).expect(409);

    assertThat(yard.state(SHELL)).isEqualTo(State.IN_REVIEW);
    assertThat(reviews.progress(lead, shell.id()).orElseThrow().done())
        .contains("reopened")
        .doesNotContain("precheck");
    assertThat(Fixtures.issue(shell, Decision.RETURNED).isInForce()).isFalse();
    assertThat(bean(Letters.class).of(lead, shell.id()).orElseThrow().number()).isNotEqualTo(first);
    Processes.run(shell.id(), "print");
    assertThat(bean(Letters.class).ofProject(lead, project.id(), Paging.FIRST).items())
        .hasSize(2)
        .allMatch(letter -> letter.file().isPresent());

    reversals.reopen(lead, shell.id(), "It was right after all.");
    assertThat(Fixtures.issue(shell, Decision.APPROVED).outcome()).contains(Decision.APPROVED);
  }

  @Test
  void aReopenedNotingTakesASecondPerson() {
    Revision noted = Fixtures.issue(yard.send("I", "0", "ice-specification"), Decision.NOTED);
    reversals.reopen(lead, noted.id(), "Look again.");
    reviews.decide(as("surveyor"), noted.id(), Proposal.of(Decision.NOTED));
    assertThat(reviews.round(lead, noted.id()).pendingVerification()).isPresent();
  }

  @Test
  void aReopenedReviewIsFreeIfItsReviewerHasLeft() {
    Actor leaver = Fixtures.surveyor(Discipline.HULL);
    Revision shell = yard.send("S", "A", SHELL);
    reviews.decide(leaver, shell.id(), Proposal.of(Decision.APPROVED));
    reviews.verify(lead, shell.id(), null, true, "");
    Fixtures.update("update Account set active = false where id = ?1", leaver.id());
    reversals.reopen(lead, shell.id(), "Look again.");
    assertThat(reviews.round(lead, shell.id()).reviewsFor(as("surveyor"))).hasSize(1);
  }

  @Test
  void onlyADecisionThatStillCountsIsReopened() {
    Revision first = yard.approved("S", "A", SHELL);
    Revision second = yard.send("S", "B", SHELL);
    refused(409, "rev. B is under review", () -> reversals.reopen(lead, first.id(), "Wrong."));
    Fixtures.issue(second, Decision.APPROVED);
    refused(409, "no longer counts", () -> reversals.reopen(lead, first.id(), "Wrong."));
  }

  @Test
  void theYardCannotShedAReturnWhileItIsDecidedAgain() {
    yard.approved("S", "A", SHELL);
    Revision returned = Fixtures.issue(yard.send("S", "B", SHELL), Decision.RETURNED);
    reversals.reopen(lead, returned.id(), "Look again.");
    Submissions submissions = bean(Submissions.class);
    refused(
        403, "being decided again", () -> submissions.withdraw(as("yard"), returned.id(), "Gone."));
    submissions.withdraw(as("yard"), yard.send("S", "C", SHELL).id(), "Gone.");
    assertThat(yard.state(SHELL)).isEqualTo(State.NOT_SENT);
  }

  @Test
  void aWithdrawalRevivesNoSupersededRevision() {
    Revision approved = yard.approved("S", "A", SHELL);
    Revision superseded = yard.send("S", "B", SHELL);
    bean(Submissions.class)
        .withdraw(as("yard"), yard.send("S", "C", SHELL).id(), "Sent by mistake.");
    assertThat(reload(superseded).isLatest()).isFalse();
    assertThat(reload(approved).isLatest()).isTrue();
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
  }

  @Test
  void byDefaultConditionsStayAndNoApprovalComesBack() {
    Revision first = yard.approved("S", "A", SHELL);
    Revision second = approvedWithACondition();
    refused(
        403,
        "Only the lead",
        () ->
            withdrawals.withdraw(
                as("yard"), second.id(), new Withdrawal("Wrong.", true, null, null)));
    refused(
        403,
        "Only the lead",
        () ->
            withdrawals.withdraw(
                as("yard"), second.id(), new Withdrawal("Wrong.", null, true, null)));
    assertThat(
            Client.of("yard")
                .post("/revisions/" + second.id() + "/withdrawal", "{\"reason\": \"Wrong.\"}")
                .expect(200)
                .get("warnings")
                .toString())
        .contains("K1 for hull 1 stays open", "S rev. A stays superseded");
    assertThat(reload(first).isInForce()).isFalse();
    assertThat(conditions(second)).containsOnly(Condition.Status.OPEN);
  }

  @Test
  void aLeadCancelsTheConditionsAndReinstatesTheApprovalBefore() {
    yard.approved("S", "A", SHELL);
    Revision second = approvedWithACondition();
    assertThat(
            withdrawals.withdraw(
                lead, second.id(), new Withdrawal("Not built.", true, true, false)))
        .isEmpty();
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
    assertThat(conditions(second)).containsOnly(Condition.Status.CANCELLED);
  }

  @Test
  void anApprovalThatMissedAChangeComesBackFlagged() {
    Revision first = Sleet.approvedShell(project);
    Revision second = yard.approved("S-1", "B", SHELL);
    GateTest.enlarge(project, 14_000);
    withdrawals.withdraw(lead, second.id(), new Withdrawal("Not built.", false, true, false));
    assertThat(reload(first).reappraisal().orElseThrow()).contains("project's figures");
    assertThat(yard.state(SHELL)).isEqualTo(State.REAPPRAISAL);
  }

  private Revision approvedWithACondition() {
    Revision revision = yard.send("S", "B", SHELL);
    Fixtures.condition(
        revision, Condition.Party.YARD, "Test it.", Deadline.at(Milestone.BEFORE_DELIVERY));
    return Fixtures.issue(revision, Decision.APPROVED);
  }

  private List<Condition.Status> conditions(Revision revision) {
    return bean(Threads.class).conditions(lead, revision.id()).stream()
        .map(thread -> thread.condition().status())
        .toList();
  }
}
