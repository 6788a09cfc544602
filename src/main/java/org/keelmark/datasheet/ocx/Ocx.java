package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keelmark.rules.InvalidDatasheetException;

/** Reads an OCX model of schema 2.8 or 3.x, plain or zipped. */
public final class Ocx {
  /** The most that is read of a file, or unpacked from it. */
  public static final long MOST_BYTES = 1L << 30;

  /** A file that can be read more than once. */
  public interface Source {
    InputStream open() throws IOException;
  }

  private Ocx() {}

  /** As {@link #read(String, Source)}. */
  public static OcxModel read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InvalidDatasheetException(file.toString(), "There is no such file.");
    }
    if (file.toFile().length() > MOST_BYTES) {
      throw new InvalidDatasheetException(file.toString(), ModelFile.TOO_LARGE);
    }
    return read(file.toString(), () -> Files.newInputStream(file));
  }

  /**
   * Streams the file twice, because the units and materials come after the plates that use them.
   *
   * @param name what to call the file in an error
   * @throws InvalidDatasheetException if the file is no OCX model, is damaged or is past a limit
   */
  public static OcxModel read(String name, Source source) {
    Warnings warnings = new Warnings();
    try {
      ModelFile file = ModelFile.of(source);
      Catalogue catalogue = new Catalogue();
      file.parse(catalogue::read);
      List<OcxModel.Particular> particulars = catalogue.particulars(warnings);
      Structure structure =
          new Structure(catalogue.units(), catalogue.aftPerpendicular(warnings), warnings);
      Map<String, Steel> steels = catalogue.steels(warnings);
      file.parse(structure::read);
      List<ShellPlate> plates = structure.plates(steels);
      return new OcxModel(
          catalogue.name(),
          catalogue.schemaVersion(),
          catalogue.exporter(),
          particulars,
          plates,
          warnings.list());
    } catch (IOException e) {
      throw new InvalidDatasheetException(
          name,
          e instanceof Refusal
              ? String.valueOf(e.getMessage())
              : "The file cannot be read: " + e.getMessage());
    }
  }
}
