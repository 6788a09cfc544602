package org.keelmark.storage.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Stores the files of a multipart form. The caller has authorised the user. */
@Component
public class FormFiles {
  private final Uploads uploads;

  FormFiles(Uploads uploads) {
    this.uploads = uploads;
  }

  /** Stores a drawing, or refuses it with the reason why it is not a readable PDF. */
  public StoredFile drawing(MultipartFile file) throws IOException {
    return store(file, uploads::drawing);
  }

  /** Stores each as {@link #drawing} does. */
  public List<StoredFile> drawings(List<MultipartFile> files) throws IOException {
    List<StoredFile> stored = new ArrayList<>();
    for (MultipartFile file : files) {
      stored.add(drawing(file));
    }
    return stored;
  }

  public StoredFile attachment(MultipartFile file) throws IOException {
    return store(file, uploads::attachment);
  }

  /** Null if the form has no such file. */
  public @Nullable StoredFile optionalAttachment(@Nullable MultipartFile file) throws IOException {
    return file == null ? null : attachment(file);
  }

  private static StoredFile store(
      MultipartFile file, BiFunction<@Nullable String, InputStream, StoredFile> upload)
      throws IOException {
    try (InputStream content = file.getInputStream()) {
      return upload.apply(file.getOriginalFilename(), content);
    }
  }
}
