package org.keelmark.rules.common.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.assertj.core.data.Percentage;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;

/**
 * Tests written as table rows: changes to a calculator's example, a finding, and what it must say.
 * A change is {@code field=value} or {@code table/row/column=value}; an empty value leaves it out.
 */
public final class Variations {
  private Variations() {}

  public static Sheets of(String calculator, String changes) {
    return change(Sheets.example(calculator), changes);
  }

  public static Sheets change(Sheets sheets, String changes) {
    for (String change : changes == null ? new String[0] : changes.split("; *", -1)) {
      String[] sides = change.split("=", 2);
      if (sides[0].equals("noneFitted")) {
        sheets.with(sides[0], List.of(sides[1].split(",", -1)));
      } else {
        sheets.withText(sides[0].split("/", -1), sides[1]);
      }
    }
    return sheets;
  }

  /** The finding is {@code check} or {@code check/item}; the verdict "none" expects no finding. */
  public static void expect(Sheets sheets, String key, String verdict, Double required) {
    Optional<Finding> finding =
        sheets.run().findings().stream().filter(each -> each.key().equals(key)).findFirst();
    assertThat(finding.map(found -> found.verdict().id()).orElse("none"))
        .as(key)
        .isEqualTo(verdict);
    Double found = finding.map(Finding::required).orElse(null);
    if (required == null) {
      assertThat(found).as(key).isNull();
    } else {
      assertThat(found).as(key).isCloseTo(required, Percentage.withPercentage(0.05));
    }
  }
}
