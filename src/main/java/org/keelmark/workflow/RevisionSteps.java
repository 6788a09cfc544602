package org.keelmark.workflow;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.UUID;
import org.camunda.bpm.engine.delegate.DelegateTask;
import org.keelmark.letter.Letters;
import org.keelmark.review.ReviewFlow;
import org.keelmark.review.ReviewTask;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Prechecks;
import org.springframework.stereotype.Component;

/** What {@code revision.bpmn} calls. Running instances rely on these names and signatures. */
@Component
public class RevisionSteps {
  private final Prechecks prechecks;
  private final ReviewFlow flow;
  private final Letters letters;
  private final Clock clock;

  RevisionSteps(Prechecks prechecks, ReviewFlow flow, Letters letters, Clock clock) {
    this.prechecks = prechecks;
    this.flow = flow;
    this.letters = letters;
    this.clock = clock;
  }

  public String precheck(String revisionId) {
    return prechecks.store(UUID.fromString(revisionId)).map(Verdict::id).orElse("none");
  }

  /** A timer's date, by the application's clock. */
  public Date inDays(long days) {
    return Date.from(after(days));
  }

  public void reviewOpened(DelegateTask task, String revisionId, String discipline, long days) {
    Discipline routed = Choice.find(Discipline.class, discipline).orElseThrow();
    mirror(task, flow.openReview(UUID.fromString(revisionId), task.getId(), routed, after(days)));
  }

  public void verificationOpened(DelegateTask task, String revisionId, long days) {
    mirror(task, flow.openVerification(UUID.fromString(revisionId), task.getId(), after(days)));
  }

  public void cancelled(DelegateTask task, String revisionId) {
    flow.cancel(UUID.fromString(revisionId), task.getId());
  }

  public void remind(String revisionId) {
    flow.remind(UUID.fromString(revisionId));
  }

  public void escalate(String revisionId) {
    flow.escalate(UUID.fromString(revisionId));
  }

  public String issue(String revisionId) {
    return flow.issue(UUID.fromString(revisionId)).id();
  }

  public void print(String revisionId) {
    letters.print(UUID.fromString(revisionId));
  }

  private Instant after(long days) {
    return clock.instant().plus(Duration.ofDays(days));
  }

  private static void mirror(DelegateTask task, ReviewTask ours) {
    task.setDueDate(Date.from(ours.dueAt()));
    ours.holder().ifPresent(holder -> task.setAssignee(holder.id().toString()));
  }
}
