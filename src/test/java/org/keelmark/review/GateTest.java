package org.keelmark.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.review.Yard.POWER;
import static org.keelmark.review.Yard.SHAFTING;
import static org.keelmark.review.Yard.SHELL;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Sleet;
import org.keelmark.impact.Wanted;
import org.keelmark.letter.Letters;
import org.keelmark.notification.Notifications;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Particulars;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Coverage.State;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Scope;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;

/** What stands against a decision, and what is left for the surveyor to settle. */
@Tag("database")
class GateTest {
  private final Actor surveyor = as("surveyor");
  private final Actor lead = as("lead");
  private final Reviews reviews = bean(Reviews.class);
  private final Gate gate = bean(Gate.class);
  private final Project project = Fixtures.iceShip();
  private final Yard yard = new Yard(project);

  @Test
  void aFailureStandsUntilADatasheetClearsIt() {
    Map<String, Object> thin = Sleet.example(Sleet.HULL);
    List<Map<String, Object>> plates = Json.rows(thin.get("plates")).orElseThrow();
    plates.get(15).put("thickness", 12);
    Revision failed = Fixtures.issue(Sleet.shell(project, "A", thin), Decision.RETURNED);
    StoredFile same = failed.drawing().orElseThrow();

    Revision bare = yard.send(as("yard"), "S-1", "B", Scope.USUAL, Map.of(), same, SHELL);
    refused(
        422,
        "earlier failure",
        () -> reviews.decide(surveyor, bare.id(), Proposal.of(Decision.APPROVED)));

    Map<String, Object> removed = plates.remove(15);
    assertThat(kinds(Sleet.shell(project, "C", thin))).contains(Objection.Kind.EARLIER_FAILURE);
    removed.putAll(Map.of("id", "Renamed", "thickness", 40));
    plates.add(removed);
    assertThat(kinds(Sleet.shell(project, "D", thin))).isEmpty();
    Revision unseen = yard.send("S-1", "D1", SHELL);
    assertThat(kinds(unseen)).containsOnly(Objection.Kind.EARLIER_FAILURE);
    Revision draft = bean(Drafts.class).revise(as("yard"), unseen.id());
    assertThat(bean(Objections.class).besidesPrecheck(as("yard"), draft.id()))
        .isEqualTo(gate.of(surveyor, unseen.id()).objections());
    Revision restated =
        yard.send(as("yard"), "S-1", "D2", Scope.USUAL, Map.of(Sleet.HULL, thin), same, SHELL);
    assertThat(kinds(restated)).isEmpty();
    assertThat(gate.of(surveyor, restated.id()).matters())
        .anyMatch(matter -> matter.text().contains("very one that failed as rev. A"));
    Fixtures.issue(Sleet.shell(project, "E", Sleet.example(Sleet.HULL)), Decision.APPROVED);
    assertThat(kinds(yard.send("S-1", "F", SHELL))).isEmpty();

    Revision back = yard.send(as("yard"), "S-1", "G", Scope.USUAL, Map.of(), same, SHELL);
    assertThat(kinds(back)).containsOnly(Objection.Kind.EARLIER_FAILURE);
    Fixtures.issue(back, Decision.APPROVED);
    assertThat(Json.write(bean(Letters.class).of(lead, back.id()).orElseThrow().content()))
        .contains("Shown to be equivalent.", "Rev. A", "B8");
  }

  @Test
  void aFailedPdfUnderAnotherNumberTakesASecondPerson() {
    StoredFile same = Sleet.power(project, 900).drawing().orElseThrow();
    Revision renamed = yard.send(as("yard"), "P-2", "A", Scope.USUAL, Map.of(), same, POWER);
    assertThat(reviews.propose(surveyor, renamed.id(), Proposal.of(Decision.NOTED)))
        .anyMatch(warning -> warning.contains("very same PDF failed"));
    assertThat(reviews.round(lead, renamed.id()).pendingVerification()).isPresent();
  }

  @Test
  void aDatasheetAboutSomethingElseDoesNotHideThatThePdfFailed() {
    StoredFile same = Sleet.power(project, 900).drawing().orElseThrow();
    String other = "intlreg-compressor-crankshaft";
    Map<String, Map<String, Object>> sheets =
        Map.of(other, Json.object(Calculators.example(other)));
    Revision renamed = yard.send(as("yard"), "P-2", "A", Scope.USUAL, sheets, same, POWER);
    reviews.decide(surveyor, renamed.id(), Proposal.of(Decision.NOTED));
    assertThat(reviews.round(lead, renamed.id()).pendingVerification()).isPresent();
  }

