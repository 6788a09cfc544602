package org.keelmark.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.account.Administration;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Condition;
import org.keelmark.review.Deadline;
import org.keelmark.review.Inbox;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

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
  void aWaitingVerificationReachesTheSurveyorsWhoMayDoItEvenWhenTheLeadReviewed() {
    Revision revision = Fixtures.submit(project);
    Actor colleague = Fixtures.surveyor(Discipline.values());
    Actor safety = Fixtures.surveyor(Discipline.SAFETY);

    bean(Reviews.class).decide(as("lead"), revision.id(), Proposal.of(Decision.APPROVED));

    assertThat(told(colleague)).containsExactly("Hull");
    assertThat(told(safety)).isEmpty();
    assertThat(told(as("lead"))).isEmpty();
  }

  @Test
  void aReopenedSurveyItemReachesTheSiteAndTheYard() {
    Ships.survey(project);
    Surveys surveys = bean(Surveys.class);

    surveys.reopen(
        as("lead"),
        surveys.of(as("lead"), Ships.hull(project, 0).id()).get(0).id(),
        "The wrong hull.");

    assertThat(told(as("site"))).containsExactly("Reopened");
    assertThat(told(as("yard"))).contains("Reopened");
  }

  @Test
  void aDeactivatedHoldersTaskIsFreedAndTheLeadsAreTold() {
    Revision revision = Fixtures.submit(project);
    Actor leaver = Fixtures.surveyor(Discipline.HULL);
    bean(Inbox.class)
        .claim(leaver, bean(Reviews.class).round(leaver, revision.id()).open().get(0).id());

    bean(Administration.class).deactivate(as("admin"), leaver.id());

    assertThat(Client.of("lead").get("/notifications").text())
        .contains(leaver.name() + "'s account is deactivated");
    assertThat(Fixtures.issue(revision, Decision.APPROVED).isInForce()).isTrue();
  }

  @Test
  void aDigestIsDueAtTheSocietysNextFiveOClock() {
    assertThat(digestAfter("2027-01-01T04:59:00Z", "UTC")).isEqualTo("2027-01-01T05:00:00Z");
    assertThat(digestAfter("2027-01-01T05:00:00Z", "UTC")).isEqualTo("2027-01-02T05:00:00Z");
    assertThat(digestAfter("2027-01-01T05:00:00Z", "Asia/Seoul")).isEqualTo("2027-01-01T20:00:00Z");
    assertThat(digestAfter("2027-03-27T12:00:00Z", "Europe/Oslo"))
        .as("the night on which summer time begins")
        .isEqualTo("2027-03-28T03:00:00Z");
  }

  private static Instant digestAfter(String now, String zone) {
    return MailChoice.DAILY_DIGEST
        .mailAt(Clock.fixed(Instant.parse(now), ZoneId.of(zone)))
        .orElseThrow();
  }

  /** The first word of each notice about the project. */
  private List<String> told(Actor actor) {
    return bean(Notifications.class).of(actor, Paging.FIRST).items().stream()
        .filter(notice -> notice.projectId().equals(project.id()))
        .map(notice -> notice.text().replaceFirst(" .*", ""))
        .toList();
  }
}
