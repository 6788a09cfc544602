package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.review.Yard.SHAFTING;
import static org.keelmark.review.Yard.SHELL;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Role;
import org.keelmark.project.Guests;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Coverage.State;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;
import org.springframework.transaction.support.TransactionTemplate;

/** What meets a requirement, and on which hulls. */
@Tag("database")
class RequirementsTest {
  private final Project project = Fixtures.iceShip();
  private final Yard yard = new Yard(project);
  private final Actor lead = as("lead");
  private final Reviews reviews = bean(Reviews.class);
  private final Submissions submissions = bean(Submissions.class);

  @Test
  void aReturnedDrawingSentUnderAnotherRequirementIsKeptUntilALeadReleasesIt() {
    yard.approved("FORE", "A", SHELL);
    Fixtures.issue(yard.send("AFT", "A", SHELL), Decision.RETURNED);
    Revision moved = yard.send("AFT", "B", SHAFTING);
    assertThat(yard.state(SHELL)).isEqualTo(State.IN_REVIEW);
    Fixtures.issue(moved, Decision.APPROVED);
    assertThat(yard.state(SHAFTING)).isEqualTo(State.APPROVED);
    assertThat(yard.state(SHELL)).isEqualTo(State.NOT_SENT);

    String release = "/requirements/" + yard.entry(SHELL) + "/release";
    String body =
        "{\"documentId\": \"%s\", \"reason\": \"FORE shows the whole shell.\"}"
            .formatted(moved.documentId());
    Client.of("yard").post(release, body).expect(403);
    Client.of("surveyor").post(release, body).expect(403);
    assertThat(Client.of("lead").post(release, body).status()).isEqualTo(204);
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
    Client.of("lead").post(release, body).expect(409);
  }

  @Test
  void takingBackOneOfTwoDrawingsDoesNotCompleteTheirRequirement() {
    yard.approved("FORE", "A", SHELL);
    submissions.withdraw(as("yard"), yard.send("AFT", "A", SHELL).id(), "It would fail.");
    assertThat(yard.state(SHELL)).isEqualTo(State.NOT_SENT);
    yard.approved("AFT", "A", SHELL);
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
  }

  @Test
  void aSlipThatNobodyDecidedOnLeavesNothingBehind() {
    submissions.withdraw(as("yard"), yard.send("WRONG", "A", SHELL).id(), "Wrong number.");
    yard.send("S", "A", SHAFTING);
    yard.approved("S", "B", SHELL);
    yard.approved("SHAFT", "A", SHAFTING);
    assertThat(List.of(yard.state(SHELL), yard.state(SHAFTING))).containsOnly(State.APPROVED);
  }

  @Test
  void theReviewerConfirmsOrStrikesEachRequirement() {
    Revision rudder = yard.send("RUDDER", "A", SHELL, SHAFTING);
    List<UUID> shell = List.of(yard.entry(SHELL));
    List<UUID> shafting = List.of(yard.entry(SHAFTING));
    refused(
        422,
        "Either confirm or strike",
        () ->
            reviews.decide(
                as("surveyor"),
                rudder.id(),
                new Proposal(Decision.APPROVED, "", "", shell, null, null)));
    refused(
        422,
        "in your disciplines",
        () ->
            reviews.decide(
                Fixtures.surveyor(Discipline.HULL),
                rudder.id(),
                new Proposal(Decision.APPROVED, "", "", shell, shafting, null)));
    reviews.decide(
        as("surveyor"),
        rudder.id(),
        new Proposal(Decision.APPROVED, "", "", shell, shafting, null));
    assertThat(bean(Gate.class).of(lead, rudder.id()).matters())
        .isNotEmpty()
        .noneMatch(matter -> matter.requirements().equals(shafting));
    reviews.verify(lead, rudder.id(), null, true, "");

    assertThat(reload(rudder).requirementIds()).isEqualTo(shell);
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
    assertThat(yard.state(SHAFTING)).isEqualTo(State.NOT_SENT);
    yard.approved("SHAFT", "A", SHAFTING);
    assertThat(yard.state(SHAFTING)).isEqualTo(State.APPROVED);
  }

