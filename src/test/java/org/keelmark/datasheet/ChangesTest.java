package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Book;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;

class ChangesTest {
  private static final Declaration SHEET =
      Declaration.of("test", "Test", Book.INTLREG)
          .section("Ship", Field.number("power", "Engine power", Unit.KW, 0, 1e5))
          .tables(Table.of("plates", "Plates", Field.number("t", "Thickness", Unit.MM, 0, 100)))
          .build();

  @Test
  void theOrderOfRowsAndTheFormOfNumbersAreNoChange() {
    assertThat(
            changes(
                "{'power': 5000, 'plates': [{'id': 'A', 't': 20}, {'id': 'B', 't': 9}]}",
                "{'plates': [{'id': 'B', 't': 9.0}, {'id': 'A', 't': 20}], 'power': 5e3}"))
        .isEmpty();
  }

  @Test
  void listsValuesAndRowsThatChangedCameOrWent() {
    assertThat(
            changes(
                "{'power': 5000, 'old': true, 'plates': [{'id': 'A', 't': 20}, {'id': 'B', 't': 9}]}",
                "{'power': 5000.001, 'plates': [{'id': 'A', 't': 22}, {'id': 'C', 't': 9}]}"))
        .containsExactly(
            "Engine power|5000 kW|5000.001 kW",
            "Plates, A: Thickness|20 mm|22 mm",
            "Plates, C||listed",
            "Plates, B|listed|",
            "old|true|");
  }

  @Test
  void findingsThatGotWorseComeFirstAndAFailureThatWentIsListed() {
    List<FindingChanges.Change> changes =
        FindingChanges.between(
            List.of(
                finding("same", Verdict.PASS, "1"),
                finding("figure", Verdict.PASS, "1"),
                finding("gone", Verdict.FAIL, "1"),
                finding("worse", Verdict.PASS, "1")),
            List.of(
                finding("same", Verdict.PASS, "1"),
                finding("figure", Verdict.PASS, "2"),
                finding("worse", Verdict.REVIEW, "1")));
    assertThat(changes)
        .extracting(change -> change.latest().item())
        .containsExactly("worse", "gone", "figure");
    assertThat(changes)
        .extracting(FindingChanges.Change::isWorse)
        .containsExactly(true, false, false);
  }

  private static Finding finding(String item, Verdict verdict, String offered) {
    return Finding.stated("check", item, "Check", verdict, "1", offered, "");
  }

  private static List<String> changes(String before, String after) {
    return InputChanges.between(
            SHEET, Json.object(before.replace('\'', '"')), Json.object(after.replace('\'', '"')))
        .stream()
        .map(each -> each.label() + "|" + each.before() + "|" + each.after())
        .toList();
  }
}
