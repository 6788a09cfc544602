package org.keelmark.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.Template;
import org.keelmark.datasheet.TextSheet;
import org.keelmark.datasheet.ocx.Ocx;
import org.keelmark.impact.Sleet;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;

/** No XML reader takes in a file of the server that an upload names. */
class ExternalEntitiesTest {
  private static final String SECRET = "Hushfile";

  @TempDir private Path folder;

  @Test
  void aModelIsRefused() throws IOException {
    byte[] model = (doctype() + "<ocxXML>&e;</ocxXML>").getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> Ocx.read("model.3docx", () -> new ByteArrayInputStream(model)))
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageContaining("document type")
        .hasMessageNotContaining(SECRET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Content_Types].xml",
        "_rels/.rels",
        "xl/workbook.xml",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml"
      })
  void aWorkbookIsRefused(String part) throws IOException {
    Calculator calculator = Calculators.get(Sleet.POWER);
    byte[] sound = Template.xlsx(calculator.declaration(), Sleet.example(Sleet.POWER));
    assertThat(
            Datasheets.read(
                    calculator, "book.xlsx", new ByteArrayInputStream(withEntity(sound, "no part")))
                .values())
        .isNotEmpty();

    byte[] book = withEntity(sound, part);
    assertThatThrownBy(
            () -> Datasheets.read(calculator, "book.xlsx", new ByteArrayInputStream(book)).values())
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageNotContaining(SECRET);
    assertThatThrownBy(() -> TextSheet.read(new DatasheetFile("replies.xlsx", book), 30))
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageNotContaining(SECRET);
  }

  /** Declares the entity in one part, and uses it before that part's first closing tag. */
  private byte[] withEntity(byte[] workbook, String part) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        if (entry.getName().equals(part)) {
          xml = doctype() + xml.replaceFirst("<\\?xml.*?\\?>", "").replaceFirst("</", "&e;</");
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(xml.getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private String doctype() throws IOException {
    return "<!DOCTYPE any [<!ENTITY e SYSTEM '"
        + Files.writeString(folder.resolve("secret.txt"), SECRET).toUri()
        + "'>]>";
  }
}
