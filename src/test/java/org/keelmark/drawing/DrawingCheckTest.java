package org.keelmark.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;

class DrawingCheckTest {
  private static final String HULL = "intlreg-baltic-hull";
  private static final Map<String, ?> PLATE =
      Map.of("plates", List.of(Map.of("id", "C7", "thickness", 16, "grade", "AH32")));

  @TempDir private Path folder;

  /** A semicolon starts a line, and a # a table's next column. */
  private static Draughtsman written(String lines) {
    Draughtsman sheet = new Draughtsman().titleBlock("901-210", "B", "SHELL EXPANSION");
    Habit.table(
        sheet, 200, List.of(lines.split(";", -1)), List.of(), line -> List.of(line.split("#", -1)));
    return sheet;
  }

  private DrawingCheck check(
      String calculator, Map<String, ?> input, Draughtsman sheet, Link... links)
      throws IOException {
    return DrawingCheck.of(
        Calculators.get(calculator).declaration(), input, sheet.read(folder), List.of(links));
  }

  private Verdict verdict(String calculator, Map<String, ?> input, Draughtsman sheet, Link... links)
      throws IOException {
    return check(calculator, input, sheet, links).rows().get(0).verdict();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C7;16 AH32                        | PASS
          c-7;16,0 mm AH 32                 | PASS
          C7;16                             | PASS
          C7;PL16                           | PASS
          C6, C7: 16 AH32                   | PASS
          C7;15.5 AH32                      | FAIL
          C7;16.5AH32                       | FAIL
          C7;t16 A                          | FAIL
          C7;14 THK                         | FAIL
          C7;16 AH36                        | FAIL
          C7;AH32                           | INFO
          C7;14                             | INFO
          C7;16 (14) AH32                   | INFO
          C7;16 AH32;14                     | INFO
          C7;16 AH                          | INFO
          C7;16 S235                        | INFO
          C7;16 1/2 AH32                    | INFO
          C7;160 AH32                       | INFO
          C7;REQ. t=16                      | INFO
          C7A;16 AH32                       | INFO
          C7-1;16 AH32                      | INFO
          C70;16 AH32                       | INFO
          C7;;;C8;16 AH32                   | INFO
          C7;C9 16 AH32                     | INFO
          C7;16 AH32;;;;C7 TO BE 14 mm      | FAIL
          PLATE#THK#GRADE;C7#16#            | INFO
          PLATE#THK#GRADE;C7#TBD#AH32       | INFO
          PLATE#THK#NEW THK;C7#16#14        | INFO
          PLATE#NET THK#GRADE;C7#16#AH32    | INFO
          PLATE#THK#REMARKS;C7#16#now t=14  | FAIL
          PLATE#THK#STL;C7#16#DH36          | INFO
          PLATE#MASS#WIDTH;C6#14#18;C7#90#16 | INFO
          PLATE#THK;C7#16;C7#14             | FAIL
          """)
  void aPlateIsConfirmedOnlyBeyondDoubt(String lines, Verdict expected) throws IOException {
    assertThat(verdict(HULL, PLATE, written(lines))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STERN LINE;Ø56 x 220 m, MBL 285 t          | PASS
          stern-line 2 796 kN                        | PASS
          stern-line;MBL=2,796 kN SWL 100 t          | PASS
          stern-line;MBL 2.8 MN                      | PASS
          stern-line;MBL 284 t                       | FAIL
          stern-line;225 t                           | FAIL
          stern-line;MBL 3 MN                        | INFO
          stern-line;SWL 285 t                       | INFO
          ITEM#MBL;stern-line#285                    | INFO
          ITEM#MBL [kN];stern-line#285               | FAIL
          ITEM#SWL#MBL;#(t)#(t);stern-line#95#285    | PASS
          ITEM#stern-line#bow-line;MBL [t]#225#285   | FAIL
          """)
  void aLineIsReadInAnyUnit(String lines, Verdict expected) throws IOException {
    Map<String, ?> line =
        Map.of("towlines", List.of(Map.of("id", "stern-line", "breakingStrength", 2795.9)));
    assertThat(verdict("bv-tug-towing", line, written(lines))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T1;1860 m³;MARVS 7.0 barg                       | PASS
          T1;V = 1,860 m3;MARVS 0.7 MPa                   | PASS
          T1;1860 m³;MARVS 6.5 bar                        | FAIL
          T1;1680 m³                                      | FAIL
          T1;1860 m³;6.5 bar                              | INFO
          TANK#VOL. [m³]#MARVS [kPa];T1#1860#700          | PASS
          TANK#VOL. [m³]#P [bar];T1#1860#6.5              | INFO
          TANK#98 % [m³]#CAPACITY [m³];T1#1823#1860       | PASS
          """)
  void aTankIsReadWithItsPressures(String lines, Verdict expected) throws IOException {
    Map<String, ?> tank =
        Map.of(
            "tanks",
            List.of(Map.of("id", "T1", "volume", 1860, "marvs", 7, "designVapourPressure", 7)));
    assertThat(verdict("lr-gas-tank-plan", tank, written(lines))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F1;HP 180x9                  | PASS
          F1 180 x 9 FB                | PASS
          F1;HP 180x8                  | FAIL
          FRAME#PROFILE;F1#HP160x9     | FAIL
          F1;9 AH32                    | INFO
          """)
  void aFrameIsReadFromItsProfile(String lines, Verdict expected) throws IOException {
    Map<String, ?> frame =
        Map.of("frames", List.of(Map.of("id", "F1", "webHeight", 180, "webThickness", 9)));
    assertThat(verdict(HULL, frame, written(lines))).isEqualTo(expected);
  }

  @Test
  void aGradeIsHeldToTheYieldStressWhereTheDatasheetHasNone() throws IOException {
    Map<String, ?> plate =
        Map.of("plates", List.of(Map.of("id", "C7", "thickness", 16, "yieldStress", 355)));
    assertThat(verdict("abs-baltic-hull", plate, written("C7;16 DH36"))).isEqualTo(Verdict.PASS);
    assertThat(verdict("abs-baltic-hull", plate, written("C7;16 A"))).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q 3 Tr | Q",
        "q 1 g | Q",
        "q 0 0 0 0 k | Q",
        "q /Clear gs | Q",
        "/OC /Off BDC | EMC",
        "q 0 0 10 10 re W n | Q",
        "q 1 0 0 1 -900 0 cm | Q",
        "q | 1 g 95 95 100 20 re f Q",
        "q 95 95 100 20 re f | Q"
      })
  void hiddenTextIsNotRead(String around) throws IOException {
    String[] parts = around.split("\\|", -1);
    Draughtsman sheet = new Draughtsman().raw(parts[0]).text(100, 100, "hidden").raw(parts[1]);
    sheet.raw("q 95 195 100 20 re f 1 g").text(100, 200, "shown").raw("Q");
    assertThat(sheet.read(folder).words()).extracting(Word::text).containsExactly("shown");
  }

