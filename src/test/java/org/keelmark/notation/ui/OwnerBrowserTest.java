package org.keelmark.notation.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

/** The last steps to a notation, with the owner and the site surveyor on a phone. */
@Tag("browser")
class OwnerBrowserTest {
  @Test
  void theOwnerWatchesTheLastSurveyAndTheAssignment() {
    Project project =
        Fixtures.project(
            "lr", Map.of("liquefied-gas-carrier", Map.of("ship-type", "2G")), Map.of());
    Hull hull = Ships.hull(project, 0);
    TestServer.bean(Hulls.class)
        .change(
            Fixtures.as("lead"), hull.id(), new HullDetails("1", "Pocket Ship", "", null, null));
    Ships.ready(project);
    Surveys surveys = TestServer.bean(Surveys.class);
    String last =
        surveys
            .reopen(
                Fixtures.as("site"),
                surveys.of(Fixtures.as("site"), hull.id()).get(0).id(),
                "Not yet seen.")
            .title();

    try (Visitor owner = onPhone("Owner");
        Visitor site = onPhone("Site surveyor");
        Visitor lead = Visitor.as("Lead")) {
      owner.fill("Find a hull", "Pocket").sees("Pocket Ship");
      assertFits(owner);
      owner.follow("Pocket Ship").sees("Plans approved").sees(last);
      assertFits(owner);

      lead.go(Links.project(project.id(), "notations"))
          .click("Assign", "Pocket Ship")
          .click("Assign it")
          .sees("Survey item: " + last);

      site.fill("Find a hull", "Pocket")
          .sees("1 survey item")
          .click("Close", last)
          .fill("What was seen", "On board.");
      site.upload("Attach a file", "certificate.pdf", Fixtures.pdf("Certificate"))
          .sees("Attached: certificate.pdf");
      site.click("Close it").sees("Nothing is open on site");

      lead.click("Assign it").sees("Assigned");
      owner
          .sees("Assigned")
          .tab("Survey")
          .sees("certificate.pdf")
          .tab("History")
          .sees("assigned for hull 1");
      assertFits(owner);
      assertThat(owner.page().waitForDownload(() -> owner.follow("Status PDF")).suggestedFilename())
          .endsWith("hull 1 status.pdf");

      lead.click("Change the notations")
          .choose("Notations", "Lloyd's RMC(LG)")
          .click("Preview the change")
          .sees("Added (");
      lead.shoot("notation-change").click("Apply it");
      owner.tab("Notations").sees("Lloyd's RMC(LG)").sees("To be re-appraised");
      assertFits(owner);
      assertThat(owner.consoleErrors()).isEmpty();
    }
  }

  private static Visitor onPhone(String role) {
    Visitor visitor = Visitor.as(role);
    visitor.page().setViewportSize(390, 844);
    return visitor;
  }

  private static void assertFits(Visitor visitor) {
    assertThat(
            visitor.page().locator("main").evaluate("main => main.scrollWidth - main.clientWidth"))
        .isEqualTo(0);
  }
}
