package org.keelmark.pdf;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import org.keelmark.pdf.FileIndex.Finding;

/**
 * Gives only the objects that the viewer finds too, and notes the others. PDFBox only logs an
 * object that it cannot read, and goes on as if it were null.
 */
final class FileParser extends PDFParser {
  private final Set<COSObjectKey> lost = new HashSet<>();
  private final Set<COSObjectKey> deleted = new HashSet<>();
  private final Set<COSObjectKey> unchecked = new HashSet<>();
  private @Nullable FileIndex index;
  private boolean opened;

  FileParser(RandomAccessRead source) throws IOException {
    super(source, "", null, null, PdfFile.CACHE);
  }

  PDDocument open() throws IOException {
    PDDocument parsed = parse(true);
    opened = true;
    return parsed;
  }

  /**
   * Call it once the pages are found. The viewer gives an index up if that misplaces one of them,
   * and otherwise keeps to it whatever it misplaces later.
   */
  void follow(FileIndex stated) throws IOException {
    Set<Finding> findings = EnumSet.of(Finding.SAME);
    for (COSObjectKey key : unchecked) {
      findings.add(finding(stated, key));
    }
    if (!findings.contains(Finding.MISPLACED)) {
      if (findings.size() > 1) {
        throw new IOException("The index leads to other pages than a search of the file does");
      }
      index = stated;
    }
  }

  boolean isLost(COSObject reference) {
    return lost.contains(reference.getKey());
  }

  boolean isDeleted(COSObject reference) {
    return deleted.contains(reference.getKey());
  }

  /** PDFBox would drop the pages that a repaired file lacks, and correct the count. */
  @Override
  protected void checkPages(COSDictionary root) throws IOException {
    if (root.getCOSDictionary(COSName.PAGES) == null) {
      throw new IOException("There is no page tree");
    }
  }

  @Override
  public @Nullable COSBase dereferenceCOSObject(COSObject reference) throws IOException {
    COSObjectKey key = reference.getKey();
    boolean listed = !opened || document.getXrefTable().containsKey(key);
    COSBase value;
    try {
      value = super.dereferenceCOSObject(reference);
    } catch (IOException e) {
      lost.add(key);
      throw e;
    }
    // An object that the index leaves out is drawn by some readers and not by others.
    if (listed ? value == null && document.getXrefTable().containsKey(key) : value != null) {
      lost.add(key);
      return null;
    }
    if (value == null) {
      return null;
    }
    if (index == null) {
      unchecked.add(key);
      return value;
    }
    Finding finding = finding(index, key);
    if (finding == Finding.SAME) {
      return value;
    }
    (finding == Finding.DELETED ? deleted : lost).add(key);
    return null;
  }

  private Finding finding(FileIndex stated, COSObjectKey key) throws IOException {
    return stated.on(key, document.getXrefTable().getOrDefault(key, 0L));
  }
}
