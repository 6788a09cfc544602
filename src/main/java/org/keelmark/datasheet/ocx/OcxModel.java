package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.keelmark.rules.Calculator;

/**
 * What an OCX model says of the shell. Its JSON form is what {@code import-ocx --json} prints.
 *
 * @param exporter the program that wrote the file
 * @param particulars those that are not placeholders; they are for comparing, and fill nothing in
 */
public record OcxModel(
    String name,
    String schemaVersion,
    String exporter,
    List<Particular> particulars,
    List<ShellPlate> plates,
    List<String> warnings) {

  /** One of the model's figures, under the id in {@link Particulars} if it is the same quantity. */
  public record Particular(String id, String label, double value, String unit) {}

  /** A figure that the model and the project state differently. */
  public record Difference(Particular model, double project) {}

  /**
   * Where the model differs by more than 0.1 % from a project's particulars, given by their ids.
   */
  public List<Difference> differences(Map<String, ?> project) {
    List<Difference> differences = new ArrayList<>();
    for (Particular particular : particulars) {
      if (project.get(particular.id()) instanceof Number stated
          && Math.abs(stated.doubleValue() - particular.value()) > 0.001 * particular.value()) {
        differences.add(new Difference(particular, stated.doubleValue()));
      }
    }
    return differences;
  }

  /** This model with only the plates of one side and those on the centreline. */
  public OcxModel side(Side side) {
    List<ShellPlate> kept =
        plates.stream()
            .filter(plate -> plate.side() == side || plate.side() == Side.CENTRE)
            .toList();
    return new OcxModel(name, schemaVersion, exporter, particulars, kept, warnings);
  }

  /**
   * The plates as rows of a calculator's {@code plates} table.
   *
   * @param datasheet the values entered so far, from which the regions are found; may be unfinished
   * @throws IllegalArgumentException unless the calculator {@link PlateRows#fit}s
   */
  public PlateRows rows(Calculator calculator, Map<String, ?> datasheet) {
    return PlateRows.of(plates, calculator, datasheet);
  }
}
