package org.keelmark.demo;

import java.util.Map;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Project;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Decision;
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
            DemoSheet.of(CALCULATOR).particulars(Map.of("breadth", 21.0, "depth", 11.0)),
            new HullDetails("501", "Example Frost", "", stage.inDays(420), stage.inDays(460)),
            new HullDetails("502", "Example Rime", "", stage.inDays(540), stage.inDays(580)));
    stage.daysAgo(26);
    Revision arrangement = stage.submit(project, "501-100", "general-arrangement");
    stage.daysAgo(17);
    stage.issue(arrangement, Decision.APPROVED, "");
    stage.daysAgo(16);
    stage.submit(project, "501-620", "ice-sea-inlets");
    stage.daysAgo(1);
    stage.draft(
        project,
        "501-210",
        "A",
        "Shell expansion",
        stage.entry(project, "shell-expansion"),
        tooThin());
    stage.draft(
        project,
        "501-640",
        "A",
        "Propeller blades under ice loads",
        stage.entry(project, "ice-blade-analysis"),
        withOpenQuestion());
  }

  /** The ice loads on a blade depend on whether it runs in a nozzle. */
  private static DemoSheet withOpenQuestion() {
    DemoSheet propeller = DemoSheet.of("intlreg-baltic-propeller");
    propeller.values().remove("ducted");
    return propeller;
  }

  /** The example, with its two most utilised plates a little under their required thickness. */
  private static DemoSheet tooThin() {
    return DemoSheet.of(CALCULATOR).withPlates(2, required -> Math.floor(required) - 1);
  }
}
