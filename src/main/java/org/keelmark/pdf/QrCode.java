package org.keelmark.pdf;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A QR code in vector form, so that it stays sharp at any size. */
final class QrCode {
  private static final int QUIET_MODULES = 3;

  private QrCode() {}

  /** Draws the code on white, in a square that includes its quiet zone. */
  static void draw(Canvas canvas, String address, double x, double y, double side)
      throws IOException {
    ByteMatrix modules;
    try {
      modules =
          Encoder.encode(
                  address, ErrorCorrectionLevel.M, Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
              .getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException("The address is too long for a QR code", e);
    }
    int count = modules.getWidth();
    double step = side / (count + 2 * QUIET_MODULES);
    List<double[]> dark = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        if (modules.get(column, row) == 1) {
          dark.add(
              Canvas.box(
                  x + (QUIET_MODULES + column) * step,
                  y + side - (QUIET_MODULES + row + 1) * step,
                  step,
                  step));
        }
      }
    }
    canvas.fill(0xFFFFFF, Canvas.box(x, y, side, side));
    canvas.fillAll(0, dark);
  }
}
