package org.keelmark.ui.precheck;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** A link that makes its file when it is clicked. */
final class DownloadLink extends Anchor {
  private static final long serialVersionUID = 1L;

  /** Writes a file. It runs outside the session's lock, so it must not touch components. */
  interface Content {
    void write(OutputStream out) throws IOException;
  }

  /**
   * @param snapshot called under the session's lock, to take what the file needs from the form
   */
  DownloadLink(String label, String fileName, String mediaType, Supplier<Content> snapshot) {
    addClassName("datasheet-download");
    setHref(
        (DownloadHandler)
            event -> {
              AtomicReference<Content> content = new AtomicReference<>();
              event.getSession().accessSynchronously(() -> content.set(snapshot.get()));
              event.setFileName(fileName);
              event.setContentType(mediaType);
              Objects.requireNonNull(content.get()).write(event.getOutputStream());
            });
    add(VaadinIcon.DOWNLOAD.create(), new Span(label));
  }
}
