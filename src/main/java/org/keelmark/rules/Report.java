package org.keelmark.rules;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.picture.Picture;

/**
 * A pre-check: all that one calculator found on one datasheet. Its JSON form is printed by the
 * command line, served by the API and stored with revisions.
 *
 * @param citation the rule book's title and edition
 * @param warnings what was odd about the files that were read
 * @param notChecked what a pass does not cover
 * @param questions what the datasheet leaves unsaid, and matters for this ship
 * @param covers the labels of the parts that were asked for; empty if the calculator has no parts
 * @param later null if no later rule concerns this datasheet
 */
public record Report(
    String calculator,
    int version,
    String title,
    String rulebook,
    String citation,
    Verdict verdict,
    List<Finding> findings,
    List<String> warnings,
    List<String> remarks,
    List<String> notChecked,
    List<Picture> pictures,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<OpenQuestion> questions,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> covers,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Later later) {

  /**
   * The later rule that takes the same datasheet.
   *
   * @param rule its short name with the edition
   * @param applied whether its findings are among the report's, and count for the verdict
   * @param statement what it gives or would change; it is among the remarks too
   */
  public record Later(String calculator, String rule, boolean applied, String statement) {}

  /** JSON leaves out empty lists of questions and parts. */
  @JsonCreator
  public Report {
    questions = Objects.requireNonNullElse(questions, List.of());
    covers = Objects.requireNonNullElse(covers, List.of());
  }

  /**
   * A report without questions or parts.
   *
   * @deprecated Give those too.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Report(
      String calculator,
      int version,
      String title,
      String rulebook,
      String citation,
      Verdict verdict,
      List<Finding> findings,
      List<String> warnings,
      List<String> remarks,
      List<String> notChecked,
      List<Picture> pictures) {
    this(
        calculator,
        version,
        title,
        rulebook,
        citation,
        verdict,
        findings,
        warnings,
        remarks,
        notChecked,
        pictures,
        List.of(),
        List.of(),
        null);
  }

  public long count(Verdict wanted) {
    return findings.stream().filter(finding -> finding.verdict() == wanted).count();
  }

  public Optional<Finding> find(String check, @Nullable String item) {
    return findings.stream()
        .filter(finding -> finding.check().equals(check) && Objects.equals(finding.item(), item))
        .findFirst();
  }

  /** The counts in words, as "2 fail, 1 review, 40 pass". */
  public String summary() {
    return Arrays.stream(Verdict.values())
        .filter(each -> each != Verdict.INFO && count(each) > 0)
        .map(each -> count(each) + " " + each.label().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  /** This report with further warnings before its own. */
  public Report withWarnings(List<String> more) {
    return with(
        version,
        findings,
        Stream.concat(more.stream(), warnings.stream()).toList(),
        remarks,
        later);
  }

  /** This report with further findings, which can only make its verdict graver. */
  public Report plus(List<Finding> more) {
    List<Finding> all = Stream.concat(more.stream(), findings.stream()).toList();
    return with(version, all, warnings, remarks, later);
  }

  /** This report with further findings after its own, and remarks on them before its own. */
  public Report followedBy(List<Finding> more, List<String> moreRemarks) {
    return with(
        version,
        Stream.concat(findings.stream(), more.stream()).toList(),
        warnings,
        Stream.concat(moreRemarks.stream(), remarks.stream()).toList(),
        later);
  }

  /** Whether a later rule's findings are among its own. */
  public boolean includesLaterRule() {
    return later != null && later.applied();
  }

  Report ofVersion(int number) {
    return with(number, findings, warnings, remarks, later);
  }

  Report with(Later outlook) {
    List<String> all = Stream.concat(Stream.of(outlook.statement()), remarks.stream()).toList();
    return with(version, findings, warnings, all, outlook);
  }

  private Report with(
      int number,
      List<Finding> allFindings,
      List<String> allWarnings,
      List<String> allRemarks,
      @Nullable Later rule) {
    return new Report(
        calculator,
        number,
        title,
        rulebook,
        citation,
        Verdict.overall(
            Stream.concat(Stream.of(verdict), allFindings.stream().map(Finding::verdict))),
        allFindings,
        allWarnings,
        allRemarks,
        notChecked,
        pictures,
        questions,
        covers,
        rule);
  }
}
