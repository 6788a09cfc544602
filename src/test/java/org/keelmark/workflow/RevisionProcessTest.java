package org.keelmark.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.camunda.bpm.engine.task.IdentityLink;
import org.camunda.bpm.engine.task.Task;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letter;
import org.keelmark.letter.Letters;
import org.keelmark.project.Project;
import org.keelmark.review.Comments;
import org.keelmark.review.Inbox;
import org.keelmark.review.NewComment;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;

/** Each path of {@code revision.bpmn}, on the real engine. */
@Tag("database")
class RevisionProcessTest {
  private final Reviews reviews = bean(Reviews.class);
  private final Inbox inbox = bean(Inbox.class);
  private final Actor surveyor = as("surveyor");
  private final Actor lead = as("lead");
  private final Project project = Fixtures.iceShip();

  @Test
  void aDocumentForApprovalIsReviewedVerifiedIssuedAndSigned() {
    Revision revision = Fixtures.submit(project);
    assertThat(candidates(revision)).containsExactly("hull");

    reviews.decide(surveyor, revision.id(), Proposal.of(Decision.APPROVED));
    assertThat(reload(revision).outcome()).isEmpty();
    assertThat(candidates(revision)).containsExactly("verifier");

    Predicate<Inbox.Item> its = item -> item.revision().equals(revision);
    assertThat(inbox.of(surveyor, null, false, Paging.FIRST).items()).noneMatch(its);
    assertThat(inbox.of(lead, null, false, Paging.FIRST).items()).anyMatch(its);

    reviews.verify(lead, revision.id(), null, true, "");
    assertThat(reload(revision).outcome()).contains(Decision.APPROVED);
    assertThat(bean(Letters.class).of(lead, revision.id()).orElseThrow().file()).isEmpty();

    Processes.run(revision.id(), "print");
    Letter letter = bean(Letters.class).of(lead, revision.id()).orElseThrow();
    assertThat(letter.number()).isEqualTo(project.code() + "-L001");
    assertThat(letter.stamped()).isPresent();
    assertThat(letter.content().reviewers()).containsExactly(surveyor.name());
    assertThat(letter.content().verifier()).isEqualTo(lead.name());
    assertThat(Processes.path(revision.id()))
        .containsSubsequence(
            "precheck", "route", "setTerms", "review", "verify", "issue", "print", "issued");
    assertThat(Processes.isRunning(revision.id())).isFalse();
  }

  @Test
  void aDownloadBeforeTheJobGivesTheSameLetterAsAfterIt() {
    Revision revision = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    StoredFile early = bean(Letters.class).stampedCopy(lead, revision.id());
    Processes.run(revision.id(), "print");
    assertThat(bean(Letters.class).stampedCopy(lead, revision.id())).isEqualTo(early);
    assertThat(actions(revision)).containsOnlyOnce("letter.signed");
  }

  @Test
  void aLetterIsSignedEvenIfItsRevisionIsReopenedAtOnceAndNeverDecidedAgain() {
    Revision revision = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    bean(Reversals.class).reopen(lead, revision.id(), "A plate was overlooked.");
    bean(Submissions.class).withdraw(lead, revision.id(), "It will be drawn again.");
    assertThat(actions(revision)).doesNotContain("letter.signed");

    String signing =
        Processes.engine()
            .getRuntimeService()
            .createProcessInstanceQuery()
            .processDefinitionKey("signing")
            .variableValueEquals("revisionId", revision.id().toString())
            .singleResult()
            .getId();
    var jobs = Processes.engine().getManagementService();
    jobs.executeJob(jobs.createJobQuery().processInstanceId(signing).singleResult().getId());
    assertThat(actions(revision)).containsOnlyOnce("letter.signed", "letter.stamped");
  }

  @Test
  void aDocumentForInformationIsNotedWithoutVerification() {
    Revision revision = Fixtures.submit(project, "I-1", "0", Map.of(), "ice-specification");
    assertThat(candidates(revision)).containsExactly("machinery");
    reviews.decide(surveyor, revision.id(), Proposal.of(Decision.NOTED));
    assertThat(reload(revision).outcome()).contains(Decision.NOTED);
    assertThat(Processes.path(revision.id())).contains("issue").doesNotContain("verify");
  }