  @Test
  void aNotingNeverReplacesAnApproval() {
    Revision approved = yard.approved("S", "A", SHELL);
    Revision noted = Fixtures.issue(yard.send("S", "B", "ice-specification"), Decision.NOTED);
    assertThat(reload(approved).isInForce()).isTrue();
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
    assertThat(yard.state("ice-specification")).isEqualTo(State.NOTED);
    yard.approved("S", "C", SHELL);
    assertThat(List.of(reload(approved), reload(noted))).noneMatch(Revision::isInForce);
  }

  @Test
  void aRevisionForOneHullLeavesHerSistersDrawingAlone() {
    Revision series = yard.approved("S", "A", SHELL);
    Revision second = yard.sendFor(1, "S", "B", SHELL);
    assertThat(yard.state(SHELL, yard.hull(0))).isEqualTo(State.APPROVED);
    assertThat(yard.state(SHELL, yard.hull(1))).isEqualTo(State.IN_REVIEW);
    assertThat(Fixtures.issue(second, Decision.APPROVED).inForceHullIds())
        .containsExactly(yard.hull(1));
    assertThat(reload(series).inForceHullIds()).containsExactly(yard.hull(0));
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
    assertThat(bean(Drafts.class).revise(as("yard"), second.id()).hullIds())
        .containsExactly(yard.hull(1));

    Fixtures.issue(yard.sendFor(0, "SHAFT", "A", SHAFTING), Decision.APPROVED);
    assertThat(yard.state(SHAFTING)).isEqualTo(State.NOT_SENT);
  }

  @Test
  void aReviewGoesOnForTheHullsThatTheNextRevisionIsNotFor() {
    Revision series = yard.send("S", "A", SHELL);
    yard.sendFor(1, "S", "B", SHELL);
    assertThat(Fixtures.issue(series, Decision.APPROVED).inForceHullIds())
        .containsExactly(yard.hull(0));
    assertThat(yard.state(SHELL, yard.hull(1))).isEqualTo(State.IN_REVIEW);
  }

  @Test
  void aLaterSisterNeedsTheReturnedDrawingsOfTheSeriesToo() {
    Revision fore = yard.approved("FORE", "A", SHELL);
    Fixtures.issue(yard.send("AFT", "A", SHELL), Decision.RETURNED);
    Revision running = yard.send("SHAFT", "A", SHAFTING);
    Hull sister = bean(Hulls.class).addUncovered(lead, project.id(), HullDetails.numbered("3"));
    assertThat(reload(fore).isInForceFor(sister.id())).isFalse();
    assertThat(reload(running).isFor(sister.id())).isTrue();
    bean(TransactionTemplate.class)
        .executeWithoutResult(status -> submissions.extend(reload(fore), sister));
    assertThat(reload(fore).isInForceFor(sister.id())).isTrue();
    assertThat(yard.state(SHELL, sister.id())).isEqualTo(State.NOT_SENT);
  }

  @Test
  void aLaterSisterIsNotAheadOfTheSeriesWhoseLastRevisionWasReturned() {
    Revision approved = yard.approved("S", "A", SHELL);
    Fixtures.issue(yard.send("S", "B", SHELL), Decision.RETURNED);
    Hull sister = bean(Hulls.class).add(lead, project.id(), HullDetails.numbered("3"));
    assertThat(reload(approved).isInForceFor(sister.id())).isTrue();
    assertThat(yard.state(SHELL, sister.id())).isEqualTo(State.NOT_SENT);
    yard.approved("S", "C", SHELL);
    assertThat(yard.state(SHELL, sister.id())).isEqualTo(State.APPROVED);
  }

