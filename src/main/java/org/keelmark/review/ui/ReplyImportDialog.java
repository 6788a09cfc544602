package org.keelmark.review.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.review.ReplyImport;
import org.keelmark.review.ReplySheet;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/** Takes the yard's filled-in workbook, and shows what it would send before sending it. */
final class ReplyImportDialog {
  private final UUID projectId;
  private final ReplyImport replies;
  private final Upload upload = new Upload();
  private final Div preview = Ui.div("km-form");
  private @Nullable ReplySheet sheet;

  ReplyImportDialog(UUID projectId, ReplyImport replies) {
    this.projectId = projectId;
    this.replies = replies;
  }

  void open() {
    upload.setUploadButton(Ui.button("Choose the workbook", () -> {}));
    upload.setDropLabel(new Span("or drop it here"));
    upload.setMaxFileSize(ReplySheet.LARGEST_BYTES);
    upload.addFileRejectedListener(rejected -> refuse(ReplySheet.tooLarge()));
    upload.setUploadHandler(
        event -> {
          try (InputStream content = event.getInputStream()) {
            ReplySheet read = ReplySheet.read(event.getFileName(), content);
            event.getUI().accessSynchronously(() -> show(read));
          } catch (RuntimeException failure) {
            event.getUI().accessSynchronously(() -> refuse(Notices.explain(failure)));
          }
        });
    FormDialog dialog =
        new FormDialog(
            "Import replies",
            Ui.prose(
                "Export the list, fill in the column \"Your reply\", and choose the file here. Nothing is sent until you say so."),
            Ui.div("km-file", upload),
            preview);
    dialog.setWidth("min(56rem, 96vw)");
    dialog.open(
        "Send the replies",
        () -> {
          long sent =
              replies.apply(Ui.actor(), projectId, Texts.given(sheet, "The workbook")).stream()
                  .filter(item -> item.fate() == ReplyImport.Fate.NEW)
                  .count();
          Notices.done("Answered " + Texts.count(sent, "comment") + ".");
        });
  }

  private void show(ReplySheet read) {
    List<ReplyImport.Item> items = replies.preview(Ui.actor(), projectId, read);
    reset(read);
    if (!read.unread().isEmpty()) {
      preview.add(Ui.warning(String.join("\n", read.unread())));
    }
    preview.add(
        new DataTable<ReplyImport.Item>(
                "The column \"Your reply\" is empty. Fill it in and choose the file again.")
            .text("Cell", ReplyImport.Item::cell)
            .text("No.", ReplyImport.Item::comment)
            .column("Result", item -> badge(item.fate()).of(item.fate().label()))
            .column("Reply, or what to change", item -> Ui.prose(item.text()))
            .show(
                items.stream()
                    .sorted(Comparator.comparing(item -> item.fate() != ReplyImport.Fate.ERROR))
                    .toList()));
  }

  private void refuse(String reason) {
    reset(null);
    preview.add(Ui.warning(reason));
  }

  private void reset(@Nullable ReplySheet read) {
    sheet = read;
    upload.clearFileList();
    preview.removeAll();
  }

  private static Badge badge(ReplyImport.Fate fate) {
    return switch (fate) {
      case NEW -> Badge.GOOD;
      case ALREADY_SENT -> Badge.IDLE;
      case ERROR -> Badge.BAD;
    };
  }
}
