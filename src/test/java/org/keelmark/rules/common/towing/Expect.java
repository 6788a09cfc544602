package org.keelmark.rules.common.towing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;

/** Short assertions and GZ tables for the tests of towing and offshore calculators. */
public final class Expect {
  private Expect() {}

  public static void finding(Finding finding, Verdict verdict, double required) {
    assertThat(finding.verdict()).as(finding.key()).isEqualTo(verdict);
    assertThat(finding.required())
        .as(finding.key())
        .isCloseTo(required, within(1e-4 * Math.abs(required) + 1e-9));
  }

  public static void finding(Finding finding, Verdict verdict, double required, double offered) {
    finding(finding, verdict, required);
    assertThat(finding.offered())
        .as(finding.key())
        .isCloseTo(offered, within(1e-4 * Math.abs(offered) + 1e-9));
  }

  public static void withoutFigures(Finding finding, Verdict verdict) {
    assertThat(finding.verdict()).as(finding.key()).isEqualTo(verdict);
    assertThat(finding.required()).isNull();
    assertThat(finding.offered()).isNull();
  }

  /** The curve of the condition "c", from pairs of heel and GZ. */
  public static List<Map<String, Object>> curve(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            i ->
                Map.<String, Object>of(
                    "condition", "c", "heel", pairs[2 * i], "gz", pairs[2 * i + 1]))
        .toList();
  }
}
