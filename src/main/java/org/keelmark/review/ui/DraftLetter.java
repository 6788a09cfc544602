package org.keelmark.review.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.keelmark.ui.Ui;

/** Shows a letter that has not been issued, over the dialog in which it is decided. */
final class DraftLetter {
  private static final int DPI = 144;

  private DraftLetter() {}

  static Button button(Supplier<byte[]> letter) {
    Button button = Ui.button("Preview the letter", () -> show(letter.get()));
    button.getStyle().set("margin-inline-end", "auto");
    return button;
  }

  private static void show(byte[] pdf) {
    Div pages = Ui.div("km-letter-preview");
    try (PDDocument letter = Loader.loadPDF(pdf)) {
      for (int index = 0; index < letter.getNumberOfPages(); index++) {
        Image page = new Image(page(pdf, index), "Page " + (index + 1) + " of the letter");
        page.getElement().setAttribute("loading", "lazy");
        pages.add(page);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    DownloadHandler download =
        event -> {
          event.setFileName("Draft letter.pdf");
          event.setContentType("application/pdf");
          event.getOutputStream().write(pdf);
        };
    Dialog dialog = Ui.display("The letter as it would be issued", pages);
    dialog.setWidth("min(56rem, 96vw)");
    dialog.getFooter().addComponentAsFirst(new Anchor(download, "Download the PDF"));
    dialog.open();
  }

  /** Drawn when it is scrolled to, outside the session's lock. */
  private static DownloadHandler page(byte[] pdf, int index) {
    return event -> {
      try (PDDocument letter = Loader.loadPDF(pdf)) {
        event.setContentType("image/png");
        ImageIO.write(
            new PDFRenderer(letter).renderImageWithDPI(index, DPI), "png", event.getOutputStream());
      }
    };
  }
}
