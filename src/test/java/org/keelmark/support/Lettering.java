package org.keelmark.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** A sheet of 1190 by 842 points with text on it, whose letters are 10 high and 6 wide. */
public final class Lettering {
  public static final int WIDTH = 1190;
  public static final int HEIGHT = 842;

  private record Line(String text, float x, float y) {}

  private final List<Line> lines = new ArrayList<>();

  /** Lines one under the other, whose cells are parted by semicolons and stand 80 apart. */
  public Lettering at(float x, float y, String... rows) {
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(";", -1);
      for (int cell = 0; cell < cells.length; cell++) {
        lines.add(new Line(cells[cell], x + 80 * cell, y - 13 * row));
      }
    }
    return this;
  }

  public static byte[] pdf(Lettering... sheets) {
    try (PDDocument document = new PDDocument();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      PDType1Font font = new PDType1Font(Standard14Fonts.FontName.COURIER);
      for (Lettering sheet : sheets) {
        PDPage page = new PDPage(new PDRectangle(WIDTH, HEIGHT));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          for (Line line : sheet.lines) {
            content.beginText();
            content.setFont(font, 10);
            content.newLineAtOffset(line.x, line.y);
            content.showText(line.text);
            content.endText();
          }
        }
      }
      document.save(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
