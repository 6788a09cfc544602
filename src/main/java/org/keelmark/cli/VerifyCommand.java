package org.keelmark.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.keelmark.operations.Installation;
import org.keelmark.operations.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Checks the record and the stored files. */
@Command(
    description =
        "Check the record and every stored file. Exits with 1 if anything is altered or missing.")
final class VerifyCommand extends InstallationCommand {
  @Option(
      names = "--head",
      paramLabel = "HASH",
      description = "The audit trail hash on a letter kept elsewhere; it must be in the record.")
  private List<String> heads = new ArrayList<>();

  @Override
  Report run(Installation installation) throws IOException, SQLException {
    return installation.verify(heads);
  }
}
