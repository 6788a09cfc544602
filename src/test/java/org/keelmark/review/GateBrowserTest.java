package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.review.Yard.SHAFTING;
import static org.keelmark.review.Yard.SHELL;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.Locator;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.datasheet.Json;
import org.keelmark.impact.Sleet;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Coverage.State;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

/** The pages on which the gate asks its questions. */
@Tag("browser")
class GateBrowserTest {
  private final Project project = Fixtures.iceShip();
  private final Yard yard = new Yard(project);

  @Test
  void theReviewerAnswersTheGateAndTheVerifierSeesTheAnswers() {
    Map<String, Object> thin = Sleet.example(Sleet.HULL);
    Json.rows(thin.get("plates")).orElseThrow().get(15).put("thickness", 12);
    Fixtures.issue(Sleet.shell(project, "A", thin), Decision.RETURNED);
    Revision bare = yard.send("S-1", "B", SHELL, SHAFTING);
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor
          .go(Links.revision(bare.id()))
          .click("Decide")
          .sees("Failed earlier")
          .tick("Approve")
          .click("Record the decision")
          .sees("Either confirm or strike");
      Locator lines = surveyor.page().locator(".km-gate-line");
      lines.nth(0).getByText("Confirm").click();
      lines.nth(1).getByText("Strike").click();
      lines.nth(2).locator("input").fill("Worked by hand.");
      lines.locator("visible=true").last().getByText("Not applicable").click();
      surveyor.settle().click("Cancel").click("Decide").tick("Approve");
      surveyor
          .click("Record the decision")
          .sees("record why in an equivalence")
          .shoot("gate-decide-foot")
          .fill("Equivalence: why it is accepted all the same", "Doubled on board.")
          .shoot("gate-decide")
          .click("Preview the letter")
          .sees("The letter as it would be issued");
      surveyor
          .page()
          .waitForFunction(
              "() => [document.querySelector('.km-letter-preview img')].every(page => page.complete && page.naturalWidth > 1000)");
      surveyor
          .shoot("gate-preview")
          .click("Close")
          .click("Record the decision")
          .sees("A second person must verify it.");
      assertThat(surveyor.consoleErrors()).isEmpty();
    }
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.revision(bare.id()))
          .click("Verify")
          .sees("Doubled on board.")
          .sees("Struck")
          .sees("Worked by hand.")
          .sees("Not applicable")
          .shoot("gate-verify")
          .tick("Agree and issue")
          .click("Record the verification");
      assertThat(yard.state(SHAFTING)).isEqualTo(State.NOT_SENT);
      lead.click("Reopen")
          .fill("Reason", "The doubler was not fitted.")
          .click("Have it decided again")
          .sees("The doubler was not fitted.")
          .shoot("gate-reopened");
    }
  }

  @Test
  void aReturnNeedsAReasonAndAProposalToLiftAFlagWaitsInTheInbox() {
    Project sleet = Sleet.project();
    Revision shell = Sleet.approvedShell(sleet);
    GateTest.enlarge(sleet, 14_000);
    bean(Reaffirmations.class)
        .lift(Fixtures.surveyor(Discipline.HULL), shell.id(), "Restricted in ice.");
    Revision bare = new Yard(sleet).send("AFT", "A", SHELL);
    try (Visitor surveyor = Visitor.as("Surveyor")) {
      surveyor
          .go("inbox?project=" + sleet.id())
          .sees("Verify lifting a flag")
          .shoot("gate-inbox")
          .follow(shell.name())
          .click("Verify")
          .tick("Agree and lift the flag")
          .click("Record the verification");
      assertThat(Fixtures.reload(shell).reappraisal()).isEmpty();
      surveyor
          .go(Links.revision(bare.id()))
          .click("Decide")
          .tick("Return")
          .click("Record the decision")
          .sees("Give the reasons for the return")
          .shoot("gate-return")
          .fill("Reasons for the letter", "The stern is not shown.")
          .click("Record the decision")
          .sees("A second person must verify it.");
    }
  }

  @Test
  void theYardChoosesHullsAndALeadWithdrawsAndReleases() {
    Revision first = yard.approved("S", "C", SHELL);
    Drafts drafts = bean(Drafts.class);
    Revision draft = drafts.revise(as("yard"), first.id());
    drafts.setDrawing(as("yard"), draft.id(), Yard.pdf("B"));
    try (Visitor sender = Visitor.as("Yard")) {
      sender
          .go(Links.draft(draft.id()))
          .fill("Revision", "B")
          .tick("1")
          .shoot("gate-draft")
          .click("Submit")
          .click("Submit now")
          .sees("Confirm the label")
          .shoot("gate-label")
          .tick("S rev. B is meant to replace rev. C")
          .click("Submit now")
          .sees("hull 2 only");
      sender
          .go(Links.project(project.id(), "register"))
          .click("Send a drawing outside the register")
          .tick("Safety")
          .shoot("gate-outside");
    }
    Fixtures.condition(
        draft, Condition.Party.YARD, "Test it.", Deadline.at(Milestone.BEFORE_DELIVERY));
    Fixtures.issue(draft, Decision.APPROVED);
    bean(Submissions.class).withdraw(as("yard"), yard.send("AFT", "A", SHELL).id(), "Not needed.");
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.project(project.id(), "register"))
          .sees("withdrawn")
          .shoot("gate-register")
          .click("Release", "AFT rev. A")
          .choose("Document", "AFT Test drawing")
          .fill("Reason", "S shows it all.")
          .click("Release it")
          .tab("Documents")
          .sees("hull 1 only")
          .shoot("gate-documents");
      lead.go(Links.revision(draft.id()))
          .click("Withdraw")
          .fill("Reason", "Not built.")
          .click("Withdraw it")
          .sees("Say what becomes of its conditions.")
          .tick("Cancel them")
          .tick("Holds again")
          .shoot("gate-withdraw")
          .click("Withdraw it");
    }
    assertThat(yard.state(SHELL)).isEqualTo(State.APPROVED);
  }
}
