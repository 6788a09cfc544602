package org.keelmark.yard.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import java.util.function.Consumer;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Revision;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FileReceiver;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;
import org.keelmark.yard.Intake;
import org.springframework.http.HttpStatus;

/**
 * Takes many files at once. Each has its own progress; one that fails stays listed, to be retried.
 */
final class DropZone extends Div {
  /** Starts three files at a time, so the page's own requests are not queued behind the rest. */
  private static final String QUEUE =
      """
      const next = () => {
        const free = 3 - this.files.filter(file => file.uploading).length;
        const waiting = this.files.filter(file => file.held && !file.uploading && !file.error).reverse();
        if (free > 0 && waiting.length) this.uploadFiles(waiting.slice(0, free));
      };
      const soon = () => setTimeout(next);
      for (const name of ['files-changed', 'upload-error', 'upload-abort']) this.addEventListener(name, soon);
      this.addEventListener('upload-success', ({detail}) => {
        this.files = this.files.filter(file => file !== detail.file);
      });
      """;

  private transient Consumer<Revision> arrived = draft -> {};

  DropZone(UUID projectId, Intake intake, Uploads uploads) {
    Upload upload = FileField.limited("Choose files", Notices::problem);
    upload.setDropLabel(
        new Span("or drop them here: PDF drawings, and other files to go with them"));
    upload.setMaxFiles(1000);
    upload.setAutoUpload(false);
    upload.addClassName("km-drop");
    upload.addAttachListener(attach -> upload.getElement().executeJs(QUEUE));
    upload.setUploadHandler(
        new FileReceiver() {
          private static final long serialVersionUID = 1L;

          @Override
          public void handleUploadRequest(UploadEvent event) throws IOException {
            String name = event.getFileName();
            try (InputStream content = event.getInputStream()) {
              StoredFile file =
                  Intake.isDrawing(name)
                      ? uploads.drawing(name, content)
                      : uploads.attachment(name, content);
              event
                  .getUI()
                  .accessSynchronously(
                      () -> arrived.accept(intake.take(Ui.actor(), projectId, file)));
            } catch (RuntimeException failure) {
              FileReceiver.refuse(event.getResponse(), Notices.explain(failure));
            }
          }

          @Override
          public void responseHandled(boolean success, VaadinResponse response) {
            // A refusal has set its own status already.
            if (!success) {
              response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.value());
            }
          }
        });
    add(upload);
  }

  void onArrival(Consumer<Revision> listener) {
    arrived = listener;
  }
}
