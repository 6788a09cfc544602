package org.keelmark.pdf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.filter.FlateFilterDecoderStream;

/** Unpacks streams piece by piece. PDFBox would hold the whole of one in memory. */
final class Streams {
  private static final int TEXT_BYTES = 1 << 16;

  /** Deflate packs at best about this many bytes into one. */
  private static final int BEST_PACKING = 1100;

  /**
   * What came of unpacking a stream.
   *
   * @param bytes at least the limit, if it was reached
   */
  record Unpacked(long bytes, boolean corrupt) {}

  private Streams() {}

  static InputStream open(COSStream stream) throws IOException {
    if (!isOnlyDeflated(stream) || stream.containsKey(COSName.DECODE_PARMS)) {
      return stream.createInputStream();
    }
    InputStream in = stream.createRawInputStream();
    for (int i = filters(stream).size(); i > 0; i--) {
      in = new FlateFilterDecoderStream(in);
    }
    return in;
  }

  static String text(COSStream stream) {
    try (InputStream in = open(stream)) {
      return new COSString(in.readNBytes(TEXT_BYTES)).getString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<COSBase> filters(COSStream stream) {
    return Cos.items(stream.getFilters());
  }

  /** Whether it is deflated or plain, and has no other filter. */
  static boolean isOnlyDeflated(COSStream stream) {
    return filters(stream).stream().allMatch(COSName.FLATE_DECODE::equals);
  }

  static boolean exceeds(COSStream stream, long limit) throws IOException {
    return stream.getLength() * Math.pow(BEST_PACKING, filters(stream).size()) > (double) limit
        && unpack(stream, limit + 1).bytes() > limit;
  }

  /** Counts the bytes that come out of its leading deflate filters. */
  static Unpacked unpack(COSStream stream, long limit) throws IOException {
    long bytes = 0;
    try (InputStream in = inflated(stream)) {
      byte[] buffer = new byte[1 << 14];
      for (int read = 0; read >= 0 && bytes < limit; read = in.read(buffer)) {
        bytes += read;
      }
    } catch (ZipException e) {
      return new Unpacked(bytes, true);
    } catch (EOFException e) {
      // Many programs leave the last block open, and all readers forgive it.
      return new Unpacked(bytes, false);
    }
    return new Unpacked(bytes, false);
  }

  private static InputStream inflated(COSStream stream) throws IOException {
    InputStream in = stream.createRawInputStream();
    for (COSBase filter : filters(stream)) {
      if (!filter.equals(COSName.FLATE_DECODE)) {
        break;
      }
      // Past the header and without the checksum, which readers ignore too.
      in.readNBytes(2);
      in =
          new InflaterInputStream(in, new Inflater(true), 1 << 13) {
            @Override
            public void close() throws IOException {
              inf.end();
              super.close();
            }
          };
    }
    return in;
  }
}
