package org.keelmark.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.TestServer.bean;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paging;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.review.Round;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class DesignChangesTest {
  private static final Wanted STRONGER = Wanted.particular(Particulars.ENGINE_POWER, 14_000);

  private final DesignChanges changes = bean(DesignChanges.class);
  private final Reviews reviews = bean(Reviews.class);
  private final Project project = Sleet.project();

  @Test
  void aPreviewStoresNothingAndAcceptanceFlagsWhatFails() {
    Revision shell = Sleet.approvedShell(project);
    Revision plain = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Report stored = report(shell);

    Impact impact = changes.preview(as("yard"), project.id(), STRONGER);
    assertThat(impact.drawings())
        .extracting(Impact.Drawing::effect)
        .containsExactly(Impact.Effect.FAILS, Impact.Effect.NOT_ASSESSED);
    assertThat(changes.of(as("yard"), project.id(), Paging.FIRST).items()).isEmpty();
    assertThat(reload(shell).reappraisal()).isEmpty();

    DesignChange change = accept(STRONGER);
    assertThat(Coverage.State.of(reload(shell))).isEqualTo(Coverage.State.REAPPRAISAL);
    assertThat(reload(shell).outcome()).contains(Decision.APPROVED);
    assertThat(report(shell)).isEqualTo(stored);
    assertThat(reload(plain).reappraisal()).isEmpty();
    assertThat(changes.impact(as("owner"), change.id())).contains(impact);
    assertThat(changes.versions(as("owner"), project.id()))
        .extracting(each -> each.particulars().get("enginePower"))
        .containsExactly(6000.0, 14_000.0);
    assertThat(bean(Projects.class).history(as("owner"), project.id(), Paging.FIRST).items())
        .extracting(AuditEntry::action)
        .contains("change.proposed", "change.accepted");
  }

  @Test
  void aFlagIsLiftedWithAReasonAndReturnsOnlyIfThingsGetWorse() {
    Revision shell = Sleet.approvedShell(project);
    accept(STRONGER);
    Reappraisals flags = bean(Reappraisals.class);
    assertThatThrownBy(() -> flags.lift(as("yard"), shell.id(), "Fine"))
        .hasMessageContaining("Only");
    assertThatThrownBy(
            () -> flags.lift(Fixtures.surveyor(Discipline.ELECTRICAL), shell.id(), "Fine"))
        .hasMessageContaining("disciplines");
    assertThatThrownBy(() -> flags.lift(as("surveyor"), shell.id(), " "))
        .hasMessageContaining("reason");
    flags.lift(as("surveyor"), shell.id(), "The output is restricted in ice.");
    flags.lift(as("lead"), shell.id(), "Agreed.");
    accept(Wanted.particular(Particulars.DEPTH, 12));
    assertThat(reload(shell).reappraisal()).isEmpty();
    accept(Wanted.particular(Particulars.ENGINE_POWER, 15_000));
    assertThat(reload(shell).reappraisal()).isPresent();
  }

  @Test
  void aDecisionOnAStalePassIsVoidedAndNeedsAnEquivalence() {
    Revision shell = Sleet.shell(project, "A", Sleet.example(Sleet.HULL));
    reviews.decide(as("surveyor"), shell.id(), Proposal.of(Decision.APPROVED));
    DesignChange change = accept(STRONGER);
    assertThat(changes.impact(as("owner"), change.id()).orElseThrow().drawings()).isEmpty();
    assertThatThrownBy(() -> reviews.verify(as("lead"), shell.id(), null, true, ""))
        .hasMessageContaining("not waiting");
    assertThatThrownBy(
            () -> reviews.decide(as("surveyor"), shell.id(), Proposal.of(Decision.APPROVED)))
        .hasMessageContainingAll("out of date", "Would fail");
    assertThat(Coverage.State.of(Fixtures.issue(shell, Decision.APPROVED)))
        .isEqualTo(Coverage.State.APPROVED);
  }

  @Test
  void aDisciplineThatDecidedBeforeTheChangeDecidesAgain() {
    Actor hull = Fixtures.surveyor(Discipline.HULL);
    Actor machinery = Fixtures.surveyor(Discipline.MACHINERY);
    Revision both = forHullAndMachinery();
    reviews.decide(hull, both.id(), Proposal.of(Decision.APPROVED));
    accept(STRONGER);

    reviews.decide(
        machinery, both.id(), new Proposal(Decision.APPROVED, "", "The engine will do."));
    Round round = reviews.round(as("lead"), both.id());
    assertThat(round.open())
        .extracting(ReviewTask::name, task -> task.holder().orElse(null))
        .containsExactly(tuple("Hull review", hull.person()));
    assertThat(reviews.progress(as("lead"), both.id()).orElseThrow().active())
        .containsExactly("review");
    assertThatThrownBy(() -> reviews.decide(hull, both.id(), Proposal.of(Decision.APPROVED)))
        .hasMessageContaining("out of date");

    reviews.decide(hull, both.id(), Proposal.of(Decision.RETURNED));
    reviews.verify(as("lead"), both.id(), null, true, "");
    assertThat(reload(both).outcome()).contains(Decision.RETURNED);
  }

  @Test
  void aReviewThatWasOpenedAgainCanStillBeSuperseded() {
    Revision both = forHullAndMachinery();
    reviews.decide(Fixtures.surveyor(Discipline.HULL), both.id(), Proposal.of(Decision.APPROVED));
    accept(STRONGER);
    assertThat(reviews.round(as("lead"), both.id()).open()).hasSize(2);

    Sleet.shell(project, "B", Sleet.example(Sleet.HULL));
    assertThat(reviews.round(as("lead"), both.id()).open()).isEmpty();
    assertThat(reviews.progress(as("lead"), both.id()).orElseThrow().active()).isEmpty();
  }

  @Test
  void sendingTheOldFiguresAgainDoesNotShedTheFlag() {
    Revision first = Sleet.approvedShell(project);
    accept(STRONGER);
    Revision again = Sleet.shell(project, "B", Sleet.example(Sleet.HULL));
    assertThat(reload(again).needsEquivalence()).isTrue();
    Fixtures.issue(again, Decision.APPROVED);
    assertThat(reload(first).isInForce()).isFalse();
    assertThat(bean(Reappraisals.class).flagged(as("lead"), project.id())).isEmpty();
  }

  @Test
  void whatWasNotRunAgainIsSaidAndCanBeFlaggedByTheLead() {
    Revision shell = Sleet.approvedShell(project);
    Wanted deeper = Wanted.particular(Particulars.DRAUGHT, 9);
    Impact impact = changes.preview(as("yard"), project.id(), deeper);
    assertThat(impact.caveats()).anyMatch(text -> text.contains("do not move the ice waterlines"));
    assertThat(impact.drawings().get(0).effect()).isEqualTo(Impact.Effect.PARTLY_ASSESSED);
    assertThat(
            changes
                .preview(
                    as("yard"),
                    project.id(),
                    Wanted.particular(Particulars.LOWER_ICE_DRAUGHT_AFT, 9))
                .drawings()
                .get(0)
                .effect())
        .isEqualTo(Impact.Effect.UNCHECKABLE);
    changes.accept(
        as("lead"),
        changes.propose(as("yard"), project.id(), deeper, "More cargo").id(),
        "",
        Set.of(shell.id()));
    assertThat(reload(shell).reappraisal()).isPresent();
  }

  @Test
  void aChangeOfNotationFlagsOnceWhetherProposedOrDirect() {
    Revision shell = Sleet.approvedShell(project);
    Revision plain = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    accept(new Wanted(null, only("ice-1a-super")));
    assertThat(reload(shell).reappraisal().orElseThrow())
        .startsWith("Change 1: Would fail")
        .hasLineCount(1);
    assertThat(reload(plain).reappraisal().orElseThrow()).contains("other notations");

    bean(NotationChanges.class).apply(as("lead"), project.id(), only("pc-6"));
    assertThat(reload(shell).reappraisal().orElseThrow())
        .contains("Change 2: Can no longer be checked")
        .hasLineCount(2);
  }

  @Test
  void aNewerCalculatorFlagsOnce() {
    Revision shell = Sleet.approvedShell(project);
    Map<String, Object> thin = Sleet.example(Sleet.HULL);
    Json.rows(thin.get("plates")).orElseThrow().get(15).put("thickness", 12);
    // As if an older version had passed a plate that is too thin.
    bean(JdbcTemplate.class)
        .update(
            "update revision_sheet set calculator_version = 0, input = ? where revision_id = ?",
            Json.write(thin),
            shell.id());
    Corrections corrections = bean(Corrections.class);
    assertThat(corrections.report(as("owner"), project.id()).flagged()).hasSize(1);
    corrections.sweep();
    assertThat(reload(shell).reappraisal().orElseThrow()).contains("Corrected calculator", "B8");
    bean(Reappraisals.class).lift(as("surveyor"), shell.id(), "Doubled on board.");
    bean(Reappraisals.class).lift(as("lead"), shell.id(), "Doubled on board.");
    corrections.sweep();
    assertThat(reload(shell).reappraisal()).isEmpty();
  }

  @Test
  void differingFiguresAreFindingsAndDraftsAreNeverUsed() {
    Drafts drafts = bean(Drafts.class);
    Revision draft = drafts.startFor(as("yard"), Fixtures.entry(project, "ice-power").id());
    drafts.saveSheet(as("yard"), draft.id(), Sleet.POWER, Map.of("enginePower", 7777));
    Consistency consistency = bean(Consistency.class);
    Revision first = Sleet.approvedShell(project);
    assertThat(report(first).findings())
        .noneMatch(finding -> Consistency.CHECKS.contains(finding.check()));
    assertThat(consistency.of(as("yard"), project.id())).isEmpty();

    Revision power = Sleet.power(project, 8400);
    assertThat(report(power).findings())
        .filteredOn(finding -> Consistency.CHECKS.contains(finding.check()))
        .hasSize(2)
        .allMatch(
            finding ->
                finding.verdict() == Verdict.REVIEW
                    && finding.sources().size() == 2
                    && finding.requiredText().equals("6000 kW"));
    assertThat(consistency.of(as("lead"), project.id()).get(0).statements()).hasSize(3);
    assertThat(consistency.of(as("owner"), project.id())).isEmpty();
    assertThat(report(Sleet.shell(project, "B", Sleet.example(Sleet.HULL))).findings())
        .filteredOn(finding -> finding.check().equals("project-document"))
        .singleElement()
        .extracting(Finding::requiredText)
        .isEqualTo("as in P-1 rev. A");
  }

  @Test
  void theRoutesKeepToTheirRoles() {
    Revision shell = Sleet.approvedShell(project);
    String path = "/projects/" + project.id() + "/changes";
    String body =
        "{\"particulars\": {\"enginePower\": 14000, \"serviceSpeed\": null}, \"reason\": \"Larger engine\"}";
    Client yard = Client.of("yard");
    Client lead = Client.of("lead");
    Client.of("yard2").post(path, body).expect(404);
    Client.of("owner").post(path, body).expect(403);
    yard.post(path + "/preview", "{}").expect(422);
    yard.post(path + "/preview", "{\"particulars\": {\"enginePower\": -1}}").expect(422);
    yard.post(
            path + "/preview",
            "{\"selection\": {\"notations\": {\"none\": {}}, \"answers\": {}, \"mainClass\": false}}")
        .expect(422);
    assertThat(yard.post(path + "/preview", "{\"selection\": {}}").status()).isIn(400, 422);
    assertThat(
            yard.post(path + "/preview", "{\"particulars\": {\"enginePower\": 14000}}")
                .expect(200)
                .at("/drawings/0/effect")
                .asText())
        .isEqualTo("fails");
    String first = "/changes/" + yard.post(path, body).expect(201).get("id").asText();
    String second = "/changes/" + yard.post(path, body).expect(201).get("id").asText();
    Client.of("yard2").get(first + "/impact").expect(404);
    yard.post(first + "/acceptance", "{}").expect(403);
    lead.post(first + "/acceptance", "{\"alsoFlag\": [\"" + UUID.randomUUID() + "\"]}").expect(422);
    assertThat(
            lead.post(first + "/acceptance", "{}")
                .expect(200)
                .at("/after/particulars")
                .has("serviceSpeed"))
        .isFalse();
    lead.post(first + "/acceptance", "{}").expect(409);
    lead.post(second + "/acceptance", "{}").expect(409);
    assertThat(
            lead.post(second + "/refusal", "{\"reason\": \"Twice\"}")
                .expect(200)
                .get("status")
                .asText())
        .isEqualTo("declined");
    yard.post(second + "/withdrawal", "{\"reason\": \"Twice\"}").expect(409);
    assertThat(
            Client.of("owner")
                .get("/revisions/" + shell.id() + "/ice-classes")
                .expect(200)
                .at("/items/0/classes"))
        .hasSize(7);
  }

  private Revision forHullAndMachinery() {
    return Fixtures.submit(
        project,
        "S-1",
        "A",
        Map.of(Sleet.HULL, Sleet.example(Sleet.HULL)),
        "shell-expansion",
        "ice-power");
  }

  private DesignChange accept(Wanted wanted) {
    return changes.accept(
        as("lead"),
        changes.propose(as("yard"), project.id(), wanted, "The owner asks for it.").id(),
        "",
        Set.of());
  }

  private static Selection only(String notation) {
    return new Selection(Map.of(notation, Map.of()), Map.of(), false);
  }

  private static Report report(Revision revision) {
    return bean(Revisions.class).sheets(as("lead"), revision.id()).get(0).report().orElseThrow();
  }
}
