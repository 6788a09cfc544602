package org.keelmark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Serves stored files, with range requests. The caller has authorised the user. */
@Component
public class Downloads {
  private final FileStore store;

  Downloads(FileStore store) {
    this.store = store;
  }

  /** A file that is known to be a PDF. */
  public ResponseEntity<Resource> pdf(StoredFile file) throws IOException {
    return serve(file, MediaType.APPLICATION_PDF);
  }

  /** A file of any type. It is never served as a page, whatever it holds. */
  public ResponseEntity<Resource> attachment(StoredFile file) throws IOException {
    return serve(file, MediaType.APPLICATION_OCTET_STREAM);
  }

  /** The headers of a download under a name in any script. */
  public static ResponseEntity.BodyBuilder named(String name, MediaType type) {
    return ResponseEntity.ok()
        .contentType(type)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(name, UTF_8).build().toString());
  }

  private ResponseEntity<Resource> serve(StoredFile file, MediaType type) throws IOException {
    return named(file.name(), type).body(new FileSystemResource(store.read(file.sha256())));
  }
}
