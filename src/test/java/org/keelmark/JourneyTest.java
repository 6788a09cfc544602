package org.keelmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.demo.DemoDrawing;
import org.keelmark.identity.Actor;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Hulls;
import org.keelmark.project.Register;
import org.keelmark.rules.Sheets;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revisions;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

/** The main job from end to end, as four people do it in Chromium. */
@Tag("browser")
class JourneyTest {
  private static final String HULL = "intlreg-baltic-hull";

  /** Its example answers what both rules ask, as a ship of this contract date must. */
  private static final String LATER_RULE = "fsicr-baltic-hull";

  private static final String SHIP = "Journey Ice Ship";

  private String project;
  private String revision;

  @Test
  void aYardSubmitsASurveyorDecidesAndTheOwnerSeesIt() throws IOException {
    try (Visitor lead = Visitor.as("Lead");
        Visitor yard = Visitor.as("Yard");
        Visitor surveyor = Visitor.as("Surveyor");
        Visitor owner = Visitor.as("Owner")) {
      openTheProject(lead);
      submitAFailingShellExpansion(yard);
      commentAndReturn(surveyor, lead);
      answerAndSendRevisionB(yard);
      owner.go(project + "/notations").sees("In progress");
      approveWithACondition(surveyor, lead);
      clearTheCondition(yard, surveyor);
      assignTheNotation(lead, owner);
      Stream.of(lead, yard, surveyor, owner)
          .forEach(visitor -> assertThat(visitor.consoleErrors()).isEmpty());
    }
  }

  private void openTheProject(Visitor lead) {
    lead.follow("Projects").click("Open a project").fill("Project name", SHIP);
    lead.choose("Yard", "Example Shipyard")
        .choose("Owner", "Imaginary Shipping")
        .fill("Hull numbers", "901")
        .fill("Contract date", "2022-03-01");
    lead.choose("Rule book", "INTLREG 2021")
        .choose("Notations", "ICE-1A")
        .fill("Propulsion power, all shafts", "6000")
        .shoot("new-project");
    lead.click("Open the project").sees("Shell expansion").sees("0 of");
    project = path(lead).replace("/register", "");
  }

  private void submitAFailingShellExpansion(Visitor yard) throws IOException {
    yard.go(project).click("Upload", "Shell expansion").fill("Drawing number", "901-210");
    yard.upload("Upload the drawing", "notes.pdf", "no drawing".getBytes(UTF_8)).sees("not a PDF");
    Sheets thin = Sheets.example(LATER_RULE).with("plates", "B7", "thickness", 15);
    yard.upload("Upload the drawing", "901-210_A.pdf", drawing("A", thin)).sees("901-210_A.pdf");
    yard.upload("Load file", "sheet.json", Json.write(thin.values()).getBytes(UTF_8))
        .sees("Would pass with 17.5 mm or more");
    yard.page().locator("[data-finding='plate-thickness/B7']").first().click();
    yard.sees("21.1").shoot("journey-precheck");
    yard.click("Submit").click("Submit now").sees("give a justification");
    yard.fill("Justification", "As built on her sisters.").click("Submit now").sees("In review");
    revision = path(yard);
  }

  private void commentAndReturn(Visitor surveyor, Visitor lead) {
    surveyor
        .go("inbox")
        .click("Take", "901-210")
        .follow("901-210 rev. A")
        .sees("As built on her sisters.");
    surveyor.page().locator(".main[aria-busy=false]").first().waitFor();
    surveyor.click("Make a comment").sees("Drafted C1").shoot("journey-review");
    surveyor.click("Decide").tick("Return").shoot("journey-decide").click("Record the decision");
    verify(lead);
    lead.sees("Returned");
  }

  private void answerAndSendRevisionB(Visitor yard) throws IOException {
    yard.go("to-do")
        .follow("C1 on 901-210")
        .sees("Provide 17.5 mm or more")
        .click("Answer")
        .fill("Reply", "Thickened in B.")
        .click("Send")
        .sees("Answered");
    yard.click("New revision").sees("Would pass with 17.5 mm or more");
    Sheets mended = Sheets.example(LATER_RULE);
    yard.upload("Upload the drawing", "901-210_B.pdf", drawing("B", mended)).sees("901-210_B.pdf");
    yard.upload("Load file", "sheet.json", Json.write(mended.values()).getBytes(UTF_8));
    PlaywrightAssertions.assertThat(yard.page().getByText("Would pass with")).hasCount(0);
    yard.click("Submit").click("Submit now").sees("In review").sees("901-210 rev. B");
    revision = path(yard);
  }

  private void approveWithACondition(Visitor surveyor, Visitor lead) {
    surveyor
        .go(revision + "/comments")
        .sees("Thickened in B.")
        .click("Close", "C1")
        .click("Close it")
        .sees("Closed");
    surveyor
        .click("Add a condition")
        .fill("What must be done", "Weld on the ice draught marks.")
        .click("Save")
        .sees("K1");
    surveyor.click("Decide").tick("Approve").click("Record the decision");
    verify(lead);
    lead.sees("Approved with comments").sees("Stamped copy").shoot("journey-approved");
  }

  private void clearTheCondition(Visitor yard, Visitor surveyor) {
    yard.go(project + "/conditions")
        .click("Give evidence")
        .fill("What was done", "Marks are welded on.");
    yard.upload("Attach a file", "marks.jpg", new byte[] {1, 2})
        .sees("Attached: marks.jpg")
        .click("Send");
    surveyor.sees("marks.jpg").click("Clear").click("Clear it").sees("Cleared");
  }

  private void assignTheNotation(Visitor lead, Visitor owner) {
    lead.go(project + "/register")
        .click("Waive", "Rudder")
        .fill("Reason", "Approved for her sisters.")
        .click("Waive")
        .sees("Waived");
    waiveTheRest();
    owner.sees("Plans approved").shoot("journey-owner");
    lead.tab("Notations").click("Assign").click("Assign it").sees("Assigned");
    owner.sees("Assigned");
  }

  /** The register's other documents and the survey items would each go the same way. */
  private void waiveTheRest() {
    Actor lead = as("lead");
    UUID id = UUID.fromString(project.replace("projects/", ""));
    Coverage.of(bean(Register.class).of(lead, id), bean(Revisions.class).latest(lead, id)).stream()
        .filter(line -> !line.state().isMet())
        .forEach(
            line ->
                bean(Register.class).waive(lead, line.entry().id(), "Approved for her sisters."));
    Surveys surveys = bean(Surveys.class);
    surveys
        .of(lead, bean(Hulls.class).of(lead, id).get(0).id())
        .forEach(item -> surveys.close(as("site"), item.id(), "Seen.", null));
  }

  private void verify(Visitor lead) {
    lead.go(revision).click("Verify").tick("Agree and issue").click("Record the verification");
  }

  private static byte[] drawing(String label, Sheets sheet) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DemoDrawing.write(
        new DemoDrawing.TitleBlock("Example Shipyard", SHIP, "901-210", "Shell expansion", label),
        HULL,
        sheet.values(),
        out);
    return out.toByteArray();
  }

  private static String path(Visitor visitor) {
    return visitor.page().url().substring(TestServer.url("").length());
  }
}
