package org.keelmark.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.notFound;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.camunda.bpm.engine.runtime.Job;
import org.camunda.bpm.engine.task.Task;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.identity.Actor;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.ConditionThread;
import org.keelmark.review.Deadline;
import org.keelmark.review.Threads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;

/** Each path of {@code condition.bpmn}, on the real engine. */
@Tag("database")
class ConditionProcessTest {
  private final LocalDate soon = LocalDate.now(ZoneOffset.UTC).plusDays(40);

  private final ConditionFollowUp followUp = bean(ConditionFollowUp.class);
  private final Actor yard = as("yard");
  private final Actor surveyor = as("surveyor");
  private final Actor lead = as("lead");
  private final Project project = Fixtures.iceShip();
  private final Revision revision = Fixtures.submit(project);

  @Test
  void isClearedOnlyByASurveyorOnEvidenceAndOnlyForItsOwnHull() {
    UUID id = impose(Deadline.on(soon));
    assertThat(Fixtures.reload(revision).outcome()).contains(Decision.APPROVED_WITH_COMMENTS);
    refused(409, "Open", () -> followUp.assess(surveyor, id, true, ""));
    refused(
        403,
        "must come from the yard",
        () -> followUp.giveEvidence(as("owner"), id, "Done.", null));

    followUp.giveEvidence(yard, id, "Done.", null);
    assertThat(Processes.tasks(id))
        .extracting(Task::getTaskDefinitionKey)
        .containsExactly("assessEvidence");
    refused(403, "may assess", () -> followUp.assess(yard, id, true, ""));
    refused(422, "reason", () -> followUp.assess(surveyor, id, false, " "));
    followUp.assess(surveyor, id, false, "No certificate.");
    assertThat(Processes.tasks(id))
        .extracting(Task::getTaskDefinitionKey)
        .containsExactly("giveEvidence");

    followUp.giveEvidence(yard, id, "Certificate sent.", null);
    followUp.assess(as("site"), id, true, "");
    assertThat(Processes.isRunning(id)).isFalse();
    assertThat(conditions(lead))
        .extracting(Condition::status)
        .containsExactly(Condition.Status.CLEARED, Condition.Status.OPEN);
  }

  @Test
  void remindsThenAlertsAndAPostponementSetsNewTimers() {
    UUID id = impose(Deadline.on(soon));
    assertThat(dueDay(id, "dueSoon")).isEqualTo(soon.minusDays(13));
    assertThat(dueDay(id, "pastDue")).isEqualTo(soon.plusDays(1));
    Processes.run(id, "dueSoon");
    Processes.run(id, "pastDue");
    assertThat(bean(Revisions.class).timeline(as("owner"), revision.id()))
        .extracting(AuditEntry::action)
        .startsWith("condition.overdue", "condition.reminded");
    assertThat(conditions(lead).get(0).isOverdue(soon)).isFalse();
    assertThat(conditions(lead).get(0).isOverdue(soon.plusDays(1))).isTrue();

    refused(
        403,
        "may postpone",
        () -> followUp.postpone(yard, id, Deadline.on(soon.plusDays(30)), "Please."));
    followUp.postpone(surveyor, id, Deadline.on(soon.plusDays(30)), "The maker is late.");
    assertThat(dueDay(id, "pastDue")).isEqualTo(soon.plusDays(31));
  }

  @Test
  void aMilestoneGetsItsTimersOnceTheHullHasADate() {
    UUID id = impose(Deadline.at(Milestone.BEFORE_SEA_TRIALS));
    assertThat(Processes.jobs(id, "pastDue")).isEmpty();
    bean(Hulls.class)
        .change(
            lead, conditions(lead).get(0).hull().id(), new HullDetails("1", "", "", soon, null));
    assertThat(dueDay(id, "pastDue")).isEqualTo(soon.plusDays(1));
  }

  @Test
  void isHandedOverByALeadAsAConditionOfClass() {
    UUID id = impose(Deadline.at(Milestone.BEFORE_DELIVERY));
    refused(403, "Only the lead", () -> followUp.handOver(surveyor, id, soon, "Needs ice."));
    followUp.handOver(lead, id, soon, "Needs ice.");
    assertThat(Processes.path(id)).contains("ofClass");
    assertThat(Processes.isRunning(id)).isFalse();
    assertThat(conditions(as("owner")).get(0).party()).isEqualTo(Condition.Party.OWNER);
  }

  @Test
  void staysADraftThatTheYardCannotSeeWhenTheRevisionIsReturned() {
    UUID id = draft(Deadline.on(soon));
    Fixtures.issue(revision, Decision.RETURNED);
    assertThat(Processes.isRunning(id)).isFalse();
    assertThat(conditions(yard)).isEmpty();
    notFound(() -> followUp.giveEvidence(yard, id, "Done.", null));
  }

  @Test
  void aLaterSisterHullTakesItOn() {
    impose(Deadline.on(soon));
    bean(Hulls.class).add(lead, project.id(), HullDetails.numbered("3"));
    Condition third = conditions(lead).get(2);
    assertThat(third.deadline()).isEqualTo(Deadline.at(Milestone.BEFORE_DELIVERY));
    assertThat(Processes.isRunning(third.id())).isTrue();
  }

  private UUID draft(Deadline deadline) {
    return Fixtures.condition(revision, Condition.Party.YARD, "Test it.", deadline);
  }

  private UUID impose(Deadline deadline) {
    UUID id = draft(deadline);
    Fixtures.issue(revision, Decision.APPROVED);
    return id;
  }

  private List<Condition> conditions(Actor reader) {
    return bean(Threads.class).conditions(reader, revision.id()).stream()
        .map(ConditionThread::condition)
        .toList();
  }

  private static LocalDate dueDay(UUID id, String timer) {
    List<Job> jobs = Processes.jobs(id, timer);
    assertThat(jobs).hasSize(1);
    return LocalDate.ofInstant(jobs.get(0).getDuedate().toInstant(), ZoneOffset.UTC);
  }
}
