package org.keelmark.demo;

import java.util.List;
import java.util.Map;
import org.keelmark.identity.Actor;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Comment;
import org.keelmark.review.Comments;
import org.keelmark.review.NewComment;
import org.keelmark.review.Spot;
import org.keelmark.rules.Report;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** An escort tug in mid-approval: a drawing returned, answered and sent again. */
@Component
@Order(20)
class TugStory implements DemoStory {
  private static final String CALCULATOR = "bv-tug-towing";

  private final Comments comments;

  TugStory(Comments comments) {
    this.comments = comments;
  }

  @Override
  public void tell(Stage stage) {
    stage.daysAgo(60);
    Map<String, String> qualifiers =
        Map.of(
            "bollard-pull",
            "70.3",
            "braking-force",
            "86",
            "escort-speed",
            "10",
            "steering-force",
            "62");
    Project project =
        stage.open(
            "Example Terrier, escort tug",
            "bv",
            new Selection(
                Map.of("escort-tug", qualifiers),
                Map.of(
                    "gear-by-calculation", false, "escort-trials", false, "rudder-fitted", false),
                false),
            DemoSheet.of(CALCULATOR).particulars(Map.of("ruleLength", 30.4)),
            new HullDetails("310", "Example Terrier", "", stage.inDays(240), stage.inDays(270)));
    List<RegisterEntry> towing = stage.entry(project, "towing-arrangement");
    stage.daysAgo(50);
    Revision arrangement = stage.submit(project, "310-100", "general-arrangement");
    DemoSheet weak =
        DemoSheet.of(CALCULATOR).with("towlines", "escort-line", "breakingStrength", 1850);
    Revision first =
        stage.submit(
            stage.draft(project, "310-430", "A", "Towing arrangement", towing, weak),
            "The line is a stock size that we have used on sister tugs.");
    stage.daysAgo(41);
    stage.issue(arrangement, Decision.APPROVED, "");
    Actor surveyor = stage.as(DemoAccounts.SURVEYOR);
    Report report = weak.report();
    NewComment finding =
        NewComment.about(report, report.find("towline-strength", "escort-line").orElseThrow());
    Comment line =
        comments.add(
            surveyor,
            first.id(),
            new NewComment(
                Comment.Kind.DESIGNER,
                finding.text(),
                finding.clause(),
                new Spot(1, 1450.0, 1230.0, 0.0, 0.0)));
    comments.add(
        surveyor,
        first.id(),
        NewComment.toDesigner("Show the positions of the emergency release controls."));
    comments.add(
        surveyor,
        first.id(),
        new NewComment(
            Comment.Kind.SITE,
            "See the winch seat's under-deck welds before the space is closed.",
            "",
            null));
    stage.issue(first, Decision.RETURNED, "The escort line is weaker than the design load.");
    stage.daysAgo(9);
    comments.reply(
        stage.as(DemoAccounts.YARD),
        line.id(),
        "Changed to a line of 2600 kN in revision B.",
        null);
    stage.submit(
        stage.draft(
            project, "310-430", "B", "Towing arrangement", towing, DemoSheet.of(CALCULATOR)),
        "");
    stage.submit(project, "310-210", "shell-expansion", DemoSheet.of("bv-tug-hull"));
    List<RegisterEntry> booklet =
        stage.entries(project, entry -> entry.calculators().contains("bv-tug-stability"));
    Revision stability =
        stage.submit(stage.draft(project, "310-150", "A", "Stability booklet", booklet, null), "");
    stage.daysAgo(1);
    stage.propose(
        stability,
        Decision.APPROVED,
        "Preliminary booklet; the final one follows the inclining test.");
  }
}
