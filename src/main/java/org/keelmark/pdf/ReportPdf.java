package org.keelmark.pdf;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelmark.pdf.Flow.Cell;
import org.keelmark.pdf.Flow.Column;
import org.keelmark.rules.Finding;
import org.keelmark.rules.OpenQuestion;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.picture.Layout;
import org.keelmark.rules.picture.Picture;

/** A pre-check as a calculation report that can be checked against the rule book by hand. */
public final class ReportPdf {
  /** Working runs to a fifth of a page for each finding, so a large datasheet prints a choice. */
  private static final int WORKINGS = 120;

  private ReportPdf() {}

  /**
   * Writes the report and leaves the stream open.
   *
   * @param subject what was checked, such as the project and drawing; may be empty
   * @param input the datasheet that gave the report
   */
  public static void write(
      Report report, String subject, Map<String, Object> input, OutputStream out)
      throws IOException {
    List<Finding> findings = report.findings().stream().sorted(Finding.GRAVEST_FIRST).toList();
    String name = "Calculation report · " + (subject.isBlank() ? report.title() : subject);
    try (Flow flow = new Flow(name, name)) {
      flow.paragraph("CALCULATION REPORT", Flow.NOTE.inBold());
      flow.title(report.title());
      flow.paragraph(verdict(report.verdict()), new TextStyle(14, true, colour(report.verdict())));
      flow.facts(
          List.of(
              entry("Subject", subject),
              entry("Findings", report.summary()),
              entry("Covers", String.join("; ", report.covers())),
              entry("Rule book", report.citation()),
              entry("Calculator", report.calculator() + ", version " + report.version())));
      flow.paragraph(
          "A pre-check advises; it is not an approval. It rests on the input listed at the end, and leaves out the matters under “Not checked”.",
          Flow.NOTE);
      list(
          flow,
          "Open questions",
          report.questions().stream().map(OpenQuestion::statement).toList());
      list(flow, "Warnings", report.warnings());
      for (Picture picture : report.pictures()) {
        PicturePdf.add(flow, picture, findings);
      }
      summary(flow, findings);
      list(flow, "Remarks", report.remarks());
      list(flow, "Not checked", report.notChecked());
      List<String> readings =
          findings.stream().flatMap(finding -> finding.readings().stream()).distinct().toList();
      workings(flow, findings, readings);
      list(
          flow,
          "Readings of the rules",
          IntStream.range(0, readings.size())
              .mapToObj(i -> "Reading " + (i + 1) + ". " + readings.get(i))
              .toList());
      InputListing.add(flow, report.calculator(), input);
      flow.save(out);
    }
  }

  private static void list(Flow flow, String heading, List<String> items) throws IOException {
    if (!items.isEmpty()) {
      flow.heading(heading);
      flow.bullets(items);
    }
  }

  private static void summary(Flow flow, List<Finding> findings) throws IOException {
    flow.heading("Findings");
    flow.table(
        List.of(
            new Column("Verdict", 13),
            new Column("Check", 46),
            new Column("Required", 17),
            new Column("Offered", 16),
            new Column("Used", 8)),
        findings.stream().map(ReportPdf::summaryRow).toList());
  }

  private static List<Cell> summaryRow(Finding finding) {
    TextStyle coloured = Flow.CELL.coloured(colour(finding.verdict()));
    return List.of(
        Cell.of(verdict(finding.verdict()), coloured.inBold()),
        Cell.of(finding.heading())
            .and(finding.citedClause(), Flow.NOTE)
            .and(finding.other() == null ? "" : finding.other().statement(), Flow.NOTE)
            .and(finding.advice() == null ? "" : "To pass: " + finding.advice(), coloured),
        Cell.of(finding.requiredText()),
        Cell.of(finding.offeredText()),
        Cell.of(finding.utilisation() == null ? "" : Layout.percent(finding.utilisation())));
  }

  private static void workings(Flow flow, List<Finding> findings, List<String> readings)
      throws IOException {
    flow.heading("Working");
    List<Finding> shown = new ArrayList<>();
    Set<String> checks = new HashSet<>();
    for (Finding finding : findings) {
      if (checks.add(finding.check()) || shown.size() < WORKINGS) {
        shown.add(finding);
      }
    }
    if (shown.size() < findings.size()) {
      flow.paragraph(
          "Of "
              + findings.size()
              + " findings, the working is printed for the "
              + WORKINGS
              + " gravest and for the gravest of every other check. The pre-check on screen shows them all.",
          Flow.NOTE);
    }
    for (Finding finding : shown) {
      flow.keep(90);
      flow.paragraph(
          verdict(finding.verdict()) + " · " + finding.heading(),
          Flow.BODY.inBold().coloured(colour(finding.verdict())));
      flow.paragraph(basis(finding, readings), Flow.NOTE);
      flow.bullets(finding.notes());
      flow.table(
          List.of(new Column("", 34), new Column("", 48), new Column("", 18)),
          finding.working().stream()
              .map(
                  step ->
                      List.of(
                          Cell.of(step.label(), Flow.NOTE),
                          Cell.of(step.equation()),
                          Cell.of(requireNonNullElse(step.clause(), ""), Flow.NOTE)))
              .toList());
    }
  }

  private static String basis(Finding finding, List<String> readings) {
    List<String> parts = new ArrayList<>(List.of(finding.citedClause()));
    if (!finding.requiredText().isEmpty()) {
      parts.add("required " + finding.requiredText());
    }
    if (!finding.offeredText().isEmpty()) {
      parts.add((finding.verdict() == Verdict.INFO ? "" : "offered ") + finding.offeredText());
    }
    finding
        .readings()
        .forEach(reading -> parts.add("see reading " + (readings.indexOf(reading) + 1)));
    return String.join(" · ", parts);
  }

  private static String verdict(Verdict verdict) {
    String sign =
        switch (verdict) {
          case FAIL -> "✕ ";
          case MISSING_DATA -> "? ";
          case REVIEW -> "! ";
          case PASS -> "✓ ";
          case INFO -> "";
        };
    return sign + verdict.label();
  }

  private static int colour(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> 0xB3261E;
      case MISSING_DATA -> 0x5E3A9E;
      case REVIEW -> 0x8F6200;
      case PASS -> 0x1E6B34;
      case INFO -> Flow.NOTE.colour();
    };
  }
}
