package org.keelmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.keelmark.operations.Installation;
import org.keelmark.operations.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Fills an empty installation from a backup. */
@Command(description = "Fill an empty installation, on H2 or PostgreSQL, from an archive.")
final class RestoreCommand extends InstallationCommand {
  @Parameters(paramLabel = "ARCHIVE", description = "A file that backup wrote.")
  private Path archive;

  @Override
  boolean needsOne() {
    return false;
  }

  @Override
  Report run(Installation installation) throws IOException, SQLException {
    return installation.restore(archive);
  }
}
