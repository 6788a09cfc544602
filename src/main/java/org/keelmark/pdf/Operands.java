package org.keelmark.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** The numbers of an operation, read without the objects that PDFBox would make of them. */
final class Operands extends OutputStream {
  private final float[] numbers = new float[8];
  private int count;

  void read(Operations operation) throws IOException {
    count = 0;
    Arrays.fill(numbers, 0);
    operation.copyTo(this);
  }

  float get(int index) {
    return numbers[index];
  }

  float[] all() {
    return Arrays.copyOf(numbers, count);
  }

  @Override
  public void write(int value) {
    throw new UnsupportedOperationException("An operation comes whole");
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    int end = offset + length;
    int at = offset;
    while (at < end && count < numbers.length) {
      byte first = bytes[at];
      if (first == '%') {
        while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
          at++;
        }
      } else if (first == '-' || isFigure(first)) {
        double value = 0;
        double scale = 0;
        for (at += first == '-' ? 1 : 0; at < end && isFigure(bytes[at]); at++) {
          if (bytes[at] == '.') {
            scale = 1;
          } else {
            value = value * 10 + (bytes[at] - '0');
            scale *= 10;
          }
        }
        numbers[count++] = (float) ((first == '-' ? -value : value) / Math.max(1, scale));
      } else {
        at++;
      }
    }
  }

  private static boolean isFigure(byte c) {
    return (c >= '0' && c <= '9') || c == '.';
  }
}
