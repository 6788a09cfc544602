package org.keelmark.datasheet.ocx;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Finds the model's XML in a plain or zipped file. Nothing is unpacked to disk. */
final class ModelFile {
  static final String TOO_LARGE =
      "The model is larger than the limit of "
          + (Ocx.MOST_BYTES >> 30)
          + " GB. Export the shell alone.";

  private static final int MOST_ENTRIES = 1000;

  /** Real models pack some 10 to 50 times. Small files are let off, since they do no harm. */
  private static final int MOST_PACKING = 500;

  private static final long SMALL = 32 << 20;

  private final Ocx.Source source;

  /** The model's place in the archive, or −1 for plain XML. */
  private final int entry;

  private ModelFile(Ocx.Source source, int entry) {
    this.source = source;
    this.entry = entry;
  }

  static ModelFile of(Ocx.Source source) throws IOException {
    try (InputStream in = new BufferedInputStream(source.open())) {
      in.mark(2);
      boolean zipped = in.read() == 'P' && in.read() == 'K';
      in.reset();
      return new ModelFile(source, zipped ? findModel(new MeteredStream(in)) : -1);
    } catch (ZipException | EOFException e) {
      throw new Refusal("The archive is damaged or encrypted (" + e.getMessage() + ").");
    }
  }

  /** Gives the reader the root element. */
  void parse(Xml.Reader reader) throws IOException {
    try (InputStream in = new BufferedInputStream(source.open(), 1 << 16);
        ZipInputStream zip = zip(in)) {
      for (int i = 0; i <= entry; i++) {
        zip.getNextEntry();
      }
      Xml.parse(entry < 0 ? in : zip, reader);
    }
  }

  private static int findModel(MeteredStream packed) throws IOException {
    List<Integer> models = new ArrayList<>();
    List<Integer> otherXml = new ArrayList<>();
    byte[] buffer = new byte[1 << 16];
    try (ZipInputStream zip = zip(packed)) {
      MeteredStream unpacked = new MeteredStream(zip);
      int index = 0;
      for (ZipEntry each = zip.getNextEntry(); each != null; each = zip.getNextEntry()) {
        Refusal.ifOver(index + 1L, MOST_ENTRIES, "files in its archive");
        String name = each.getName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".3docx") && !name.startsWith("__macosx/")) {
          models.add(index);
        } else if (name.endsWith(".xml") && !name.startsWith("__macosx/")) {
          otherXml.add(index);
        }
        while (unpacked.read(buffer) >= 0) {
          if (unpacked.count() > SMALL && unpacked.count() > MOST_PACKING * packed.count()) {
            throw new Refusal(
                "The archive unpacks to more than "
                    + MOST_PACKING
                    + " times its size, which is the limit.");
          }
        }
        index++;
      }
    } catch (IllegalArgumentException e) {
      throw new Refusal("The archive is damaged: a file name in it cannot be read.");
    }
    List<Integer> found = models.isEmpty() ? otherXml : models;
    if (found.size() != 1) {
      throw new Refusal("The archive must hold one .3docx model, but holds " + models.size() + ".");
    }
    return found.get(0);
  }

  private static ZipInputStream zip(InputStream in) {
    return new ZipInputStream(in, StandardCharsets.ISO_8859_1);
  }
}
