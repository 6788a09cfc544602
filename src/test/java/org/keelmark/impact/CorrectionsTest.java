package org.keelmark.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Fixtures.reload;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Paging;
import org.keelmark.datasheet.Json;
import org.keelmark.notification.Notifications;
import org.keelmark.project.Project;
import org.keelmark.submission.Revision;
import org.springframework.jdbc.core.JdbcTemplate;

/** What an upgrade does to approvals that an older calculator passed. */
@Tag("database")
class CorrectionsTest {
  @Test
  void anApprovalWithOpenQuestionsIsListedForTheLeadAndNotFlagged() {
    Project project = Sleet.project();
    Revision shell = Sleet.approvedShell(project);
    Map<String, Object> plates = Sleet.example(Sleet.HULL);
    plates.put("frames", List.of());
    bean(JdbcTemplate.class)
        .update(
            "update revision_sheet set calculator_version = 1, parts = '', input = ? where revision_id = ?",
            Json.write(plates),
            shell.id());

    bean(Corrections.class).sweep();

    assertThat(reload(shell).reappraisal()).isEmpty();
    assertThat(bean(Corrections.class).report(as("lead"), project.id()).drawings())
        .singleElement()
        .satisfies(
            drawing -> {
              assertThat(drawing.effect()).isEqualTo(Impact.Effect.OPEN_QUESTIONS);
              assertThat(drawing.why()).contains("Frames");
            });
    assertThat(bean(Notifications.class).of(as("lead"), new Paging(0, 20)).items())
        .anyMatch(notice -> notice.text().contains("has open questions on " + shell.name()));
  }
}
