package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** Files that are small on disk and costly to read: bombs, deep nesting and huge cells. */
final class Extremes {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String HUGE = "9".repeat(4 << 20);

  private Extremes() {}

  /** By description. Each is made only when it is wanted, to leave the heap to the reader. */
  static Map<String, Callable<DatasheetFile>> all() {
    Map<String, Callable<DatasheetFile>> all = new LinkedHashMap<>();
    all.put("deep lists", () -> json("{\"hooks\":" + "[".repeat(100_000)));
    all.put("empty objects", () -> json("{\"hooks\":[" + "{},".repeat(6_000_000) + "{}]}"));
    all.put("empty rows", () -> json("{\"hooks\":[" + "{},".repeat(40_000) + "{}]}"));
    all.put("unknown names", () -> json("{" + each(30_000, i -> "\"k" + i + "\":1,") + "\"a\":1}"));
    all.put("huge number", () -> json("{\"bollardPull\":" + HUGE + "}"));
    all.put("huge exponent", () -> json("{\"bollardPull\":1e999999999}"));
    all.put("huge text", () -> json("{\"serviceNotation\":\"" + HUGE + "\"}"));
    all.put("huge cell", () -> csv("id,designLoad\n" + HUGE + "," + HUGE));
    all.put("huge header", () -> csv("id,designLoad," + HUGE + "\nH1,1,1"));
    all.put("open quotation", () -> csv("id,designLoad\n\"" + HUGE));
    all.put("long row", () -> csv(",".repeat(19 << 20)));
    all.put("many rows", () -> csv("id,designLoad\n" + "a,1\n".repeat(200_000)));
    all.put("accents", () -> csv("id,designLoad\na" + "\u0301\u0316".repeat(500_000) + ",1"));
    all.put("zip bomb", () -> xlsx(Map.of(SHEET, new byte[40 << 20])));
    all.put("deep elements", () -> sheet("<a>".repeat(100_000) + "</a>".repeat(100_000)));
    all.put("many elements", () -> sheet("<row/>".repeat(3_000_000)));
    all.put(
        "many attributes",
        () -> sheet(("<a" + each(99, i -> " a" + i + "=''") + "/>").repeat(40_000)));
    all.put("far cells", () -> sheet(each(20_000, i -> row(i, "IV", "><v>1</v>"))));
    all.put("shared text", Extremes::sharedText);
    all.put("repeated text", () -> formulas(1, i -> "REPT(\"x\",2000000000)"));
    all.put(
        "doubled text",
        () -> formulas(40, i -> i == 1 ? "\"x\"" : "A%d&amp;A%<d".formatted(i - 1)));
    all.put("whole columns", () -> formulas(50, i -> "SUMPRODUCT(B:XFD*B:XFD)"));
    all.put("long chain", () -> formulas(10_000, i -> "A" + (i + 1) + "+1"));
    all.put("circle", () -> formulas(60, i -> "A%d+A%<d".formatted(i % 60 + 1)));
    all.put("empty cells", Extremes::emptyCells);
    all.put("deep model", () -> model("<a>".repeat(100_000)));
    all.put("huge name", () -> model("<Panel name='" + HUGE.repeat(5) + "'/>"));
    all.put(
        "entities",
        () ->
            DatasheetFile.ofText(
                "a.3docx",
                "<!DOCTYPE ocxXML [<!ENTITY e0 'x'>"
                    + each(30, i -> "<!ENTITY e%d '&e%d;&e%<d;'>".formatted(i, i - 1))
                    + "]><ocxXML>&e30;</ocxXML>"));
    all.put(
        "many plates",
        () ->
            model(
                "<Panel functionType='SHELL'><ComposedOf>"
                    + "<Plate/>".repeat(2_000_000)
                    + "</ComposedOf></Panel>"));
    all.put(
        "zipped zeros",
        () -> new DatasheetFile("a.3docz", Damage.zip(Map.of("a.3docx", new byte[40 << 20]))));
    return all;
  }

  private static DatasheetFile json(String text) {
    return DatasheetFile.ofText("a.json", text);
  }

  private static DatasheetFile csv(String text) {
    return DatasheetFile.ofText("hooks.csv", text);
  }

  private static DatasheetFile model(String vessel) {
    return DatasheetFile.ofText(
        "a.3docx", "<ocxXML schemaVersion='3.0.0'><Vessel>" + vessel + "</Vessel></ocxXML>");
  }

  private static DatasheetFile formulas(int rows, IntFunction<String> formula) throws IOException {
    return sheet(each(rows, i -> row(i, "A", "><f>" + formula.apply(i) + "</f>")));
  }

  private static DatasheetFile sharedText() throws IOException {
    String letters =
        new Random(1).ints(32_000, 'a', 'z').mapToObj(Character::toString).collect(joining());
    return xlsx(
        Map.of(
            "xl/sharedStrings.xml",
            part("sst", "<si><t> " + letters + "</t></si>"),
            SHEET,
            rows(each(20_000, i -> row(i, "A", " t='s'><v>0</v>")))));
  }

  /** An XLS file takes two bytes for each empty cell that has a style. */
  private static DatasheetFile emptyCells() throws IOException {
    byte[] plain;
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      workbook.createSheet("hooks");
      plain = workbook.getBytes();
    }
    int end = plain.length - 4;
    ByteBuffer records = ByteBuffer.allocate(16 << 20).order(ByteOrder.LITTLE_ENDIAN);
    records.put(plain, 0, end);
    for (short row = 0; row < 30_000; row++) {
      records.putShort(MulBlankRecord.sid).putShort((short) 518).putShort(row);
      records.put(new byte[514]).putShort((short) 255);
    }
    records.put(plain, end, 4);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(records.array()), "Workbook");
      file.writeFilesystem(bytes);
    }
    return new DatasheetFile("a.xls", bytes.toByteArray());
  }

  private static String row(int number, String column, String rest) {
    return "<row r='" + number + "'><c r='" + column + number + "'" + rest + "</c></row>";
  }

  private static DatasheetFile sheet(String rows) throws IOException {
    return xlsx(Map.of(SHEET, rows(rows)));
  }

  private static byte[] rows(String rows) {
    return part("worksheet", "<sheetData>" + rows + "</sheetData>");
  }

  private static byte[] part(String root, String content) {
    return "<%s xmlns='%s'>%s</%1$s>"
        .formatted(root, XSSFRelation.NS_SPREADSHEETML, content)
        .getBytes(UTF_8);
  }

  private static DatasheetFile xlsx(Map<String, byte[]> replaced) throws IOException {
    Map<String, byte[]> parts =
        Damage.unzip(Workbooks.of(true, Map.of("hooks", List.of(List.of("id")))).content());
    parts.putAll(replaced);
    return new DatasheetFile("a.xlsx", Damage.zip(parts));
  }

  private static String each(int count, IntFunction<String> piece) {
    return IntStream.rangeClosed(1, count).mapToObj(piece).collect(joining());
  }
}
