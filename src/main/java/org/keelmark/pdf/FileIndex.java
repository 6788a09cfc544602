package org.keelmark.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdfparser.COSParser;

/**
 * A PDF's index of objects, taken at its word as the viewer takes it. PDFBox forgets what an update
 * has deleted, and at the first fault searches the file instead, so it can find other objects.
 */
final class FileIndex extends COSParser {
  /** What the index says of an object that PDFBox has found. */
  enum Finding {
    SAME,
    DELETED,
    /** It gives a place where the object is not. */
    MISPLACED,
    /** It gives another version of the object, or none. */
    OTHER
  }

  /** A place is an offset, the negated number of an object stream, or 0 for a free entry. */
  private record Entry(long place, long generation) {}

  private final Map<Long, Entry> newest = new HashMap<>();
  private final long header;

  private FileIndex(RandomAccessRead source, long header) throws IOException {
    super(source);
    this.header = header;
  }

  /**
   * Nothing if it cannot be read as it stands; the viewer then searches the file too.
   *
   * @param header where {@code %PDF} stands, from which offsets count
   * @param pointer where the last {@code startxref} stands
   */
  static Optional<FileIndex> read(RandomAccessRead source, long header, long pointer)
      throws IOException {
    FileIndex index = new FileIndex(source, header);
    try {
      index.sections(pointer);
      return Optional.of(index);
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    } finally {
      index.document.close();
    }
  }

  /** The place is where PDFBox has found the object. */
  Finding on(COSObjectKey key, long place) throws IOException {
    Entry entry = newest.get(key.getNumber());
    if (entry == null) {
      return Finding.OTHER;
    }
    if (entry.place() == 0) {
      return Finding.DELETED;
    }
    if (entry.generation() != key.getGeneration()) {
      return Finding.MISPLACED;
    }
    if (entry.place() == place || entry.place() < 0) {
      return entry.place() == place ? Finding.SAME : Finding.OTHER;
    }
    long before = source.getPosition();
    try {
      long start = pastSpaces(entry.place());
      if (!begins(key)) {
        return Finding.MISPLACED;
      }
      return place > 0 && pastSpaces(place) == start ? Finding.SAME : Finding.OTHER;
    } finally {
      source.seek(before);
    }
  }

  private long pastSpaces(long offset) throws IOException {
    source.seek(offset);
    skipSpaces();
    return source.getPosition();
  }

  private boolean begins(COSObjectKey key) {
    try {
      return readLong() == key.getNumber()
          && readLong() == key.getGeneration()
          && readString().startsWith("obj");
    } catch (IOException e) {
      return false;
    }
  }

  /** From the newest to the oldest. */
  private void sections(long pointer) throws IOException {
    source.seek(pointer + "startxref".length());
    Deque<Long> waiting = new ArrayDeque<>(List.of(readLong()));
    Set<Long> passed = new HashSet<>();
    while (!waiting.isEmpty()) {
      long offset = waiting.remove();
      if (passed.add(offset)) {
        pastSpaces(header + offset);
        COSDictionary trailer = isDigit() ? stream() : table();
        for (COSName link : List.of(COSName.XREF_STM, COSName.PREV)) {
          if (trailer.getLong(link) > 0) {
            waiting.add(trailer.getLong(link));
          }
        }
      }
    }
  }

  private COSDictionary table() throws IOException {
    readExpectedString("xref".toCharArray(), true);
    while (isDigit()) {
      long first = readLong();
      long count = readLong();
      for (long i = 0; i < count; i++) {
        long offset = readLong();
        long generation = readLong();
        boolean free = !readString().equals("n");
        // Some programs number the table from 1 by mistake.
        first = i == 0 && free && first == 1 ? 0 : first;
        newest.putIfAbsent(first + i, new Entry(free ? 0 : place(offset), generation));
      }
      skipSpaces();
    }
    readExpectedString("trailer".toCharArray(), true);
    return parseCOSDictionary(true);
  }

  private COSDictionary stream() throws IOException {
    readLong();
    readLong();
    readExpectedString(OBJ_MARKER, true);
    COSDictionary trailer = parseCOSDictionary(true);
    if (!(trailer.getDictionaryObject(COSName.W) instanceof COSArray widths)) {
      throw new IOException("The object is no index");
    }
    COSArray ranges =
        trailer.getDictionaryObject(COSName.INDEX) instanceof COSArray given
            ? given
            : COSArray.ofCOSIntegers(List.of(0, trailer.getInt(COSName.SIZE)));
    if (widths.getInt(1) < 1) {
      throw new IOException("The index gives no places");
    }
    try (COSStream stream = parseCOSStream(trailer);
        InputStream in = stream.createInputStream()) {
      for (int range = 0; range + 1 < ranges.size(); range += 2) {
        for (long i = 0; i < ranges.getInt(range + 1); i++) {
          long kind = widths.getInt(0) == 0 ? 1 : field(in, widths.getInt(0));
          long place = field(in, widths.getInt(1));
          long generation = field(in, widths.getInt(2));
          newest.putIfAbsent(
              ranges.getInt(range) + i,
              kind == 1
                  ? new Entry(place(place), generation)
                  : new Entry(kind == 2 ? -place : 0, 0));
        }
      }
    }
    return trailer;
  }

  private long place(long offset) {
    return offset > 0 ? header + offset : 0;
  }

  private static long field(InputStream in, int width) throws IOException {
    long value = 0;
    for (int i = 0; i < width; i++) {
      int next = in.read();
      if (next < 0) {
        throw new IOException("The index ends early");
      }
      value = (value << 8) | next;
    }
    return value;
  }
}
