package org.keelmark.impact.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.impact.Sleet;
import org.keelmark.project.Instruments;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

@Tag("browser")
class RulesInForceBrowserTest {
  @Test
  void theLeadTakesUpTheRegulationsAndSeesWhereTheyDiffer() {
    Project project =
        Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of(), LocalDate.of(2026, 3, 1));
    Fixtures.update("update Project set instruments = '{}' where id = ?1", project.id());
    Map<String, Object> sheet = Json.object(Calculators.example("fsicr-baltic-hull"));
    sheet.put("additionalPower", 1200);
    Json.rows(sheet.get("plates")).orElseThrow().stream()
        .filter(plate -> plate.get("id").equals("C7"))
        .forEach(plate -> plate.put("thickness", 17.5));
    Revision first = Fixtures.issue(Sleet.shell(project, "A", sheet), Decision.APPROVED);

    try (Visitor lead = Visitor.as("Lead")) {
      lead.go("revisions/" + first.id() + "/pre-check")
          .sees("It fails 1 finding that INTLREG 2021 does not")
          .shoot("in-force-outlook");
      lead.go("projects/" + project.id())
          .sees("FSICR 2021 governs hulls 1, 2")
          .follow("Rules in force")
          .sees("Not taken up")
          .shoot("in-force-not-taken-up")
          .click("Take it up")
          .sees("Would fail")
          .shoot("in-force-preview")
          .click("Take it up")
          .sees("FSICR 2021 now applies")
          .sees("Checked beside the book")
          .shoot("in-force-taken-up");

      Revision second = Sleet.shell(project, "B", sheet);
      lead.go("revisions/" + second.id() + "/pre-check").sees("Checked under both");
      lead.page().getByText("Only where the rules differ").click();
      Locator findings = lead.settle().page().locator(".finding");
      assertThat(findings.first()).containsText("INTLREG 2021, Ch 1, 3.3.2.1: Pass");
      assertThat(findings.first()).containsText("FSICR 2021, 4.3.2");
      assertThat(findings.locator(".finding-other")).hasCount(findings.count());
      lead.shoot("in-force-differences");

      lead.go("projects/" + project.id() + "/changes")
          .click("Set it aside")
          .fill("Reason", "She will never enter the Baltic.")
          .click("Set it aside")
          .sees("The lead has set it aside");
    }
  }

  @Test
  void aYardFindsACalculatorByShipTypeAndDocument() {
    try (Visitor yard = Visitor.as("Yard")) {
      yard.follow("Calculators")
          .choose("Ship type", "Tugs and barges")
          .shoot("calculators-by-type");
      yard.choose("Document", "Shell expansion");

      assertThat(yard.page().locator("a[href='calculators/bv-tug-hull']")).hasCount(1);
      assertThat(yard.page().locator("a[href='calculators/bv-tug-towing']")).hasCount(0);
      assertThat(yard.page().locator("a[href='calculators/intlreg-baltic-hull']")).hasCount(0);
    }
  }

  @Test
  void aDraftThatIsOpenWhileTheLeadTakesItUpIsNotSentOnItsOldPrecheck() {
    Project project =
        Fixtures.project("intlreg", Map.of("ice-1a", Map.of()), Map.of(), LocalDate.of(2026, 3, 1));
    Instruments instruments = TestServer.bean(Instruments.class);
    instruments.setAside(Fixtures.as("lead"), project.id(), "fsicr", "Not for now.");
    Drafts drafts = TestServer.bean(Drafts.class);
    Revision draft =
        drafts.startFor(Fixtures.as("yard"), Fixtures.entry(project, "shell-expansion").id());
    drafts.saveSheet(Fixtures.as("yard"), draft.id(), Sleet.HULL, Sleet.example(Sleet.HULL));

    try (Visitor yard = Visitor.as("Yard")) {
      yard.go("drafts/" + draft.id()).sees("is not part of this verdict");
      instruments.takeUp(Fixtures.as("lead"), project.id(), "fsicr");

      yard.click("Submit").sees("Look it over before you submit it").sees("Checked under both");
    }
  }
}
