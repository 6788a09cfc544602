package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints of a PDF's sheets. Two sheets with the same print show the same; two that only
 * look alike may have different prints.
 */
public final class SheetPrints implements AutoCloseable {
  /** Entries that lead away from the sheet, or say when and how it was stored. */
  private static final Set<String> BESIDE_THE_POINT =
      Set.of("Parent", "P", "Dest", "A", "Length", "Metadata", "PieceInfo", "LastModified");

  private final PdfFile file;
  private final PDDocument document;

  /** Throws {@link UnreadablePdfException} if the file does not open. */
  public SheetPrints(Path pdf) {
    file = PdfFile.open(pdf);
    document = file.document();
  }

  public int pageCount() {
    return document.getNumberOfPages();
  }

  /** The print of a page, counted from 1; empty if there is no such page. */
  public String of(int page) throws IOException {
    return page > pageCount() ? "" : of(document.getPage(page - 1));
  }

  /** The first page with this print, or 0. */
  public int find(String print) throws IOException {
    int number = 0;
    for (PDPage page : document.getPages()) {
      number++;
      if (of(page).equals(print)) {
        return number;
      }
    }
    return 0;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static String of(PDPage page) throws IOException {
    MessageDigest digest = sha256();
    write(digest, page.getCropBox() + " " + page.getRotation() + " " + page.getUserUnit());
    COSDictionary entries = page.getCOSObject();
    Deque<COSBase> waiting = new ArrayDeque<>();
    waiting.add(direct(entries.getItem(COSName.CONTENTS)));
    waiting.add(direct(PDPageTree.getInheritableAttribute(entries, COSName.RESOURCES)));
    waiting.add(direct(entries.getItem(COSName.ANNOTS)));
    IdentityHashMap<COSBase, Integer> seen = new IdentityHashMap<>();
    while (!waiting.isEmpty()) {
      COSBase next = waiting.remove();
      boolean holdsOthers = next instanceof COSArray || next instanceof COSDictionary;
      Integer before = holdsOthers ? seen.putIfAbsent(next, seen.size()) : null;
      if (before == null) {
        digest(next, digest, waiting);
      } else {
        write(digest, "as " + before);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void digest(COSBase value, MessageDigest digest, Deque<COSBase> waiting)
      throws IOException {
    if (value instanceof COSArray array) {
      write(digest, "array of " + array.size());
      array.forEach(item -> waiting.add(direct(item)));
    } else if (value instanceof COSDictionary dictionary) {
      List<COSName> keys =
          dictionary.keySet().stream()
              .filter(
                  key -> !BESIDE_THE_POINT.contains(key.getName()) || isResource(dictionary, key))
              .sorted()
              .toList();
      write(digest, keys.toString());
      keys.forEach(key -> waiting.add(direct(dictionary.getItem(key))));
      if (value instanceof COSStream stream && stream.getLength() > 0) {
        try (InputStream bytes = stream.createRawInputStream()) {
          bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
      }
    } else {
      write(digest, value instanceof COSString text ? text.toHexString() : value.toString());
    }
  }

  /** A picture or a form may well be named "A" or "P". */
  private static boolean isResource(COSDictionary dictionary, COSName key) {
    return key.getName().length() == 1 && dictionary.getDictionaryObject(key) instanceof COSStream;
  }

  private static COSBase direct(@Nullable COSBase value) {
    COSBase found = value instanceof COSObject reference ? reference.getObject() : value;
    return found == null ? COSNull.NULL : found;
  }

  private static void write(MessageDigest digest, String text) {
    digest.update((text + "\n").getBytes(UTF_8));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
