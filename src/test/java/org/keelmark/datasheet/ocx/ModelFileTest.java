package org.keelmark.datasheet.ocx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.rules.InvalidDatasheetException;

class ModelFileTest {
  private static final String MODEL =
      Models.model(Models.panel("SHELL", Models.plate("P", Models.contour("0 1 0", "1 1 1")), ""));

  @Test
  void readsAZippedModel() throws IOException {
    byte[] file =
        zip(MODEL.getBytes(UTF_8), "manifest.xml", "__MACOSX/._ship.3docx", "export/ship.3docx");
    assertThat(Models.read(file)).isEqualTo(Models.read(MODEL));
  }

  @Test
  void refusesArchivesThatAreAmbiguousDamagedOrInflated() throws IOException {
    refused(zip(MODEL.getBytes(UTF_8), "a.3docx", "b.3docx"), "holds 2");
    refused(zip(MODEL.getBytes(UTF_8), "a.txt"), "holds 0");
    refused(Arrays.copyOf(zip(MODEL.getBytes(UTF_8), "a.3docx"), 200), "damaged");
    refused(zip(new byte[40 << 20], "a.3docx"), "500 times");
    refused(
        zip(
            new byte[0],
            IntStream.range(0, 1001).mapToObj(Integer::toString).toArray(String[]::new)),
        "1,000 files");
  }

  @Test
  void refusesEntities(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    refused(
        ("<!DOCTYPE ocxXML [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><ocxXML>&e;</ocxXML>")
            .getBytes(UTF_8),
        "document type");
  }

  @Test
  void saysWhatIsWrongWithTheXml() {
    refused(new byte[0], "not a well-formed");
    refused("<html/>".getBytes(UTF_8), "root element is \"html\"");
    refused(MODEL.substring(0, 300).getBytes(UTF_8), "line 1");
    refused(Models.model("<a>".repeat(200)).getBytes(UTF_8), "levels of nesting");
    refused(Models.model("<a b='" + "x".repeat(17 << 20) + "'/>").getBytes(UTF_8), "16 MB");
  }

  @Test
  void manyEscapedCharactersAreNoFault() {
    String notes = "<Note>&amp;&lt;</Note>".repeat(60_000);
    assertThat(Models.read(MODEL.replace("<Vessel>", "<Vessel>" + notes)).plates())
        .hasSameSizeAs(Models.read(MODEL).plates())
        .isNotEmpty();
  }

  private static void refused(byte[] file, String reason) {
    assertThatThrownBy(() -> Models.read(file))
        .isInstanceOf(InvalidDatasheetException.class)
        .hasMessageContainingAll("test.3docx", reason);
  }

  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
      }
    }
    return bytes.toByteArray();
  }
}
