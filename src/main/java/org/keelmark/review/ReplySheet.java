package org.keelmark.review;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Listing;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.TextSheet.Entry;
import org.springframework.http.HttpStatus;

/**
 * The filled-in replies of a {@link CommentWorkbook}, whose rows and columns may have been moved.
 *
 * @param unread in words, what else the workbook holds, and how it was read
 */
public record ReplySheet(List<ReplySheet.Line> lines, List<String> unread) {
  public static final int LARGEST_BYTES = 5 << 20;
  private static final int MOST_REPLIES = 1000;
  private static final String EARLIER = "Replies so far";
  private static final int MOST_NAMED = 8;

  /** The headings that the export writes, on either of its sheets. */
  private static final Set<String> EXPORTED =
      Set.of(
          CommentWorkbook.LABEL,
          "Document",
          "Kind",
          "Status",
          "Clause",
          "Comment",
          EARLIER,
          CommentWorkbook.KEY,
          "Hull",
          "Condition",
          "To be met by",
          "Milestone",
          "Due",
          "History");

  /** A row that has a reply. */
  public record Line(Entry label, Entry reply, Entry key) {}

  public ReplySheet(List<Line> lines) {
    this(lines, List.of());
  }

  public static String tooLarge() {
    return "The workbook is larger than the limit of " + Texts.size(LARGEST_BYTES) + ".";
  }

  public static ReplySheet read(String name, InputStream content) throws IOException {
    byte[] bytes = content.readNBytes(LARGEST_BYTES + 1);
    if (bytes.length > LARGEST_BYTES) {
      throw new RefusedException(HttpStatus.PAYLOAD_TOO_LARGE, tooLarge());
    }
    DatasheetFile file = new DatasheetFile(name, bytes);
    Listing listing = Listing.read(file, ReadOptions.NONE, EXPORTED::contains);
    List<Line> lines = new ArrayList<>();
    List<String> unread = new ArrayList<>(listing.warnings());
    boolean found = false;
    for (Listing.Sheet sheet : listing.sheets()) {
      found |= read(sheet, lines, unread);
    }
    if (!found) {
      throw RefusedException.invalid(
          "No sheet has the columns \"%s\", \"%s\" and \"%s\". Export the list again and fill that in."
              .formatted(CommentWorkbook.LABEL, CommentWorkbook.REPLY, CommentWorkbook.KEY));
    }
    if (lines.size() > MOST_REPLIES) {
      throw RefusedException.invalid(
          "The workbook has more than "
              + MOST_REPLIES
              + " replies, which is the limit. Send them in parts.");
    }
    return new ReplySheet(lines, unread);
  }

  /** Says whether the sheet has the columns of replies. */
  private static boolean read(Listing.Sheet sheet, List<Line> lines, List<String> unread) {
    Optional<Listing.Row> header =
        sheet.rows().stream()
            .filter(row -> column(row, CommentWorkbook.LABEL) >= 0)
            .filter(row -> column(row, CommentWorkbook.KEY) >= 0 || column(row, "Condition") >= 0)
            .findFirst();
    if (header.isEmpty()) {
      if (!sheet.rows().isEmpty()) {
        unread.add(sheet.place() + ": the sheet was not read, as it lacks the export's columns.");
      }
      return false;
    }
    Listing.Row head = header.get();
    List<Listing.Row> rows =
        sheet.rows().subList(sheet.rows().indexOf(head) + 1, sheet.rows().size());
    int label = column(head, CommentWorkbook.LABEL);
    int key = column(head, CommentWorkbook.KEY);
    int reply = key < 0 ? -1 : column(head, CommentWorkbook.REPLY);
    strays(head, rows, reply).ifPresent(unread::add);
    if (key < 0 && !rows.isEmpty()) {
      unread.add(
          sheet.place()
              + ": the sheet was not read. Evidence for a condition is given on the page.");
    }
    if (reply < 0) {
      return false;
    }
    List<String> blank = new ArrayList<>();
    for (Listing.Row row : rows) {
      if (!row.text(reply).isBlank()) {
        lines.add(new Line(entry(row, label), entry(row, reply), entry(row, key)));
      } else {
        blank.add(row.text(label).isEmpty() ? row.place() : row.text(label));
      }
    }
    if (!blank.isEmpty()) {
      unread.add("%s: no reply is given for %s.".formatted(sheet.place(), some(blank)));
    }
    return true;
  }

  /**
   * Text in a column of the yard's own, or among the earlier replies of a comment that had none.
   */
  private static Optional<String> strays(Listing.Row head, List<Listing.Row> rows, int reply) {
    int key = column(head, CommentWorkbook.KEY);
    List<String> cells = new ArrayList<>();
    for (Listing.Row row : rows) {
      row.filled()
          .filter(column -> column != reply)
          .filter(
              column ->
                  !EXPORTED.contains(head.text(column))
                      || (head.text(column).equals(EARLIER) && row.text(key).endsWith("/0")))
          .forEach(column -> cells.add(row.place(column)));
    }
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not read: %s. Only a comment's cell under \"%s\" is sent."
                .formatted(some(cells), CommentWorkbook.REPLY));
  }

  private static int column(Listing.Row row, String title) {
    return row.filled().filter(column -> row.text(column).equals(title)).findFirst().orElse(-1);
  }

  private static Entry entry(Listing.Row row, int column) {
    return new Entry(row.place(column), row.text(column), row.isBroken(column));
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
