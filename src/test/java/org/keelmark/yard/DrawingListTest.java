package org.keelmark.yard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.DatasheetFile;

class DrawingListTest {
  @Test
  void aYardsOwnLayoutIsReadAndTheRestIsNamed() {
    DrawingList list =
        read(
            """
            Drawing list NB901
            No.;Dwg. No.;Drawing name;Planned submission;Designer
            ;200 Hull structure;;;
            1;901-210;Shell expansion;15.01.2027;AK
            2;901-220;"Rudder; stock";TBD;AK
            No.;Dwg. No.;Drawing name;Planned submission;Designer
            3;GA;General arrangement;2027-02-01;BL
            ;Total;3;;
            """,
            Map.of());
    assertThat(summary(list))
        .containsExactly(
            "901-210|Shell expansion|2027-01-15",
            "901-220|Rudder; stock|null",
            "GA|General arrangement|2027-02-01");
    assertThat(list.questions()).isEmpty();
    assertThat(String.join("\n", list.notes()))
        .contains("\"No.\", \"Designer\"", "line 3 \"200 Hull structure\"", "line 8 \"Total\"");
  }

  @Test
  void dayAndMonthAreNeverGuessed() {
    String doubtful = "Drawing no,Planned\nA-1,01/02/2027\n";
    assertThat(read(doubtful, Map.of()).lines().get(0).fault()).contains("day from month");
    assertThat(read(doubtful + "A-2,13/02/2027", Map.of()).lines().get(0).planned())
        .isEqualTo(LocalDate.of(2027, 2, 1));
    assertThat(read(doubtful + "A-2,02/13/2027", Map.of()).lines().get(0).planned())
        .isEqualTo(LocalDate.of(2027, 1, 2));
    assertThat(read(doubtful + "A-2,02/13/2027\nA-3,13/02/2027", Map.of()).lines().get(0).fault())
        .contains("day from month");
  }

  @Test
  void aColumnInDoubtIsAskedFor() {
    String two = "Drawing no,Document no,Title\nA-1,X-9,Lines\n";
    assertThat(read(two, Map.of()).questions()).singleElement().asString().contains("say which");
    assertThat(summary(read(two, Map.of(ListColumn.NUMBER, "Document no"))))
        .containsExactly("X-9|Lines|null");
    assertThat(read(two, Map.of(ListColumn.NUMBER, "Ref")).questions())
        .containsExactly("No column is headed \"Ref\".");
    String counted = "No.,Ref,Title\n1,A-1,Lines\n2,A-2,Rudder\n";
    assertThat(read(counted, Map.of()).questions().get(0)).contains("only counts the rows");
    String foreign = "Tunnus;Nimi\nA-1;Linjat\n";
    assertThat(read(foreign, Map.of()).headings()).containsExactly("Tunnus", "Nimi");
    assertThat(
            summary(read(foreign, Map.of(ListColumn.NUMBER, "Tunnus", ListColumn.TITLE, "Nimi"))))
        .containsExactly("A-1|Linjat|null");
  }

  @Test
  void aCodePageIsSaidOrTold() {
    DatasheetFile file =
        new DatasheetFile(
            "list.csv", "Dwg no;Title\nA-1;Złącza".getBytes(Charset.forName("windows-1250")));
    assertThat(DrawingList.read(file, Map.of(), "").notes().get(0)).contains("not Unicode");
    assertThat(summary(DrawingList.read(file, Map.of(), "windows-1250")))
        .containsExactly("A-1|Złącza|null");
  }

  @Test
  void aNumberThatExcelMayHaveChangedIsRefused() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      Sheet sheet = book.createSheet("Hull");
      sheet.createRow(0).createCell(0).setCellValue("Drawing No.");
      sheet.createRow(1).createCell(0).setCellValue(310.430);
      sheet.createRow(2).createCell(0).setCellValue(4711);
      sheet.createRow(3).createCell(0).setCellValue("2027-01-10");
      book.write(out);
      assertThat(
              DrawingList.read(new DatasheetFile("list.xlsx", out.toByteArray()), Map.of(), "")
                  .lines())
          .filteredOn(line -> !line.fault().isEmpty())
          .extracting(DrawingList.Line::place)
          .containsExactly("Hull!A2", "Hull!A4");
    }
  }

  private static DrawingList read(String text, Map<ListColumn, String> told) {
    return DrawingList.read(DatasheetFile.ofText("list.csv", text), told, "");
  }

  private static List<String> summary(DrawingList list) {
    return list.lines().stream()
        .map(line -> line.number() + "|" + line.title() + "|" + line.planned() + line.fault())
        .toList();
  }
}
