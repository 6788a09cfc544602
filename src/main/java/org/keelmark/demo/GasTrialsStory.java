package org.keelmark.demo;

import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.Standings;
import org.keelmark.notation.Surveys;
import org.keelmark.project.Hull;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The LPG carrier's trials, after which her main notation waits only for the lead. */
@Component
@Order(35)
class GasTrialsStory implements DemoStory {
  private final Standings standings;
  private final Surveys surveys;

  GasTrialsStory(Standings standings, Surveys surveys) {
    this.standings = standings;
    this.surveys = surveys;
  }

  @Override
  public void tell(Stage stage) {
    stage.daysAgo(1);
    Actor site = stage.as(DemoAccounts.SITE);
    Hull hull = standings.fleet(site, "Example Vapour", new Paging(0, 1)).items().get(0).hull();
    for (HullSurvey item : surveys.of(site, hull.id())) {
      if (item.ruleId().equals("first-loaded-voyage")) {
        surveys.waive(
            stage.as(DemoAccounts.LEAD),
            item.id(),
            "To be seen in service, after the first loaded voyage.");
      } else if (item.notations().contains("liquefied-gas-carrier")) {
        surveys.close(site, item.id(), "Seen and found in order.", null);
      }
    }
  }
}
