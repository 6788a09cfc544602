package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;

/**
 * Imported plates in the columns of one calculator, for a person to confirm.
 *
 * @param warnings about fitting the plates to the calculator; the model has its own besides
 */
public record PlateRows(Table table, List<PlateRow> rows, List<String> warnings) {
  /** The id of the table that is filled. */
  public static final String TABLE = "plates";

  private static final String REGION = "region";

  /**
   * One row.
   *
   * @param values JSON values by column, without those that are missing
   * @param origins for every column of the table
   */
  public record PlateRow(Map<String, Object> values, Map<String, Origin> origins) {}

  /** Whether a calculator has a table of shell plates to fill. */
  public static boolean fit(Calculator calculator) {
    return calculator.declaration().table(TABLE).stream()
        .flatMap(table -> table.columns().stream())
        .anyMatch(column -> column.id().equals(Rectangle.X_AFT.id()));
  }

  /** The rows as a datasheet holds them, in maps that the caller may change. */
  public List<Map<String, Object>> values() {
    return rows.stream()
        .<Map<String, Object>>map(row -> new LinkedHashMap<>(row.values()))
        .toList();
  }

  static PlateRows of(List<ShellPlate> plates, Calculator calculator, Map<String, ?> datasheet) {
    if (!fit(calculator)) {
      throw new IllegalArgumentException(calculator.id() + " has no table of shell plates.");
    }
    Table table = calculator.declaration().table(TABLE).orElseThrow();
    Warnings warnings = new Warnings();
    Function<ShellPlate, Optional<String>> regions = regions(calculator, datasheet, warnings);
    List<PlateRow> rows = new ArrayList<>();
    for (ShellPlate plate : withoutMirrorImages(plates, warnings)) {
      rows.add(row(table, plate, regions.apply(plate), warnings));
    }
    for (Field<?> column : table.columns()) {
      long lacking = rows.stream().filter(row -> !row.values().containsKey(column.id())).count();
      if (column.isRequired() && lacking > 0) {
        warnings.add(
            "%s is needed, and is missing in %d of %d rows."
                .formatted(column.label(), lacking, rows.size()));
      }
    }
    return new PlateRows(table, List.copyOf(rows), warnings.list());
  }

  private static PlateRow row(
      Table table, ShellPlate plate, Optional<String> region, Warnings warnings) {
    Map<String, Optional<Object>> known = plate.values();
    Map<String, Origin> knownOrigins = plate.origins();
    known.put(Table.ID.id(), Optional.of(plate.id()));
    knownOrigins.put(Table.ID.id(), Origin.READ);
    known.put(REGION, region.map(Object.class::cast));
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Origin> origins = new LinkedHashMap<>();
    for (Field<?> column : table.columns()) {
      origins.put(column.id(), Origin.MISSING);
      known
          .getOrDefault(column.id(), Optional.empty())
          .ifPresent(
              value -> {
                if (FieldValues.convert(column, value).isPresent()) {
                  values.put(column.id(), value);
                  origins.put(column.id(), knownOrigins.getOrDefault(column.id(), Origin.DERIVED));
                } else {
                  warnings.plate(
                      plate.id(),
                      column.label()
                          + " "
                          + FieldValues.complaint(column, value)
                          + ", so it is left empty.");
                }
              });
    }
    return new PlateRow(values, origins);
  }

  private static Function<ShellPlate, Optional<String>> regions(
      Calculator calculator, Map<String, ?> datasheet, Warnings warnings) {
    if (!(calculator.alone() instanceof ShellRegions map)) {
      return plate -> Optional.empty();
    }
    Function<Rectangle, Optional<String>> regions;
    try {
      regions = map.regions(calculator.ship(datasheet));
    } catch (InvalidDatasheetException unfinished) {
      warnings.add(
          "The regions cannot be derived until the ship's figures are complete. "
              + unfinished.problems().get(0));
      return plate -> Optional.empty();
    }
    return plate -> {
      Optional<String> region = plate.rectangle().flatMap(regions);
      if (region.isEmpty() && plate.rectangle().isPresent()) {
        warnings.plate(
            plate.id(),
            "the place does not tell the region. Give the limits of the regions, or choose it by hand.");
      }
      return region;
    };
  }

  /** A shell expansion shows one side, and on it a plate of the other side could hide a gap. */
  private static List<ShellPlate> withoutMirrorImages(List<ShellPlate> plates, Warnings warnings) {
    Set<List<Object>> port = valuesOn(Side.PORT, plates);
    Set<List<Object>> starboard = valuesOn(Side.STARBOARD, plates);
    List<ShellPlate> kept =
        plates.stream()
            .filter(plate -> plate.side() != Side.STARBOARD || !port.contains(plate.likeness()))
            .toList();
    if (kept.size() < plates.size()) {
      warnings.add(
          "Starboard plates that mirror a port plate are listed once ("
              + (plates.size() - kept.size())
              + " left out).");
    }
    if (!port.isEmpty() && !starboard.isEmpty() && !port.equals(starboard)) {
      warnings.add(
          "The two sides differ, and a plate on one can hide a gap in the other. Import and check one side at a time.");
    }
    return kept;
  }

  private static Set<List<Object>> valuesOn(Side side, List<ShellPlate> plates) {
    return plates.stream()
        .filter(plate -> plate.side() == side)
        .map(ShellPlate::likeness)
        .collect(Collectors.toSet());
  }
}
