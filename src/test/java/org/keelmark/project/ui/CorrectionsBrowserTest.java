package org.keelmark.project.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.core.Paging;
import org.keelmark.letter.Letters;
import org.keelmark.project.Hull;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.review.Threads;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;
import org.keelmark.support.Visitor;
import org.springframework.jdbc.core.JdbcTemplate;

/** The lead's and the site surveyor's corrections, in a real browser. */
@Tag("browser")
class CorrectionsBrowserTest {
  private final Project project = Fixtures.iceShip();
  private final Hull first = Ships.hull(project, 0);

  @Test
  void aLeadFollowsTheNoticeOfAnOutdatedRegisterToItsEnd() {
    bean(JdbcTemplate.class)
        .update(
            "update register_entry set calculators = '', parts = '' where id = ?",
            Fixtures.entry(project, "ice-framing").id());
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.project(project.id())).sees("now asks for other").shoot("outdated-notice");
      lead.follow("Review the difference").sees("leave the notations as they are");
      lead.click("Preview the change")
          .sees("What changes in the register")
          .shoot("outdated-preview");
      lead.click("Apply it");
    }
    assertThat(Fixtures.entry(project, "ice-framing").calculators())
        .containsExactly("intlreg-baltic-hull");
  }

  @Test
  void aDateIsReadAsThePageWritesItAndOneThatCannotBeReadStopsSave() {
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.project(project.id(), "ship")).click("Change", "Not planned");
      lead.fill("Delivery, planned", "15 Jan 2037").click("Save").sees("15 Jan 2037");

      lead.click("Change", "15 Jan 2037").fill("Delivery, planned", "03/04/2037").click("Save");
      lead.sees("\"Delivery, planned\" cannot be read as a date").shoot("hull-bad-date");
      lead.fill("Delivery, planned", "31 Feb 2037").click("Save").sees("cannot be read as a date");
      assertThat(delivery()).contains(LocalDate.of(2037, 1, 15));

      // Typed and saved at once, without leaving the field first.
      lead.page()
          .getByLabel("Delivery, planned")
          .and(lead.page().locator("input"))
          .fill("2 march 2037");
      lead.page().keyboard().press("Control+Enter");
      lead.sees("2 Mar 2037");

      lead.click("Change", "2 Mar 2037").fill("Delivery, planned", "").click("Save");
      assertThat(delivery()).isEmpty();
      assertThat(lead.consoleErrors()).isEmpty();
    }
  }

  @Test
  void theLeadCorrectsTheProjectAndItsHulls() {
    Ships.ready(project);
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.project(project.id(), "ship")).click("Correct");
      lead.fill("Project name", "Renamed ship")
          .click("Save")
          .sees("The reason is missing.")
          .shoot("project-correct");
      lead.fill("Reason", "A typing error.").click("Save").sees("Renamed ship");

      lead.click("Add a sister hull")
          .fill("Hull number", "703")
          .fill("Her own contract date", "4 May 2026");
      lead.tick("Issue an extension letter for the approvals that her sisters share")
          .shoot("sister-add")
          .click("Save")
          .sees("4 May 2026");
      lead.click("Cancel the hull", "Not planned")
          .fill("Reason", "The order lapsed.")
          .click("Cancel her")
          .sees("The order lapsed.")
          .shoot("ship-tab");
      lead.click("Archive")
          .sees("Hull 703 is not delivered")
          .shoot("project-archive")
          .click("Cancel");

      lead.tab("Notations")
          .shoot("notations-per-hull")
          .follow("Hull 703")
          .sees("Not extended")
          .shoot("hull-not-extended");
      lead.click("Extend approvals")
          .shoot("hull-extend")
          .click("Issue the letter")
          .sees("Plans approved");
      lead.go(Links.project(project.id(), "letters")).sees("Extension letter").shoot("letters");
      lead.follow("The society's letterhead").sees("Standing words").shoot("letterhead");
      lead.go(
              "check/"
                  + bean(Letters.class)
                      .ofProject(as("lead"), project.id(), Paging.FIRST)
                      .items()
                      .get(1)
                      .token())
          .sees("Hull 703, with letter")
          .shoot("check-hulls");
      assertThat(lead.consoleErrors()).isEmpty();
    }
  }

  @Test
  void aFindingIsRaisedOnSiteAndAConditionIsImposedAndCancelled() {
    String conditions = "hulls/" + first.id() + "/conditions";
    try (Visitor site = Visitor.as("Site surveyor");
        Visitor lead = Visitor.as("Lead")) {
      site.go(conditions)
          .click("Raise a finding")
          .fill("What was found, and must be put right", "Frame 90 is cut.")
          .shoot("finding")
          .click("Raise it")
          .sees("Finding by");

      lead.go(conditions)
          .click("Impose a condition")
          .fill("What must be done", "Swing the compass.")
          .shoot("impose")
          .click("Impose it")
          .sees("Imposed by");
      lead.click("Cancel the condition", "Swing the compass.")
          .fill("Reason", "Done at trials.")
          .click("Cancel it")
          .sees("Cancelled: Done at trials.")
          .shoot("hull-conditions");

      assertThat(bean(Threads.class).conditionsOfProject(as("lead"), project.id()))
          .extracting(thread -> thread.condition().name())
          .containsExactly("F1 for hull 1", "K2 for hull 1");
      assertThat(lead.consoleErrors()).isEmpty();
    }
  }

  private Optional<LocalDate> delivery() {
    return Ships.hull(project, 0).dateOf(Milestone.BEFORE_DELIVERY);
  }
}
