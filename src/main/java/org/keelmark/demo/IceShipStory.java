package org.keelmark.demo;

import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Map;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Project;
import org.keelmark.rules.register.Selection;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * An ice-class cargo ship at the start of approval, with a failing shell expansion ready to send,
 * and a propeller calculation that leaves a question open.
 */
@Component
@Order(10)
class IceShipStory implements DemoStory {
  private static final String CALCULATOR = "intlreg-baltic-hull";

  /** In kW. */
  private static final int SHAFT_MOTOR = 1200;

  private final Uploads uploads;
  private final Drafts drafts;

  IceShipStory(Uploads uploads, Drafts drafts) {
    this.uploads = uploads;
    this.drafts = drafts;
  }

  @Override
  public void tell(Stage stage) {
    stage.daysAgo(30);
    Selection selection =
        new Selection(
            Map.of("ice-1a", Map.of()),
            Map.of("torsional-resonance", false, "alternative-ice-design", false),
            true);
    Project project =
        stage.open(
            "Example Frost, ice-class cargo ship",
            "intlreg",
            selection,
            withShaftMotor().particulars(Map.of("breadth", 21.0, "depth", 11.0)),
            new HullDetails("501", "Example Frost", "", stage.inDays(420), stage.inDays(460)),
            new HullDetails("502", "Example Rime", "", stage.inDays(540), stage.inDays(580)));
    stage.daysAgo(26);
    Revision arrangement = stage.submit(project, "501-100", "general-arrangement");
    stage.daysAgo(17);
    stage.issue(arrangement, Decision.APPROVED, "");
    stage.daysAgo(16);
    stage.submit(
        project,
        "501-620",
        "ice-sea-inlets",
        DemoSheet.of("intlreg-baltic-power").with("additionalPower", SHAFT_MOTOR));
    stage.daysAgo(1);
    Revision shell =
        stage.draft(
            project,
            "501-210",
            "A",
            "Shell expansion",
            stage.entry(project, "shell-expansion"),
            tooThin());
    attachCorrected(stage, project, shell);
    stage.draft(
        project,
        "501-640",
        "A",
        "Propeller blades under ice loads",
        stage.entry(project, "ice-blade-analysis"),
        withOpenQuestion());
  }

  /**
   * Correcting the datasheet alone leaves the drawing at odds with it, so the right one is at hand.
   */
  private void attachCorrected(Stage stage, Project project, Revision draft) {
    DemoSheet sound = withShaftMotor();
    DemoDrawing.TitleBlock block =
        new DemoDrawing.TitleBlock(
            project.yard().name(), project.name(), draft.number(), draft.title(), draft.label());
    StoredFile corrected =
        uploads.made(
            "Corrected drawing, " + sound.platesUnlike(tooThin()) + ".pdf",
            file -> {
              try (OutputStream out = Files.newOutputStream(file)) {
                DemoDrawing.write(block, CALCULATOR, sound.values(), out);
              }
            });
    drafts.attach(stage.as(DemoAccounts.YARD), draft.id(), corrected);
  }

  /** The ice loads on a blade depend on whether it runs in a nozzle. */
  private static DemoSheet withOpenQuestion() {
    DemoSheet propeller = DemoSheet.of("intlreg-baltic-propeller").with("shaftImmersion", 3.3);
    propeller.values().remove("ducted");
    return propeller;
  }

  /** The Finnish-Swedish regulations count a shaft motor's power, and the book does not. */
  private static DemoSheet withShaftMotor() {
    return DemoSheet.of(CALCULATOR).with("additionalPower", SHAFT_MOTOR);
  }

  /** B7 fails under both rules. C7 meets the book, and fails only the regulations in force. */
  private static DemoSheet tooThin() {
    return withShaftMotor()
        .with("plates", "B7", "thickness", 16)
        .with("plates", "C7", "thickness", 17.5);
  }
}
