package org.keelmark.impact.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.core.Paging;
import org.keelmark.datasheet.Json;
import org.keelmark.demo.DemoModel;
import org.keelmark.impact.Sleet;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

@Tag("browser")
class ImpactBrowserTest {
  @Test
  void aYardProposesALeadAcceptsAndLiftsTheFlag() {
    Project project = Sleet.project();
    Revision shell = Sleet.approvedShell(project);
    Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go(Links.project(project.id(), "changes"))
          .click("Propose a change")
          .fill("Propulsion power, all shafts", "14000")
          .fill("Summer draught", "8.1")
          .shoot("impact-propose");
      yard.click("Show the impact").sees("Would fail").sees("Not assessed").shoot("impact-preview");
      yard.fill("Reason for the change", "A larger engine.")
          .click("Propose the change")
          .sees("Change 1");
      assertThat(yard.consoleErrors()).isEmpty();
    }
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.project(project.id(), "changes"))
          .follow("Change 1")
          .click("Accept")
          .click("Accept the change")
          .sees("Impact at acceptance");
      lead.go(Links.project(project.id(), "changes"))
          .sees("To be re-appraised")
          .sees("Version 2")
          .shoot("impact-changes");
      lead.follow("S-1 rev. A")
          .sees("Lift the flag")
          .shoot("impact-flag")
          .click("Lift the flag")
          .fill("Why the approval still holds", "Restricted in ice.")
          .click("Record the reason")
          .sees("A second person must verify it.");
      try (Visitor surveyor = Visitor.as("Surveyor")) {
        surveyor
            .go(Links.revision(shell.id()))
            .sees("Proposed: lift the flag")
            .shoot("impact-flag-waits")
            .click("Verify")
            .tick("Agree and lift the flag")
            .shoot("impact-flag-verify")
            .click("Record the verification");
      }
    }
    assertThat(Fixtures.reload(shell).reappraisal()).isEmpty();
  }

  @Test
  void theDemoShowsAnInconsistencyWithLinksToBothDocuments() {
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor
          .go(Links.project(sleet(), "changes"))
          .follow("Change 1")
          .sees("Would fail")
          .shoot("impact-change");
      surveyor
          .go(Links.project(sleet(), "consistency"))
          .sees("8400 kW")
          .shoot("impact-consistency");
      surveyor
          .follow("470-610 rev. A")
          .sees("Differs from another document")
          .shoot("impact-finding");
      surveyor.follow("470-210 rev. A").click("What would it take?").sees("Governing finding");
    }
  }

  @Test
  void anOwnerAsksWhatAHigherClassWouldTake() {
    try (Visitor owner = Visitor.as("Owner")) {
      owner
          .go(Links.project(sleet()))
          .tab("Design")
          .tab("Ice classes")
          .sees("As drawn")
          .sees("Plate thickness")
          .shoot("impact-what-if");
      owner.page().getByText("plates, up to").nth(2).click();
      owner.sees("Thicker plates for ICE-1A").shoot("impact-plates");
    }
  }

  @Test
  void aYardConfirmsAModelBeforeItFillsTheDatasheet() {
    Drafts drafts = bean(Drafts.class);
    Revision draft =
        drafts.startFor(
            as("yard"),
            Fixtures.entry(
                    Fixtures.project(
                        "intlreg", Map.of("ice-1a", Map.of()), Map.of("breadth", 21.0)),
                    "shell-expansion")
                .id());
    Map<String, Object> sheet = Sleet.example(Sleet.HULL);
    sheet.remove("plates");
    drafts.saveSheet(as("yard"), draft.id(), Sleet.HULL, sheet);
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go(Links.draft(draft.id())).click("Import an OCX model");
      yard.upload("Choose a model", "notes.3docx", "no model".getBytes(StandardCharsets.UTF_8))
          .sees("notes.3docx: ");
      String shorter =
          new String(DemoModel.ocx(), StandardCharsets.UTF_8)
              .replace("unit=\"meter\"/>", "unit=\"meter\" prefix=\"d\"/>");
      yard.upload("Choose a model", "block.3docx", shorter.getBytes(StandardCharsets.UTF_8))
          .sees("The plates run only from");
      yard.click("Use the sample model")
          .sees("21.4 m in the model")
          .sees("derived")
          .shoot("impact-ocx");
      yard.click("Fill the datasheet").sees("tick the box");
      yard.tick("I have checked the derived values against the drawing")
          .click("Fill the datasheet");
      yard.click("What would it take?").sees("plates, up to");
    }
    assertThat(
            Json.rows(
                    bean(Revisions.class)
                        .sheets(as("yard"), draft.id())
                        .get(0)
                        .input()
                        .get("plates"))
                .orElseThrow())
        .hasSize(40);
  }

  private static UUID sleet() {
    return bean(Projects.class).list(as("owner"), Paging.FIRST).items().stream()
        .filter(project -> project.name().startsWith("Example Sleet"))
        .findFirst()
        .orElseThrow()
        .id();
  }
}
