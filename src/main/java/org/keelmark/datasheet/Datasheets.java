package org.keelmark.datasheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.keelmark.rules.Calculator;

/** Reads datasheets from the files that people have. */
public final class Datasheets {
  private Datasheets() {}

  /** Reads one file. Faults in it are thrown by the {@link Reading}, not here. */
  public static Reading read(Calculator calculator, String fileName, InputStream content) {
    try {
      return new Reading(calculator, new String(content.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
