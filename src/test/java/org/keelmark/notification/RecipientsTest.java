package org.keelmark.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;

@Tag("database")
class RecipientsTest {
  private final Project project = Fixtures.iceShip();

  @Test
  void eachActReachesThoseItConcernsAndNobodyWhoMayNotReadIt() {
    Actor safety = Fixtures.surveyor(Discipline.SAFETY);
    Revision revision = Fixtures.submit(project);
    Fixtures.condition(
        revision, Condition.Party.YARD, "Secret draft.", Deadline.at(Milestone.BEFORE_DELIVERY));
    Fixtures.issue(revision, Decision.RETURNED);

    assertThat(told(as("surveyor"))).containsExactlyInAnyOrder("Submitted", "Issued");
    assertThat(told(as("lead"))).containsExactly("Hull");
    assertThat(told(as("yard"))).containsExactlyInAnyOrder("Opened", "Issued");
    assertThat(told(as("owner"))).containsExactlyInAnyOrder("Opened", "Issued");
    assertThat(told(safety)).isEmpty();
    assertThat(told(as("yard2"))).isEmpty();
  }

  @Test
  void aDigestIsDueAtTheNextFiveOClock() {
    assertThat(MailChoice.DAILY_DIGEST.mailAt(Instant.parse("2027-01-01T04:59:00Z")))
        .contains(Instant.parse("2027-01-01T05:00:00Z"));
    assertThat(MailChoice.DAILY_DIGEST.mailAt(Instant.parse("2027-01-01T05:00:00Z")))
        .contains(Instant.parse("2027-01-02T05:00:00Z"));
  }

  /** The first word of each notice about the project. */
  private List<String> told(Actor actor) {
    return bean(Notifications.class).of(actor, Paging.FIRST).items().stream()
        .filter(notice -> notice.projectId().equals(project.id()))
        .map(notice -> notice.text().replaceFirst(" .*", ""))
        .toList();
  }
}
