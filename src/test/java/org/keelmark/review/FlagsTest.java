package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.review.GateTest.enlarge;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.impact.Sleet;
import org.keelmark.project.Project;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

/** A flag ends only by the word of two people who have read it. */
@Tag("database")
class FlagsTest {
  private final Actor surveyor = as("surveyor");
  private final Actor lead = as("lead");
  private final Reaffirmations reaffirmations = bean(Reaffirmations.class);
  private final Project project = Sleet.project();
  private final Revision shell = Sleet.approvedShell(project);

  @Test
  void aProposalWaitsInTheInboxOfThoseWhoCanVerifyIt() {
    enlarge(project, 14_000);
    reaffirmations.lift(surveyor, shell.id(), "Restricted in ice.");
    assertThat(inbox(lead)).contains(shell.id());
    assertThat(inbox(surveyor)).doesNotContain(shell.id());
    assertThat(inbox(Fixtures.surveyor(Discipline.MACHINERY))).doesNotContain(shell.id());
    enlarge(project, 15_000);
    assertThat(inbox(lead)).doesNotContain(shell.id());
  }

  @Test
  void aReasonAnswersOnlyTheFlagThatWasOnThePage() {
    enlarge(project, 14_000);
    String seen = reload(shell).reappraisal().orElseThrow();
    enlarge(project, 15_000);
    refused(409, "has changed", () -> reaffirmations.liftAsSeen(surveyor, shell.id(), seen, "Ok."));
    String now = reload(shell).reappraisal().orElseThrow();
    reaffirmations.liftAsSeen(surveyor, shell.id(), now, "Restricted in ice.");
    assertThat(reaffirmations.liftAsSeen(lead, shell.id(), now, "Agreed.").reappraisal()).isEmpty();
  }

  @Test
  void anEquivalenceAnswersOnlyTheObjectionsThatWereInView() {
    enlarge(project, 14_000);
    bean(Reversals.class).reopen(lead, shell.id(), "To be seen again.");
    Client client = Client.of("surveyor");
    String path = "/revisions/" + shell.id();
    String body = "{\"outcome\": \"approved\", \"equivalence\": \"Tested.\", \"objections\": %s}";
    JsonNode seen = client.get(path + "/gate").expect(200).get("objections");
    enlarge(project, 15_000);
    client.post(path + "/decision", body.formatted(seen)).expect(409);
    JsonNode now = client.get(path + "/gate").expect(200).get("objections");
    client.post(path + "/decision", body.formatted(now)).expect(200);
  }

  @Test
  void returningAReopenedApprovalDoesNotShedItsFlag() {
    enlarge(project, 14_000);
    bean(Reversals.class).reopen(lead, shell.id(), "To be seen again.");
    Fixtures.issue(shell, Decision.RETURNED);
    Revision same =
        new Yard(project)
            .send(
                as("yard"),
                shell.number(),
                "B",
                Scope.USUAL,
                Map.of(),
                shell.drawing().orElseThrow(),
                Yard.SHELL);
    assertThat(bean(Gate.class).of(surveyor, same.id()).objections())
        .extracting(Objection::kind)
        .contains(Objection.Kind.FLAG);
  }

  private List<UUID> inbox(Actor actor) {
    return reaffirmations.waitingFor(actor).stream().map(each -> each.revision().id()).toList();
  }
}
