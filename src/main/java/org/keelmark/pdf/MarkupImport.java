package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.keelmark.pdf.LetterContent.Place;

/**
 * What someone marked on a drawing in another program.
 *
 * @param skipped what could not be taken over or needs checking, in words
 */
public record MarkupImport(List<MarkedComment> comments, List<String> skipped) {
  private static final int MOST_MARKS = 2000;
  private static final Set<String> NOT_MARKS = Set.of("Link", "Popup", "Widget");

  /**
   * Reads a marked-up copy of the drawing, or an XFDF file. Grouped marks and replies join the
   * comment that they belong to. What the drawing itself holds, and what Keelmark has issued, is
   * left out.
   *
   * @throws UnreadablePdfException if it is neither, or is a copy of another drawing
   */
  public static MarkupImport read(Path file, Path drawing) throws IOException {
    try (PdfFile submitted = PdfFile.open(drawing)) {
      if (!isPdf(file)) {
        return of(Xfdf.read(file), submitted.document());
      }
      try (PdfFile marked = PdfFile.open(file)) {
        requireSameSheets(marked.document(), submitted.document());
        return of(Annotation.of(marked.document()), submitted.document())
            .checkedAgainst(marked.document(), submitted.document());
      }
    }
  }

  /** Another revision often has pages of the same size, with other things at the same places. */
  private MarkupImport checkedAgainst(PDDocument marked, PDDocument drawing) throws IOException {
    SortedSet<Integer> pages = new TreeSet<>();
    comments.forEach(comment -> comment.marks().forEach(mark -> pages.add(mark.page())));
    List<Integer> others = new ArrayList<>();
    for (int page : pages) {
      if (!contents(marked.getPage(page - 1)).containsAll(contents(drawing.getPage(page - 1)))) {
        others.add(page);
      }
    }
    List<String> told = new ArrayList<>(skipped);
    if (!others.isEmpty()) {
      told.add(
          "The file differs from this revision on %s, and may be a copy of another. Check that the marks there stand where you meant them."
              .formatted(Words.pages(others)));
    }
    return new MarkupImport(comments, List.copyOf(told));
  }

  /** A checksum of each stream, unpacked, since saving may pack it anew. */
  private static Set<Long> contents(PDPage page) throws IOException {
    Set<Long> sums = new HashSet<>();
    for (COSStream stream : Cos.contents(page)) {
      try (CheckedInputStream in = new CheckedInputStream(Streams.open(stream), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        sums.add(in.getChecksum().getValue());
      } catch (IOException undecodable) {
        sums.add(-1L);
      }
    }
    return sums;
  }

  private static boolean isPdf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1024), ISO_8859_1).contains("%PDF-");
    }
  }

  /** A stamped copy may have pages of notes after the drawing's own. */
  private static void requireSameSheets(PDDocument marked, PDDocument drawing) {
    var copies = marked.getPages().iterator();
    for (PDPage page : drawing.getPages()) {
      if (!copies.hasNext() || !sameSize(page.getMediaBox(), copies.next().getMediaBox())) {
        throw new UnreadablePdfException(
            "Its pages differ in number or size from those of this revision, so the marks would land in the wrong places. Mark up the file that this revision offers for download.",
            null);
      }
    }
  }

  private static boolean sameSize(PDRectangle one, PDRectangle other) {
    float[] first = one.getCOSArray().toFloatArray();
    float[] second = other.getCOSArray().toFloatArray();
    return IntStream.range(0, 4).allMatch(i -> Math.abs(first[i] - second[i]) < 2);
  }

  private static MarkupImport of(List<Annotation> found, PDDocument drawing) {
    Set<String> held = new HashSet<>();
    Annotation.of(drawing).forEach(each -> held.add(each.fingerprint()));
    Map<COSDictionary, List<Annotation>> threads = new LinkedHashMap<>();
    List<Annotation> fresh =
        found.stream()
            .filter(each -> !NOT_MARKS.contains(each.subtype()) && !each.isStrokeFontText())
            .filter(each -> !each.isIssued() && !held.contains(each.fingerprint()))
            .filter(each -> !each.entries().containsKey("State"))
            .toList();
    if (fresh.size() > MOST_MARKS) {
      throw new UnreadablePdfException(
          "It holds %d marks; at most %d can be imported at once."
              .formatted(fresh.size(), MOST_MARKS),
          null);
    }
    fresh.forEach(each -> threads.computeIfAbsent(root(each), key -> new ArrayList<>()).add(each));
    List<MarkedComment> comments = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    threads.forEach(
        (root, members) -> {
          members.sort(
              (a, b) -> Boolean.compare(b.entries().equals(root), a.entries().equals(root)));
          MarkedComment comment = comment(members, drawing, skipped);
          if (!comment.marks().isEmpty() || !comment.text().isEmpty()) {
            comments.add(comment);
          }
        });
    return new MarkupImport(List.copyOf(comments), List.copyOf(skipped));
  }

  private static COSDictionary root(Annotation annotation) {
    Set<COSDictionary> passed = Cos.identitySet();
    COSDictionary at = annotation.entries();
    while (passed.add(at) && at.getDictionaryObject(COSName.IRT) instanceof COSDictionary parent) {
      at = parent;
    }
    return at;
  }

  /** Words are kept even where their mark cannot be. */
  private static MarkedComment comment(
      List<Annotation> members, PDDocument drawing, List<String> skipped) {
    Annotation first = members.get(0);
    List<String> words = new ArrayList<>();
    List<Markup> marks = new ArrayList<>();
    for (Annotation member : members) {
      boolean reply = !member.equals(first) && member.isReply();
      String text = member.words();
      if (!text.isEmpty() && !words.contains(text)) {
        words.add(reply && !member.author().isEmpty() ? member.author() + ": " + text : text);
      }
      try {
        if (!reply) {
          marks.addAll(onPage(MarkShapes.of(member), drawing));
        }
        if (member.subtype().equals("FileAttachment")) {
          skipped.add("The file attached on page " + member.page() + " was left out.");
        }
      } catch (IllegalArgumentException e) {
        skipped.add("A mark on page " + member.page() + " was left out. " + e.getMessage());
      }
    }
    return new MarkedComment(String.join("\n", words), first.author(), List.copyOf(marks));
  }

  private static List<Markup> onPage(List<Markup> marks, PDDocument drawing) {
    for (Markup mark : marks) {
      if (mark.page() > drawing.getNumberOfPages()) {
        throw new IllegalArgumentException("The drawing has no such page.");
      }
      Sheet sheet = new Sheet(drawing.getPage(mark.page() - 1));
      Place place = mark.bounds();
      Rectangle2D seen = sheet.fromUser(place.x(), place.y(), place.width(), place.height());
      if (!Sheet.grown(seen, 1).intersects(0, 0, sheet.width(), sheet.height())) {
        throw new IllegalArgumentException("It lies outside the sheet.");
      }
    }
    return marks;
  }
}
