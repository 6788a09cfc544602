package org.keelmark.operations;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.keelmark.core.RefusedException;

/** A backup whose every entry has been read and found to match its manifest. */
record Archive(ZipFile zip, Manifest manifest) implements AutoCloseable {
  static Archive open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw RefusedException.invalid("There is no file " + file + ".");
    }
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      throw damaged("it is cut short, or is not a backup");
    }
    try {
      Archive archive = new Archive(zip, manifest(zip));
      archive.check();
      return archive;
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  static RefusedException damaged(String how) {
    return RefusedException.invalid("The archive is damaged: " + how + ". Nothing was restored.");
  }

  InputStream read(String name) throws IOException {
    return read(zip, name);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static InputStream read(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(name + " is missing");
    }
    return zip.getInputStream(entry);
  }

  private static Manifest manifest(ZipFile zip) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(read(zip, Manifest.NAME), new CRC32())) {
      byte[] text = in.readAllBytes();
      if (in.getChecksum().getValue() != zip.getEntry(Manifest.NAME).getCrc()) {
        throw damaged(Manifest.NAME + " has been altered");
      }
      ObjectMapper json = new ObjectMapper();
      if (json.readTree(text).path("format").asInt() != Manifest.FORMAT) {
        throw RefusedException.invalid(
            "The archive is not in a format that this release of Keelmark reads.");
      }
      return json.readValue(text, Manifest.class);
    } catch (ZipException | EOFException | JsonProcessingException e) {
      throw damaged(Manifest.NAME + " cannot be read");
    }
  }

  private void check() throws IOException {
    for (Map.Entry<String, String> entry : manifest.entries().entrySet()) {
      try (InputStream content = read(entry.getKey())) {
        if (!FileCheck.hash(content).equals(entry.getValue())) {
          throw damaged(entry.getKey() + " has been altered");
        }
      } catch (ZipException | EOFException e) {
        throw damaged(entry.getKey() + " cannot be read");
      }
    }
  }
}
