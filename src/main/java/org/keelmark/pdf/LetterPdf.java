package org.keelmark.pdf;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.keelmark.pdf.Flow.Cell;
import org.keelmark.pdf.Flow.Column;
import org.keelmark.pdf.LetterContent.Examined;
import org.keelmark.pdf.LetterContent.Item;

/** The numbered, signed letter that issues a decision. */
public final class LetterPdf {
  private static final double CODE = 78;
  private static final double LOGO_WIDTH = 96;
  private static final double LOGO_HEIGHT = 44;
  private static final int RED = 0xB3261E;

  private LetterPdf() {}

  /** Writes a letter that has no logo. */
  public static void write(LetterContent letter, SigningKey key, Path out) throws IOException {
    write(letter, null, key, out);
  }

  /** The logo is the image that the letter's letterhead names. */
  public static void write(
      LetterContent letter, @Nullable BufferedImage logo, SigningKey key, Path out)
      throws IOException {
    key.sign(new RandomAccessReadBuffer(compose(letter, logo, false)), letter, out);
  }

  /**
   * The letter as it would read: unsigned, without a number or a code, and marked on every page.
   */
  public static byte[] draft(LetterContent letter, @Nullable BufferedImage logo)
      throws IOException {
    return compose(letter, logo, true);
  }

