package org.keelmark.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterChange;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.register.Selection;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** What a change of notations does to the register, the approvals and the survey items. */
@Tag("database")
class NotationChangesTest {
  private static final String GAS = "liquefied-gas-carrier";
  private static final Selection PLAIN = selection(Map.of(GAS, Map.of("ship-type", "2G")));
  private static final Selection COOLED =
      selection(Map.of(GAS, Map.of("ship-type", "2G"), "rmc-lg", Map.of()));
  private static final Selection STRICTER =
      selection(Map.of(GAS, Map.of("ship-type", "1G"), "rmc-lg", Map.of()));

  private final NotationChanges changes = bean(NotationChanges.class);
  private final Surveys surveys = bean(Surveys.class);
  private final Actor lead = as("lead");
  private final Project project = Fixtures.project("lr", COOLED.notations(), Map.of());
  private final Hull hull = Ships.hull(project, 0);

  @Test
  void whatIsDroppedStaysReadableAndComesBackWithItsApproval() {
    RegisterEntry plant = Fixtures.entry(project, "reliquefaction-plant");
    Revision all = Ships.ready(project);
    List<HullSurvey> items = surveys.of(lead, hull.id());
    RegisterChange preview = changes.preview(as("yard"), project.id(), PLAIN);
    assertThat(preview.dropped()).contains(plant.title());
    assertThat(register()).contains(plant);
    refused(403, "Only the lead", () -> changes.apply(as("yard"), project.id(), PLAIN));

    assertThat(changes.apply(lead, project.id(), PLAIN)).isEqualTo(preview);
    assertThat(register()).doesNotContain(plant);
    assertThat(bean(Revisions.class).requirements(lead, all.id())).contains(plant);
    assertThat(surveys.of(lead, hull.id())).hasSize(items.size() - 1);
    assertThat(Ships.standing(hull, GAS).status()).isEqualTo(NotationStatus.PLANS_APPROVED);

    assertThat(changes.apply(lead, project.id(), COOLED).restored()).contains(plant.title());
    assertThat(register()).contains(plant);
    assertThat(surveys.of(lead, hull.id())).isEqualTo(items).noneMatch(HullSurvey::isOpen);
    refused(409, "already", () -> changes.apply(lead, project.id(), COOLED));
  }

  @Test
  void whatWasAcceptedForLessDoesNotPassForMore() {
    Revision approved = Ships.ready(project);
    RegisterEntry tanks = Fixtures.entry(project, "tank-plan");
    bean(Register.class).waive(lead, tanks.id(), "As on her sisters.");

    assertThat(changes.apply(lead, project.id(), STRICTER).widened()).contains(tanks.title());

    assertThat(Fixtures.entry(project, "tank-plan").waiver()).isEmpty();
    Standing standing = Ships.standing(hull, GAS);
    assertThat(standing.status()).isEqualTo(NotationStatus.IN_PROGRESS);
    assertThat(standing.flags()).containsExactly(Outstanding.Kind.REAPPRAISAL);
    assertThat(standing.outstanding().get(0).since()).isAfter(approved.changedAt());
    assertThat(surveys.of(lead, hull.id()))
        .allMatch(item -> item.isOpen() == item.notations().contains(GAS));
  }

  @Test
  void aNotationThatAHullHoldsMustBeWithdrawnFirst() {
    Ships.ready(project);
    bean(Assignments.class).act(lead, hull.id(), GAS, NotationAct.ASSIGN, "");
    assertThat(changes.preview(lead, project.id(), STRICTER).obstacles()).hasSize(1);
    refused(409, "Withdraw it", () -> changes.apply(lead, project.id(), STRICTER));
    changes.apply(lead, project.id(), PLAIN);
    assertThat(Ships.standing(hull, GAS).status()).isEqualTo(NotationStatus.ASSIGNED);
  }

  @Test
  void anImpossibleOrIncompleteChoiceIsRefused() {
    String path = "/projects/" + project.id() + "/selection/preview";
    assertThat(
            Client.of("lead")
                .post(
                    path,
                    "{\"notations\": {\"rmc-lg\": {}}, \"answers\": {}, \"mainClass\": false}")
                .expect(422)
                .toString())
        .contains("presupposes", "LR III.3.1");
    assertThat(
            Client.of("lead")
                .post(path, "{\"notations\": {}, \"answers\": {}}")
                .expect(422)
                .toString())
        .contains("mainClass");
  }

  @Test
  void eachHullHasItsOwnSurveyItems() {
    HullSurvey item = surveys.of(lead, hull.id()).get(0);
    String path = "/survey-items/" + item.id();
    Map<String, Object> form =
        Map.of(
            "remark", "Seen.", "file", new Client.Upload("record.txt", "Passed".getBytes(UTF_8)));
    Client.of("yard").form(path + "/closure", form).expect(403);
    Client.of("yard2").form(path + "/closure", form).expect(404);
    Client.of("site").form(path + "/closure", Map.of("remark", " ")).expect(422);
    Client.of("site").post(path + "/waiver", "{\"reason\": \"No time.\"}").expect(403);
    Client.of("site").form(path + "/closure", form).expect(200);
    Client.of("lead").post(path + "/waiver", "{\"reason\": \"Late.\"}").expect(409);
    assertThat(Client.of("owner").get(path + "/file").text()).isEqualTo("Passed");
    Client.of("yard2").get(path + "/file").expect(404);

    Hull third = bean(Hulls.class).add(lead, project.id(), HullDetails.numbered("3"));
    assertThat(surveys.of(lead, third.id()))
        .hasSameSizeAs(surveys.of(lead, hull.id()))
        .allMatch(HullSurvey::isOpen);

    surveys.reopen(as("site"), item.id(), "That was her sister.");
    changes.apply(lead, project.id(), PLAIN);
    assertThat(surveys.of(lead, hull.id()))
        .allMatch(HullSurvey::isOpen)
        .extracting(HullSurvey::ruleId)
        .containsOnlyOnce(item.ruleId());
  }

  private List<RegisterEntry> register() {
    return bean(Register.class).of(lead, project.id());
  }

  private static Selection selection(Map<String, Map<String, String>> notations) {
    return new Selection(notations, Map.of(), false);
  }
}
