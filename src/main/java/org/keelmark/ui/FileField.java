package org.keelmark.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Settings;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;

/** Streams files into the store, and shows why if one is refused. */
public final class FileField extends Div {
  private static final String SHOW_REFUSALS =
      """
      this.addEventListener('upload-error', ({detail: {xhr, file}}) => {
        if (xhr.status === 422) file.error = xhr.responseText;
        this.files = [...this.files];
      });
      """;

  private static final String UNLIST_ARRIVED =
      "this.addEventListener('upload-success', ({detail}) => this.files = this.files.filter(file => file !== detail.file))";

  private final Div status = Ui.div("km-error");
  private final Set<String> drops = new HashSet<>();
  private transient @Nullable StoredFile file;
  private @Nullable AttachedFiles attached;

  /** The drop that the reasons in {@link #status} are about. */
  private String refusedDrop = "";

  private FileField(
      String label, boolean drawing, Consumer<StoredFile> first, Consumer<StoredFile> further) {
    Uploads uploads = Ui.bean(Uploads.class);
    addClassName("km-file");
    Upload upload = limited(label, this::refuse, true);
    upload.addAttachListener(attach -> upload.getElement().executeJs(UNLIST_ARRIVED));
    upload.setDropLabel(new Span("or drop it here"));
    upload.setUploadHandler(
        (FileReceiver)
            event -> {
              String name = event.getFileName();
              String tag = Arrivals.tag(event.getRequest());
              String drop = Arrivals.drop(tag);
              Consumer<Runnable> end =
                  outcome ->
                      event
                          .getUI()
                          .accessSynchronously(
                              () -> {
                                Arrivals.received(upload, tag);
                                outcome.run();
                              });
              try (InputStream content = event.getInputStream()) {
                StoredFile arrived =
                    drawing ? uploads.drawing(name, content) : uploads.attachment(name, content);
                end.accept(() -> arrive(arrived, drop, first, further));
              } catch (RuntimeException failure) {
                end.accept(() -> fail(name, drop, failure));
              }
            });
    status.getElement().setAttribute("role", "alert");
    add(upload, status);
  }

  /** An upload that refuses a file over the limit in the browser, before any of it is sent. */
  public static Upload limited(String label, Consumer<String> refused) {
    return limited(label, refused, false);
  }

  private static Upload limited(String label, Consumer<String> refused, boolean awaitFailed) {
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
    Arrivals.watch(upload, awaitFailed);
    upload.addAttachListener(attach -> upload.getElement().executeJs(SHOW_REFUSALS));
    upload.addFileRejectedListener(
        rejected -> refused.accept(rejected.getFileName() + ": " + rejected.getErrorMessage()));
    return upload;
  }

  /** Takes a PDF that can be opened. */
  public static FileField drawing(String label, Consumer<StoredFile> stored) {
    return drawing(label, stored, stored);
  }

  /** The same, where the other PDFs that are dropped with the first go to {@code further}. */
  public static FileField drawing(
      String label, Consumer<StoredFile> first, Consumer<StoredFile> further) {
    return new FileField(label, true, first, further);
  }

  /** Takes files of any type, and hands on each. */
  public static FileField attachment(String label, Consumer<StoredFile> stored) {
    return new FileField(label, false, stored, stored);
  }

  /** For a form: keeps and lists every file, until {@link #file} is asked for. */
  public static FileField attachment() {
    return attachments(names -> {});
  }

  /** The same, telling the files' names whenever they change. */
  public static FileField attachments(Consumer<String> names) {
    AttachedFiles files = new AttachedFiles(names);
    FileField field = attachment("Attach a file", files::take);
    field.attached = files;
    field.add(files);
    return field;
  }

  /** The last file; or, of a field that keeps them, its one file or a ZIP of them all. */
  public @Nullable StoredFile file() {
    return attached == null ? file : attached.whole();
  }

  private void arrive(
      StoredFile arrived, String drop, Consumer<StoredFile> first, Consumer<StoredFile> further) {
    file = arrived;
    forgetEarlierRefusals(drop);
    (drop.isEmpty() || drops.add(drop) ? first : further).accept(arrived);
  }

  private void fail(String name, String drop, RuntimeException failure) {
    forgetEarlierRefusals(drop);
    refusedDrop = drop;
    String reason = Notices.explain(failure);
    status.add(new Div(reason.contains(name) ? reason : name + ": " + reason));
  }

  /** The browser turns a file away before the others of its drop arrive, so this reason stays. */
  private void refuse(String reason) {
    Div line = Ui.div("km-row km-error", new Span(reason));
    line.getElement().setAttribute("role", "alert");
    line.add(Ui.quiet("Dismiss", line::removeFromParent));
    add(line);
  }

  private void forgetEarlierRefusals(String drop) {
    if (!drop.equals(refusedDrop)) {
      status.removeAll();
    }
  }
}
