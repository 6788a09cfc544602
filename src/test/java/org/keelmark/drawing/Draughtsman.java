package org.keelmark.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationSquare;

/** Draws test sheets. Each has a layer /Off, and a graphics state /Clear without opacity. */
public final class Draughtsman {
  /** How the lettering gets into the file. */
  enum Pen {
    PLAIN,
    /** The page is stored on its side. */
    TURNED_PAGE,
    SLANTED,
    /** Each glyph by itself, in any order. */
    SHUFFLED_GLYPHS,
    SPACED_GLYPHS,
    STROKE_FONT
  }

  private static final PDRectangle A0 = new PDRectangle(3370, 3370);

  private final PDType1Font font = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
  private final PDDocument document = new PDDocument();
  private final PDResources resources = new PDResources();
  private final List<String> operations = new ArrayList<>();
  private final Pen pen;
  private PDPage page = new PDPage(A0);

  public Draughtsman() {
    this(Pen.PLAIN);
  }

  Draughtsman(Pen pen) {
    this.pen = pen;
    PDOptionalContentGroup off = new PDOptionalContentGroup("Old");
    PDOptionalContentProperties layers = new PDOptionalContentProperties();
    layers.addGroup(off);
    layers.setGroupEnabled(off, false);
    document.getDocumentCatalog().setOCProperties(layers);
    PDExtendedGraphicsState clear = new PDExtendedGraphicsState();
    clear.setNonStrokingAlphaConstant(0f);
    resources.put(COSName.getPDFName("Off"), off);
    resources.put(COSName.getPDFName("Clear"), clear);
    resources.put(COSName.getPDFName("F"), font);
  }

  public Draughtsman text(double x, double y, String text) {
    return text(x, y, 10, text);
  }

  Draughtsman text(double x, double y, double size, String text) {
    if (text.isEmpty()) {
      return this;
    }
    if (pen == Pen.STROKE_FONT) {
      note(text, x, y - size / 7, width(text, size), size);
    } else if (pen == Pen.SHUFFLED_GLYPHS || pen == Pen.SPACED_GLYPHS) {
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) != ' ') {
          show(x + width(text.substring(0, i), size), y, size, text.substring(i, i + 1));
        }
      }
    } else {
      show(x, y, size, text);
    }
    return this;
  }

  /** Lettering in a stroke font, of which only the bounds are given. */
  Draughtsman note(String text, double x, double y, double width, double height) {
    PDAnnotationSquare note = new PDAnnotationSquare();
    note.setTitlePopup("AutoCAD SHX Text");
    note.setContents(text);
    note.setRectangle(new PDRectangle((float) x, (float) y, (float) width, (float) height));
    try {
      var notes = page.getAnnotations();
      notes.add(note);
      page.setAnnotations(notes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  Draughtsman centred(double x, double y, String text) {
    return text(x - width(text, 10) / 2, y, text);
  }

  double width(String text, double size) {
    try {
      return (font.getStringWidth(text) / 1000
              + (pen == Pen.SPACED_GLYPHS ? 0.2 * text.length() : 0))
          * size;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line through these points. */
  Draughtsman line(double... xy) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < xy.length; i += 2) {
      path.append(
          String.format(Locale.ROOT, "%.2f %.2f %s ", xy[i], xy[i + 1], i == 0 ? "m" : "l"));
    }
    return raw(path + "S");
  }

  Draughtsman box(double x, double y, double width, double height) {
    return raw(String.format(Locale.ROOT, "%.2f %.2f %.2f %.2f re S", x, y, width, height));
  }

  Draughtsman raw(String content) {
    operations.add(content);
    return this;
  }

  public Draughtsman titleBlock(String number, String revision, String title) {
    text(2000, 130, 6, "YARD").text(2050, 130, 12, "Example Shipyard (fictional)");
    text(2000, 100, 6, "TITLE").text(2050, 100, 12, title);
    text(2000, 70, 6, "DWG No.").text(2050, 70, 12, number);
    text(2000, 40, 6, "REV.").text(2050, 40, 12, revision);
    return text(2200, 52, 6, "SIZE")
        .text(2200, 40, 12, "A1")
        .text(2240, 52, 6, "SCALE")
        .text(2240, 40, 12, "1:50");
  }

  Draughtsman nextSheet() {
    if (pen == Pen.SHUFFLED_GLYPHS) {
      Collections.shuffle(operations, new Random(1));
    }
    String turn =
        switch (pen) {
          case TURNED_PAGE -> "0 1 -1 0 3370 0 cm\n";
          case SLANTED -> "0.69282 0.4 -0.4 0.69282 1000 0 cm\n";
          default -> "";
        };
    PDStream content = new PDStream(document);
    try (var out = content.createOutputStream()) {
      out.write((turn + String.join("\n", operations)).getBytes("windows-1252"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    page.setContents(content);
    page.setResources(resources);
    page.setRotation(pen == Pen.TURNED_PAGE ? 90 : 0);
    document.addPage(page);
    page = new PDPage(A0);
    operations.clear();
    return this;
  }

  public byte[] pdf() throws IOException {
    nextSheet();
    try (document) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  DrawingText read(Path folder) throws IOException {
    return DrawingText.read(Files.write(folder.resolve("sheet.pdf"), pdf()), Duration.ofMinutes(5));
  }

  private void show(double x, double y, double size, String text) {
    raw(
        String.format(
            Locale.ROOT,
            "BT /F %.1f Tf %.2f %.2f Td (%s) Tj ET",
            size,
            x,
            y,
            text.replaceAll("[()]", "\\\\$0")));
  }
}
