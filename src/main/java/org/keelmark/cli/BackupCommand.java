package org.keelmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.keelmark.operations.Installation;
import org.keelmark.operations.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes an installation to one file. */
@Command(description = "Copy the database, files, signing key and own registers into one archive.")
final class BackupCommand extends InstallationCommand {
  @Parameters(paramLabel = "ARCHIVE", description = "A new ZIP file.")
  private Path archive;

  @Override
  Report run(Installation installation) throws IOException, SQLException {
    return installation.backup(archive);
  }
}