  @Test
  void theYardCannotTakeOneHullOutOfAReturn() {
    yard.approved("S", "A", SHELL);
    Revision series = yard.send("S", "B", SHELL);
    submissions.withdraw(as("yard"), yard.sendFor(1, "S", "C", SHELL).id(), "Not needed.");
    Fixtures.issue(series, Decision.RETURNED);
    assertThat(yard.state(SHELL, yard.hull(1))).isEqualTo(State.NOT_SENT);
  }

  @Test
  void cancellingAHullEndsTheReviewsThatAreHersAlone() {
    Revision hers = yard.sendFor(1, "S", "A", SHELL);
    Revision shared = yard.send("SHAFT", "A", SHAFTING);
    bean(Hulls.class).cancel(lead, yard.hull(1), "The option lapsed.");
    assertThat(reload(hers).status()).isEqualTo(Revision.Status.WITHDRAWN);
    assertThat(reviews.round(lead, hers.id()).open()).isEmpty();
    assertThat(reload(shared).hullIds()).containsExactly(yard.hull(0));
  }

  @Test
  void aGuestContinuesOnlyWhatItsOwnOrganisationBegan() {
    Revision approved = yard.approved("S", "A", SHELL);
    Actor guest = Fixtures.account(as("yard2").organisationId(), Role.YARD).actor();
    bean(Guests.class)
        .invite(
            lead, project.id(), bean(Directory.class).account(guest.id()).orElseThrow().username());
    refused(
        403,
        "another organisation",
        () -> yard.send(guest, "s", "B", Scope.USUAL, Map.of(), Yard.pdf("B"), SHELL));
    refused(403, "another organisation", () -> bean(Drafts.class).revise(guest, approved.id()));
    yard.send(guest, "G", "A", Scope.USUAL, Map.of(), Yard.pdf("A"), SHAFTING);
    yard.send("G", "B", SHAFTING);
    assertThat(
            yard.send(guest, "G", "C", Scope.USUAL, Map.of(), Yard.pdf("C"), SHAFTING).isLatest())
        .isTrue();
  }

  @Test
  void theFormTakesHullsALabelThatGoesBackwardsAndADrawingOutsideTheRegister() {
    yard.approved("S", "C", SHELL);
    Client client = Client.of("yard");
    String path = "/projects/" + project.id() + "/revisions";
    Map<String, Object> form =
        new HashMap<>(
            Map.of(
                "number",
                "S",
                "title",
                "Shell",
                "revision",
                "B",
                "file",
                new Client.Upload("s.pdf", Fixtures.pdf("B"))));
    assertThat(client.form(path, form).expect(409).get("detail").asText())
        .contains("would replace rev. C", "confirmLabel");
    form.put("confirmLabel", true);
    form.put("hulls", Ships.hull(Fixtures.iceShip(), 0).id());
    client.form(path, form).expect(422);
    form.put("hulls", yard.hull(1));
    form.put("discipline", "welding");
    assertThat(client.form(path, form).expect(422).get("detail").asText()).contains("stability");
    form.put("discipline", "safety");

    JsonNode sent = client.form(path, form).expect(201);
    assertThat(sent.get("hulls"))
        .extracting(JsonNode::asText)
        .containsExactly(yard.hull(1).toString());
    assertThat(sent.get("warnings").toString())
        .contains("outside the register", "keeps this document");
    assertThat(reviews.round(lead, UUID.fromString(sent.get("id").asText())).open())
        .extracting(ReviewTask::discipline)
        .containsExactly(Discipline.SAFETY);
    assertThat(
            client
                .get("/projects/" + project.id() + "/register?hull=" + yard.hull(0))
                .expect(200)
                .findValuesAsText("status"))
        .contains("approved")
        .doesNotContain("in-review");
  }

  @Test
  void aLabelIsSpentOnceItWasDecidedOn() {
    Revision approved = yard.approved("S", "A", SHELL);
    submissions.withdraw(lead, approved.id(), "For another ship.");
    refused(409, "new revision label", () -> yard.send("S", "a", SHELL));
  }
}
