package org.keelmark.access;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Words that {@link Scene} plants, and the only people who may find them in any answer. */
enum Secret {
  PROJECT("Hushship", "guest yard owner site surveyor lead"),
  APPROVED_DRAWING("Hushapproved", "guest yard owner site surveyor lead"),
  ISSUED_COMMENT("Hushissued", "guest yard owner site surveyor lead"),
  YARD_DRAFT("Hushyarddraft", "yard"),
  GUEST_DRAFT("Hushguestdraft", "guest"),
  UNAPPROVED_DRAWING("Hushunapproved", "guest yard site surveyor lead"),
  UNAPPROVED_FIGURE("(?<![\\d.])7\\D?391(\\.0|\\D?kW)", "guest yard site surveyor lead"),
  CORRESPONDENCE("Hushreply", "guest yard site surveyor lead"),
  NOTE("Hushnote", "site surveyor lead"),
  DRAFT_DECISION("Hushundecided", "site surveyor lead");

  /** Reading a PDF is slow, and everyone who may have it gets the same bytes. */
  private static final Map<ByteBuffer, String> PDF_TEXTS = new ConcurrentHashMap<>();

  private final Pattern mark;
  private final String readers;

  Secret(String mark, String readers) {
    this.mark = Pattern.compile(mark);
    this.readers = readers;
  }

  List<String> readers() {
    return List.of(readers.split(" "));
  }

  static List<Secret> in(String text) {
    return Stream.of(values()).filter(secret -> secret.mark.matcher(text).find()).toList();
  }

  /** The text of an answer, with that of the PDFs, workbooks and archives in it. */
  static String textOf(byte[] content) throws IOException {
    String plain = new String(content, StandardCharsets.UTF_8);
    if (plain.startsWith("%PDF")) {
      return PDF_TEXTS.computeIfAbsent(ByteBuffer.wrap(content), same -> pdfText(content));
    }
    if (!plain.startsWith("PK")) {
      return plain;
    }
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        text.append(entry.getName()).append(textOf(zip.getInputStream(entry).readAllBytes()));
      }
    }
    return text.toString();
  }

  private static String pdfText(byte[] content) {
    try (PDDocument pdf = Loader.loadPDF(content)) {
      return pdf.getDocumentInformation().getTitle() + new PDFTextStripper().getText(pdf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
