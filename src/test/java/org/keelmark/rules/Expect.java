package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Short assertions on one finding, and GZ tables, for the tests of calculators. */
public final class Expect {
  private Expect() {}

  public static void finding(Finding finding, Verdict verdict, double required) {
    assertThat(finding.verdict()).as(finding.key()).isEqualTo(verdict);
    figure(finding.key(), finding.required(), required);
  }

  public static void finding(Finding finding, Verdict verdict, double required, double offered) {
    finding(finding, verdict, required);
    figure(finding.key(), finding.offered(), offered);
  }

  public static void withoutFigures(Finding finding, Verdict verdict) {
    assertThat(finding.verdict()).as(finding.key()).isEqualTo(verdict);
    assertThat(finding.required()).isNull();
    assertThat(finding.offered()).isNull();
  }

  public static void withoutFigures(Sheets sheet, String check, String item, Verdict expected) {
    withoutFigures(sheet.finding(check, item), expected);
  }

  public static void required(Sheets sheet, String check, String item, double expected) {
    figure(check, sheet.finding(check, item).required(), expected);
  }

  public static void verdict(Sheets sheet, String check, String item, Verdict expected) {
    assertThat(sheet.finding(check, item).verdict()).as(check).isEqualTo(expected);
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

  private static void figure(String name, Double found, double expected) {
    assertThat(found).as(name).isCloseTo(expected, within(1e-4 * Math.abs(expected) + 1e-9));
  }
}
