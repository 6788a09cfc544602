package org.keelmark.datasheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problem;

/** The code pages in which yards' programs save text. */
public final class CodePages {
  private static final int SAMPLE = 40;

  private CodePages() {}

  /** The usual ones: labels by their names. */
  public static Map<String, String> usual() {
    return Notes.offer(
        "windows-1252",
        "Western",
        "windows-1250",
        "Central European",
        "windows-1251",
        "Cyrillic",
        "windows-1253",
        "Greek",
        "windows-1254",
        "Turkish",
        "windows-1257",
        "Baltic",
        "IBM850",
        "Western (DOS)",
        "x-windows-949",
        "Korean",
        "GBK",
        "Chinese (simplified)",
        "Big5",
        "Chinese (traditional)",
        "windows-31j",
        "Japanese");
  }

  static Charset named(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InvalidDatasheetException(
          ReadOptions.ENCODING,
          "There is no code page %s. Give one such as %s."
              .formatted(Names.quote(name), String.join(", ", usual().keySet())));
    }
  }

  /** Asks for the code page if what could not be read has letters that depend on it. */
  static void askIfToBlame(DatasheetFile file, Notes notes) {
    String text = new String(file.content(), Charset.forName("windows-1252"));
    BitSet doubtful = new BitSet();
    text.chars().filter(c -> c > 127 && "°²³…".indexOf(c) < 0).forEach(doubtful::set);
    boolean blamed =
        Stream.concat(
                notes.faults.stream().map(Problem::message),
                notes.questions.values().stream().map(Question::text))
            .anyMatch(message -> message.chars().anyMatch(doubtful::get));
    if (!blamed) {
      return;
    }
    Map<String, String> offered = new LinkedHashMap<>();
    usual()
        .forEach(
            (name, label) ->
                sample(file, Charset.forName(name))
                    .ifPresent(sample -> offered.put(name, sample + " (" + label + ")")));
    Map<String, Question> later = new LinkedHashMap<>(notes.questions);
    notes.questions.clear();
    notes.raise(
        ReadOptions.ENCODING,
        file.name(),
        "This text is not Unicode. Which of these reads rightly?",
        offered,
        "Save it as UTF-8, or give --encoding (in the API, the parameter encoding): "
            + String.join(", ", offered.keySet())
            + ".");
    notes.questions.putAll(later);
  }

  /** The first cell that is not plain ASCII, unless the file cannot be in this code page. */
  private static Optional<String> sample(DatasheetFile file, Charset charset) {
    try {
      return Pattern.compile("[\\t;,|\\r\\n]")
          .splitAsStream(charset.newDecoder().decode(ByteBuffer.wrap(file.content())))
          .filter(cell -> cell.chars().anyMatch(c -> c > 127))
          .map(cell -> cell.substring(0, Math.min(cell.length(), SAMPLE)))
          .findFirst();
    } catch (CharacterCodingException another) {
      return Optional.empty();
    }
  }
}
