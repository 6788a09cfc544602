package org.keelmark.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Report;

/**
 * A drawing that is given with a datasheet for one check, and is not kept.
 *
 * @param name how messages name it
 */
public record DrawingFile(String name, Path path) {
  private static final int HEAD_BYTES = 1024;

  /**
   * The report of these values, held to the drawing.
   *
   * @throws InvalidDatasheetException if the file cannot be opened or is no PDF
   */
  public Report hold(Report report, Map<String, ?> values) {
    try (InputStream in = Files.newInputStream(path)) {
      if (!new String(in.readNBytes(HEAD_BYTES), ISO_8859_1).contains("%PDF-")) {
        throw new InvalidDatasheetException(
            name, "The drawing is not a PDF. Export or print it to PDF.");
      }
    } catch (IOException e) {
      throw new InvalidDatasheetException(name, "The drawing cannot be opened. Check its name.");
    }
    Declaration declaration = Calculators.get(report.calculator()).declaration();
    if (DrawingCheck.appliesTo(declaration)) {
      DrawingCheck check =
          DrawingCheck.of(
              declaration, values, DrawingText.read(path, DrawingText.LIMIT), List.of());
      if (!check.rows().isEmpty()) {
        return check.addTo(report);
      }
    }
    return report.withWarnings(
        List.of(
            name + ": None of this datasheet's figures is of a kind that is read from drawings."));
  }
}
