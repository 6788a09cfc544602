package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.support.Fixtures;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class StoredPrechecksTest {
  private static final String HULL = "intlreg-baltic-hull";

  @Test
  void aPrecheckIsFetchedWhenAskedForInEitherForm() {
    Revision revision =
        Fixtures.submit(
            Fixtures.iceShip(),
            "P-1",
            "A",
            Map.of(HULL, Sheets.example(HULL).values()),
            "shell-expansion");
    Report packed = sheet(revision).report().orElseThrow();
    assertThat(packed.findings()).isNotEmpty();

    RevisionSheet loadedBefore = sheet(revision);
    Report plain = packed.withWarnings(List.of("As the first release stored it."));
    bean(JdbcTemplate.class)
        .update(
            "update revision_sheet set report = ? where revision_id = ?",
            Json.write(plain),
            revision.id());
    assertThat(loadedBefore.report()).contains(plain);
  }

  private static RevisionSheet sheet(Revision revision) {
    return bean(Revisions.class).sheets(as("lead"), revision.id()).get(0);
  }
}
