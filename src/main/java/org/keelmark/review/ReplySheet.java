package org.keelmark.review;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.TextSheet;
import org.keelmark.datasheet.TextSheet.Entry;
import org.springframework.http.HttpStatus;

/**
 * The filled-in replies of a {@link CommentWorkbook}, whose rows and columns may have been moved.
 */
public record ReplySheet(List<ReplySheet.Line> lines) {
  public static final int LARGEST_BYTES = 5 << 20;
  private static final int MOST_REPLIES = 1000;
  private static final int COLUMNS = 30;

  /** A row that has a reply. */
  public record Line(Entry label, Entry reply, Entry key) {}

  public static String tooLarge() {
    return "The workbook is larger than the limit of " + Texts.size(LARGEST_BYTES) + ".";
  }

  public static ReplySheet read(String name, InputStream content) throws IOException {
    byte[] bytes = content.readNBytes(LARGEST_BYTES + 1);
    if (bytes.length > LARGEST_BYTES) {
      throw new RefusedException(HttpStatus.PAYLOAD_TOO_LARGE, tooLarge());
    }
    List<ReplySheet> found =
        TextSheet.read(new DatasheetFile(name, bytes), COLUMNS).stream()
            .flatMap(sheet -> of(sheet).stream())
            .toList();
    if (found.isEmpty()) {
      throw RefusedException.invalid(
          "No sheet has the columns \"%s\", \"%s\" and \"%s\". Export the list again and fill that in."
              .formatted(CommentWorkbook.LABEL, CommentWorkbook.REPLY, CommentWorkbook.KEY));
    }
    List<Line> lines = found.stream().flatMap(sheet -> sheet.lines().stream()).toList();
    if (lines.size() > MOST_REPLIES) {
      throw RefusedException.invalid(
          "The workbook has more than "
              + MOST_REPLIES
              + " replies, which is the limit. Send them in parts.");
    }
    return new ReplySheet(lines);
  }

  private static Optional<ReplySheet> of(TextSheet sheet) {
    for (int head = 0; head < sheet.rows().size(); head++) {
      List<String> titles = sheet.rows().get(head).stream().map(Entry::text).toList();
      int label = titles.indexOf(CommentWorkbook.LABEL);
      int reply = titles.indexOf(CommentWorkbook.REPLY);
      int key = titles.indexOf(CommentWorkbook.KEY);
      if (label >= 0 && reply >= 0 && key >= 0) {
        return Optional.of(
            new ReplySheet(
                sheet.rows().stream()
                    .skip(head + 1L)
                    .filter(row -> !row.get(reply).text().isBlank())
                    .map(row -> new Line(row.get(label), row.get(reply), row.get(key)))
                    .toList()));
      }
    }
    return Optional.empty();
  }
}
