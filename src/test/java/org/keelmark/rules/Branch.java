package org.keelmark.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;

/** Checks one finding of a calculator's example after a few changes, written as text. */
public final class Branch {
  private Branch() {}

  /**
   * Runs the changed example and compares the finding.
   *
   * @param changes as {@code field=1 table.id.column=text}; nothing after the sign leaves a value
   *     out
   * @param finding the check, then its item if it has one
   * @param required null where the finding has no figure
   * @param verdict null where the check must not be reported
   */
  public static void expect(
      String calculator, String changes, String finding, Double required, Verdict verdict) {
    Sheets sheet = Sheets.example(calculator);
    for (String change : changes.split(" ", -1)) {
      String[] sides = change.split("=", -1);
      sheet.withText(sides[0].split("\\.", -1), sides[1].replace('_', ' '));
    }
    String[] key = finding.split(" ", -1);
    Optional<Finding> found = sheet.run().find(key[0], key.length > 1 ? key[1] : null);
    assertThat(found.map(Finding::verdict).orElse(null))
        .as(finding + " with " + changes)
        .isEqualTo(verdict);
    Double figure = found.map(Finding::required).orElse(null);
    if (required == null) {
      assertThat(figure).isNull();
    } else {
      assertThat(figure)
          .as(finding + " with " + changes)
          .isCloseTo(required, within(2e-4 * Math.abs(required)));
    }
  }
}
