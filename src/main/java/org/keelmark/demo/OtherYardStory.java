package org.keelmark.demo;

import java.util.List;
import java.util.Map;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.project.HullDetails;
import org.keelmark.project.NewProject;
import org.keelmark.project.Projects;
import org.keelmark.rules.register.Selection;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A project of another yard and owner, which the demo's main yard and owner cannot see. */
@Component
@Order(40)
class OtherYardStory implements DemoStory {
  private final Provisioning provisioning;
  private final Projects projects;

  OtherYardStory(Provisioning provisioning, Projects projects) {
    this.provisioning = provisioning;
    this.projects = projects;
  }

  @Override
  public void tell(Stage stage) {
    stage.daysAgo(3);
    projects.open(
        stage.as(DemoAccounts.LEAD),
        new NewProject(
            "Sample Otter, harbour tug",
            stage.as(DemoAccounts.YARD2).organisationId(),
            provisioning.addOrganisation("Make-Believe Towage", Organisation.Kind.OWNER).id(),
            stage.inDays(-10),
            "bv",
            new Selection(Map.of("tug", Map.of("bollard-pull", "40")), Map.of(), false),
            Map.of("bollardPull", 392.4),
            List.of(HullDetails.numbered("88"))));
  }
}
