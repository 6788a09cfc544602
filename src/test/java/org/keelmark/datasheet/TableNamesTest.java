package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Problem;

/** Errors name a table as the user's file does, while programs still get its id. */
class TableNamesTest {
  private static final Calculator STABILITY = Calculators.get("bv-tug-stability");
  private static final String CONDITIONS =
      STABILITY.declaration().table("conditions").orElseThrow().label();

  private final Map<String, Object> values = Json.object(Calculators.example(STABILITY.id()));

  @Test
  void anEmptyTableGoesByItsSheetInAWorkbookAndByItsIdInJson() {
    values.remove("conditions");
    assertThat(problems(workbook()).get(0))
        .extracting(Problem::table, Problem::place)
        .containsExactly("conditions", CONDITIONS);
    assertThat(problems(json()).get(0).place()).isEqualTo("conditions");
  }

  @Test
  void aBrokenReferenceNamesTheSheetThatLacksTheRow() throws IOException {
    Json.rows(values.get("gzCurve")).orElseThrow().get(0).put("condition", "lost");
    DatasheetFile renamed =
        Workbooks.edit(
            workbook().content(),
            book -> book.setSheetName(book.getSheetIndex(CONDITIONS), "Cases $1"));
    assertThat(problems(workbook()).get(0).message()).endsWith("a row of " + CONDITIONS + ".");
    assertThat(problems(renamed).get(0).message()).endsWith("a row of Cases $1.");
    assertThat(problems(json()).get(0).message()).endsWith("a row of conditions.");
  }

  @Test
  void adviceNamesTablesByTheirTitles() {
    assertThat(problems(DatasheetFile.ofText("a.csv", "one,two\n1,2")).get(0).message())
        .contains(CONDITIONS, "GZ curves")
        .doesNotContain("gzCurve");
    assertThat(problems(DatasheetFile.ofText("a.csv", "heel,gz\n0,0")).get(0).message())
        .contains("first add the row of " + CONDITIONS);
  }

  private DatasheetFile workbook() {
    return new DatasheetFile("tug.xlsx", Template.xlsx(STABILITY.declaration(), values));
  }

  private DatasheetFile json() {
    return DatasheetFile.ofText("tug.json", Json.write(values));
  }

  private static List<Problem> problems(DatasheetFile file) {
    Reading reading = Datasheets.read(STABILITY, List.of(file), ReadOptions.NONE);
    return catchThrowableOfType(InvalidDatasheetException.class, reading::run).problems();
  }
}
