package org.keelmark.yard;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.CellText;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Revision;

/** Writes the document list as a workbook. Dates are dates, and every other cell is text. */
public final class DocumentWorkbook {
  private static final int HEADER = 2;

  /**
   * @param inner whether it is kept from an owner
   */
  private record Column(
      String title, int width, boolean inner, Function<DocumentLine, @Nullable Object> value) {}

  private final Workbook book;
  private final ZoneId zone;
  private final CellStyle text;
  private final CellStyle date;
  private final CellStyle heading;
  private final CellStyle caption;

  private DocumentWorkbook(Workbook book, ZoneId zone) {
    this.book = book;
    this.zone = zone;
    Font bold = book.createFont();
    bold.setBold(true);
    text = style("@");
    date = style("yyyy-mm-dd");
    heading = style("@");
    heading.setFont(bold);
    heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
    heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    caption = style("@");
    caption.setFont(bold);
    caption.setWrapText(false);
  }

  public static byte[] of(DocumentList.Report report, ZonedDateTime now) throws IOException {
    try (Workbook book = new XSSFWorkbook();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      DocumentWorkbook writer = new DocumentWorkbook(book, now.getZone());
      writer.addDocuments(report, now);
      if (!report.unplanned().isEmpty()) {
        writer.addUnplanned(report.unplanned());
      }
      book.write(out);
      return out.toByteArray();
    }
  }

  private Stream<Column> columns() {
    return Stream.of(
        new Column("Drawing number", 18, false, DocumentLine::number),
        new Column("Revision", 10, false, DocumentLine::label),
        new Column("Title", 40, false, DocumentLine::title),
        new Column("Status", 22, false, line -> line.status().label()),
        new Column("Hulls", 12, false, line -> String.join(", ", line.hulls())),
        new Column("Planned", 12, true, DocumentLine::planned),
        new Column("Sent", 12, false, line -> day(revision(line).flatMap(Revision::submittedAt))),
        new Column("Under review", 32, false, DocumentWorkbook::reviews),
        new Column(
            "Review due",
            13,
            false,
            line ->
                day(
                    line.reviews().stream()
                        .map(DocumentLine.OpenReview::dueAt)
                        .min(Comparator.naturalOrder()))),
        new Column(
            "Behind",
            16,
            false,
            line -> line.late() ? "Not sent in time" : line.isOverdue() ? "Review overdue" : ""),
        new Column("Decided", 12, false, line -> day(revision(line).flatMap(Revision::decidedAt))),
        new Column("In force", 30, false, DocumentWorkbook::inForce),
        new Column(
            "Pre-check", 14, true, line -> line.precheck() == null ? "" : line.precheck().label()),
        new Column(
            "Disciplines",
            16,
            false,
            line -> line.disciplines().stream().map(Discipline::label).collect(joining(", "))),
        new Column(
            "Requirements",
            45,
            false,
            line ->
                line.requirements().stream()
                    .map(DocumentLine.Requirement::title)
                    .collect(joining("\n"))));
  }

  private void addDocuments(DocumentList.Report report, ZonedDateTime now) {
    List<Column> columns = columns().filter(each -> report.inner() || !each.inner()).toList();
    Sheet sheet = book.createSheet("Documents");
    put(
        sheet.createRow(0).createCell(0),
        "%s %s: documents on %s"
            .formatted(report.project().code(), report.project().name(), Texts.moment(now)),
        caption);
    if (!report.filter().inWords().isEmpty()) {
      put(
          sheet.createRow(1).createCell(0),
          "%d of %d lines. Only: %s"
              .formatted(report.lines().size(), report.total(), report.filter().inWords()),
          caption);
    }
    Row head = sheet.createRow(HEADER);
    for (int i = 0; i < columns.size(); i++) {
      put(head.createCell(i), columns.get(i).title(), heading);
      sheet.setColumnWidth(i, columns.get(i).width() * 256);
    }
    for (DocumentLine line : report.lines()) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int i = 0; i < columns.size(); i++) {
        Object value = columns.get(i).value().apply(line);
        Cell cell = row.createCell(i);
        if (value instanceof String words) {
          put(cell, words, text);
        } else {
          cell.setCellStyle(date);
          if (value instanceof LocalDate day) {
            cell.setCellValue(day);
          }
        }
      }
    }
    sheet.createFreezePane(1, HEADER + 1);
    sheet.setAutoFilter(new CellRangeAddress(HEADER, sheet.getLastRowNum(), 0, columns.size() - 1));
  }

  private void addUnplanned(List<DocumentLine.Requirement> requirements) {
    Sheet sheet = book.createSheet("Not planned");
    sheet.setColumnWidth(0, 90 * 256);
    put(sheet.createRow(0).createCell(0), "Still without a document, sent or planned", heading);
    requirements.forEach(
        each -> put(sheet.createRow(sheet.getLastRowNum() + 1).createCell(0), each.title(), text));
  }

  private CellStyle style(String format) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    style.setQuotePrefixed(format.equals("@"));
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    return style;
  }

  private static void put(Cell cell, String words, CellStyle style) {
    cell.setCellValue(CellText.fitted(words));
    cell.setCellStyle(style);
  }

  private @Nullable LocalDate day(Optional<Instant> moment) {
    return moment.map(instant -> LocalDate.ofInstant(instant, zone)).orElse(null);
  }

  private static Optional<Revision> revision(DocumentLine line) {
    return Optional.ofNullable(line.revision());
  }

  private static String reviews(DocumentLine line) {
    return line.reviews().stream()
        .map(review -> review.name() + (review.holder() == null ? "" : ": " + review.holder()))
        .collect(joining("\n"));
  }

  private static String inForce(DocumentLine line) {
    return line.inForce().stream()
        .map(
            each ->
                "Rev. %s, %s, hull %s"
                    .formatted(
                        each.revision(),
                        each.status().label().toLowerCase(Locale.ROOT),
                        String.join(", ", each.hulls())))
        .collect(joining("\n"));
  }
}
