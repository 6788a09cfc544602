package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.keelmark.pdf.Flow.Cell;
import org.keelmark.pdf.Flow.Column;

/**
 * Prints the words of comments and notes: in a free place on their sheet, or else on pages that
 * follow the drawing.
 */
final class Legend {
  static final int SENDER = 0x56606B;
  private static final double[] WIDTHS_ON_A4 = {194, 330, 110, 520};

  /** The words that go with a tag, in its colour. */
  record Entry(int page, String label, String text, int colour) {}

  private final List<Entry> overflow = new ArrayList<>();

  /** The canvas draws on the sheet as it is seen. */
  void print(List<Entry> entries, Canvas canvas, Sheet sheet, InkMap ink) throws IOException {
    double scale = sheet.scale();
    double padding = 4 * scale;
    TextStyle style = TextStyle.of(7 * scale);
    double labels =
        entries.stream().mapToDouble(entry -> style.inBold().width(entry.label())).max().orElse(0)
            + padding;
    for (double share : WIDTHS_ON_A4) {
      double width = Math.max(share * scale, 3 * labels);
      List<TextBlock> blocks =
          entries.stream()
              .map(
                  entry ->
                      TextBlock.of(
                          entry.text(),
                          style.coloured(entry.colour()),
                          width - labels - 2 * padding))
              .toList();
      double height =
          blocks.stream().mapToDouble(block -> block.height() + padding / 2).sum() + padding;
      Optional<Rectangle2D> room = ink.room(width, height);
      if (room.isPresent()) {
        Rectangle2D box = room.get();
        canvas.pen(SENDER, 0.5 * scale);
        canvas.outline(Canvas.box(box.getX(), box.getY(), width, height));
        double top = box.getMaxY() - padding * 0.75;
        for (int i = 0; i < blocks.size(); i++) {
          TextBlock block = blocks.get(i);
          new TextBlock(List.of(entries.get(i).label()), block.style().inBold())
              .draw(canvas, box.getX() + padding, top);
          block.draw(canvas, box.getX() + padding + labels, top);
          top -= block.height() + padding / 2;
        }
        return;
      }
    }
    overflow.addAll(entries);
  }

  /** Adds the pages for the words that found no room, if there are any. */
  void appendRest(PDDocument document, LetterContent letter) throws IOException {
    if (overflow.isEmpty()) {
      return;
    }
    String name = letter.drawingNumber() + ", revision " + letter.revision();
    ByteArrayOutputStream pages = new ByteArrayOutputStream();
    try (Flow flow = new Flow(name, "Comments and notes · letter " + letter.number())) {
      flow.title("Comments and notes on " + name);
      flow.paragraph(
          "Added by " + letter.society() + ", as their sheets have no room for these words.",
          Flow.NOTE);
      flow.table(
          List.of(new Column("Sheet", 1), new Column("Mark", 1.3), new Column("Words", 10)),
          overflow.stream()
              .map(
                  entry ->
                      List.of(
                          Cell.of(String.valueOf(entry.page())),
                          Cell.of(entry.label(), Flow.CELL.inBold().coloured(entry.colour())),
                          Cell.of(entry.text())))
              .toList());
      flow.save(pages);
    }
    try (PDDocument added = Loader.loadPDF(pages.toByteArray())) {
      for (var page : added.getPages()) {
        // Otherwise they would take these from the drawing's page tree.
        page.setRotation(0);
        page.setCropBox(page.getMediaBox());
      }
      new PDFMergerUtility().appendDocument(document, added);
    }
  }
}
