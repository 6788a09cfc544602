package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * A page that has been flattened, with the words that its annotations held.
 *
 * @param number counted from 1
 * @param notes those whose words a reader shows only when asked
 * @param strokeFontText those that make drawn lettering searchable
 */
record FlatPage(
    PDPage page, int number, Sheet sheet, List<Annotation> notes, List<Annotation> strokeFontText) {

  PagePicture picture(PDDocument document, int longSide) throws IOException {
    return PagePicture.of(document, number - 1, page, longSide);
  }

  /** The preview and the copy both find the stamp's place on this, and so agree. */
  InkMap ink(PagePicture picture, List<Markup> marks) {
    InkMap ink = new InkMap(sheet, picture.image());
    List<Rectangle2D> taken = new ArrayList<>();
    marks.forEach(mark -> taken.add(Pins.extent(mark, sheet)));
    notes.forEach(note -> taken.add(Sheet.grown(sheet.fromUser(note.box()), 12 * sheet.scale())));
    ink.reserve(taken);
    return ink;
  }
}
