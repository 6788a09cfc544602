package org.keelmark.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Question;
import org.keelmark.datasheet.Reading;
import org.keelmark.drawing.DrawingFile;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Finding;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a pre-check without the server. */
@Command(
    description =
        "Pre-check a datasheet. Exits with 0 if no finding fails, 1 if one does, and 2 for bad input.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final DatasheetOptions reading = new DatasheetOptions();

  @Mixin private final RegisterOptions registers = new RegisterOptions();

  @Parameters(
      index = "0",
      paramLabel = "CALCULATOR",
      description = "An id that `calculators` lists.")
  private String calculator;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "JSON, XLSX, XLS, CSV or TSV. Several files make one datasheet.")
  private List<Path> files;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--working", description = "Print the working of each finding.")
  private boolean working;

  @Option(
      names = "--in-force",
      description = "Run the later rule too, if there is one; the stricter result governs.")
  private boolean inForce;

  @Option(
      names = "--values",
      description = "Print the values as read, as a JSON datasheet, and check nothing.")
  private boolean values;

  @Option(
      names = "--drawing",
      paramLabel = "FILE",
      description = "A PDF drawing to hold the rows to.")
  private @Nullable Path drawing;

  private final Thread loading;

  /** Made before the arguments are parsed, so that what a check needs can load meanwhile. */
  CheckCommand(String... arguments) {
    loading = new Thread(() -> load(arguments), "check-loading");
    loading.setDaemon(true);
    loading.start();
  }

  private static void load(String[] arguments) {
    for (String argument : arguments) {
      if (Calculators.has(argument)) {
        Calculators.get(argument);
      }
    }
    Json.warmUp();
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException, InterruptedException {
    loading.join();
    DatasheetOptions.silenceLibraries();
    PrintWriter out = spec.commandLine().getOut();
    registers.installCalculators();
    Calculator chosen = Calculators.get(calculator);
    Reading datasheet = reading.read(inForce ? chosen.withLaterRule() : chosen, files);
    datasheet
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
    if (!datasheet.questions().isEmpty()) {
      return askAbout(datasheet);
    }
    if (values) {
      out.println(Json.pretty(datasheet.values()));
      return 0;
    }
    Report report = datasheet.run();
    if (drawing != null) {
      report = new DrawingFile(drawing.toString(), drawing).hold(report, datasheet.values());
    }
    if (json) {
      ReportPrinter.print(report, out);
    } else {
      out.print(text(report, datasheet.warnings()));
    }
    return report.count(Verdict.FAIL) > 0 ? 1 : 0;
  }

  /** Prints the problems, and how to answer those that are questions. */
  private int askAbout(Reading datasheet) {
    PrintWriter err = spec.commandLine().getErr();
    datasheet.problems().forEach(err::println);
    err.println();
    err.println("To answer, run it again with:");
    for (Question question : datasheet.questions()) {
      String offered =
          question.answers().stream().map(Question.Answer::value).collect(joining(" | "));
      err.println(
          "  --answer '%s=…'%s".formatted(question.id(), offered.isEmpty() ? "" : "   " + offered));
    }
    if (json) {
      spec.commandLine()
          .getOut()
          .println(
              Json.pretty(
                  new TreeMap<>(
                      Map.of(
                          "problems",
                          datasheet.problems(),
                          "questions",
                          datasheet.questions().stream().map(Question::json).toList()))));
    }
    return 2;
  }

  private String text(Report report, List<String> alreadyPrinted) {
    List<String> lines = new ArrayList<>(List.of(report.title(), report.citation(), ""));
    report.findings().stream()
        .sorted(Finding.GRAVEST_FIRST)
        .forEach(finding -> describe(finding, lines));
    section(
        lines,
        "Warnings",
        report.warnings().stream().filter(each -> !alreadyPrinted.contains(each)).toList());
    section(lines, "Remarks", report.remarks());
    section(lines, "Not checked", report.notChecked());
    section(lines, "Open questions", report.questions().stream().map(CheckCommand::ask).toList());
    lines.addAll(
        List.of("", "Verdict: " + report.verdict().label() + " (" + report.summary() + ")", ""));
    return String.join(System.lineSeparator(), lines);
  }

  private void describe(Finding finding, List<String> lines) {
    List<String> figures = new ArrayList<>();
    if (!finding.requiredText().isEmpty()) {
      figures.add((finding.verdict() == Verdict.INFO ? "" : "required ") + finding.requiredText());
    }
    if (!finding.offeredText().isEmpty()) {
      figures.add("offered " + finding.offeredText());
    }
    String said = figures.isEmpty() ? "" : ": " + String.join(", ", figures);
    lines.add(
        "%-13s %s%s [%s]"
            .formatted(
                finding.verdict().id().toUpperCase(Locale.ROOT),
                finding.heading(),
                said,
                finding.citedClause()));
    List<String> details = new ArrayList<>();
    if (finding.other() != null) {
      details.add(finding.other().statement() + ".");
    }
    if (finding.advice() != null) {
      details.add("Would pass with " + finding.advice() + ".");
    }
    if (working || (finding.verdict() != Verdict.PASS && finding.verdict() != Verdict.INFO)) {
      details.addAll(finding.notes());
    }
    if (working) {
      finding
          .working()
          .forEach(step -> details.add((step.equation() + "  " + step.label()).strip()));
      details.addAll(finding.readings());
    }
    details.forEach(detail -> lines.add(" ".repeat(16) + detail));
  }

  /** With the names that answer it in a JSON datasheet. */
  private static String ask(OpenQuestion question) {
    List<String> keys = new ArrayList<>();
    if (question.field() != null) {
      keys.add(
          question.table() == null ? question.field() : question.table() + "." + question.field());
    }
    if (question.noneFitted() != null) {
      keys.add(Declaration.NONE_FITTED + ": " + question.noneFitted());
    }
    return question.statement() + (keys.isEmpty() ? "" : " [" + String.join(", or ", keys) + "]");
  }

  private static void section(List<String> lines, String heading, List<String> entries) {
    if (!entries.isEmpty()) {
      lines.addAll(List.of("", heading + ":"));
      entries.forEach(entry -> lines.add("- " + entry));
    }
  }
}
