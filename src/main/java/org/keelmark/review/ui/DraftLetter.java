package org.keelmark.review.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.StreamRegistration;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.util.function.Supplier;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.DrawingViewer;

/** Shows a letter that has not been issued, over the dialog in which it is decided. */
final class DraftLetter {
  private DraftLetter() {}

  static Button button(Supplier<byte[]> letter) {
    Button button = Ui.button("Preview the letter", () -> show(letter.get()));
    button.getStyle().set("margin-inline-end", "auto");
    return button;
  }

  private static void show(byte[] pdf) {
    DownloadHandler download =
        event -> {
          event.setFileName("Draft letter.pdf");
          event.setContentType("application/pdf");
          event.setContentLength(pdf.length);
          event.getOutputStream().write(pdf);
        };
    DrawingViewer viewer = new DrawingViewer();
    viewer.setSizeFull();
    Dialog dialog =
        Ui.display("The letter as it would be issued", Ui.div("km-letter-preview", viewer));
    dialog.setWidth("min(60rem, 96vw)");
    StreamRegistration served =
        VaadinSession.getCurrent()
            .getResourceRegistry()
            .registerResource(download, viewer.getElement());
    viewer.show(served.getResourceUri().toString());
    dialog.addDetachListener(closed -> served.unregister());
    dialog.getFooter().addComponentAsFirst(new Anchor(download, "Download"));
    dialog.open();
  }
}
