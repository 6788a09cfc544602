package org.keelmark.demo;

import java.io.ByteArrayInputStream;
import java.util.Map;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Wanted;
import org.keelmark.impact.ui.SampleModel;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Project;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * An approved ICE-1B hull, a power calculation for a larger engine, and the yard's proposal to fit
 * it.
 */
@Component
@Order(35)
class ChangeStory implements DemoStory {
  private static final String HULL = "intlreg-baltic-hull";
  private static final double LARGER_ENGINE = 8400;

  private final DesignChanges changes;

  ChangeStory(DesignChanges changes) {
    this.changes = changes;
  }

  @Bean
  @ConditionalOnBooleanProperty("keelmark.demo")
  static SampleModel sampleModel() {
    return new SampleModel(DemoModel.FILE_NAME, () -> new ByteArrayInputStream(DemoModel.ocx()));
  }

  @Override
  public void tell(Stage stage) {
    stage.daysAgo(90);
    DemoSheet hull = sizedFor1B();
    Project project =
        stage.open(
            "Example Sleet, ice-class coaster",
            "intlreg",
            new Selection(
                Map.of("ice-1b", Map.of()),
                Map.of("torsional-resonance", false, "alternative-ice-design", false),
                false),
            hull.particulars(Map.of()),
            new HullDetails("470", "Example Sleet", "", stage.inDays(380), stage.inDays(410)));
    stage.daysAgo(80);
    Revision shell =
        stage.submit(
            stage.draft(
                project,
                "470-210",
                "A",
                "Shell expansion",
                stage.entry(project, "shell-expansion"),
                hull),
            "");
    Revision inlets = stage.submit(project, "470-620", "ice-sea-inlets");
    stage.daysAgo(70);
    stage.issue(shell, Decision.APPROVED, "");
    stage.issue(inlets, Decision.APPROVED, "");

    stage.daysAgo(2);
    DemoSheet power = DemoSheet.of("intlreg-baltic-power");
    power.values().putAll(Map.of("iceClass", "ICE-1B", "enginePower", LARGER_ENGINE));
    stage.submit(
        stage.draft(
            project, "470-610", "A", "Power calculation", stage.entry(project, "ice-power"), power),
        "");
    changes.propose(
        stage.as(DemoAccounts.YARD),
        project.id(),
        Wanted.particular(Particulars.ENGINE_POWER, LARGER_ENGINE),
        "The charterer asks for a larger engine.");
  }

  /** The example, with each belt plate as thin as ICE-1B allows in steps of 0.5 mm. */
  private static DemoSheet sizedFor1B() {
    DemoSheet sheet = DemoSheet.of(HULL);
    sheet.values().put("iceClass", "ICE-1B");
    return sheet.withPlates(Integer.MAX_VALUE, required -> Math.ceil(2 * required) / 2);
  }
}
