package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A one-page PDF that is written out by hand, with faults that no library would write. */
final class RawPdf {
  private final List<String> more = new ArrayList<>();
  private final String content;
  private String catalog = "";
  private String page = "";
  private String resources = "";

  /** The content may use the font /F. */
  RawPdf(String content) {
    this.content = content;
  }

  static String words(String text, int x, int y) {
    return "BT /F 20 Tf %d %d Td (%s) Tj ET\n".formatted(x, y, text);
  }

  static String stream(String entries, String data) {
    return "<<%s/Length %d>>\nstream\n%s\nendstream".formatted(entries, data.length(), data);
  }

  static String form(String entries, String content) {
    return stream(
        "/Subtype/Form/BBox[0 0 842 595]/Resources<</Font<</F 5 0 R>>>>" + entries, content);
  }

  RawPdf catalog(String entries) {
    catalog += entries;
    return this;
  }

  RawPdf page(String entries) {
    page += entries;
    return this;
  }

  RawPdf resources(String entries) {
    resources += entries;
    return this;
  }

  /** The first that is added gets the number 6. */
  RawPdf object(String body) {
    more.add(body);
    return this;
  }

  String text() {
    List<String> objects =
        new ArrayList<>(
            List.of(
                "<</Type/Catalog/Pages 2 0 R" + catalog + ">>",
                "<</Type/Pages/Count 1/Kids[3 0 R]>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 842 595]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>%s>>%s>>"
                    .formatted(resources, page),
                stream("", content),
                "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"));
    objects.addAll(more);
    StringBuilder file = new StringBuilder("%PDF-1.7\n");
    StringBuilder index = new StringBuilder("0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      index.append("%010d 00000 n \n".formatted(file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    int size = objects.size() + 1;
    return file
        + "xref\n0 %d\n%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n"
            .formatted(size, index, size, file.length());
  }

  Path in(Path folder) throws IOException {
    return write(folder, text());
  }

  static Path write(Path folder, String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "raw", ".pdf"), text, ISO_8859_1);
  }
}
