package org.keelmark.demo;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Cells;
import org.keelmark.pdf.Canvas;
import org.keelmark.pdf.Canvas.Anchor;
import org.keelmark.pdf.Fonts;
import org.keelmark.pdf.TextStyle;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;

/** A fictional A1 ship drawing, made from its own datasheet. Equal input gives equal bytes. */
public final class DemoDrawing {
  private static final float POINTS_PER_MM = 72 / 25.4f;
  private static final double WIDTH = 841;
  private static final double HEIGHT = 594;
  private static final double BORDER = 10;
  private static final double FRAME = 18;
  private static final int COLUMNS = 16;
  private static final String ROWS = "ABCDEFGHJKLM";

  /** What the sheet's title block says. */
  public record TitleBlock(
      String yard, String ship, String number, String title, String revision) {}

  private DemoDrawing() {}

  /** Writes the drawing that suits the calculator, or else a general arrangement. */
  public static void write(
      TitleBlock block,
      @Nullable String calculatorId,
      Map<String, Object> datasheet,
      OutputStream out)
      throws IOException {
    String calculator = requireNonNullElse(calculatorId, "");
    DrawingData data = new DrawingData(datasheet);
    try (PDDocument document = new PDDocument()) {
      PDPage page =
          new PDPage(
              new PDRectangle((float) WIDTH * POINTS_PER_MM, (float) HEIGHT * POINTS_PER_MM));
      document.addPage(page);
      try (Canvas canvas = new Fonts(document).on(page)) {
        canvas.transform(Matrix.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM));
        DrawingSheet sheet = new DrawingSheet(canvas);
        frame(sheet.paper());
        titleBlock(sheet.paper(), block);
        if (data.rows("plates").stream().anyMatch(ShellExpansionDrawing::isPlaced)) {
          ShellExpansionDrawing.draw(sheet, data);
        } else if (calculator.endsWith("-tug-towing")) {
          TowingDrawing.draw(sheet, data);
        } else if (calculator.endsWith("-tank-plan")) {
          TankPlanDrawing.draw(sheet, data);
        } else {
          ArrangementDrawing.draw(sheet, data, calculator.contains("-tug-"));
          schedules(sheet, data, calculator);
        }
        canvas.restore();
      }
      document.getDocumentInformation().setTitle(block.number() + " " + block.title());
      document.setDocumentId(0L);
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  /** Lists the figures that the pre-check will look for on the drawing. */
  private static void schedules(DrawingSheet sheet, DrawingData data, String calculator)
      throws IOException {
    for (Table table :
        Calculators.find(calculator).map(found -> found.declaration().tables()).orElse(List.of())) {
      if (table.hasIds() && table.columns().stream().anyMatch(Field::isDrawn)) {
        sheet.schedule(
            table.label().toUpperCase(Locale.ROOT),
            data.rows(table.id()),
            table.columns().stream()
                .filter(field -> field.isDrawn() || field.id().equals(Table.ID.id()))
                .map(field -> field.id() + ":" + Cells.heading(field))
                .toArray(String[]::new));
      }
    }
  }

  private static void frame(DrawingView paper) throws IOException {
    paper.pen(DrawingView.THICK).box(FRAME, FRAME, WIDTH - FRAME, HEIGHT - FRAME);
    paper.pen(DrawingView.THIN).box(BORDER, BORDER, WIDTH - BORDER, HEIGHT - BORDER);
    double across = (WIDTH - 2 * FRAME) / COLUMNS;
    double down = (HEIGHT - 2 * FRAME) / ROWS.length();
    for (double y : new double[] {BORDER, HEIGHT - FRAME}) {
      for (int i = 0; i < COLUMNS; i++) {
        paper.line(FRAME + i * across, y, FRAME + i * across, y + FRAME - BORDER);
        paper.text(String.valueOf(i + 1), 4.5, FRAME + (i + 0.5) * across, y + 4);
      }
    }
    for (double x : new double[] {BORDER, WIDTH - FRAME}) {
      for (int i = 0; i < ROWS.length(); i++) {
        paper.line(x, HEIGHT - FRAME - i * down, x + FRAME - BORDER, HEIGHT - FRAME - i * down);
        paper.text(ROWS.substring(i, i + 1), 4.5, x + 4, HEIGHT - FRAME - (i + 0.5) * down);
      }
    }
  }

  private static void titleBlock(DrawingView paper, TitleBlock block) throws IOException {
    double left = DrawingSheet.MARGIN_COLUMN;
    double right = WIDTH - FRAME;
    paper.pen(DrawingView.THICK).box(left, FRAME, right, 96);
    paper.pen(DrawingView.THIN);
    entry(paper, "YARD", block.yard(), left, right, 80);
    entry(paper, "SHIP", block.ship(), left, right, 64);
    entry(paper, "TITLE", block.title().toUpperCase(Locale.ROOT), left, right, 48);
    entry(paper, "DRAWING NUMBER", block.number(), left, right - 78, 32);
    entry(paper, "REVISION", block.revision(), right - 78, right - 52, 32);
    entry(paper, "SHEET", "1 / 1", right - 52, right - 26, 32);
    entry(paper, "SIZE", "A1", right - 26, right, 32);
    paper.text(
        "FICTIONAL DRAWING FOR DEMONSTRATION · NOT FOR CONSTRUCTION", 4.5, (left + right) / 2, 25);
  }

  private static void entry(
      DrawingView paper, String name, String value, double left, double right, double bottom)
      throws IOException {
    paper.box(left, bottom, right, bottom + 16);
    paper.text(name, TextStyle.of(2.8), left + 2, bottom + 13, Anchor.START);
    paper.text(
        value,
        TextStyle.of(7).inBold().fitting(value, right - left - 6),
        left + 3,
        bottom + 5.5,
        Anchor.START);
  }
}
