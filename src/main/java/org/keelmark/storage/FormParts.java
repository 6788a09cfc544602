package org.keelmark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.springframework.http.HttpStatus;

/**
 * Splits a multipart body. As a stream it gives the current part's content. It looks for the
 * boundary by Horspool's method, which skips most bytes; Tomcat's parser, which looks at each, is
 * slower than hashing the file.
 */
final class FormParts extends InputStream {
  private static final int LONGEST_HEADERS = 4096;
  private static final int LONGEST_BOUNDARY = 200;

  private final InputStream body;
  private final byte[] delimiter;
  private final int[] shifts = new int[256];
  private final byte[] buffer = new byte[1 << 17];

  // The buffer holds content from position to contentEnd, and unsearched bytes up to end.
  private int position;
  private int contentEnd;
  private int end;
  private boolean atDelimiter;

  FormParts(InputStream body, @Nullable String boundary) {
    if (boundary == null || boundary.length() > LONGEST_BOUNDARY) {
      throw malformed();
    }
    this.body = body;
    delimiter = ("\r\n--" + boundary).getBytes(StandardCharsets.ISO_8859_1);
    Arrays.fill(shifts, delimiter.length);
    for (int i = 0; i < delimiter.length - 1; i++) {
      shifts[delimiter[i] & 0xff] = delimiter.length - 1 - i;
    }
    // The first boundary has no line break before it.
    buffer[end++] = '\r';
    buffer[end++] = '\n';
  }

  static RefusedException malformed() {
    return new RefusedException(
        HttpStatus.BAD_REQUEST, "The body is incomplete or is not a valid multipart form.");
  }

  /** Moves to the next part and gives its headers, or nothing after the last. */
  Optional<String> next() throws IOException {
    while (hasContent()) {
      position = contentEnd;
    }
    position += delimiter.length;
    if (end - position < 2) {
      refill();
    }
    if (end - position >= 2 && buffer[position] == '-' && buffer[position + 1] == '-') {
      return Optional.empty();
    }
    search();
    ByteArrayOutputStream headers = new ByteArrayOutputStream();
    for (int lastFour = 0; lastFour != 0x0d0a0d0a; ) {
      int next = read();
      if (next < 0 || headers.size() > LONGEST_HEADERS) {
        throw malformed();
      }
      headers.write(next);
      lastFour = (lastFour << 8) | next;
    }
    return Optional.of(headers.toString(UTF_8));
  }

  @Override
  public int read() throws IOException {
    return hasContent() ? buffer[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length > 0 && !hasContent()) {
      return -1;
    }
    int count = Math.min(length, contentEnd - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  private boolean hasContent() throws IOException {
    while (position == contentEnd && !atDelimiter) {
      if (refill() == 0) {
        throw malformed();
      }
      search();
    }
    return position < contentEnd;
  }

  /** The socket gives a few kB at a time; waiting for a full buffer makes for far fewer writes. */
  private int refill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, end - position);
    end -= position;
    position = 0;
    int read = body.readNBytes(buffer, end, buffer.length - end);
    end += read;
    return read;
  }

  private void search() {
    int last = delimiter.length - 1;
    int at = position;
    atDelimiter = false;
    while (at + last < end) {
      byte tail = buffer[at + last];
      if (tail == delimiter[last] && Arrays.equals(buffer, at, at + last, delimiter, 0, last)) {
        atDelimiter = true;
        break;
      }
      at += shifts[tail & 0xff];
    }
    contentEnd = at;
  }
}
