package org.keelmark.demo;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.keelmark.identity.Actor;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Milestone;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Condition;
import org.keelmark.review.ConditionFollowUp;
import org.keelmark.review.Conditions;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewCondition;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** An LPG carrier whose plans are approved, with conditions still to be met. */
@Component
@Order(30)
class GasCarrierStory implements DemoStory {
  private static final String CALCULATOR = "lr-gas-tank-plan";

  private final Conditions conditions;
  private final ConditionFollowUp followUp;

  GasCarrierStory(Conditions conditions, ConditionFollowUp followUp) {
    this.conditions = conditions;
    this.followUp = followUp;
  }

  @Override
  public void tell(Stage stage) {
    stage.daysAgo(200);
    Map<String, String> qualifiers =
        Map.of("ship-type", "2G", "vapour-pressure", "7", "min-temperature", "-48");
    Project project =
        stage.open(
            "Example Vapour, LPG carrier",
            "lr",
            new Selection(
                Map.of("liquefied-gas-carrier", qualifiers, "rmc-lg", Map.of()),
                Map.of("secondary-barrier", false),
                false),
            DemoSheet.of(CALCULATOR).particulars(Map.of("serviceSpeed", 15.5)),
            new HullDetails("740", "Example Vapour", "", stage.inDays(245), stage.inDays(280)));
    stage.daysAgo(170);
    Predicate<RegisterEntry> onTankPlan = entry -> entry.calculators().contains(CALCULATOR);
    Revision tanks =
        stage.submit(
            stage.draft(
                project,
                "740-120",
                "A",
                "Tank plan",
                stage.entries(project, onTankPlan),
                DemoSheet.of(CALCULATOR).with("keelLaidDate", stage.inDays(0).toString())),
            "");
    stage.daysAgo(160);
    Actor surveyor = stage.as(DemoAccounts.SURVEYOR);
    Condition tables =
        conditions
            .add(
                surveyor,
                tanks.id(),
                new NewCondition(
                    "Submit the calibrated tank tables.",
                    Condition.Party.YARD,
                    Deadline.at(Milestone.BEFORE_SEA_TRIALS)))
            .get(0);
    conditions.add(
        surveyor,
        tanks.id(),
        new NewCondition(
            "Place the approved list of loading limits on board.",
            Condition.Party.YARD,
            Deadline.at(Milestone.BEFORE_DELIVERY)));
    stage.issue(tanks, Decision.APPROVED, "");
    int day = 140;
    for (Discipline discipline : Discipline.values()) {
      List<RegisterEntry> covers =
          stage.entries(
              project,
              onTankPlan
                  .negate()
                  .and(entry -> entry.disciplines().iterator().next() == discipline));
      if (!covers.isEmpty()) {
        stage.daysAgo(day);
        Revision set =
            stage.submit(
                stage.draft(
                    project,
                    "740-" + (1140 - 5 * day),
                    "A",
                    discipline.label() + " drawings of the cargo area",
                    covers,
                    null),
                "");
        stage.daysAgo(day - 11);
        stage.issue(set, Decision.APPROVED, "");
        day -= 20;
      }
    }
    stage.daysAgo(2);
    followUp.giveEvidence(
        stage.as(DemoAccounts.YARD),
        tables.id(),
        "All three tanks were calibrated last week; tables 740-125 are on site.",
        null);
  }
}
