package org.keelmark.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.impact.DesignChanges;
import org.keelmark.impact.Wanted;
import org.keelmark.rules.Particulars;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.springframework.jdbc.core.JdbcTemplate;

/** A project's register follows the size of its ship. */
@Tag("database")
class SizeTest {
  private static List<String> register(UUID projectId) {
    return bean(Register.class).of(as("lead"), projectId).stream()
        .flatMap(entry -> entry.ruleId().stream())
        .toList();
  }

  @Test
  void aLargeTankerCannotAnswerItsEmergencyTowingAway() {
    JsonNode opened =
        Client.of("lead")
            .post(
                "/projects",
                Json.write(
                    Map.of(
                        "name", "Test tanker",
                        "yardId", as("yard").organisationId(),
                        "ownerId", as("owner").organisationId(),
                        "contractDate", "2022-03-01",
                        "rulebook", "intlreg",
                        "notations", Map.of("oil-tanker", Map.of()),
                        "answers", Map.of("large-tanker", false),
                        "particulars", Map.of("deadweight", 114_800, "ruleLength", 240),
                        "hulls", List.of(Map.of("number", "1")))))
            .expect(201);

    assertThat(opened.get("warnings").toString())
        .contains("was answered no", "114800 t", "must have CSR");
    assertThat(register(UUID.fromString(opened.get("id").asText()))).contains("emergency-towing");
  }

  @Test
  void aChangeOfDeadweightBringsItsDocuments() {
    Project project =
        Fixtures.project(
            "intlreg", Map.of("product-tanker", Map.of()), Map.of("deadweight", 19_000.0));
    assertThat(register(project.id())).doesNotContain("emergency-towing");

    DesignChanges changes = bean(DesignChanges.class);
    UUID change =
        changes
            .propose(
                as("yard"),
                project.id(),
                Wanted.particular(Particulars.DEADWEIGHT, 21_000),
                "Lengthened.")
            .id();
    assertThat(changes.impact(as("lead"), change).orElseThrow().caveats())
        .anyMatch(each -> each.contains("Emergency towing"));
    changes.accept(as("lead"), change, "", Set.of());

    assertThat(register(project.id())).contains("emergency-towing");
  }

  @Test
  void aLeadBringsAnOlderRegisterUpToDate() {
    Project project = Fixtures.iceShip();
    NotationChanges changes = bean(NotationChanges.class);
    assertThat(changes.isOutdated(as("lead"), project.id())).isFalse();
    bean(JdbcTemplate.class)
        .update(
            "update register_entry set calculators = '', parts = '' where id = ?",
            Fixtures.entry(project, "ice-framing").id());
    assertThat(changes.isOutdated(as("lead"), project.id())).isTrue();

    changes.apply(as("lead"), project.id(), project.selection());

    assertThat(Fixtures.entry(project, "ice-framing").calculators())
        .containsExactly("intlreg-baltic-hull");
    assertThat(changes.isOutdated(as("lead"), project.id())).isFalse();
  }
}
