package org.keelmark.datasheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.InvalidDatasheetException;

/** Finds a text file's encoding. */
final class TextDecoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F]");

  private TextDecoder() {}

  /**
   * @param guessed is told of a file whose code page had to be guessed
   */
  static String decode(
      DatasheetFile file, @Nullable Charset stated, Notes notes, Consumer<DatasheetFile> guessed) {
    Charset unicode = unicode(file);
    String text;
    try {
      text = unicode.newDecoder().decode(ByteBuffer.wrap(file.content())).toString();
    } catch (CharacterCodingException notUnicode) {
      if (!unicode.equals(UTF_8)) {
        throw unreadable(file);
      }
      text = new String(file.content(), stated == null ? WESTERN : stated);
      notes.inCodePage = true;
      if (stated != null) {
        notes.warn(file.name(), "This is not Unicode text, and was read as " + stated.name() + ".");
      } else {
        guessed.accept(file);
        notes.warn(
            file.name(),
            "This is not Unicode text, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
      }
    }
    // Byte-order marks at the start, and the mark with which DOS programs end a file.
    text = text.replaceFirst("^\uFEFF+", "");
    text = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    if (text.startsWith("%PDF") || BINARY.matcher(text).find()) {
      throw unreadable(file);
    }
    return text;
  }

  private static Charset unicode(DatasheetFile file) {
    if (file.startsWith(0xFF, 0xFE, 0, 0) || file.startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    // Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
    byte[] bytes = file.content();
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 400);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (file.startsWith(0xFF, 0xFE) || zeros[1] > sample / 4) {
      return UTF_16LE;
    }
    return file.startsWith(0xFE, 0xFF) || zeros[0] > sample / 4 ? UTF_16BE : UTF_8;
  }

  private static InvalidDatasheetException unreadable(DatasheetFile file) {
    return new InvalidDatasheetException(
        file.name(), "This is not a workbook (XLSX or XLS), JSON, CSV or tab-separated text.");
  }
}
