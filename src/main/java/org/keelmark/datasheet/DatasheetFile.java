package org.keelmark.datasheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A file's name and content. The content, not the name, decides the format. */
public final class DatasheetFile {
  private final String name;
  private final byte[] content;

  public DatasheetFile(String name, byte[] content) {
    this.name = name;
    this.content = content;
  }

  /** Takes no more of the stream than is needed to see that it is over the limit. */
  public static DatasheetFile of(String name, InputStream content) {
    try {
      return new DatasheetFile(name, content.readNBytes(Limits.FILE_BYTES + 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static DatasheetFile ofText(String name, String text) {
    return new DatasheetFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public String name() {
    return name;
  }

  public InputStream open() {
    return new ByteArrayInputStream(content);
  }

  byte[] content() {
    return content;
  }

  boolean startsWith(int... signature) {
    return content.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(i -> content[i] == (byte) signature[i]);
  }

  boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  boolean isWorkbook() {
    return isZip() || startsWith(0xD0, 0xCF, 0x11, 0xE0);
  }

  /** The name without its folder and extension. */
  String stem() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
        .replaceFirst("\\.\\w+$", "");
  }
}
