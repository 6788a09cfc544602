package org.keelmark.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.DecodeOptions;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jspecify.annotations.Nullable;

/**
 * Tries the pictures of one document. They are decoded up to a budget, so that a set of scans does
 * not hold up its upload; after that only their framing is checked.
 */
final class Pictures {
  /** The most that one picture may unpack to. */
  private static final long BYTES = 100L << 20;

  private static final int JPX_END = 0xFFD9;
  private static final int JPX_START = 0xFF4F;

  private long pixelsLeft = 150_000_000;
  private long bytesLeft = 256L << 20;

  /** Whether this server can draw it, with its masks. It has no decoder for JPEG 2000. */
  static boolean canBeDrawn(COSStream picture) throws IOException {
    for (COSName key : List.of(COSName.SMASK, COSName.MASK)) {
      // A mask is decoded at its full size, and the picture is enlarged to match.
      if (picture.getDictionaryObject(key) instanceof COSStream mask
          && (pixels(mask) > BYTES / 4 || !isModest(mask))) {
        return false;
      }
    }
    return isModest(picture);
  }

  boolean isBroken(COSStream picture) {
    try {
      List<COSBase> filters = Streams.filters(picture);
      if (pixels(picture) <= 0) {
        return true;
      }
      if (Streams.isOnlyDeflated(picture)) {
        return isShort(picture);
      }
      if (filters.contains(COSName.JPX_DECODE)) {
        return filters.size() == 1 && !isFramed(picture);
      }
      if (filters.equals(List.of(COSName.DCT_DECODE))) {
        return !isSoundJpeg(picture);
      }
      if (pixels(picture) * (filters.contains(COSName.DCT_DECODE) ? 8 : 1) <= pixelsLeft
          && isModest(picture)) {
        pixelsLeft -=
            Math.max(pixels(picture), 100_000) * (filters.contains(COSName.DCT_DECODE) ? 8 : 1);
        try (InputStream in = picture.createInputStream(new DecodeOptions(4))) {
          return in.transferTo(OutputStream.nullOutputStream()) == 0;
        }
      }
      return false;
    } catch (IOException | RuntimeException e) {
      return true;
    }
  }

  private static boolean isModest(COSStream picture) throws IOException {
    List<COSBase> filters = Streams.filters(picture);
    if (filters.contains(COSName.JPX_DECODE)) {
      return false;
    }
    // JPEG is the one kind that is reduced while it is decoded.
    return filters.equals(List.of(COSName.DCT_DECODE))
        ? pixels(picture) <= 2 * BYTES
        : size(picture) <= BYTES && !Streams.exceeds(picture, 2 * BYTES);
  }

  private boolean isShort(COSStream picture) throws IOException {
    long size = size(picture);
    if (size > bytesLeft) {
      return false;
    }
    bytesLeft -= size;
    // Some programs leave out the end of the last row.
    return Streams.unpack(picture, size).bytes() < size - size / picture.getInt(COSName.HEIGHT);
  }

  /** Its first row shows that the decoder takes it, and its markers that the rest is there. */
  private boolean isSoundJpeg(COSStream picture) throws IOException {
    if (picture.getLength() > bytesLeft) {
      return true;
    }
    bytesLeft -= picture.getLength();
    try (InputStream in = picture.createRawInputStream()) {
      if (!JpegMarkers.areWhole(in)) {
        return false;
      }
    }
    // A progressive picture is decoded whole even for one row.
    long cost = 8 * Math.max(pixels(picture), 100_000);
    if (cost > pixelsLeft) {
      return true;
    }
    pixelsLeft -= cost;
    try (InputStream in = picture.createInputStream(new DecodeOptions(0, 0, 1, 1))) {
      return in.read() >= 0;
    }
  }

  /** Whether it has the markers that begin and end a JPEG 2000 picture. */
  private boolean isFramed(COSStream picture) throws IOException {
    if (picture.getLength() > bytesLeft) {
      return true;
    }
    bytesLeft -= picture.getLength();
    boolean started = false;
    int marker = 0;
    try (InputStream in = picture.createRawInputStream()) {
      byte[] buffer = new byte[1 << 14];
      for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
        for (int i = 0; i < read; i++) {
          marker = ((marker << 8) | (buffer[i] & 0xFF)) & 0xFFFFFF;
          started |= marker == ((JPX_START << 8) | 0xFF);
          if (started && (marker & 0xFFFF) == JPX_END) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static long pixels(COSStream picture) {
    return Math.max(0L, picture.getInt(COSName.WIDTH)) * picture.getInt(COSName.HEIGHT);
  }

  /** The bytes of its samples. */
  private static long size(COSStream picture) throws IOException {
    PDImageXObject image = new PDImageXObject(new PDStream(picture), null);
    double bits = Math.max(1, image.getBitsPerComponent());
    // A colour space by name is one of the page's, and has at least one component.
    if (!image.isStencil() && !isNamed(picture.getDictionaryObject(COSName.COLORSPACE))) {
      bits *= image.getColorSpace().getNumberOfComponents();
    }
    return (long) (Math.ceil(image.getWidth() * bits / 8) * image.getHeight());
  }

  private static boolean isNamed(@Nullable COSBase space) {
    return space == null || (space instanceof COSName name && !name.getName().startsWith("Device"));
  }
}
