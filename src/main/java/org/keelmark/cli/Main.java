package org.keelmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code keelmark.jar}. */
@Command(
    name = "keelmark",
    description = "Ship plan approval with rule pre-checks.",
    exitCodeOnExecutionException = Main.BAD_INPUT)
public final class Main {
  /** The exit code for input that was refused. It is never 1, which means that a finding fails. */
  static final int BAD_INPUT = 2;

  /** A command's exit code that leaves the process running. */
  static final int KEEP_RUNNING = -1;

  private Main() {}

  /** Suppliers, so that a command loads no other command's classes. */
  private static Map<String, Supplier<Object>> commands(String[] args) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("check", () -> new CheckCommand(args));
    commands.put("template", TemplateCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("backup", BackupCommand::new);
    commands.put("restore", RestoreCommand::new);
    commands.put("calculators", CalculatorsCommand::new);
    commands.put("notations", NotationsCommand::new);
    commands.put("import-ocx", ImportOcxCommand::new);
    return commands;
  }

  public static void main(String[] args) {
    // Picocli's search for optional classes would open every library in the jar.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.ansi", "false");
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    int code = run(writer(System.out), writer(System.err), args);
    if (code != KEEP_RUNNING) {
      System.exit(code);
    }
  }

  /** Runs one command and gives its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    Map<String, Supplier<Object>> all = commands(args);
    Map<String, Object> offered = new LinkedHashMap<>();
    for (String name :
        args.length > 0 && all.containsKey(args[0]) ? Set.of(args[0]) : all.keySet()) {
      offered.put(name, requireNonNull(all.get(name)).get());
    }
    CommandLine line = new CommandLine(new Main());
    offered.forEach(line::addSubcommand);
    line.getCommandSpec().mixinStandardHelpOptions(true).version("Keelmark " + version());
    line.getSubcommands().values().forEach(Main::addHelp);
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          err.println(requireNonNullElse(failure.getMessage(), failure.toString()));
          return BAD_INPUT;
        });
    int code = line.execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static void addHelp(CommandLine command) {
    command
        .getCommandSpec()
        .addOption(
            CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
  }

  private static String version() {
    return requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }
}
