package org.keelmark.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Datasheets;
import org.keelmark.datasheet.DecimalMark;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.InvalidDatasheetException;
import picocli.CommandLine.Option;

/** The options that settle what a datasheet's files leave open. */
final class DatasheetOptions {
  @Option(
      names = "--decimal",
      paramLabel = "comma|point",
      description = "The decimal mark of numbers such as 1,250.")
  private @Nullable String decimal;

  @Option(
      names = "--belongs-to",
      paramLabel = "ID",
      description = "The condition of a curve whose file names none.")
  private @Nullable String belongsTo;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of text that is not Unicode (default: windows-1252).")
  private @Nullable Charset encoding;

  @Option(
      names = "--answer",
      paramLabel = "ID=VALUE",
      description = "The answer to a question about the files. May be repeated.")
  private @Nullable List<String> answer;

  @Option(
      names = "--answers",
      paramLabel = "JSON|FILE",
      description = "Answers by their questions' ids, as a JSON object or a file with one.")
  private @Nullable String answers;

  /** Reads the files; "-" is standard input. */
  Reading read(Calculator calculator, List<Path> paths) {
    DecimalMark mark = decimal == null ? null : DecimalMark.named(decimal);
    return Datasheets.read(
        calculator,
        paths.stream().map(DatasheetOptions::open).toList(),
        answered(new ReadOptions(mark, belongsTo, null, encoding)));
  }

  private ReadOptions answered(ReadOptions stated) {
    ReadOptions options =
        answers == null
            ? stated
            : stated.withAnswers(answers.strip().startsWith("{") ? answers : text(answers));
    for (String each : answer == null ? List.<String>of() : answer) {
      int split = each.indexOf('=');
      if (split < 1) {
        throw new InvalidDatasheetException(
            "--answer", "Give the question's id and the answer, as ID=VALUE.");
      }
      options = options.withAnswer(each.substring(0, split), each.substring(split + 1));
    }
    return options;
  }

  private static String text(String file) {
    try {
      return Files.readString(Path.of(file)).replaceFirst("^\uFEFF", "");
    } catch (IOException e) {
      throw new InvalidDatasheetException(
          file, "The file of answers cannot be read as UTF-8 text.");
    }
  }

  /** POI would start the server's logging, which is slow and writes to standard output. */
  static void silenceLibraries() {
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
  }

  private static DatasheetFile open(Path path) {
    if (path.toString().equals("-")) {
      return DatasheetFile.of("standard input", System.in);
    }
    try (InputStream content = Files.newInputStream(path)) {
      return DatasheetFile.of(String.valueOf(path.getFileName()), content);
    } catch (NoSuchFileException e) {
      throw new InvalidDatasheetException(path.toString(), "There is no such file.");
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidDatasheetException(
          path.toString(),
          Files.isDirectory(path)
              ? "This is a folder; name the files in it."
              : "The file cannot be read.");
    }
  }
}
