package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;

class TextFilesTest {
  private static final Calculator PLATING = new Plating();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bollardPull|65 t|637.65",
        "bollardPull|1 200,5 KN|1200.5",
        "bollardPull|1'200|1200",
        "pressure|18 bar|1.8",
        "pressure|0,250|0.25",
        "filling|98%|98",
        "filling|９７．５|97.5",
        "keelLaid|31/01/2024|2024-01-31",
        "keelLaid|1.2.2024|2024-02-01"
      })
  void convertsWhatPeopleType(String field, String text, String value) {
    assertThat(read(field + "\t" + text).values().get(field)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bollardPull|65 tons",
        "bollardPull|65 mm",
        "bollardPull|12-",
        "bollardPull|1,2,3",
        "bollardPull|10 20",
        "bollardPull|NaN",
        "bollardPull|<50",
        "keelLaid|01/02/2024"
      })
  void refusesWhatItCannotBeSureOf(String field, String text) {
    assertThatThrownBy(read(field + "\t" + text)::run)
        .hasMessageContainingAll("a.csv, line 1, column B", text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,250", "1.250"})
  void asksAboutALoneSeparator(String number) {
    String text = "id;thickness;spacing\nA;12;" + number;
    assertThatThrownBy(read(text)::values).hasMessageContainingAll("line 2, column C", "--decimal");
    assertThat(read(text).question().orElseThrow().answers())
        .map(
            answer ->
                plate(
                        Datasheets.read(
                            PLATING, List.of(DatasheetFile.ofText("a", text)), answer.options()))
                    .get("spacing"))
        .containsExactlyInAnyOrder(1250, 1.25);
  }

  @Test
  void otherNumbersSettleTheDecimalMarkUnlessTheyDisagree() {
    assertThat(plate(read("id;thickness;spacing\nA;12,5;1,250"))).containsEntry("spacing", 1.25);
    assertThat(read("id;thickness;spacing\nA;12,5;1,250\nB;12.5;1").question()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"corosionAddition", "Corr. add.", "Corrosion [mm]", "coatde"})
  void aMisspeltOptionalColumnIsRefused(String header) {
    assertThatThrownBy(read("id,thickness," + header + "\nA,12,1")::values)
        .hasMessageContainingAll(header, "Did you mean", "column C");
  }

  @Test
  void aRowOfDashesIsNoItem() {
    assertThat(plate(read("id,thickness\n-,[-]\nA,12"))).containsEntry("id", "A");
  }

  @Test
  void anUnrelatedColumnIsNamedInTheReport() {
    assertThat(read("id,Remarks,thickness\nA,new,12").run().warnings())
        .singleElement()
        .asString()
        .contains("Remarks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,thickness,spacing/A,12,5,1|has 4 cells",
        "id,thickness,spacing/A,12,5,/B,12,|has 4 cells",
        "id,thickness,Thickness (mm)/A,12,13|two columns",
        "id,thickness (net)/A,12|the ship's own",
        "id,thickness (kN)/A,12|cannot be converted",
        "id,thickness,Corrosion addition net/A,12,1|the ship's own",
        "id,thickness (mm)/,cm/A,12|The header says mm",
        "id,thickness/A,\"12|quotation mark",
        "bollardPull,65,5|splits this value",
        "bollardPull,65/bollardPull,66|given twice",
        "bollardPull,65/presure,1|Did you mean \"pressure\"",
        "bollardPull,65,kN,pressure,1/filling,98|one list",
        "one,two/1,2|No row names"
      })
  void neverReadsAroundAFault(String lines, String message) {
    String text = lines.replace('/', '\n');
    assertThatThrownBy(read(text)::values).hasMessageContaining(message);
  }

  @Test
  void reportsAllProblemsAtOnce() {
    assertThatThrownBy(read("Title\n\nid;thickness;spacing;coatde\nA;400;1,250;x\nB;thick;1;")::run)
        .hasMessageContainingAll(
            "line 3, column D", "line 4, column B", "line 4, column C", "line 5, column B");
  }

  @Test
  void refusesTooManyRowsAndTooManyBytes() {
    assertThatThrownBy(read("id,thickness\n" + "A,12\n".repeat(Limits.ROWS + 1))::values)
        .hasMessageContaining("50,000 rows");
    assertThatThrownBy(read(" ".repeat(Limits.FILE_BYTES + 1))::values)
        .hasMessageContaining("20 MB");
  }

  @Test
  void aBareCurveReplacesOnlyThatOfItsCondition() {
    Calculator stability = Calculators.get("bv-tug-stability");
    List<DatasheetFile> curve =
        List.of(
            DatasheetFile.ofText(
                "gz.txt", "Heel to Starboard\tGZ\rdeg\tm\r\n0,0\t0,000\r\n40,0\t1,250\r\n"));
    Map<String, Object> point = Map.of("condition", "A", "heel", 0, "gz", 0);
    Map<String, Object> two =
        Map.of(
            "conditions",
            List.of(Map.of("id", "A"), Map.of("id", "B")),
            "gzCurve",
            List.of(point, Map.of("condition", "B", "heel", 5)));

    Question question =
        Datasheets.readOver(stability, two, curve, ReadOptions.NONE).question().orElseThrow();
    assertThat(
            Datasheets.readOver(stability, two, curve, question.answers().get(1).options())
                .values())
        .containsEntry(
            "gzCurve",
            List.of(
                point,
                Map.of("condition", "B", "heel", 0, "gz", 0),
                Map.of("condition", "B", "heel", 40, "gz", 1.25)));

    Map<String, Object> one = Map.of("conditions", List.of(Map.of("id", "A")));
    assertThat(
            Json.rows(
                    Datasheets.readOver(stability, one, curve, ReadOptions.NONE)
                        .values()
                        .get("gzCurve"))
                .orElseThrow())
        .startsWith(point);
  }

  @Test
  void readsAReferenceCaseOfTheSameCalculatorOnly() {
    String json =
        "{\"calculator\": \"plating\", \"input\": {\"Bollard pull\": \"10 t\"}, \"expect\": []}";
    assertThat(read(json).values()).isEqualTo(Map.of("bollardPull", 98.1));
    assertThatThrownBy(read(json.replace("plating", "other"))::values)
        .hasMessageContaining("other");
  }

  private static Map<String, Object> plate(Reading reading) {
    return Json.rows(reading.values().get("plates")).orElseThrow().get(0);
  }

  private static Reading read(String text) {
    return Datasheets.read(PLATING, List.of(DatasheetFile.ofText("a.csv", text)), ReadOptions.NONE);
  }
}
