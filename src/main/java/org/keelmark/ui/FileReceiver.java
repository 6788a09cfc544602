package org.keelmark.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.UploadHandler;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import org.keelmark.core.Outage;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** Handles the files of a {@link FileField#limited} upload, and says so if the disk is full. */
public interface FileReceiver extends UploadHandler {

  @Override
  default void handleRequest(
      VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner)
      throws IOException {
    // The file is spooled to disk before a handler sees it, and Vaadin hides why that failed.
    try {
      ((HttpServletRequest) request).getParts();
    } catch (IOException | ServletException | IllegalStateException failure) {
      Optional<Outage> outage = Outage.behind(failure);
      if (outage.isPresent()) {
        LoggerFactory.getLogger(FileReceiver.class)
            .warn("An upload met an outage: {}", failure.toString());
        refuse(response, outage.get().message());
        return;
      }
    }
    UploadHandler.super.handleRequest(request, response, session, owner);
  }

  /** A dialog that opens meanwhile must not stop the files that are queued behind it. */
  @Override
  default boolean isAllowInert() {
    return true;
  }

  /** Leaves the file listed with the reason, to be tried again. */
  static void refuse(VaadinResponse response, String reason) throws IOException {
    response.setStatus(HttpStatus.UNPROCESSABLE_ENTITY.value());
    response.setContentType("text/plain;charset=UTF-8");
    response.getOutputStream().write(reason.getBytes(UTF_8));
  }
}
