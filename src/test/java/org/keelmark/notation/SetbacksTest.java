package org.keelmark.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Outstanding.Kind;
import org.keelmark.notification.Notifications;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** Nothing but a decision, or a lead's reasoned act, takes a setback off a notation. */
@Tag("database")
class SetbacksTest {
  private final Project project = Fixtures.iceShip();
  private final Actor lead = as("lead");
  private final Submissions submissions = bean(Submissions.class);

  @Test
  void aWaiverDoesNotHideADrawingUnderReviewOrAReturnedOne() {
    Ships.ready(project);
    bean(Register.class)
        .waive(lead, Fixtures.entry(project, "shell-expansion").id(), "As on her sisters.");
    Revision extra = Fixtures.submit(project);
    assertThat(outstanding()).containsExactly(Kind.IN_REVIEW);
    Fixtures.issue(extra, Decision.RETURNED);
    assertThat(outstanding()).containsExactly(Kind.RETURNED);

    refused(
        403, "it was returned", () -> submissions.withdraw(as("yard"), extra.id(), "Never mind."));
    submissions.withdraw(lead, extra.id(), "It is not needed.");
    assertThat(outstanding()).isEmpty();
  }

  @Test
  void theYardCannotLeaveARequirementToItsOtherDocuments() {
    Ships.ready(project);
    Revision aft = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    refused(
        403,
        "would then count as complete",
        () -> submissions.withdraw(as("yard"), aft.id(), "It fails now."));
    assertThat(Fixtures.reload(aft).isInForce()).isTrue();
  }

  @Test
  void aWithdrawnApprovalFlagsAnAssignedNotationAndTheLeadIsTold() {
    Revision all = Ships.ready(project);
    bean(Assignments.class)
        .act(lead, Ships.hull(project, 0).id(), "ice-1a", NotationAct.ASSIGN, "");
    submissions.withdraw(as("yard"), all.id(), "Drawn for another ship.");
    assertThat(Ships.standing(Ships.hull(project, 0), "ice-1a").flags())
        .containsExactly(Kind.NOT_SENT);
    assertThat(bean(Notifications.class).of(lead, new Paging(0, 500)).items())
        .anyMatch(notice -> notice.text().contains("Drawn for another ship."));
  }

  @Test
  void aNotedDocumentDoesNotMeetARequirementForApproval() {
    RegisterEntry manual =
        bean(Register.class).of(lead, project.id()).stream()
            .filter(entry -> entry.purpose() == Purpose.INFORMATION)
            .findFirst()
            .orElseThrow();
    Revision noted =
        Fixtures.issue(
            Fixtures.submit(project, "M-1", "A", Map.of(), manual.ruleId().orElseThrow()),
            Decision.NOTED);
    assertThat(new Coverage(manual, List.of(noted)).state()).isEqualTo(Coverage.State.NOTED);
    assertThat(new Coverage(Fixtures.entry(project, "shell-expansion"), List.of(noted)).state())
        .isEqualTo(Coverage.State.NOT_SENT);
  }

  private List<Kind> outstanding() {
    return Ships.standing(Ships.hull(project, 0), "ice-1a").outstanding().stream()
        .map(Outstanding::kind)
        .toList();
  }
}
