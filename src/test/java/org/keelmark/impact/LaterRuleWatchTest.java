package org.keelmark.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.impact.BalticSheets.AFTER;
import static org.keelmark.impact.BalticSheets.BEFORE;
import static org.keelmark.impact.BalticSheets.approved;
import static org.keelmark.impact.BalticSheets.asOpenedByAnEarlierRelease;
import static org.keelmark.impact.BalticSheets.contracted;
import static org.keelmark.impact.BalticSheets.letter;
import static org.keelmark.impact.BalticSheets.precheck;
import static org.keelmark.impact.BalticSheets.project;
import static org.keelmark.impact.BalticSheets.sound;
import static org.keelmark.impact.BalticSheets.thin;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Json;
import org.keelmark.letter.Extensions;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Instruments;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectCorrection;
import org.keelmark.project.ProjectCorrections;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;

/** What becomes of drawings that were checked before a later rule came to apply. */
@Tag("database")
class LaterRuleWatchTest {
  private final Instruments instruments = bean(Instruments.class);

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
}
