package org.keelmark.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.register.Registers;
import picocli.CommandLine.Option;

/** The folder of a society's own registers and calculators. */
final class RegisterOptions {
  @Option(
      names = "--registers",
      paramLabel = "DIR",
      description = "Add the register files and calculator jars in this folder.")
  private @Nullable Path directory;

  Registers load() {
    return directory == null ? Registers.builtIn() : Registers.load(directory);
  }

  void installCalculators() {
    if (directory != null) {
      Registers.installCalculators(directory);
    }
  }
}
