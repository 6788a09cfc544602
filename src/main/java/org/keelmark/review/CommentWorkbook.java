package org.keelmark.review;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.CellText;
import org.keelmark.project.Hull;
import org.keelmark.project.Milestone;
import org.keelmark.submission.Revision;

/** Writes a project's comments and conditions as a workbook in which every cell is text. */
public final class CommentWorkbook {
  static final String LABEL = "No.";
  static final String REPLY = "Your reply";

  /**
   * The comment's id and how many replies it had, which tells a repeated import from a new reply.
   */
  static final String KEY = "Key (do not change)";

  private record Column<T>(String title, int width, Function<T, String> text) {}

  private CommentWorkbook() {}

  private static List<Column<CommentThread>> commentColumns(List<Hull> hulls, ZoneId zone) {
    return List.of(
        new Column<>(LABEL, 7, each -> each.comment().label()),
        new Column<>("Document", 24, each -> document(each.revision())),
        new Column<>("Kind", 18, each -> kind(each.comment(), hulls)),
        new Column<>("Status", 14, CommentWorkbook::status),
        new Column<>("Clause", 20, each -> each.comment().clause()),
        new Column<>("Comment", 55, each -> each.comment().text()),
        new Column<>("Replies so far", 45, each -> replies(each.replies(), zone)),
        new Column<>(REPLY, 45, each -> ""),
        new Column<>(KEY, 42, each -> each.comment().id() + "/" + each.replies().size()));
  }

  private static List<Column<ConditionThread>> conditionColumns(ZoneId zone) {
    return List.of(
        new Column<>(LABEL, 7, each -> each.condition().label()),
        new Column<>("Hull", 10, each -> each.condition().hull().number()),
        new Column<>(
            "Document", 24, each -> each.revision() == null ? "" : document(each.revision())),
        new Column<>("Status", 15, each -> each.condition().status().label()),
        new Column<>("Condition", 55, each -> each.condition().text()),
        new Column<>("To be met by", 15, each -> each.condition().party().label()),
        new Column<>(
            "Milestone",
            18,
            each ->
                Optional.ofNullable(each.condition().deadline().milestone())
                    .map(Milestone::label)
                    .orElse("")),
        new Column<>(
            "Due", 12, each -> each.condition().dueDate().map(LocalDate::toString).orElse("")),
        new Column<>("History", 55, each -> replies(each.replies(), zone)));
  }

  /** With its times in UTC. */
  public static byte[] of(List<CommentThread> comments, List<ConditionThread> conditions)
      throws IOException {
    return of(comments, conditions, ZoneId.of("UTC"));
  }

  /** It says of a comment for some hulls only that it is, but not which they are. */
  public static byte[] of(
      List<CommentThread> comments, List<ConditionThread> conditions, ZoneId zone)
      throws IOException {
    return of(comments, conditions, List.of(), zone);
  }

  /** Drafts and internal notes are left out whoever asks, since the workbook gets passed on. */
  public static byte[] of(
      List<CommentThread> comments, List<ConditionThread> conditions, List<Hull> hulls, ZoneId zone)
      throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      fill(
          book.createSheet("Comments"),
          commentColumns(hulls, zone),
          comments.stream()
              .filter(
                  each ->
                      each.comment().kind() != Comment.Kind.NOTE
                          && each.comment().status() != Comment.Status.DRAFT)
              .toList());
      fill(
          book.createSheet("Conditions"),
          conditionColumns(zone),
          conditions.stream()
              .filter(each -> each.condition().status() != Condition.Status.DRAFT)
              .toList());
      book.write(out);
      return out.toByteArray();
    }
  }

  private static <T> void fill(Sheet sheet, List<Column<T>> columns, List<T> items) {
    CellStyle plain = style(sheet, null);
    CellStyle input = style(sheet, IndexedColors.LEMON_CHIFFON);
    CellStyle heading = style(sheet, IndexedColors.GREY_25_PERCENT);
    Font bold = sheet.getWorkbook().createFont();
    bold.setBold(true);
    heading.setFont(bold);
    Row head = sheet.createRow(0);
    for (int i = 0; i < columns.size(); i++) {
      put(head.createCell(i), columns.get(i).title(), heading);
      sheet.setColumnWidth(i, columns.get(i).width() * 256);
    }
    for (T item : items) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int i = 0; i < columns.size(); i++) {
        Column<T> column = columns.get(i);
        put(
            row.createCell(i),
            column.text().apply(item),
            column.title().equals(REPLY) ? input : plain);
      }
    }
    sheet.createFreezePane(1, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, items.size(), 0, columns.size() - 1));
  }

  private static CellStyle style(Sheet sheet, @Nullable IndexedColors fill) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("@"));
    style.setQuotePrefixed(true);
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    if (fill != null) {
      style.setFillForegroundColor(fill.getIndex());
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    return style;
  }

  private static void put(Cell cell, String text, CellStyle style) {
    String escaped = CellText.escaped(text);
    cell.setCellValue(
        escaped.length() > CellText.LONGEST
            ? "(The start is in Keelmark.) …"
                + escaped.substring(escaped.length() - CellText.LONGEST)
            : escaped);
    cell.setCellStyle(style);
  }

  private static String kind(Comment comment, List<Hull> hulls) {
    String numbers =
        hulls.stream()
            .filter(hull -> comment.isFor(hull.id()))
            .map(Hull::number)
            .collect(joining(", "));
    return comment.kind().label()
        + (comment.hullIds().isEmpty()
            ? ""
            : numbers.isEmpty() ? "\nFor some hulls only" : "\nOnly for hull " + numbers);
  }

  private static String document(Revision revision) {
    return revision.name() + "\n" + revision.title();
  }

  private static String status(CommentThread thread) {
    return thread.comment().status().label()
        + thread.lines().stream()
            .map(
                line ->
                    "\nHull "
                        + line.hull().number()
                        + (line.closedAt().isPresent() ? ": closed" : ": open"))
            .collect(joining());
  }

  private static String replies(List<Reply> replies, ZoneId zone) {
    return replies.stream()
        .map(
            reply ->
                reply.author().name()
                    + ", "
                    + Texts.moment(reply.writtenAt().atZone(zone))
                    + ": "
                    + reply.text()
                    + reply.file().map(file -> " [" + file.name() + "]").orElse(""))
        .collect(joining("\n"));
  }
}
