package org.keelmark.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDPattern;
import org.jspecify.annotations.Nullable;

/** As much of the graphics state as decides where lettering is and whether it shows. */
final class PaintState {
  private static final float FAINTEST = 0.05f;

  /** A colour as 0xRRGGBB, the space in which the next is given, and the opacity. */
  record Paint(int colour, @Nullable PDColorSpace space, float alpha) {
    static final Paint BLACK = new Paint(0, null, 1);

    boolean shows() {
      return alpha >= FAINTEST;
    }

    Paint in(@Nullable PDColorSpace other) {
      return new Paint(0, other, alpha);
    }

    /** Without a space, the number of components tells grey, RGB and CMYK apart. */
    Paint coloured(float[] parts) throws IOException {
      if (space instanceof PDPattern) {
        return new Paint(Overprint.MOTTLED, space, alpha);
      }
      float[] rgb =
          space != null && !space.getName().matches("Device(Gray|RGB|CMYK)|ICCBased|Cal.*")
              ? space.toRGB(parts)
              : switch (parts.length) {
                case 1 -> new float[] {parts[0], parts[0], parts[0]};
                case 4 ->
                    new float[] {
                      1 - parts[0] - parts[3], 1 - parts[1] - parts[3], 1 - parts[2] - parts[3]
                    };
                default -> parts;
              };
      int packed = 0;
      for (float part : rgb) {
        packed = packed << 8 | Math.round(255 * Math.max(0, Math.min(1, part)));
      }
      return new Paint(packed, space, alpha);
    }

    Paint faded(float opacity) {
      return new Paint(colour, space, opacity);
    }
  }

  AffineTransform matrix = new AffineTransform();
  Overprint.Clip clip;
  Paint fill = Paint.BLACK;
  Paint stroke = Paint.BLACK;
  float lineWidth = 1;
  boolean blended;

  /** Whether a group around this paint lets what is under it show. */
  boolean inClearGroup;

  @Nullable PDFont font;
  float fontSize;
  float letterSpacing;
  float wordSpacing;
  float stretch = 1;
  float leading;
  float rise;
  int textMode;

  PaintState(Overprint.Clip clip) {
    this.clip = clip;
  }

  PaintState copy() {
    PaintState copy = new PaintState(clip);
    copy.matrix = new AffineTransform(matrix);
    copy.fill = fill;
    copy.stroke = stroke;
    copy.lineWidth = lineWidth;
    copy.blended = blended;
    copy.inClearGroup = inClearGroup;
    copy.font = font;
    copy.fontSize = fontSize;
    copy.letterSpacing = letterSpacing;
    copy.wordSpacing = wordSpacing;
    copy.stretch = stretch;
    copy.leading = leading;
    copy.rise = rise;
    copy.textMode = textMode;
    return copy;
  }

  void apply(COSDictionary parameters) {
    fill = fill.faded(parameters.getFloat(COSName.CA_NS, fill.alpha));
    lineWidth = parameters.getFloat(COSName.LW, lineWidth);
    stroke = stroke.faded(parameters.getFloat(COSName.CA, stroke.alpha));
    if (parameters.containsKey(COSName.BM) || parameters.containsKey(COSName.SMASK)) {
      blended =
          !parameters.getNameAsString(COSName.BM, "Normal").matches("Normal|Compatible")
              || parameters.getDictionaryObject(COSName.SMASK) instanceof COSDictionary;
    }
  }

  boolean isOpaque() {
    return fill.alpha > 1 - FAINTEST && !blended && !inClearGroup;
  }

  /** The paint in which text shows, if in any. */
  @Nullable Paint lettering() {
    int mode = textMode & 3;
    if ((mode == 1 || mode == 2) && stroke.shows()) {
      return mode == 1 || Overprint.showsOnPaper(stroke.colour) ? stroke : fill;
    }
    return (mode == 0 || mode == 2) && fill.shows() ? fill : null;
  }
}
