package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.impact.Sleet;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.support.Fixtures;

/** In a project, a drawing answers for the parts that its requirements name. */
@Tag("database")
class PartsTest {
  private static Report precheck(
      Project project, String number, Map<String, Object> sheet, String... covers) {
    Revision revision = Fixtures.submit(project, number, "A", Map.of(Sleet.HULL, sheet), covers);
    return bean(Revisions.class).sheets(as("yard"), revision.id()).get(0).report().orElseThrow();
  }

  @Test
  void aShellExpansionPassesForItsPlatingAndNoMore() {
    Project project = Sleet.project();
    Map<String, Object> plates = Sleet.example(Sleet.HULL);
    plates.keySet().removeAll(List.of("frames", "extents", "stringers", "webFrames"));

    Report shell = precheck(project, "S-1", plates, "shell-expansion");

    assertThat(shell.verdict()).isEqualTo(Verdict.PASS);
    assertThat(shell.covers())
        .anyMatch(part -> part.contains("plating"))
        .noneMatch(part -> part.matches("(?i).*fram.*"));
    assertThat(precheck(project, "S-2", plates, "ice-framing").verdict())
        .isEqualTo(Verdict.MISSING_DATA);
    assertThat(precheck(project, "S-3", plates, "shell-expansion", "ice-framing").verdict())
        .isEqualTo(Verdict.MISSING_DATA);
    assertThat(Calculators.get(Sleet.HULL).run(plates).verdict()).isEqualTo(Verdict.MISSING_DATA);
  }
}
