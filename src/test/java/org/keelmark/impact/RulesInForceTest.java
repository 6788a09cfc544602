package org.keelmark.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.TestServer.bean;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Json;
import org.keelmark.letter.Extensions;
import org.keelmark.letter.Letters;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Instrument;
import org.keelmark.project.Instruments;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectCorrection;
import org.keelmark.project.ProjectCorrections;
import org.keelmark.review.NewComment;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;

/**
 * A plate that INTLREG's book passes and the Finnish-Swedish regulations fail, through a project.
 */
@Tag("database")
class RulesInForceTest {
  private static final LocalDate BEFORE = LocalDate.of(2021, 7, 4);
  private static final LocalDate AFTER = LocalDate.of(2021, 7, 5);

  private final Instruments instruments = bean(Instruments.class);

  private static Project project(LocalDate contract) {
    return Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of(), contract);
  }

  private static Map<String, Object> sound() {
    return Json.object(Calculators.example("fsicr-baltic-hull"));
  }

  private static Map<String, Object> thin() {
    Map<String, Object> sheet = sound();
    sheet.put("additionalPower", 1200);
    Json.rows(sheet.get("plates")).orElseThrow().stream()
        .filter(plate -> plate.get("id").equals("C7"))
        .forEach(plate -> plate.put("thickness", 17.5));
    return sheet;
  }

  private static Revision approved(Project project, Map<String, Object> sheet) {
    return Fixtures.issue(Sleet.shell(project, "A", sheet), Decision.APPROVED);
  }

  private static Report precheck(Revision revision) {
    return bean(Revisions.class).sheets(as("lead"), revision.id()).get(0).report().orElseThrow();
  }

  private static LetterContent letter(Revision revision) {
    return bean(Letters.class).of(as("lead"), revision.id()).orElseThrow().content();
  }

  private static void asOpenedByAnEarlierRelease(Project project) {
    Fixtures.update("update Project set instruments = '{}' where id = ?1", project.id());
  }

  private static HullDetails contracted(String number, LocalDate day) {
    return new HullDetails(number, "", "", null, null, day);
  }

  @Test
  void theContractDateDecidesWhetherItFails() {
    assertThat(precheck(Sleet.shell(project(BEFORE), "A", thin())).verdict())
        .isEqualTo(Verdict.PASS);

    Revision bound = Sleet.shell(project(AFTER), "A", thin());
    assertThat(precheck(bound).includesLaterRule()).isTrue();
    assertThat(precheck(bound).find("plate-thickness", "C7").orElseThrow())
        .satisfies(
            finding -> {
              assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
              assertThat(finding.rule()).isEqualTo("FSICR 2021");
              assertThat(finding.other().verdict()).isEqualTo(Verdict.PASS);
            });
    assertThatThrownBy(
            () ->
                bean(Reviews.class)
                    .decide(as("surveyor"), bound.id(), new Proposal(Decision.APPROVED, "", "")))
        .hasMessageContaining("equivalence");

    LetterContent letter = letter(Fixtures.issue(bound, Decision.APPROVED));
    assertThat(letter.equivalences().get(0).detail()).contains("C7", "FSICR 2021, 4.3.2");
    assertThat(letter.examined().prechecks().get(0).detail()).contains("Finnish-Swedish");
    assertThat(letter.verifier()).isNotNull();
  }

  @Test
  void theLeadSetsItAsideWithAReasonThatTheLetterPrints() {
    Project project = project(AFTER);
    assertThatThrownBy(() -> instruments.setAside(as("yard"), project.id(), "fsicr", "No need."))
        .hasMessageContaining("lead");
    assertThatThrownBy(() -> instruments.setAside(as("lead"), project.id(), "fsicr", " "))
        .hasMessageContaining("reason");
    assertThatThrownBy(() -> instruments.setAside(as("lead"), project.id(), "igc", "No gas."))
        .hasMessageContaining("not a later instrument");

    instruments.setAside(as("lead"), project.id(), "fsicr", "She will never enter the Baltic.");
    Revision shell = approved(project, thin());

    assertThat(precheck(shell).verdict()).isEqualTo(Verdict.PASS);
    assertThat(letter(shell).warnings())
        .singleElement()
        .asString()
        .contains("FSICR 2021 governs hulls 1, 2", "She will never enter the Baltic.");
  }

  @Test
  void anOlderProjectIsUnchangedUntilItsLeadTakesItUpAfterAPreview() {
    Project project = project(AFTER);
    asOpenedByAnEarlierRelease(project);
    Revision thin = approved(project, thin());
    Revision sound =
        Fixtures.issue(
            Fixtures.submit(project, "S-2", "A", Map.of(Sleet.HULL, sound()), "shell-expansion"),
            Decision.APPROVED);
    assertThat(precheck(thin).verdict()).isEqualTo(Verdict.PASS);
    assertThat(letter(thin).warnings()).singleElement().asString().contains("has not taken it up");

    Impact preview = bean(LaterRuleWatch.class).preview(as("lead"), project.id(), "fsicr");
    assertThat(preview.flagged())
        .singleElement()
        .satisfies(drawing -> assertThat(drawing.why()).contains("Would fail", "C7"));
    assertThat(reload(thin).reappraisal()).isEmpty();

    instruments.takeUp(as("lead"), project.id(), "fsicr");

    assertThat(reload(thin).reappraisal())
        .get()
        .asString()
        .contains("FSICR 2021 now applies", "C7");
    assertThat(reload(sound).reappraisal()).isEmpty();
    assertThat(precheck(thin).verdict()).isEqualTo(Verdict.PASS);
    assertThatThrownBy(() -> instruments.takeUp(as("lead"), project.id(), "fsicr"))
        .hasMessageContaining("already");
  }

  @Test
  void aCorrectedContractDateBringsItInForWhatIsUnderReview() {
    Project project = project(BEFORE);
    Revision shell = Sleet.shell(project, "A", thin());

    bean(ProjectCorrections.class)
        .correct(
            as("lead"),
            project.id(),
            new ProjectCorrection(null, null, null, AFTER, "A slip of the pen."));

    assertThat(reload(shell).reappraisal()).get().asString().contains("C7");
  }

  @Test
  void anApprovalThatFallsShortIsNotExtendedToASisterWhomItBinds() {
    Project project = project(BEFORE);
    Revision thin = approved(project, thin());
    Revision sound =
        Fixtures.issue(
            Fixtures.submit(project, "S-2", "A", Map.of(Sleet.HULL, sound()), "shell-expansion"),
            Decision.APPROVED);

    Hull elder = bean(Hulls.class).add(as("lead"), project.id(), contracted("3", BEFORE));
    Hull younger = bean(Hulls.class).add(as("lead"), project.id(), contracted("4", AFTER));

    assertThat(reload(thin).inForceHullIds()).contains(elder.id()).doesNotContain(younger.id());
    assertThat(reload(thin).reappraisal()).isEmpty();
    assertThat(reload(sound).inForceHullIds()).contains(younger.id());
    assertThatThrownBy(
            () -> bean(Extensions.class).extend(as("lead"), younger.id(), List.of(thin.id()), ""))
        .hasMessageContaining("later rule");

    bean(Hulls.class).change(as("lead"), elder.id(), contracted("3", AFTER));
    assertThat(reload(thin).reappraisal()).isPresent();
  }

  @Test
  void changeImpactAndTheTableOfIceClassesUseTheStricterRule() {
    Project project = project(AFTER);
    Revision shell = Sleet.shell(project, "A", thin());

    assertThat(bean(HullSheets.class).whatIf(as("lead"), shell.id()).get(0).classes())
        .filteredOn(WhatIf.UnderClass::stated)
        .singleElement()
        .satisfies(stated -> assertThat(stated.governing()).contains("C7", "FSICR 2021"));
    assertThat(
            bean(DesignChanges.class)
                .preview(as("lead"), project.id(), new Wanted(Map.of("enginePower", 6500.0), null))
                .drawings()
                .get(0)
                .why())
        .contains("FSICR 2021");
  }

  @Test
  void anIceClassWithoutAnEquivalentIsNotOfferedTheRegulations() {
    Project project = Fixtures.project("intlreg", Map.of("ice-c", Map.of()), Map.of(), AFTER);

    assertThat(instruments.of(as("lead"), project.id())).isEmpty();
  }

  @Test
  void theStabilityBookletOfAShipOf24MetresGetsTheCodeUntilItIsSetAside() {
    Map<String, Map<String, String>> tug = Map.of("tug", Map.of("bollard-pull", "40"));
    Project small = Fixtures.project("bv", tug, Map.of("loadLineLength", 23.9));
    Project large = Fixtures.project("bv", tug, Map.of("loadLineLength", 24.0));

    assertThat(Fixtures.entry(small, "stability-booklet").calculators())
        .doesNotContain("is-code-intact");
    assertThat(Fixtures.entry(large, "stability-booklet").calculators())
        .contains("bv-tug-stability", "is-code-intact");
    assertThat(instruments.of(as("owner"), large.id()))
        .singleElement()
        .matches(Instrument::isApplied);

    instruments.setAside(
        as("lead"), large.id(), "is-code", "The flag state examines her stability.");
    assertThat(Fixtures.entry(large, "stability-booklet").calculators())
        .doesNotContain("is-code-intact");
    instruments.takeUp(as("lead"), large.id(), "is-code");
    assertThat(bean(NotationChanges.class).isOutdated(as("lead"), large.id())).isFalse();

    Map<String, Object> booklet = Json.object(Calculators.example("is-code-intact"));
    Revision sent =
        Fixtures.submit(large, "B-1", "A", Map.of("is-code-intact", booklet), "stability-booklet");
    assertThat(precheck(sent).find("project-rulebook", null)).isEmpty();
    assertThat(precheck(sent).find("project-requirement", null)).isEmpty();
  }

  @Test
  void aProjectOnTheInstrumentAloneHasItsDocumentsAndCalculators() {
    Project project = Fixtures.project("fsicr", Map.of("ia", Map.of()), Map.of());

    Revision shell =
        Fixtures.submit(
            project, "S-1", "A", Map.of("fsicr-baltic-hull", thin()), "shell-expansion");

    assertThat(precheck(shell).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(precheck(shell).findings())
        .filteredOn(each -> each.verdict().needsAttention())
        .singleElement()
        .matches(each -> "C7".equals(each.item()));
  }

  /** It passes both rules at the example's power, and only the book at {@link #morePower}. */
  private static Map<String, Object> marginal() {
    Map<String, Object> sheet = thin();
    Json.rows(sheet.get("plates")).orElseThrow().stream()
        .filter(plate -> plate.get("id").equals("C7"))
        .forEach(plate -> plate.put("thickness", 18));
    return sheet;
  }

  private static void morePower(Project project) {
    DesignChanges changes = bean(DesignChanges.class);
    Wanted wanted = new Wanted(Map.of("enginePower", 6800.0), null);
    changes.accept(
        as("lead"), changes.propose(as("yard"), project.id(), wanted, "More.").id(), "", Set.of());
  }

  @Test
  void whatChangedWhileItWasSetAsideIsRunWhenItIsTakenUpAgain() {
    Project project = project(AFTER);
    Revision shell = approved(project, marginal());
    assertThat(precheck(shell).verdict()).isEqualTo(Verdict.PASS);
    instruments.setAside(as("lead"), project.id(), "fsicr", "Not for now.");
    morePower(project);
    assertThat(reload(shell).reappraisal()).isEmpty();

    assertThat(bean(LaterRuleWatch.class).preview(as("lead"), project.id(), "fsicr").flagged())
        .hasSize(1);
    instruments.takeUp(as("lead"), project.id(), "fsicr");

    assertThat(reload(shell).reappraisal()).get().asString().contains("FSICR 2021", "C7");
  }

  @Test
  void aFailureThatWasAcceptedUnderItIsNotFlaggedWhenItIsTakenUpAgain() {
    Project project = project(AFTER);
    Revision shell = approved(project, thin());

    instruments.setAside(as("lead"), project.id(), "fsicr", "By mistake.");
    instruments.takeUp(as("lead"), project.id(), "fsicr");

    assertThat(reload(shell).reappraisal()).isEmpty();
  }

  @Test
  void aSisterIsHeldToItOnTheProjectsPresentFigures() {
    Project project = project(BEFORE);
    Revision shell = approved(project, marginal());
    morePower(project);
    assertThat(reload(shell).reappraisal()).isEmpty();

    Hull younger = bean(Hulls.class).add(as("lead"), project.id(), contracted("3", AFTER));

    assertThat(reload(shell).inForceHullIds()).doesNotContain(younger.id());
  }

  @Test
  void aRevisionThatCountsAgainMeetsWhatWasTakenUpMeanwhile() {
    Project project = project(AFTER);
    asOpenedByAnEarlierRelease(project);
    Map<String, Object> unanswered = sound();
    unanswered.remove("additionalPower");
    Revision replaced = approved(project, unanswered);
    Revision newer = Fixtures.issue(Sleet.shell(project, "B", sound()), Decision.APPROVED);
    Revision returned =
        Fixtures.issue(
            Fixtures.submit(project, "S-2", "A", Map.of(Sleet.HULL, unanswered), "shell-expansion"),
            Decision.RETURNED);
    instruments.takeUp(as("lead"), project.id(), "fsicr");

    bean(Reversals.class).reopen(as("lead"), returned.id(), "Returned by mistake.");
    assertThat(reload(returned).reappraisal()).get().asString().contains("FSICR 2021 now applies");

    bean(Submissions.class).withdraw(as("lead"), newer.id(), "Not to be built.");
    bean(Reversals.class).reinstateBefore(as("lead"), newer.id(), "It holds.");
    assertThat(reload(replaced).reappraisal()).get().asString().contains("FSICR 2021 now applies");
  }

  @Test
  void takingItUpVoidsAVerificationThatWaits() {
    Project project = project(AFTER);
    asOpenedByAnEarlierRelease(project);
    Revision shell = Sleet.shell(project, "A", thin());
    Reviews reviews = bean(Reviews.class);
    reviews.decide(as("surveyor"), shell.id(), new Proposal(Decision.APPROVED, "", ""));

    instruments.takeUp(as("lead"), project.id(), "fsicr");

    assertThatThrownBy(() -> reviews.verify(as("lead"), shell.id(), null, true, ""))
        .isInstanceOf(RefusedException.class);
    assertThatThrownBy(
            () ->
                reviews.decide(as("surveyor"), shell.id(), new Proposal(Decision.APPROVED, "", "")))
        .hasMessageContaining("C7");
  }

  @Test
  void aCommentOnAFindingCitesTheRuleThatGovernsIt() {
    Report report = Calculators.get(Sleet.HULL).withLaterRule().run(thin());

    assertThat(
            NewComment.about(report, report.find("plate-thickness", "C7").orElseThrow()).clause())
        .isEqualTo("FSICR 2021, 4.3.2");
  }

  @Test
  void anIcebreakersPropellerIsHeldToHerNotationThoughOnlyTheLaterRuleAsks() {
    String id = "intlreg-polar-propeller";
    Map<String, Map<String, String>> notations = Map.of("pc-4", Map.of(), "icebreaker", Map.of());
    Project bound = Fixtures.project("intlreg", notations, Map.of(), LocalDate.of(2026, 1, 1));
    Project older = Fixtures.project("intlreg", notations, Map.of(), AFTER);
    Map<String, Object> ordinary = Json.object(Calculators.example("iacs-polar-propeller"));
    Map<String, Object> unasked = Json.object(Calculators.example(id));

    Revision wrong = Fixtures.submit(bound, "P-1", "A", Map.of(id, ordinary), "polar-propeller");
    Revision right = Fixtures.submit(older, "P-1", "A", Map.of(id, unasked), "polar-propeller");

    assertThat(precheck(wrong).find("project-notation", "icebreaker").orElseThrow().verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(precheck(right).find("project-notation", "icebreaker")).isEmpty();
  }

  @Test
  void aShaftMotorCannotCountForThePowerAndBeLeftOutOfTheHull() {
    Project project = project(AFTER);
    Map<String, Object> power = Json.object(Calculators.example("fsicr-baltic-power"));
    power.put("additionalPower", 1200);
    Fixtures.submit(project, "P-1", "A", Map.of(Sleet.POWER, power), "ice-power");

    assertThat(precheck(Sleet.shell(project, "A", sound())).findings())
        .filteredOn(each -> each.verdict().needsAttention())
        .singleElement()
        .matches(each -> each.heading().contains("shaft motors in P-1"));
  }
}
