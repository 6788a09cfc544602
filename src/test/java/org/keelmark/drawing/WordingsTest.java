package org.keelmark.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Verdict;

/** However a difference is worded, and wherever it stands, it is never confirmed. */
class WordingsTest {
  private static final String HULL = "intlreg-baltic-hull";
  private static final Map<String, ?> PLATE =
      Map.of("id", "C7", "thickness", 16, "grade", "AH32", "yieldStress", 315);
  private static final Map<String, ?> FRAME =
      Map.of("id", "F1", "webHeight", 180, "webThickness", 9);

  @TempDir private Path folder;

  /** A semicolon starts a line, a # a table's next column, and a ~ the next sheet. */
  private static Draughtsman written(String lettering) {
    Draughtsman drawing = new Draughtsman().titleBlock("901-210", "B", "SHELL EXPANSION");
    for (String sheet : lettering.split(";~;", -1)) {
      Habit.table(
          drawing,
          200,
          List.of(sheet.split(";", -1)),
          List.of(),
          line -> List.of(line.split("#", -1)));
      drawing.nextSheet();
    }
    return drawing;
  }

  private DrawingCheck check(String calculator, Map<String, ?> input, Draughtsman drawing)
      throws IOException {
    return DrawingCheck.of(
        Calculators.get(calculator).declaration(), input, drawing.read(folder), List.of());
  }

  private Verdict verdict(String calculator, String table, Map<String, ?> row, Draughtsman drawing)
      throws IOException {
    return check(calculator, Map.of(table, List.of(row)), drawing).rows().get(0).verdict();
  }

  private Verdict plate(Draughtsman drawing) throws IOException {
    return verdict(HULL, "plates", PLATE, drawing);
  }

  private static Draughtsman labelled(String figures) {
    return new Draughtsman().text(200, 1000, "C7").text(200, 987, figures);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/drawings/wordings.txt",
      delimiter = '|',
      quoteCharacter = '`',
      numLinesToSkip = 1)
  void eachWordingHasItsVerdict(String row, Verdict expected, String lettering) throws IOException {
    Draughtsman drawing = written(lettering);
    Verdict verdict =
        switch (row) {
          case "line" ->
              verdict(
                  "bv-tug-towing",
                  "towlines",
                  Map.of("id", "stern-line", "breakingStrength", 2795.9),
                  drawing);
          case "tank" ->
              verdict(
                  "lr-gas-tank-plan",
                  "tanks",
                  Map.of("id", "T1", "volume", 1860, "marvs", 7, "designVapourPressure", 7),
                  drawing);
          case "1P" ->
              verdict(
                  "intlreg-oil-tank-plan", "tanks", Map.of("id", "1P", "volume", 8300), drawing);
          case "bulb" ->
              verdict(
                  HULL,
                  "frames",
                  Map.of("id", "F1", "profile", "bulb", "webHeight", 180, "webThickness", 9),
                  drawing);
          case "web" ->
              verdict(
                  HULL,
                  "webFrames",
                  Map.of(
                      "id",
                      "W1",
                      "webHeight",
                      600,
                      "webThickness",
                      13,
                      "flangeWidth",
                      200,
                      "flangeThickness",
                      18),
                  drawing);
          case "frame" -> verdict(HULL, "frames", FRAME, drawing);
          default -> plate(drawing);
        };
    assertThat(verdict).isEqualTo(expected);
  }

  @Test
  void aRaisedDigitMayBeADecimal() throws IOException {
    assertThat(plate(labelled("16").text(211.5, 991, 6, "5").text(219, 987, "AH32")))
        .isEqualTo(Verdict.INFO);
  }

  @Test
  void aCrossStrikesOutAllThatItCovers() throws IOException {
    assertThat(plate(labelled("16 AH32").line(198, 984, 244, 997).line(198, 997, 244, 984)))
        .isEqualTo(Verdict.INFO);
  }

  @Test
  void aGradeAtAnotherAngleIsNotOverlooked() throws IOException {
    assertThat(plate(labelled("t=16").raw("BT /F 10 Tf 0 1 -1 0 240 980 Tm (AH36) Tj ET")))
        .isEqualTo(Verdict.INFO);
  }

  @Test
  void aBroadWhiteLineOrAnInlineImageBlanksOldFigures() throws IOException {
    String image = "q 70 0 0 14 195 984 cm BI /W 1 /H 1 %s /F /AHx ID ff> EI Q";
    assertThat(plate(labelled("16 AH32").raw("q 1 G 13 w 195 990 m 260 990 l S Q")))
        .isEqualTo(Verdict.INFO);
    assertThat(plate(labelled("16 AH32").raw(image.formatted("/BPC 8 /CS /G"))))
        .isEqualTo(Verdict.INFO);
    assertThat(plate(labelled("16 AH32").raw(image.formatted("/IM true")))).isEqualTo(Verdict.PASS);
  }

  @Test
  void aFrameScaleAndTheBordersZonesAreNoFigures() throws IOException {
    Draughtsman drawing = written("PLATE#THK#GRADE;C7#16#AH32").nextSheet();
    drawing.text(100, 1000, "C7").text(10, 1000, "B");
    for (int frame = 0; frame < 50; frame += 5) {
      drawing.text(60 + 10 * frame, 940, String.valueOf(frame));
    }
    assertThat(plate(drawing)).isEqualTo(Verdict.PASS);
  }

  @Test
  void aSecondNumberInAPlatesOutlineLeavesADoubt() throws IOException {
    assertThat(plate(labelled("16 AH32").box(120, 900, 240, 160).text(300, 930, "14")))
        .isEqualTo(Verdict.INFO);
  }

  @Test
  void anUnknownColumnCountsWhereItRepeatsTheOtherRows() throws IOException {
    List<Map<String, ?>> plates = new ArrayList<>();
    StringBuilder table = new StringBuilder("PLATE#THK#ORDERED");
    for (int i = 1; i <= 6; i++) {
      plates.add(Map.of("id", "C" + i, "thickness", 10 + i));
      table.append(";C%d#%d#%d".formatted(i, 10 + i, i == 1 ? 10 : 10 + i));
    }
    assertThat(check(HULL, Map.of("plates", plates), written(table.toString())).rows())
        .extracting(RowOnDrawing::verdict)
        .containsExactly(
            Verdict.INFO, Verdict.PASS, Verdict.PASS, Verdict.PASS, Verdict.PASS, Verdict.PASS);
  }

  @Test
  void anIdMayItselfLookLikeARange() throws IOException {
    assertThat(
            verdict(HULL, "plates", Map.of("id", "C5-C8", "thickness", 16), written("C5-C8;t=16")))
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aTableThatTheDrawingDoesNotCoverIsToldApart() throws IOException {
    Map<String, ?> input = Map.of("plates", List.of(PLATE), "frames", List.of(FRAME));
    assertThat(check(HULL, input, written("C7;16 AH32")).remark())
        .hasValue(
            "The drawing confirms 1 of 1 plates. Not found on it, and so not confirmed: frames (1).");
  }
}
