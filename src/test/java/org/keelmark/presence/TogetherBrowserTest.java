package org.keelmark.presence;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

@Tag("browser")
class TogetherBrowserTest {
  @Test
  void twoPeopleSeeEachOtherAndEachOthersChanges() {
    Revision revision = Fixtures.submit(Fixtures.iceShip());
    String page = Links.revision(revision.id(), "comments");
    try (Visitor surveyor = Visitor.as("Surveyor");
        Visitor lead = Visitor.as("Lead")) {
      surveyor.go(page).sees("No comments yet");
      lead.go(page).sees("Also looking: Sam Placeholder");
      surveyor.sees("Also looking: Lee Specimen");

      surveyor
          .click("Add a comment")
          .fill("Comment", "Seen without a reload <script>")
          .click("Save");
      lead.sees("Seen without a reload <script>")
          .shoot("together")
          .follow("Notifications")
          .sees("By mail");
      PlaywrightAssertions.assertThat(surveyor.page().getByText("Also looking")).hasCount(0);

      TestServer.bean(Reviews.class)
          .decide(Fixtures.as("surveyor"), revision.id(), Proposal.of(Decision.APPROVED));
      lead.sees("Hull review of " + revision.name()).shoot("notifications");
      assertThat(lead.consoleErrors()).isEmpty();
    }
  }
}
