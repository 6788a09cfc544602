package org.keelmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.ocx.Ocx;
import org.keelmark.datasheet.ocx.OcxModel;
import org.keelmark.datasheet.ocx.Origin;
import org.keelmark.datasheet.ocx.PlateRows;
import org.keelmark.datasheet.ocx.ShellPlate;
import org.keelmark.datasheet.ocx.Side;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads the shell plates of an OCX model. */
@Command(description = "Read the shell plates of an OCX model.")
final class ImportOcxCommand implements Runnable {
  private static final String LINE = "%-28s %-9s %9s %-5s %6s %-12s %7s %8s %8s %7s %7s%n";

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "A .3docx file, or a zipped .3docz.")
  private Path file;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--side", paramLabel = "SIDE", description = "Keep one side: port or starboard.")
  private @Nullable String side;

  @Option(
      names = "--into",
      arity = "2",
      paramLabel = "CALCULATOR DATASHEET.json",
      hideParamSyntax = true,
      description = "Print this JSON datasheet with its plates replaced by the model's.")
  private @Nullable List<String> into;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (into != null) {
      fill(Calculators.get(into.get(0)), Path.of(into.get(1)), out);
    } else if (json) {
      Json.pretty(model(), out);
      out.println();
    } else {
      print(model(), out);
    }
  }

  private OcxModel model() {
    if (side == null) {
      return Ocx.read(file);
    }
    Side kept =
        Choice.find(Side.class, side)
            .filter(each -> each != Side.CENTRE)
            .orElseThrow(() -> new IllegalArgumentException("--side must be port or starboard."));
    return Ocx.read(file).side(kept);
  }

  private void fill(Calculator calculator, Path datasheet, PrintWriter out) {
    Map<String, Object> values;
    try {
      values = Json.object(Files.readString(datasheet));
    } catch (IOException e) {
      throw new UncheckedIOException(datasheet + ": The file cannot be read as UTF-8 text.", e);
    }
    OcxModel model = model();
    PlateRows rows = model.rows(calculator, values);
    values.put(PlateRows.TABLE, rows.values());
    warn(model.warnings());
    warn(rows.warnings());
    warn(
        model.differences(values).stream()
            .map(
                each ->
                    "%s is %s in the model but %s in the datasheet."
                        .formatted(
                            each.model().label(),
                            Figures.format(each.model().value(), each.model().unit()),
                            Figures.format(each.project(), each.model().unit())))
            .toList());
    out.println(Json.pretty(values));
  }

  private void print(OcxModel model, PrintWriter out) {
    out.printf(
        "%s (OCX %s, %s): %d shell plates%n",
        model.name(), model.schemaVersion(), model.exporter(), model.plates().size());
    model
        .particulars()
        .forEach(
            each -> out.println(each.label() + ": " + Figures.format(each.value(), each.unit())));
    if (!model.plates().isEmpty()) {
      out.printf(
          "%n" + LINE,
          "Plate",
          "Side",
          "t (mm)",
          "Grade",
          "N/mm²",
          "Framing",
          "s (m)",
          "x aft",
          "x fwd",
          "z low",
          "z high");
      for (ShellPlate plate : model.plates()) {
        String derived = plate.yieldOrigin() == Origin.DERIVED ? "*" : "";
        out.printf(
            LINE,
            plate.id(),
            plate.side().id(),
            cell(plate.thickness()),
            cell(plate.grade()),
            cell(plate.yieldStress()) + derived,
            cell(plate.framing()),
            cell(plate.spacing()),
            cell(plate.xAft()),
            cell(plate.xFwd()),
            cell(plate.zLow()),
            cell(plate.zHigh()));
      }
      out.printf(
          "%nFraming, spacing, coordinates and values marked * are derived. A dash is a missing value.%n");
    }
    warn(model.warnings());
  }

  private void warn(List<String> warnings) {
    warnings.forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number ? Figures.exact(number) : Objects.toString(value, "-");
  }
}
