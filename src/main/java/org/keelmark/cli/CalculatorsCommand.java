package org.keelmark.cli;

import java.io.PrintWriter;
import java.util.List;
import org.keelmark.datasheet.CalculatorSummary;
import org.keelmark.datasheet.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists the calculators. */
@Command(description = "List the rule calculators.")
final class CalculatorsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final RegisterOptions registers = new RegisterOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public void run() {
    registers.installCalculators();
    PrintWriter out = spec.commandLine().getOut();
    List<CalculatorSummary> all = CalculatorSummary.all();
    if (json) {
      out.println(Json.pretty(all));
    } else {
      all.forEach(each -> out.printf("%-32s %s%n", each.id(), each.title()));
    }
  }
}
