package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.notFound;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.Uploads;
import org.keelmark.support.Fixtures;

@Tag("database")
class DraftsTest {
  private static final String HULL = "intlreg-baltic-hull";

  private final Drafts drafts = bean(Drafts.class);
  private final Revisions revisions = bean(Revisions.class);
  private final Actor yard = as("yard");
  private final Project project =
      Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of("enginePower", 6000.0));
  private final UUID shell = Fixtures.entry(project, "shell-expansion").id();

  @Test
  void startsFromTheProjectAndIsItsYardsAlone() {
    Revision draft = drafts.startFor(yard, shell);
    assertThat(revisions.sheets(yard, draft.id()).get(0).input())
        .isEqualTo(Map.of("iceClass", "ICE-1A", "enginePower", 6000.0));
    for (String other : List.of("lead", "surveyor", "site", "owner", "yard2", "admin")) {
      notFound(() -> revisions.get(as(other), draft.id()));
      notFound(() -> drafts.discard(as(other), draft.id()));
    }
  }

  @Test
  void survivesARefusalAndIsFixedOnceSent() {
    Revision draft = drafts.startFor(yard, shell);
    refused(422, "a drawing number, the drawing as a PDF", () -> send(draft));
    drafts.describe(yard, draft.id(), new DraftDetails("D-1", "Shell", "A", List.of(shell), ""));
    drafts.setDrawing(
        yard,
        draft.id(),
        bean(Uploads.class).drawing("d.pdf", new ByteArrayInputStream(Fixtures.pdf("d"))));
    drafts.saveSheet(
        yard, draft.id(), HULL, Sheets.example(HULL).with("ruleLength", "long").values());

    assertThatThrownBy(() -> send(draft))
        .hasMessageContainingAll("D-1 rev. A", "ruleLength", "20 to 450 m");
    assertThat(revisions.sheets(yard, draft.id()).get(0).input())
        .containsEntry("ruleLength", "long");

    drafts.saveSheet(yard, draft.id(), HULL, Sheets.example(HULL).values());
    assertThat(send(draft).number()).isEqualTo(project.code() + "-T001");
    refused(409, "submitted already", () -> send(draft));
    refused(409, "submitted already", () -> drafts.saveSheet(yard, draft.id(), HULL, Map.of()));

    Revision next = drafts.revise(yard, draft.id());
    assertThat(next.label()).isEqualTo("B");
    assertThat(revisions.sheets(yard, next.id()).get(0).input())
        .isEqualTo(Sheets.example(HULL).values());
    assertThat(drafts.revise(yard, draft.id())).isEqualTo(next);
  }

  @Test
  void aDatasheetForALighterClassDoesNotPassForTheProjects() {
    Sheets lighter = Sheets.example(HULL).with("iceClass", "ICE-1C");
    assertThat(lighter.run().verdict()).isEqualTo(Verdict.PASS);
    Report report =
        bean(Prechecks.class)
            .preview(yard, drafts.startFor(yard, shell).id(), HULL, lighter.values());
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.find("project-notation", "iceClass").orElseThrow().requiredText())
        .isEqualTo("ICE-1A");
  }

  @Test
  void aBollardPullBelowTheNotationsDoesNotPass() {
    Map<String, String> qualifiers =
        Map.of(
            "bollard-pull",
            "90",
            "braking-force",
            "86",
            "escort-speed",
            "10",
            "steering-force",
            "62");
    Project tug = Fixtures.project("bv", Map.of("escort-tug", qualifiers), Map.of());
    Revision draft = drafts.startFor(yard, Fixtures.entry(tug, "towing-arrangement").id());
    Report report =
        bean(Prechecks.class)
            .preview(yard, draft.id(), "bv-tug-towing", Sheets.example("bv-tug-towing").values());
    assertThat(report.find("project-notation", "bollardPull").orElseThrow().verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aCalculatorOfAnotherBookIsLeftToTheSurveyor() {
    Report report =
        bean(Prechecks.class)
            .preview(
                yard,
                drafts.startFor(yard, shell).id(),
                "bv-tug-towing",
                Sheets.example("bv-tug-towing").values());
    assertThat(report.verdict()).isEqualTo(Verdict.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({"A,B", "0,1", "09,10", "P1,P2", "Z,''", "final,''"})
  void proposesTheNextLabel(String label, String next) {
    assertThat(RevisionLabels.after(label)).isEqualTo(next);
  }

  private Transmittal send(Revision draft) {
    return bean(Submissions.class).submit(yard, project.id(), List.of(draft.id()), "");
  }
}
