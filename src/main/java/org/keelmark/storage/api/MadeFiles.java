package org.keelmark.storage.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.keelmark.datasheet.Template;
import org.keelmark.storage.Downloads;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Downloads that are made on request, and are small enough to hold in memory. */
public final class MadeFiles {
  /** Writes a file's content. */
  public interface Content {
    void write(OutputStream out) throws IOException;
  }

  private MadeFiles() {}

  /** The name is given without its extension. */
  public static ResponseEntity<byte[]> pdf(String name, byte[] content) {
    return Downloads.named(name + ".pdf", MediaType.APPLICATION_PDF).body(content);
  }

  /** The name is given without its extension. */
  public static ResponseEntity<byte[]> workbook(String name, byte[] content) {
    return Downloads.named(name + ".xlsx", MediaType.valueOf(Template.MEDIA_TYPE)).body(content);
  }

  public static byte[] bytes(Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.write(out);
    return out.toByteArray();
  }
}