  @Test
  void aReturnWithoutAReasonIsWarnedOf() {
    Revision bare = yard.send("S-1", "A", SHELL);
    assertThat(reviews.propose(surveyor, bare.id(), Proposal.of(Decision.RETURNED)))
        .anyMatch(warning -> warning.contains("no reason"));
    reviews.verify(lead, bare.id(), null, true, "");
    assertThat(bean(Letters.class).of(lead, bare.id()).orElseThrow().content().warnings())
        .contains("The surveyor gave no reason for the return.");
    Revision failing = Sleet.power(project, 900);
    assertThat(reviews.propose(surveyor, failing.id(), Proposal.of(Decision.RETURNED))).isEmpty();
  }

  @Test
  void aSheetThatPassesOnlyOnItsOwnFiguresIsNotIssuedByOnePerson() {
    Project weak =
        Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of("enginePower", 1500.0));
    Revision boast = Sleet.power(weak, 6000);
    assertThat(gate.of(surveyor, boast.id()).objections())
        .isNotEmpty()
        .allMatch(
            each ->
                each.kind() == Objection.Kind.PROJECT_FIGURES && each.text().contains("1500 kW"));
    refused(
        422,
        "on the project's figures",
        () -> reviews.decide(surveyor, boast.id(), Proposal.of(Decision.NOTED)));
    reviews.decide(surveyor, boast.id(), new Proposal(Decision.NOTED, "", "Shown by model tests."));
    assertThat(reload(boast).outcome()).isEmpty();
    refused(403, "second person", () -> reviews.verify(surveyor, boast.id(), null, true, ""));
    assertThat(reviews.verify(lead, boast.id(), null, true, "").outcome()).contains(Decision.NOTED);
  }

  @Test
  void aDatasheetAboutSomethingElseIsNoPass() {
    String crankshaft = "intlreg-compressor-crankshaft";
    Revision shell =
        Fixtures.submit(
            project,
            "S",
            "A",
            Map.of(crankshaft, Json.object(Calculators.example(crankshaft))),
            SHELL);
    assertThat(reload(shell).verdict().orElseThrow().needsAttention()).isTrue();
    assertThat(gate.of(surveyor, shell.id()).matters())
        .extracting(Examination.Matter::key)
        .contains("precheck/" + Sleet.HULL, "review/" + crankshaft + "/project-requirement");
  }

  @Test
  void aFlagIsLiftedByTwoAndNotByTheYard() {
    Project sleet = Sleet.project();
    Revision shell = Sleet.approvedShell(sleet);
    enlarge(sleet, 14_000);
    String path = "/revisions/" + shell.id();
    String reason = "{\"reason\": \"Restricted in ice.\"}";
    assertThat(
            Client.of("surveyor")
                .post(path + "/reaffirmation", reason)
                .expect(200)
                .get("reappraisal")
                .isNull())
        .isFalse();
    Client.of("surveyor").post(path + "/reaffirmation", reason).expect(403);
    enlarge(sleet, 15_000);
    Client.of("lead").post(path + "/verification", "{\"agreed\": true}").expect(409);

    Revision moved = new Yard(sleet).send("S-1", "B", SHAFTING);
    assertThat(kinds(moved)).contains(Objection.Kind.FLAG, Objection.Kind.EARLIER_FAILURE);
    bean(Submissions.class).withdraw(as("yard"), moved.id(), "Caught.");
    assertThat(new Yard(sleet).state(SHELL)).isEqualTo(State.REAPPRAISAL);
    bean(Register.class).waive(lead, Fixtures.entry(sleet, SHELL).id(), "As on her sisters.");
    refused(
        403,
        "would then count as met",
        () -> bean(Submissions.class).withdraw(as("yard"), shell.id(), "Gone."));

    Client.of("surveyor").post(path + "/reaffirmation", reason).expect(200);
    assertThat(
            Client.of("lead")
                .post(path + "/verification", "{\"agreed\": true}")
                .expect(200)
                .get("reappraisal")
                .isNull())
        .isTrue();
  }

  @Test
  void sendingJustTheSameAgainAnswersNoFlag() {
    Project sleet = Sleet.project();
    Revision shell = Sleet.approvedShell(sleet);
    DesignChanges changes = bean(DesignChanges.class);
    changes.accept(
        lead,
        changes
            .propose(
                as("yard"), sleet.id(), Wanted.particular(Particulars.DRAUGHT, 9), "More cargo.")
            .id(),
        "",
        Set.of(shell.id()));
    Map<String, Object> sheet = Sleet.example(Sleet.HULL);
    assertThat(
            kinds(
                new Yard(sleet)
                    .send(
                        as("yard"),
                        "S-1",
                        "B",
                        Scope.USUAL,
                        Map.of(Sleet.HULL, sheet),
                        shell.drawing().orElseThrow(),
                        SHELL)))
        .containsExactly(Objection.Kind.FLAG);
    assertThat(kinds(Sleet.shell(sleet, "C", sheet))).isEmpty();
  }

  @Test
  void theApiWarnsOfWhatIsNotSettledAndTheLetterSaysSo() throws IOException {
    Revision shell = yard.send("S", "A", SHELL);
    String path = "/revisions/" + shell.id();
    Client client = Client.of("surveyor");
    Client.of("yard").get(path + "/gate").expect(403);
    JsonNode asked = client.get(path + "/gate").expect(200);
    assertThat(asked.findValuesAsText("kind")).contains("no-precheck", "point");
    client.get(path + "/letter-preview").expect(409);
    client
        .post(
            path + "/decision",
            "{\"outcome\": \"approved\", \"settlements\": {\"other\": \"Fine\"}}")
        .expect(422);

    String decision =
        "{\"outcome\": \"approved\", \"settlements\": {\"precheck/%s\": \"Worked by hand.\"}}"
            .formatted(Sleet.HULL);
    assertThat(Fixtures.pdfText(client.post(path + "/letter-preview", decision).body()))
        .contains("Worked by hand.");
    assertThat(reviews.round(lead, shell.id()).decided()).isEmpty();
    assertThat(client.post(path + "/decision", decision).expect(200).get("warnings").toString())
        .contains("not confirmed", "Not settled. Not ticked")
        .doesNotContain("No datasheet");
    reviews.verify(lead, shell.id(), null, true, "");
    assertThat(Fixtures.pdfText(Client.of("yard").get(path + "/letter").body()))
        .contains("Worked by hand.", "Not settled");
  }

  @Test
  void whateverChangesTheLetterVoidsItsVerification() {
    Revision first = yard.send("S", "A", SHELL);
    Comments comments = bean(Comments.class);
    UUID comment = comments.add(surveyor, first.id(), NewComment.toDesigner("Show the seam.")).id();
    UUID condition =
        Fixtures.condition(
            first, Condition.Party.YARD, "Test it.", Deadline.at(Milestone.BEFORE_DELIVERY));
    Fixtures.issue(first, Decision.APPROVED);
    Revision second = yard.send("S", "B", SHELL);

    assertThat(voids(second, () -> comments.reply(as("yard"), comment, "Shown.", null))).isFalse();
    assertThat(voids(second, () -> yard.send("OTHER", "A", SHELL))).isFalse();
    assertThat(voids(second, () -> comments.close(lead, List.of(comment), ""))).isTrue();
    assertThat(bean(Notifications.class).of(surveyor, Paging.FIRST).items())
        .anyMatch(notice -> notice.text().contains("letter on S rev. B will say has changed"));
    assertThat(
            voids(
                second,
                () ->
                    bean(ConditionFollowUp.class)
                        .postpone(
                            lead,
                            condition,
                            Deadline.on(LocalDate.now(bean(Clock.class)).plusDays(9)),
                            "Late steel.")))
        .isTrue();
    assertThat(
            voids(
                second, () -> bean(Hulls.class).add(lead, project.id(), HullDetails.numbered("3"))))
        .isTrue();
    assertThat(voids(second, () -> yard.sendFor(0, "S", "C", SHELL))).isTrue();
    assertThat(
            voids(
                second,
                () ->
                    Client.of("lead")
                        .send(
                            "PATCH",
                            "/projects/" + project.id(),
                            "{\"name\": \"Renamed\", \"reason\": \"Misspelt.\"}".getBytes(UTF_8),
                            "Content-Type",
                            "application/json")
                        .expect(200)))
        .isTrue();
  }

  private boolean voids(Revision revision, Runnable act) {
    if (reviews.round(lead, revision.id()).pendingVerification().isEmpty()) {
      reviews.decide(surveyor, revision.id(), Proposal.of(Decision.APPROVED));
    }
    act.run();
    return reviews.round(lead, revision.id()).pendingVerification().isEmpty();
  }

  private List<Objection.Kind> kinds(Revision revision) {
    return gate.of(surveyor, revision.id()).objections().stream().map(Objection::kind).toList();
  }

  static void enlarge(Project project, double kilowatts) {
    DesignChanges changes = bean(DesignChanges.class);
    changes.accept(
        as("lead"),
        changes
            .propose(
                as("yard"),
                project.id(),
                Wanted.particular(Particulars.ENGINE_POWER, kilowatts),
                "A larger engine.")
            .id(),
        "",
        Set.of());
  }
}
