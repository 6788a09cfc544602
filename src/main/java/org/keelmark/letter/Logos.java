package org.keelmark.letter;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.pdf.LetterContent;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Component;

/** Reads the society's logo from the store. */
@Component
class Logos {
  private static final int LARGEST_BYTES = 1 << 20;
  private static final int MOST_PIXELS = 2000;

  private final FileStore store;

  Logos(FileStore store) {
    this.store = store;
  }

  @Nullable BufferedImage of(LetterContent letter) throws IOException {
    String logo = letter.letterhead().logo();
    return logo == null ? null : ImageIO.read(store.read(logo).toFile());
  }

  byte[] png(StoredFile logo) {
    try {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      ImageIO.write(ImageIO.read(store.read(logo.sha256()).toFile()), "png", png);
      return png.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a file that a letter could not show. */
  void require(StoredFile file) {
    if (file.bytes() > LARGEST_BYTES) {
      throw RefusedException.invalid(
          file.name() + " is larger than a logo's limit of " + Texts.size(LARGEST_BYTES) + ".");
    }
    try (ImageInputStream in = new FileImageInputStream(store.read(file.sha256()).toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw unreadable(file);
      }
      require(file, readers.next(), in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void require(StoredFile file, ImageReader reader, ImageInputStream in) {
    try {
      reader.setInput(in);
      if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS) {
        throw RefusedException.invalid(
            file.name() + " is more than " + MOST_PIXELS + " pixels wide or high. Scale it down.");
      }
      if (!ImageIO.write(reader.read(0), "png", OutputStream.nullOutputStream())) {
        throw unreadable(file);
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
      throw unreadable(file);
    } finally {
      reader.dispose();
    }
  }

  private static RefusedException unreadable(StoredFile file) {
    return RefusedException.invalid(
        file.name() + " is not an image that can be read. Use a PNG or JPEG file.");
  }
}