  @Test
  void acceptingAFailedFindingNeedsAnEquivalenceAndASecondPersonEvenForInformation() {
    Map<String, Object> weak =
        Sheets.example("intlreg-baltic-power").with("enginePower", 900).values();
    Revision revision =
        Fixtures.submit(project, "I-2", "0", Map.of("intlreg-baltic-power", weak), "ice-power");
    assertThat(reload(revision).verdict()).contains(Verdict.FAIL);

    refused(
        422,
        "equivalence",
        () -> reviews.decide(surveyor, revision.id(), Proposal.of(Decision.NOTED)));
    reviews.decide(
        surveyor, revision.id(), new Proposal(Decision.NOTED, "", "Shown by model tests."));
    assertThat(candidates(revision)).containsExactly("verifier");
    reviews.verify(lead, revision.id(), null, true, "");

    assertThat(bean(Letters.class).of(lead, revision.id()).orElseThrow().content().equivalences())
        .singleElement()
        .satisfies(
            item ->
                assertThat(item.text() + item.detail())
                    .contains("Shown by model tests.", "900 kW"));
  }

  @Test
  void disciplinesReviewInParallelAndOneReturnIsEnough() {
    Revision revision =
        Fixtures.submit(project, "M-1", "A", Map.of(), "shell-expansion", "shafting");
    Actor hull = Fixtures.surveyor(Discipline.HULL);
    Actor machinery = Fixtures.surveyor(Discipline.MACHINERY);
    assertThat(candidates(revision)).containsExactlyInAnyOrder("hull", "machinery");
    refused(
        403,
        "in your disciplines",
        () ->
            reviews.decide(
                Fixtures.surveyor(Discipline.SAFETY),
                revision.id(),
                Proposal.of(Decision.APPROVED)));

    reviews.decide(hull, revision.id(), Proposal.of(Decision.APPROVED));
    assertThat(candidates(revision)).containsExactly("machinery");
    refused(
        409,
        "not waiting for verification",
        () -> reviews.verify(lead, revision.id(), null, true, ""));
    reviews.decide(machinery, revision.id(), Proposal.of(Decision.RETURNED));

    refused(403, "second person", () -> reviews.verify(hull, revision.id(), null, true, ""));
    refused(
        403,
        "not qualified in machinery",
        () -> reviews.verify(Fixtures.surveyor(Discipline.HULL), revision.id(), null, true, ""));
    reviews.verify(lead, revision.id(), null, true, "");
    assertThat(reload(revision).outcome()).contains(Decision.RETURNED);
  }

  @Test
  void aDecisionSentBackReturnsToItsReviewerAndNoLongerCounts() {
    Revision revision = Fixtures.submit(project);
    reviews.decide(surveyor, revision.id(), Proposal.of(Decision.RETURNED));
    reviews.verify(lead, revision.id(), null, false, "Look again.");

    assertThat(Processes.tasks(revision.id()))
        .extracting(Task::getTaskDefinitionKey, Task::getAssignee)
        .containsExactly(tuple("review", surveyor.id().toString()));
    assertThat(Fixtures.issue(revision, Decision.APPROVED).outcome()).contains(Decision.APPROVED);
  }

  @Test
  void aChangeToTheDraftVoidsTheVerificationAndAStaleOneIsRefused() {
    Revision revision = Fixtures.submit(project);
    reviews.decide(surveyor, revision.id(), Proposal.of(Decision.APPROVED));
    UUID seen = reviews.round(lead, revision.id()).pendingVerification().orElseThrow().id();

    bean(Comments.class).add(surveyor, revision.id(), NewComment.toDesigner("One more thing."));
    assertThat(candidates(revision)).containsExactly("hull");
    assertThat(reviews.round(lead, revision.id()).open())
        .extracting(ReviewTask::kind)
        .containsExactly(ReviewTask.Kind.REVIEW);

    reviews.decide(surveyor, revision.id(), Proposal.of(Decision.APPROVED));
    refused(409, "has changed", () -> reviews.verify(lead, revision.id(), seen, true, ""));
    reviews.verify(lead, revision.id(), null, true, "");
    assertThat(reload(revision).outcome()).contains(Decision.APPROVED_WITH_COMMENTS);
  }

