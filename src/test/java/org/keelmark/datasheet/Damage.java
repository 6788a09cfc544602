package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** Spoils files at random. A zip file is mostly spoilt inside, so that its parts are reached. */
final class Damage {
  private static final List<String> SPLINTERS =
      List.of(
          "\"", ",", ";", "\t", "\n", "\r", "\0", "-", ".", "[", "{}", "null", "(", "=1/0", " t",
          "\uFEFF", "<", "&", "<a>", "]]>");
  private static final List<String> NUMBERS =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "-1e308",
          "1e999",
          "1e-320",
          "NaN",
          "Infinity",
          "2147483647",
          "1,250",
          "9".repeat(400),
          "٣");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*");

  private final Random random;

  Damage(Random random) {
    this.random = random;
  }

  DatasheetFile to(DatasheetFile file) throws IOException {
    if (!file.isZip() || random.nextInt(4) == 0) {
      return new DatasheetFile(file.name(), spoil(file.content(), file.isWorkbook()));
    }
    Map<String, byte[]> parts = unzip(file.content());
    parts.compute(pick(List.copyOf(parts.keySet())), (name, part) -> spoil(part, false));
    return new DatasheetFile(file.name(), zip(parts));
  }

  private byte[] spoil(byte[] bytes, boolean binary) {
    if (binary) {
      // Overwritten in place, since a shift would spoil every offset at once.
      byte[] copy = bytes.clone();
      for (int left = random.nextInt(4); left >= 0; left--) {
        copy[random.nextInt(copy.length)] = (byte) (random.nextBoolean() ? 0x7F : random.nextInt());
      }
      return copy;
    }
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(200));
    Matcher number = NUMBER.matcher(text);
    switch (random.nextInt(10)) {
      case 0 -> text.setLength(from);
      case 1 -> text.delete(from, to);
      case 2 -> text.insert(from, text.substring(from, to));
      case 3, 4 -> text.replace(from, from + random.nextInt(4), encoded(pick(SPLINTERS)));
      default -> {
        if (number.find(from)) {
          text.replace(number.start(), number.end(), encoded(pick(NUMBERS)));
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String encoded(String text) {
    return new String(text.getBytes(UTF_8), StandardCharsets.ISO_8859_1);
  }

  private String pick(List<String> among) {
    return among.get(random.nextInt(among.size()));
  }

  static Map<String, byte[]> unzip(byte[] file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    return parts;
  }

  static byte[] zip(Map<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
