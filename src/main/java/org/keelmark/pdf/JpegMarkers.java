package org.keelmark.pdf;

import java.io.IOException;
import java.io.InputStream;

/** Follows the markers of a JPEG picture, which tells of damage far sooner than decoding does. */
final class JpegMarkers {
  private static final int MARK = 0xFF;
  private static final int FIRST_KNOWN = 0xC0;
  private static final int FIRST_RESTART = 0xD0;
  private static final int START = 0xD8;
  private static final int END = 0xD9;
  private static final int SCAN = 0xDA;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;

  private JpegMarkers(InputStream in) {
    this.in = in;
  }

  /** Whether they lead from its start through a scan to its end. */
  static boolean areWhole(InputStream picture) throws IOException {
    JpegMarkers markers = new JpegMarkers(picture);
    if (markers.next() != START) {
      return false;
    }
    boolean scanned = false;
    for (int marker = markers.next(); marker >= FIRST_KNOWN; marker = markers.next()) {
      if (marker == END) {
        return scanned;
      }
      scanned |= marker == SCAN;
      if (marker < FIRST_RESTART || marker > END) {
        markers.skipSegment();
      }
    }
    return false;
  }

  /** The next marker, or -1 at the end of the data. */
  private int next() throws IOException {
    for (int before = 0, value = read(); value >= 0; before = value, value = read()) {
      if (before == MARK && value != MARK && value != 0) {
        return value;
      }
    }
    return -1;
  }

  private void skipSegment() throws IOException {
    for (int left = (read() << 8) + read() - 2; left > 0; left--) {
      read();
    }
  }

  private int read() throws IOException {
    if (position >= limit) {
      position = 0;
      limit = in.read(buffer);
    }
    return limit > 0 ? buffer[position++] & 0xFF : -1;
  }
}