  @Test
  void aTaskIsClaimedReleasedAndReassigned() {
    Revision revision = Fixtures.submit(project);
    UUID task = reviews.round(lead, revision.id()).open().get(0).id();
    Actor other = Fixtures.surveyor(Discipline.HULL);

    inbox.claim(surveyor, task);
    assertThat(assignee(revision)).isEqualTo(surveyor.id().toString());
    refused(409, surveyor.name() + " holds", () -> inbox.claim(other, task));
    refused(
        409,
        surveyor.name() + " holds",
        () -> reviews.decide(other, revision.id(), Proposal.of(Decision.APPROVED)));
    refused(403, "Only the lead", () -> inbox.release(other, task));
    assertThat(inbox.of(other, null, false, Paging.FIRST).items())
        .noneMatch(item -> item.task().id().equals(task));

    inbox.release(surveyor, task);
    assertThat(assignee(revision)).isNull();
    refused(
        403,
        "not qualified",
        () -> inbox.reassign(lead, task, Fixtures.surveyor(Discipline.SAFETY).id()));
    inbox.reassign(lead, task, other.id());
    assertThat(assignee(revision)).isEqualTo(other.id().toString());
    assertThat(inbox.of(other, Discipline.HULL, false, Paging.FIRST).items())
        .anyMatch(item -> item.task().id().equals(task));
  }

  @Test
  void timersRemindAndThenEscalateBothTasksWithoutEndingThem() {
    Revision revision = Fixtures.submit(project);
    for (String task : List.of("review", "verify")) {
      Instant due = reviews.round(lead, revision.id()).open().get(0).dueAt();
      assertThat(Processes.jobs(revision.id(), task + "Soon").get(0).getDuedate()).isBefore(due);
      assertThat(Processes.jobs(revision.id(), task + "Late").get(0).getDuedate())
          .isCloseTo(due, 60_000);
      Processes.run(revision.id(), task + "Soon");
      Processes.run(revision.id(), task + "Late");
      assertThat(Processes.tasks(revision.id()))
          .extracting(Task::getTaskDefinitionKey)
          .containsExactly(task);
      if (task.equals("review")) {
        reviews.decide(surveyor, revision.id(), Proposal.of(Decision.APPROVED));
      }
    }
    assertThat(actions(revision))
        .filteredOn(action -> action.startsWith("task."))
        .containsExactly("task.escalated", "task.reminded", "task.escalated", "task.reminded");
  }

  @Test
  void aNewRevisionEndsTheRunningReviewAndTheLastApprovalStays() {
    Revision first =
        Fixtures.issue(
            Fixtures.submit(project, "S-1", "A", Map.of(), "shell-expansion"), Decision.APPROVED);
    Revision second = Fixtures.submit(project, "s-1", "B", Map.of(), "shell-expansion");
    Revision third = Fixtures.submit(project, "S-1", "C", Map.of(), "shell-expansion");

    assertThat(reload(second).status()).isEqualTo(Revision.Status.SUPERSEDED);
    assertThat(Processes.isRunning(second.id())).isFalse();
    assertThat(reviews.round(lead, second.id()).open()).isEmpty();
    refused(
        409,
        "superseded",
        () -> reviews.decide(surveyor, second.id(), Proposal.of(Decision.APPROVED)));
    assertThat(reload(first).isInForce()).isTrue();

    Fixtures.issue(third, Decision.APPROVED);
    assertThat(reload(first).isInForce()).isFalse();
    assertThat(reload(third).isInForce()).isTrue();
  }

  @Test
  void aWithdrawalEndsTheVerificationAndTheRevisionBeforeItCountsAgain() {
    Revision first =
        Fixtures.issue(
            Fixtures.submit(project, "W-1", "A", Map.of(), "shell-expansion"), Decision.APPROVED);
    Revision second = Fixtures.submit(project, "W-1", "B", Map.of(), "shell-expansion");
    reviews.decide(surveyor, second.id(), Proposal.of(Decision.APPROVED));

    bean(Submissions.class).withdraw(as("yard"), second.id(), "Sent by mistake.");

    assertThat(Processes.path(second.id())).contains("ended").doesNotContain("issue");
    assertThat(reviews.round(lead, second.id()).open()).isEmpty();
    refused(409, "withdrawn", () -> reviews.verify(lead, second.id(), null, true, ""));
    assertThat(Coverage.State.of(reload(first))).isEqualTo(Coverage.State.APPROVED);
    assertThat(reload(first).isLatest()).isTrue();
  }

  private List<String> candidates(Revision revision) {
    return Processes.tasks(revision.id()).stream()
        .flatMap(
            task ->
                Processes.engine().getTaskService().getIdentityLinksForTask(task.getId()).stream())
        .map(IdentityLink::getGroupId)
        .filter(Objects::nonNull)
        .toList();
  }

  private String assignee(Revision revision) {
    return Processes.tasks(revision.id()).get(0).getAssignee();
  }

  private List<String> actions(Revision revision) {
    return bean(Revisions.class).timeline(lead, revision.id()).stream()
        .map(AuditEntry::action)
        .toList();
  }
}
