package org.keelmark.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Reading;
import org.keelmark.datasheet.Template;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a calculator's workbook. */
@Command(description = "Write a calculator's Excel workbook, blank or filled.")
final class TemplateCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final DatasheetOptions reading = new DatasheetOptions();

  @Mixin private final RegisterOptions registers = new RegisterOptions();

  @Parameters(
      index = "0",
      paramLabel = "CALCULATOR",
      description = "An id that `calculators` lists.")
  private String id;

  @Parameters(index = "1", paramLabel = "OUT.xlsx", description = "The workbook to write.")
  private Path out;

  @Option(
      names = "--from",
      paramLabel = "DATASHEET",
      description = "Fill it from this file; may be repeated.")
  private @Nullable List<Path> from;

  @Option(names = "--example", description = "Fill it with the calculator's example.")
  private boolean example;

  @Override
  public void run() {
    DatasheetOptions.silenceLibraries();
    registers.installCalculators();
    Calculator calculator = Calculators.get(id);
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new IllegalArgumentException(out + ": The workbook's name must end in .xlsx.");
    }
    try {
      Files.write(out, Template.xlsx(calculator.declaration(), values(calculator)));
    } catch (IOException e) {
      throw new UncheckedIOException(
          out + ": The file cannot be written. Check that its folder exists and is writable.", e);
    }
  }

  private Map<String, Object> values(Calculator calculator) {
    if (from == null) {
      return example ? Json.object(Calculators.example(id)) : Map.of();
    }
    Reading datasheet = reading.read(calculator, from);
    datasheet
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
    return datasheet.values();
  }
}
