package org.keelmark.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.impact.BalticSheets.AFTER;
import static org.keelmark.impact.BalticSheets.BEFORE;
import static org.keelmark.impact.BalticSheets.approved;
import static org.keelmark.impact.BalticSheets.letter;
import static org.keelmark.impact.BalticSheets.precheck;
import static org.keelmark.impact.BalticSheets.project;
import static org.keelmark.impact.BalticSheets.sound;
import static org.keelmark.impact.BalticSheets.thin;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Instrument;
import org.keelmark.project.Instruments;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.review.NewComment;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;

/** Which rules a project follows, and what they make of a drawing that is sent. */
@Tag("database")
class RulesInForceTest {
  private final Instruments instruments = bean(Instruments.class);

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
