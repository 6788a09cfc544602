package org.keelmark.rules.common.baltic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** Assertions on one finding of a datasheet. */
final class Expect {
  private Expect() {}

  static void required(Sheets sheet, String check, String item, double expected) {
    assertThat(sheet.finding(check, item).required())
        .as(check)
        .isCloseTo(expected, withinPercentage(0.01));
  }

  static void verdict(Sheets sheet, String check, String item, Verdict expected) {
    assertThat(sheet.finding(check, item).verdict()).as(check).isEqualTo(expected);
  }

  static void withoutFigures(Sheets sheet, String check, String item, Verdict expected) {
    assertThat(sheet.finding(check, item))
        .extracting(Finding::verdict, Finding::required, Finding::offered)
        .containsExactly(expected, null, null);
  }
}
