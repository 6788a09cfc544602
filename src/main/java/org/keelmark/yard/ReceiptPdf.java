package org.keelmark.yard;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.core.Texts;
import org.keelmark.pdf.Flow;
import org.keelmark.pdf.Flow.Cell;
import org.keelmark.pdf.Flow.Column;
import org.keelmark.submission.Transmittal;

/** A transmittal's receipt, for the yard's own files. */
public final class ReceiptPdf {
  private ReceiptPdf() {}

  public static byte[] of(Receipts.Receipt receipt) throws IOException {
    Transmittal transmittal = receipt.transmittal();
    String title = "Receipt for transmittal " + transmittal.number();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Flow flow = new Flow(title, title)) {
      flow.title(title);
      flow.facts(
          List.of(
              Map.entry("Received by", receipt.society()),
              Map.entry("Project", receipt.project().code() + " " + receipt.project().name()),
              Map.entry("Sent by", transmittal.sender().name()),
              Map.entry(
                  "Received", transmittal.sentAt().truncatedTo(ChronoUnit.SECONDS).toString())));
      flow.paragraph(transmittal.note());
      flow.heading(Texts.count(receipt.lines().size(), "document"));
      flow.table(
          List.of(new Column("Document", 1), new Column("Files and their SHA-256", 2)),
          receipt.lines().stream().map(ReceiptPdf::row).toList());
      flow.paragraph("This acknowledges receipt only. It is no approval.", Flow.NOTE);
      flow.save(out);
    }
    return out.toByteArray();
  }

  private static List<Cell> row(Receipts.Line line) {
    return List.of(
        new Cell(
            List.of(
                new Flow.Text(line.revision().name(), Flow.CELL),
                new Flow.Text(line.revision().title(), Flow.NOTE))),
        new Cell(
            line.files().stream()
                .flatMap(
                    file ->
                        Stream.of(
                            new Flow.Text(file.name(), Flow.CELL),
                            new Flow.Text(file.sha256(), Flow.NOTE)))
                .toList()));
  }
}
