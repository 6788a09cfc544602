package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Settings;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;

/** Streams one file at a time into the store, and shows why if it is refused. */
public final class FileField extends Div {
  private static final String SHOW_REFUSALS =
      """
      this.addEventListener('upload-error', ({detail: {xhr, file}}) => {
        if (xhr.status === 422) file.error = xhr.responseText;
        this.files = [...this.files];
      });
      """;

  private final Upload upload;
  private final Div status = Ui.div("km-error");
  private transient @Nullable StoredFile file;

  private FileField(String label, boolean drawing, Consumer<StoredFile> stored) {
    Uploads uploads = Ui.bean(Uploads.class);
    addClassName("km-file");
    upload = limited(label, status::setText);
    upload.setDropLabel(new Span("or drop it here"));
    upload.setUploadHandler(
        (FileReceiver)
            event -> {
              try (InputStream content = event.getInputStream()) {
                String name = event.getFileName();
                StoredFile arrived =
                    drawing ? uploads.drawing(name, content) : uploads.attachment(name, content);
                event.getUI().accessSynchronously(() -> arrive(arrived, stored));
              } catch (RuntimeException failure) {
                event.getUI().accessSynchronously(() -> end(Notices.explain(failure)));
              }
            });
    status.getElement().setAttribute("role", "alert");
    add(upload, status);
  }

  /** An upload that refuses a file over the limit in the browser, before any of it is sent. */
  public static Upload limited(String label, Consumer<String> refused) {
    Settings settings = Ui.bean(Settings.class);
    Upload upload = new Upload();
    upload.setUploadButton(Ui.button(label, () -> {}));
    upload.setMaxFileSize((int) Math.min(Integer.MAX_VALUE, settings.uploadLimit().toBytes()));
    upload.setI18n(
        new UploadI18N()
            .setError(new UploadI18N.Error().setFileIsTooBig(settings.tooLarge()))
            .setUploading(
                new UploadI18N.Uploading()
                    .setError(
                        new UploadI18N.Uploading.Error()
                            .setServerUnavailable("The file did not arrive. Try again in a moment.")
                            .setUnexpectedServerError(
                                "The server could not store the file. Try again, and tell your administrator if it fails again."))));
    upload.addAttachListener(attach -> upload.getElement().executeJs(SHOW_REFUSALS));
    upload.addFileRejectedListener(
        rejected -> refused.accept(rejected.getFileName() + ": " + rejected.getErrorMessage()));
    return upload;
  }

  /** Takes a PDF that can be opened. */
  public static FileField drawing(String label, Consumer<StoredFile> stored) {
    return new FileField(label, true, stored);
  }

  /** Takes a file of any type. */
  public static FileField attachment(String label, Consumer<StoredFile> stored) {
    return new FileField(label, false, stored);
  }

  /** For a dialog: keeps the last file, and shows its name. */
  public static FileField attachment() {
    Span name = new Span();
    FileField field = attachment("Attach a file", file -> name.setText("Attached: " + file.name()));
    field.add(name);
    return field;
  }

  public @Nullable StoredFile file() {
    return file;
  }

  private void arrive(StoredFile arrived, Consumer<StoredFile> stored) {
    file = arrived;
    end("");
    stored.accept(arrived);
  }

  private void end(String problem) {
    // Other files of the same drop may still be on their way.
    upload
        .getElement()
        .executeJs("setTimeout(() => this.files = this.files.filter(file => !file.complete), 300)");
    status.setText(problem);
  }
}
