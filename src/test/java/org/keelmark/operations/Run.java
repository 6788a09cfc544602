package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.keelmark.cli.Main;

/** What a command of the command line said. */
record Run(int code, String output) {
  /** Runs it on the demo in a data directory. */
  static Run on(Path data, Object... arguments) {
    return of(Stream.concat(Stream.of(arguments), Stream.of("--demo", "--data", data)).toArray());
  }

  static Run of(Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int code =
        Main.run(writer, writer, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(code, output.toString());
  }

  String expect(int wanted) {
    assertThat(code).as(output).isEqualTo(wanted);
    return output;
  }
}
