package org.keelmark.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Tells a picture that any browser shows, and that runs nothing, from other files. */
@Component
public class CommentPictures {
  private static final long MOST_BYTES = 20L << 20;

  private final FileStore store;

  CommentPictures(FileStore store) {
    this.store = store;
  }

  /** PNG or JPEG, by the file's content; any other file is refused. */
  public MediaType typeOf(StoredFile file) {
    if (file.bytes() > MOST_BYTES) {
      throw RefusedException.invalid(
          file.name() + " is larger than " + Texts.size(MOST_BYTES) + ". Send a smaller picture.");
    }
    try (ImageInputStream content = new FileImageInputStream(store.read(file.sha256()).toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(content);
      String format = readers.hasNext() ? format(readers.next(), content) : "";
      return switch (format) {
        case "png" -> MediaType.IMAGE_PNG;
        case "jpeg" -> MediaType.IMAGE_JPEG;
        default ->
            throw RefusedException.invalid(
                file.name() + " is not a picture that can be shown. Save it as PNG or JPEG.");
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String format(ImageReader reader, ImageInputStream content) throws IOException {
    try {
      reader.setInput(content, true, true);
      return reader.getWidth(0) > 0 ? reader.getFormatName().toLowerCase(Locale.ROOT) : "";
    } catch (IIOException damaged) {
      return "";
    } finally {
      reader.dispose();
    }
  }
}
