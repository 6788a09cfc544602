package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.TestServer.bean;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import org.camunda.bpm.engine.ManagementService;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class MonitoringTest {
  @Test
  void aJobThatWaitsForItsRetryIsDueAndSoonTriedAgain() throws IOException {
    Revision revision = Fixtures.issue(Fixtures.submit(Fixtures.iceShip()), Decision.APPROVED);
    ManagementService jobs = bean(ProcessEngine.class).getManagementService();
    String job =
        bean(JdbcTemplate.class)
            .queryForObject(
                "select id_ from act_ru_job where process_instance_id_ in (select id_ from act_ru_execution where business_key_ = ?)",
                String.class,
                revision.id().toString());
    double due = due();

    Path drawing = bean(FileStore.class).read(revision.drawing().orElseThrow().sha256());
    Path aside = Files.move(drawing, drawing.resolveSibling("aside"));
    try {
      assertThatThrownBy(() -> jobs.executeJob(job))
          .hasRootCauseInstanceOf(NoSuchFileException.class);
    } finally {
      Files.move(aside, drawing);
    }
    Instant retry = jobs.createJobQuery().jobId(job).singleResult().getDuedate().toInstant();
    assertThat(retry).isBefore(ClockUtil.now().toInstant().plus(Duration.ofSeconds(3)));

    jobs.setJobDuedate(job, Timestamp.from(retry.plus(Duration.ofDays(1))));
    assertThat(due()).isEqualTo(due);
    jobs.executeJob(job);
    assertThat(due()).isEqualTo(due - 1);
  }

  private static double due() {
    return bean(MeterRegistry.class).get("keelmark.jobs.due").gauge().value();
  }
}
