package org.keelmark.datasheet.ocx;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes read, and refuses more than are allowed. */
final class MeteredStream extends FilterInputStream {
  /** The parser holds one tag or comment whole, so this bounds its memory. */
  private static final int MOST_IN_ONE_TAG = 16 << 20;

  private long count;
  private long tagEnd = Long.MAX_VALUE;

  MeteredStream(InputStream in) {
    super(in);
  }

  long count() {
    return count;
  }

  void startTag() {
    tagEnd = count + MOST_IN_ONE_TAG;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    add(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    add(Math.max(0, read));
    return read;
  }

  private void add(int bytes) throws Refusal {
    count += bytes;
    if (count > Ocx.MOST_BYTES) {
      throw new Refusal(ModelFile.TOO_LARGE);
    }
    if (count > tagEnd) {
      throw new Refusal(
          "One tag of the model is longer than the limit of " + (MOST_IN_ONE_TAG >> 20) + " MB.");
    }
  }
}