  @Test
  void aFailureGivesBothFiguresAndThePlace() throws IOException {
    DrawingCheck check = check(HULL, PLATE, written("C7;14 AH32"));
    assertThat(check.findings().get(0).notes())
        .containsExactly(
            "Thickness: the drawing shows 14 mm (sheet 1, 77 mm from the left and 845 mm from the top), and the datasheet has 16 mm.");
    assertThat(check.remark())
        .hasValue("The drawing confirms 0 of 1 plates. It shows other figures for 1 row.");
  }

  @Test
  void aDrawingOfSomethingElseIsForReviewButABlankOneIsOnlyUnread() throws IOException {
    assertThat(check(HULL, PLATE, written("RUDDER STOCK")).findings())
        .extracting(Finding::verdict)
        .containsExactly(Verdict.REVIEW, Verdict.INFO);
    DrawingCheck blank = check(HULL, PLATE, new Draughtsman());
    assertThat(blank.findings()).extracting(Finding::verdict).containsExactly(Verdict.INFO);
    assertThat(blank.remark().orElseThrow()).startsWith("The drawing could not be read.");
  }

  @Test
  void agreementAloneMakesNoPass() throws IOException {
    Report open =
        new Report(
            HULL,
            1,
            "",
            "",
            "",
            Verdict.MISSING_DATA,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null);
    Report held = check(HULL, PLATE, written("C7;16 AH32")).addTo(open);
    assertThat(held.verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(DrawingCheck.remarkIn(held)).hasValue("The drawing confirms 1 of 1 plates.");
  }

  @Test
  void aLinkFindsAFigureButHidesNoOther() throws IOException {
    Link link = new Link("plates", "C7", "thickness", new Place(1, 895, 495, 30, 20));
    assertThat(verdict(HULL, PLATE, written("").text(900, 500, "16"), link))
        .isEqualTo(Verdict.PASS);
    assertThat(verdict(HULL, PLATE, written("").text(900, 500, "14"), link))
        .isEqualTo(Verdict.FAIL);
    assertThat(verdict(HULL, PLATE, written("t=14").text(900, 500, "16"), link))
        .isEqualTo(Verdict.PASS);
    assertThat(verdict(HULL, PLATE, written("ALL PLATES 14 mm").text(900, 500, "16"), link))
        .isEqualTo(Verdict.INFO);
    assertThat(verdict(HULL, PLATE, written("C7;14 AH32"), link)).isEqualTo(Verdict.FAIL);
    assertThat(verdict(HULL, PLATE, written("C7;14 AH32").text(900, 500, "16"), link))
        .isEqualTo(Verdict.REVIEW);
  }

  @Test
  void aSlowOrDamagedFileIsUnread() throws IOException {
    Path file = Files.write(folder.resolve("slow.pdf"), written("C7;16 AH32").pdf());
    assertThat(DrawingText.read(file, Duration.ofNanos(-1)).whyUnread())
        .hasValue("It takes too long to read.");
    assertThat(
            DrawingText.read(Files.writeString(file, "%PDF-1.7 and no more"), DrawingText.LIMIT)
                .whyUnread())
        .isPresent();
  }

  @Test
  void theWordsAreKeptWhole() throws IOException {
    DrawingText text = written("C7;16 AH32").box(100, 900, 300, 200).read(folder);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    text.writeTo(new DataOutputStream(bytes));
    DrawingText kept =
        DrawingText.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    assertThat(kept.words()).isNotEmpty().isEqualTo(text.words());
    assertThat(kept.sheets().get(0).lines()).hasSize(4);
  }

  @Test
  void aStrokeFontsWrappedNotesAreReadApartWithTheirCubicMetres() throws IOException {
    Draughtsman sheet =
        new Draughtsman()
            .note("CARGO OIL TANK T1 (P&S) 1860.5 M", 200, 500, 90, 70)
            .note("3", 283, 508, 7, 9)
            .note("CARGO OIL TANK T2 (P&S) 1680 M", 310, 500, 90, 70)
            .note("3", 390, 508, 7, 9)
            .line(266, 532, 290, 532);
    Map<String, ?> tanks =
        Map.of(
            "tanks",
            List.of(Map.of("id", "T1", "volume", 1860.5), Map.of("id", "T2", "volume", 1860)));
    assertThat(check("intlreg-oil-tank-plan", tanks, sheet).rows())
        .extracting(RowOnDrawing::verdict)
        .containsExactly(Verdict.PASS, Verdict.FAIL);
  }

  @Test
  void aTitleNeedsNoCaptionAndABlankNumberStaysBlank() throws IOException {
    Draughtsman sheet =
        new Draughtsman()
            .text(2000, 260, 40, "MV EXAMPLE")
            .text(2040, 210, 22, "CAPACITY")
            .text(2050, 180, 22, "PLAN")
            .text(2060, 140, 17, "0815")
            .text(2200, 154, "Dwg No.")
            .text(2400, 154, "Rev.");
    assertThat(TitleBlock.of(sheet.read(folder)))
        .isEqualTo(new TitleBlock("", "", "CAPACITY PLAN"));
  }

  @Test
  void unnumberedPlatesBesideTheLabelsCastNoDoubt() throws IOException {
    Draughtsman sheet = written("C7;16 AH32").box(150, 920, 150, 100).box(300, 920, 150, 100);
    assertThat(verdict(HULL, PLATE, sheet.text(320, 970, "14 AH32"))).isEqualTo(Verdict.PASS);
    assertThat(verdict(HULL, PLATE, written("C7;16 AH32").text(320, 970, "14 AH32")))
        .isEqualTo(Verdict.INFO);
  }

  @Test
  void aSheerStrakeIsNotAtTheBilge() throws IOException {
    Map<String, ?> plates =
        Map.of(
            "plates",
            List.of(
                Map.of("id", "A1", "thickness", 16, "zLow", 0, "zHigh", 2),
                Map.of("id", "E1", "thickness", 16, "zLow", 8, "zHigh", 10)));
    assertThat(check(HULL, plates, written("A1 t=16;;E1 t=16;;;;SHEER STRAKE 14 mm")).rows())
        .extracting(RowOnDrawing::verdict)
        .containsExactly(Verdict.PASS, Verdict.INFO);
  }

  @Test
  void theTitleBlockIsReadAndNotTheListsAboveIt() throws IOException {
    TitleBlock block =
        TitleBlock.of(
            written(
                    "REV#DATE#DESCRIPTION;A#1.2.26#First issue;;DWG No.#TITLE;901-100#GENERAL ARRANGEMENT")
                .read(folder));
    assertThat(block).isEqualTo(new TitleBlock("901-210", "B", "SHELL EXPANSION"));
    assertThat(block.differences("901/210", "b", "Shell expansion, aft")).isEmpty();
    assertThat(block.differences("901-210", "C", ""))
        .containsExactly("The title block gives the revision as “B”, but “C” was entered.");
  }
}
