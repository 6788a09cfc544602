package org.keelmark.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;

/**
 * Divides a page's content into its operations, each with its bytes exactly as they stand. PDFBox's
 * parser would hold all of the content in memory, and write it back in its own way.
 */
final class Operations implements Closeable {
  private static final int LONGEST_OPERATION = 64 << 20;
  private static final long LONGEST_CONTENT = 2L << 30;
  private static final int AFTER_IMAGE = 12;
  private static final Set<String> VALUES = Set.of("true", "false", "null", "R");

  private final Iterator<COSStream> streams;
  private final byte[] buffer = new byte[1 << 15];
  private InputStream in = InputStream.nullInputStream();
  private int position;
  private int limit;
  private long total;
  private byte[] bytes = new byte[256];
  private int length;
  private int operandsEnd;
  private String operator = "";
  private boolean unfinished;

  Operations(List<COSStream> streams) {
    this.streams = streams.iterator();
  }

  /** Moves to the next operation, unless the content has ended. */
  boolean next() throws IOException {
    length = 0;
    unfinished = false;
    for (int c = peek(0); c >= 0; c = peek(0)) {
      int start = length;
      take();
      unfinished |= !isSpace(c) && c != '%';
      if (c == '%') {
        while (peek(0) >= 0 && peek(0) != '\n' && peek(0) != '\r') {
          take();
        }
      } else if (c == '(') {
        string();
      } else if (c == '<' && peek(0) == '<') {
        take();
      } else if (c == '<') {
        takeThrough('>');
      } else if (c == '/') {
        while (isRegular(peek(0))) {
          take();
        }
      } else if (isRegular(c) && !isNumeric(c) && word(c, start)) {
        return true;
      }
    }
    return false;
  }

  String operator() {
    return operator;
  }

  List<COSBase> operands() throws IOException {
    return new PDFStreamParser(Arrays.copyOf(bytes, operandsEnd))
        .parse().stream().filter(COSBase.class::isInstance).map(COSBase.class::cast).toList();
  }

  /** Whether the inline image paints only some of its points. */
  boolean isStencil() {
    return new String(bytes, 0, operandsEnd, ISO_8859_1)
        .matches("(?s).*/(?:IM|ImageMask)\\s+true.*");
  }

  void copyTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  /** Whether the content ended amid an operation, which would swallow whatever came next. */
  boolean endedAmidOperation() {
    return unfinished;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Reads a word, and tells whether it completes an operation. */
  private boolean word(int first, int start) throws IOException {
    // Readers also take q and Q when no space sets them apart.
    while (first != 'q' && first != 'Q' && isRegular(peek(0)) && (peek(0) | 0x20) != 'q') {
      take();
    }
    operator = new String(bytes, start, length - start, ISO_8859_1);
    operandsEnd = start;
    if (operator.equals("ID")) {
      operator = "EI";
      return image(new String(bytes, 0, start, ISO_8859_1));
    }
    return !operator.equals("BI") && !VALUES.contains(operator);
  }

  private void string() throws IOException {
    for (int depth = 1; depth > 0 && peek(0) >= 0; ) {
      int c = take();
      if (c == '\\' && peek(0) >= 0) {
        take();
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
  }

  /** An inline image has no length: it ends at an EI that plain text follows. */
  private boolean image(String header) throws IOException {
    if (header.contains("/A85") || header.contains("/ASCII85")) {
      takeThrough('~');
    }
    while (peek(0) >= 0) {
      if (take() == 'E' && peek(0) == 'I' && (peek(1) < 0 || isSpace(peek(1))) && isTextAhead()) {
        take();
        return true;
      }
    }
    return false;
  }

  private boolean isTextAhead() throws IOException {
    for (int i = 1; i <= AFTER_IMAGE && peek(i) >= 0; i++) {
      int c = peek(i);
      if (c > '~' || (c < ' ' && c != '\n' && c != '\r' && c != '\t')) {
        return false;
      }
    }
    return true;
  }

  private void takeThrough(int last) throws IOException {
    int c = -1;
    while (c != last && peek(0) >= 0) {
      c = take();
    }
  }

  private int take() throws IOException {
    if (length == bytes.length) {
      if (length >= LONGEST_OPERATION) {
        throw new IOException("A drawing operation is longer than 64 MB");
      }
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    bytes[length++] = buffer[position];
    return buffer[position++] & 0xFF;
  }

  private int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[position + ahead] & 0xFF;
  }

  /** A line end stands between one stream and the next. */
  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    int read = in.read(buffer, limit, buffer.length - limit);
    if (read > 0) {
      limit += read;
      total += read;
      if (total > LONGEST_CONTENT) {
        throw new IOException("A page holds more than 2 GB of drawing operations");
      }
      return true;
    }
    if (!streams.hasNext()) {
      return false;
    }
    in.close();
    in = Streams.open(streams.next());
    buffer[limit++] = '\n';
    return true;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0;
  }

  private static boolean isNumeric(int c) {
    return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+';
  }

  private static boolean isRegular(int c) {
    return switch (c) {
      case -1, '(', ')', '<', '>', '[', ']', '{', '}', '/', '%' -> false;
      default -> !isSpace(c);
    };
  }
}
