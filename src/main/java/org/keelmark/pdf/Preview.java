package org.keelmark.pdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A picture of a drawing's first page, to show while the browser reads the drawing itself. */
public final class Preview {
  private static final int LONG_SIDE = 2048;

  private Preview() {}

  /** A PNG; nothing if a part of the page could not be drawn, since a gap would mislead. */
  public static Optional<byte[]> of(Path drawing) throws IOException {
    try (PdfFile file = PdfFile.open(drawing)) {
      PagePicture picture = Flattening.one(file.document(), 1).picture(file.document(), LONG_SIDE);
      return picture.whole() ? Optional.of(PagePicture.png(picture.image())) : Optional.empty();
    }
  }
}
