package org.keelmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelmark.operations.Installation;
import org.keelmark.operations.Report;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Spec;

/**
 * A command that works on an installation without serving it. It exits with 1 if it finds a fault.
 */
abstract class InstallationCommand implements Callable<Integer> {
  @Mixin private DataOptions where = new DataOptions();
  @Spec private picocli.CommandLine.Model.CommandSpec spec;

  abstract Report run(Installation installation) throws IOException, SQLException;

  /** Whether there must be an installation already. */
  boolean needsOne() {
    return true;
  }

  @Override
  public final Integer call() throws IOException, SQLException {
    try (ConfigurableApplicationContext context =
        Server.open(where.data(), where.demo(), needsOne(), Map.of())) {
      Report report = run(context.getBean(Installation.class));
      PrintWriter out = spec.commandLine().getOut();
      report.faults().forEach(out::println);
      out.println(report.summary());
      return report.faults().isEmpty() ? 0 : 1;
    }
  }
}