  private static byte[] compose(LetterContent letter, @Nullable BufferedImage logo, boolean draft)
      throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    String name = draft ? "DRAFT, not issued" : "Letter " + letter.number();
    try (Flow flow = new Flow(name, name + " · " + letter.society());
        PDDocument holder = new PDDocument()) {
      letterhead(letter, logo == null ? null : form(logo, holder), draft, flow);
      subject(letter, flow);
      Examined examined = letter.examined();
      if (examined != null) {
        items(
            flow,
            "Failed findings and doubts",
            "These stand against the revision.",
            examined.reasons());
      }
      extended(letter, flow);
      items(
          flow,
          "Equivalences",
          "Accepted in spite of what is listed, for these reasons.",
          letter.equivalences());
      items(flow, "Comments", "", letter.comments());
      items(
          flow,
          "Conditions",
          "Each stands until a surveyor clears it on evidence.",
          letter.conditions());
      if (examined != null) {
        examined(examined, flow);
      }
      if (!letter.files().isEmpty()) {
        files(letter, flow);
      }
      closing(letter, draft, flow);
      flow.save(pdf);
    }
    return pdf.toByteArray();
  }

  private static void letterhead(
      LetterContent letter, @Nullable PDFormXObject logo, boolean draft, Flow flow)
      throws IOException {
    double left = Flow.LEFT + (logo == null ? 0 : logo.getBBox().getWidth() + 12);
    double room = Flow.LEFT + Flow.WIDTH - CODE - 12 - left;
    String postal = letter.letterhead().address();
    List<String> address = postal.isEmpty() ? List.of() : Flow.NOTE.wrap(postal, room);
    double height =
        Math.max(
            CODE + 4,
            66
                + Math.max(
                    address.size() * Flow.NOTE.leading(), logo == null ? 0 : LOGO_HEIGHT - 22));
    flow.figure(
        height,
        (canvas, bottom) -> {
          double top = bottom + height;
          if (logo != null) {
            double high = logo.getBBox().getHeight();
            canvas.transform(Matrix.getTranslateInstance((float) Flow.LEFT, (float) (top - high)));
            canvas.show(logo);
            canvas.restore();
          }
          canvas.text(
              letter.society(),
              new TextStyle(17, true, Flow.NAVY).fitting(letter.society(), room),
              left,
              top - 16);
          for (int i = 0; i < address.size(); i++) {
            canvas.text(address.get(i), Flow.NOTE, left, top - 30 - i * Flow.NOTE.leading());
          }
          String title =
              (letter.extended().isEmpty() ? "Plan approval letter " : "Extension letter ")
                  + (draft ? "(not issued)" : letter.number());
          canvas.text(title, Flow.BODY.inBold().fitting(title, room), Flow.LEFT, bottom + 24);
          canvas.text(letter.dateInWords(), Flow.BODY, Flow.LEFT, bottom + 10);
          if (draft) {
            canvas.text(
                "DRAFT",
                new TextStyle(20, true, RED),
                Flow.LEFT + Flow.WIDTH,
                top - 18,
                Canvas.Anchor.END,
                0);
          } else {
            QrCode.draw(
                canvas, letter.verifyUrl(), Flow.LEFT + Flow.WIDTH - CODE + 5, top - CODE, CODE);
          }
          canvas.pen(Flow.NAVY, 1.2);
          canvas.line(Flow.LEFT, bottom, Flow.LEFT + Flow.WIDTH, bottom);
        });
  }

  /**
   * The logo at its size on the page. Its streams live in {@code holder} until the letter is saved.
   */
  private static PDFormXObject form(BufferedImage logo, PDDocument holder) throws IOException {
    float scale = (float) Math.min(LOGO_WIDTH / logo.getWidth(), LOGO_HEIGHT / logo.getHeight());
    PDRectangle box = new PDRectangle(logo.getWidth() * scale, logo.getHeight() * scale);
    PDAppearanceStream form = new PDAppearanceStream(holder);
    form.setBBox(box);
    form.setResources(new PDResources());
    try (PDPageContentStream content = new PDPageContentStream(holder, form)) {
      content.drawImage(
          LosslessFactory.createFromImage(holder, logo), 0, 0, box.getWidth(), box.getHeight());
    }
    return form;
  }

  private static void subject(LetterContent letter, Flow flow) throws IOException {
    Examined examined = letter.examined();
    flow.facts(
        List.of(
            entry("To", letter.yard()),
            entry("Project", letter.project()),
            entry(letter.hulls().size() == 1 ? "Hull" : "Hulls", String.join(", ", letter.hulls())),
            entry("Owner", letter.owner()),
            entry("Rule book", letter.rulebook()),
            entry("Notations", String.join(", ", letter.notations())),
            entry("Received", examined == null ? "" : received(examined))));
    if (letter.extended().isEmpty()) {
      flow.heading(
          letter.drawingNumber() + ", revision " + letter.revision() + ": " + letter.title());
    }
    flow.paragraph(letter.outcome(), new TextStyle(15, true, letter.colour()));
    if (letter.replaces() != null) {
      flow.paragraph(
          "This letter replaces letter " + letter.replaces() + ", which no longer holds.",
          Flow.BODY.inBold());
    }
    if (!letter.summary().isBlank()) {
      flow.paragraph(letter.summary());
    }
    for (String warning : letter.warnings()) {
      flow.paragraph(warning, Flow.NOTE.inBold());
    }
  }

  private static String received(Examined examined) {
    Integer sheets = examined.sheets();
    return (sheets == null ? "" : sheets + (sheets == 1 ? " sheet, " : " sheets, "))
        + "with transmittal "
        + examined.transmittal();
  }

  private static void examined(Examined examined, Flow flow) throws IOException {
    itemsOr(
        flow,
        "Requirements",
        "As far as this document goes. A requirement can need other documents too.",
        examined.requirements(),
        "None. It was sent outside the register, and meets none of its requirements.");
    flow.keep(examined.prechecks().isEmpty() ? 0 : 170);
    itemsOr(
        flow,
        "Pre-checks",
        "",
        examined.prechecks(),
        "There was no pre-check: no datasheet came with this revision.");
    items(
        flow,
        "Left to the surveyor",
        "What no pre-check or checklist answered, and how it was settled.",
        examined.matters());
  }

  private static void extended(LetterContent letter, Flow flow) throws IOException {
    if (!letter.extended().isEmpty()) {
      flow.table(
          List.of(new Column("Document", 3), new Column("Decision", 1.5), new Column("Letter", 1)),
          letter.extended().stream()
              .map(
                  each ->
                      List.of(
                          Cell.of(each.document()),
                          Cell.of(each.outcome()),
                          Cell.of(each.letter())))
              .toList());
    }
  }

  private static void itemsOr(
      Flow flow, String heading, String meaning, List<Item> items, String none) throws IOException {
    if (items.isEmpty()) {
      flow.heading(heading);
      flow.paragraph(none);
    }
    items(flow, heading, meaning, items);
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

  private static void closing(LetterContent letter, boolean draft, Flow flow) throws IOException {
    if (!letter.letterhead().standingWords().isEmpty()) {
      flow.heading("Terms");
      flow.paragraph(letter.letterhead().standingWords(), Flow.CELL);
    }
    flow.keep(125);
    flow.heading("For " + letter.society());
    flow.facts(
        List.of(
            entry(
                letter.extended().isEmpty() ? "Reviewed by" : "Issued by",
                String.join(", ", letter.reviewers())),
            entry("Verified by", requireNonNullElse(letter.verifier(), "")),
            entry("Audit trail", letter.auditHead()),
            entry("Check this letter", letter.verifyUrl())));
    flow.paragraph(
        draft
            ? "This is a draft. It is not signed, and approves nothing."
            : "This letter is signed digitally. The address above, which the QR code also holds, tells whether the decision is current, superseded or withdrawn, and checks a copy against the one issued.",
        Flow.NOTE);
  }
}
