package org.keelmark.pdf;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.keelmark.pdf.Flow.Cell;
import org.keelmark.pdf.Flow.Column;
import org.keelmark.pdf.LetterContent.Item;

/** The numbered, signed letter that issues a decision. */
public final class LetterPdf {
  private static final double CODE = 78;

  private LetterPdf() {}

  public static void write(LetterContent letter, SigningKey key, Path out) throws IOException {
    ByteArrayOutputStream unsigned = new ByteArrayOutputStream();
    String name = "Letter " + letter.number();
    try (Flow flow = new Flow(name, name + " · " + letter.society())) {
      flow.figure(CODE + 4, (canvas, bottom) -> letterhead(letter, canvas, bottom));
      subject(letter, flow);
      items(
          flow,
          "Equivalences",
          "Accepted although the pre-check failed, for these reasons.",
          letter.equivalences());
      items(flow, "Comments", "", letter.comments());
      items(
          flow,
          "Conditions",
          "Each stands until a surveyor clears it on evidence.",
          letter.conditions());
      files(letter, flow);
      closing(letter, flow);
      flow.save(unsigned);
    }
    key.sign(new RandomAccessReadBuffer(unsigned.toByteArray()), letter, out);
  }

  private static void letterhead(LetterContent letter, Canvas canvas, double bottom)
      throws IOException {
    double room = Flow.WIDTH - CODE - 12;
    TextStyle society = new TextStyle(17, true, Flow.NAVY).fitting(letter.society(), room);
    canvas.text(letter.society(), society, Flow.LEFT, bottom + 58);
    String number = "Plan approval letter " + letter.number();
    canvas.text(number, Flow.BODY.inBold().fitting(number, room), Flow.LEFT, bottom + 28);
    canvas.text(letter.dateInWords(), Flow.BODY, Flow.LEFT, bottom + 14);
    QrCode.draw(canvas, letter.verifyUrl(), Flow.LEFT + Flow.WIDTH - CODE + 5, bottom + 4, CODE);
    canvas.pen(Flow.NAVY, 1.2);
    canvas.line(Flow.LEFT, bottom, Flow.LEFT + Flow.WIDTH, bottom);
  }

  private static void subject(LetterContent letter, Flow flow) throws IOException {
    flow.facts(
        List.of(
            entry("To", letter.yard()),
            entry("Project", letter.project()),
            entry(letter.hulls().size() == 1 ? "Hull" : "Hulls", String.join(", ", letter.hulls())),
            entry("Owner", letter.owner()),
            entry("Rule book", letter.rulebook()),
            entry("Notations", String.join(", ", letter.notations()))));
    flow.heading(
        letter.drawingNumber() + ", revision " + letter.revision() + ": " + letter.title());
    flow.paragraph(letter.outcome(), new TextStyle(15, true, letter.colour()));
    if (!letter.summary().isBlank()) {
      flow.paragraph(letter.summary());
    }
  }

  private static void items(Flow flow, String heading, String meaning, List<Item> items)
      throws IOException {
    if (items.isEmpty()) {
      return;
    }
    flow.heading(heading);
    if (!meaning.isEmpty()) {
      flow.paragraph(meaning, Flow.NOTE);
    }
    TextStyle label = Flow.BODY.inBold();
    double longest = items.stream().mapToDouble(item -> label.width(item.label())).max().orElse(0);
    double labels = Math.min(Math.max(longest + 12, 40), 130);
    flow.table(
        List.of(new Column("", labels), new Column("", Flow.WIDTH - labels)),
        items.stream()
            .map(
                item ->
                    List.of(
                        Cell.of(item.label(), label),
                        Cell.of(item.text(), Flow.BODY).and(detail(item), Flow.NOTE)))
            .toList());
  }

  private static String detail(Item item) {
    String pin = item.place() == null ? "" : "Marked on sheet " + item.place().page();
    return Stream.of(item.detail(), pin).filter(part -> !part.isBlank()).collect(joining(" · "));
  }

  private static void files(LetterContent letter, Flow flow) throws IOException {
    flow.heading("Files examined");
    flow.paragraph(
        "The decision applies to these files, exactly as they were received.", Flow.NOTE);
    flow.table(
        List.of(new Column("File", 1), new Column("SHA-256", 1.8)),
        letter.files().stream()
            .map(file -> List.of(Cell.of(file.name()), Cell.of(file.sha256(), Flow.NOTE)))
            .toList());
  }

  private static void closing(LetterContent letter, Flow flow) throws IOException {
    flow.keep(125);
    flow.heading("For " + letter.society());
    flow.facts(
        List.of(
            entry("Reviewed by", String.join(", ", letter.reviewers())),
            entry("Verified by", requireNonNullElse(letter.verifier(), "")),
            entry("Audit trail", letter.auditHead()),
            entry("Check this letter", letter.verifyUrl())));
    flow.paragraph(
        "This letter is signed digitally. The address above, which the QR code also holds, tells whether the decision is current, superseded or withdrawn, and checks a copy against the one issued.",
        Flow.NOTE);
  }
}
