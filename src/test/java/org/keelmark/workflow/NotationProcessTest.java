package org.keelmark.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.notation.NotationAct.ASSIGN;
import static org.keelmark.notation.NotationAct.REINSTATE;
import static org.keelmark.notation.NotationAct.SUSPEND;
import static org.keelmark.notation.NotationAct.WITHDRAW;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.notation.Assignments;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.NotationAct;
import org.keelmark.notation.NotationStatus;
import org.keelmark.notation.Standings;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;
import org.keelmark.support.Ships;

/** Each path of {@code notation.bpmn}, on the real engine. */
@Tag("database")
class NotationProcessTest {
  private final Project project = Fixtures.iceShip();
  private final Hull hull = Ships.hull(project, 0);

  @Test
  void isRefusedWithTheListUntilNothingBlocksIt() {
    refused(
        409,
        "Not sent: " + Fixtures.entry(project, "shell-expansion").title(),
        () -> act(ASSIGN, ""));
    Ships.ready(project);
    refused(
        403,
        "Only the lead",
        () -> bean(Assignments.class).act(as("surveyor"), hull.id(), "ice-1a", ASSIGN, ""));
    refused(409, "Plans approved", () -> act(SUSPEND, "Why not."));

    UUID id = act(ASSIGN, "");

    assertThat(Processes.path(id)).endsWith("assign", "toForce", "inForce");
    assertThat(bean(Standings.class).ofProject(as("owner"), project.id()))
        .extracting(HullStanding::classString)
        .containsExactly("ICE-1A", "");
    refused(409, "Assigned", () -> act(ASSIGN, ""));
  }

  @Test
  void isSuspendedAndThenReinstatedOnceNothingBlocksIt() {
    Ships.ready(project);
    UUID id = act(ASSIGN, "");
    refused(422, "reason", () -> act(SUSPEND, " "));
    act(SUSPEND, "Ice damage.");
    assertThat(status()).isEqualTo(NotationStatus.SUSPENDED);
    Revision repair = Fixtures.submit(project);
    refused(409, "In review", () -> act(REINSTATE, "Repaired."));
    Fixtures.issue(repair, Decision.APPROVED);

    act(REINSTATE, "Repaired.");

    assertThat(status()).isEqualTo(NotationStatus.ASSIGNED);
    assertThat(Processes.path(id)).endsWith("reinstate", "toForce", "inForce");
    assertThat(
            Client.of("owner")
                .get("/hulls/" + hull.id() + "/notations/ice-1a/history")
                .expect(200)
                .findValuesAsText("text"))
        .containsSubsequence(
            "ICE-1A reinstated for hull 1. Repaired.",
            "ICE-1A suspended for hull 1. Ice damage.",
            "ICE-1A assigned for hull 1.");
  }

  @Test
  void isWithdrawnWhileInForceAndCanBeAssignedAfresh() {
    Ships.ready(project);
    UUID id = act(ASSIGN, "");
    act(WITHDRAW, "At the owner's request.");
    assertThat(Processes.path(id)).endsWith("withdrawing", "withdraw", "withdrawn");
    assertThat(status()).isEqualTo(NotationStatus.WITHDRAWN);
    refused(409, "Withdrawn", () -> act(REINSTATE, "Again."));

    act(ASSIGN, "");

    assertThat(Processes.isRunning(id)).isTrue();
    assertThat(status()).isEqualTo(NotationStatus.ASSIGNED);
  }

  @Test
  void isWithdrawnWhileSuspended() {
    Ships.ready(project);
    UUID id = act(ASSIGN, "");
    act(SUSPEND, "Ice damage.");
    act(WITHDRAW, "Not repaired.");
    assertThat(Processes.path(id)).endsWith("givingUp", "withdraw", "withdrawn");
    assertThat(Processes.isRunning(id)).isFalse();
  }

  private UUID act(NotationAct act, String reason) {
    return bean(Assignments.class).act(as("lead"), hull.id(), "ice-1a", act, reason);
  }

  private NotationStatus status() {
    return Ships.standing(hull, "ice-1a").status();
  }
}
