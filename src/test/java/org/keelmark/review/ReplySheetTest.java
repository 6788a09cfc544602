package org.keelmark.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ReplySheetTest {
  @Test
  void whatIsNotAReplyIsNamed() throws IOException {
    byte[] exported = CommentWorkbook.of(List.of(), List.of());
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(exported));
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      Sheet comments = book.getSheet("Comments");
      add(comments, Map.of(0, "C1", 5, "Give the size.", 7, "Done.", 8, "key/0"));
      add(comments, Map.of(0, "C2", 6, "Typed in the wrong column.", 8, "key/0"));
      add(comments, Map.of(0, "C3", 6, "An earlier reply.", 8, "key/1", 40, "Far off."));
      add(book.getSheet("Conditions"), Map.of(0, "K1", 4, "Test it.", 9, "Tested."));
      add(book.createSheet("Ours"), Map.of(0, "C4", 1, "Agreed."));
      book.write(out);

      ReplySheet sheet = ReplySheet.read("replies", new ByteArrayInputStream(out.toByteArray()));
      assertThat(sheet.lines()).extracting(line -> line.reply().text()).containsExactly("Done.");
      assertThat(String.join("\n", sheet.unread()))
          .contains(
              "Not read: Comments!G3, Comments!AO4.",
              "no reply is given for C2, C3.",
              "Not read: Conditions!J2.",
              "Conditions: the sheet was not read",
              "Ours: the sheet was not read");
    }
  }

  private static void add(Sheet sheet, Map<Integer, String> cells) {
    Row row = sheet.createRow(sheet.getLastRowNum() + 1);
    cells.forEach((column, text) -> row.createCell(column).setCellValue(text));
  }
}
