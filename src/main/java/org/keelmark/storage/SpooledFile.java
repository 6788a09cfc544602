package org.keelmark.storage;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** A file of a form, written to the temporary directory and hashed in one pass as it arrived. */
record SpooledFile(
    String field, String name, @Nullable String type, Path path, long bytes, String sha256)
    implements MultipartFile {
  /**
   * The file's content. {@link Uploads} knows it, and takes the file over instead of copying it.
   */
  static final class Content extends FilterInputStream {
    private final SpooledFile file;

    private Content(SpooledFile file) throws IOException {
      super(Files.newInputStream(file.path()));
      this.file = file;
    }

    /** Moves the file, and gives its hash. */
    String moveTo(Path target) throws IOException {
      close();
      Files.move(file.path(), target);
      return file.sha256();
    }
  }

  @Override
  public String getName() {
    return field;
  }

  @Override
  public String getOriginalFilename() {
    return name;
  }

  @Override
  public @Nullable String getContentType() {
    return type;
  }

  @Override
  public boolean isEmpty() {
    return bytes == 0;
  }

  @Override
  public long getSize() {
    return bytes;
  }

  @Override
  public byte[] getBytes() throws IOException {
    return Files.readAllBytes(path);
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new Content(this);
  }

  @Override
  public void transferTo(File target) throws IOException {
    Files.copy(path, target.toPath(), StandardCopyOption.REPLACE_EXISTING);
  }
}
