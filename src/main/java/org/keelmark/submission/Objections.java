package org.keelmark.submission;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Finding;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds what the figures and the history of a document hold against one of its revisions. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Objections {
  /**
   * What was found.
   *
   * @param doubts what may hide a failure, and so takes a second person but no equivalence
   */
  public record Found(List<Objection> objections, List<String> doubts) {}

  /** A stored pre-check, and what the same datasheet gives today with the project's figures. */
  private record Checked(
      Map<String, Object> input, Report stored, Report today, @Nullable String refusal) {
    /** Those that fail only, or by more, with the project's figures. */
    Stream<Finding> furtherFailures() {
      return failures(today)
          .filter(
              now ->
                  stored
                      .find(now.check(), now.item())
                      .filter(then -> then.verdict() == Verdict.FAIL && !isWorse(now, then))
                      .isEmpty());
    }
  }

  private final Database db;
  private final Revisions revisions;
  private final Prechecks prechecks;

  Objections(Database db, Revisions revisions, Prechecks prechecks) {
    this.db = db;
    this.revisions = revisions;
    this.prechecks = prechecks;
  }

  /** For services that have authorised the revision already. */
  public Found against(Revision revision) {
    Project project = db.get(Project.class, revision.projectId());
    Map<Revision, List<Checked>> checked = new LinkedHashMap<>();
    checked.put(revision, check(project, revision));
    if (revision.position() > 1) {
      revisions
          .succession(revision)
          .before(revision)
          .forEach(earlier -> checked.put(earlier, check(project, earlier)));
    }
    Set<Objection> objections = new LinkedHashSet<>();
    List<String> doubts = new ArrayList<>(failedUnderAnotherNumber(revision));
    for (Checked own : requireNonNull(checked.get(revision))) {
      failures(own.stored())
          .forEach(
              each ->
                  objections.add(new Objection(Objection.Kind.FAILED_FINDING, each.statement())));
      own.furtherFailures()
          .forEach(
              each ->
                  objections.add(new Objection(Objection.Kind.PROJECT_FIGURES, each.statement())));
      Optional.ofNullable(own.refusal()).ifPresent(doubts::add);
    }
    revision
        .reappraisal()
        .ifPresent(reason -> objections.add(new Objection(Objection.Kind.FLAG, reason)));
    objections.addAll(inherited(revision, checked));
    return new Found(List.copyOf(objections), doubts);
  }

  /** What earlier revisions leave standing. Of one finding, only the latest failure is told. */
  private static List<Objection> inherited(
      Revision revision, Map<Revision, List<Checked>> checked) {
    List<Objection> objections = new ArrayList<>();
    Set<String> told = new HashSet<>();
    Map<Revision, List<Checked>> since = new LinkedHashMap<>();
    checked.forEach(
        (earlier, sheets) -> {
          List<Checked> answers = answers(revision, earlier, since);
          for (Checked sheet : sheets) {
            Stream.concat(sheet.furtherFailures(), failures(sheet.stored()))
                .filter(
                    failure ->
                        answers.stream()
                            .noneMatch(answer -> clears(answer.stored(), sheet.stored(), failure)))
                .filter(
                    failure ->
                        told.add(sheet.stored().calculator() + "/" + failure.key())
                            && !earlier.equals(revision))
                .forEach(
                    failure ->
                        objections.add(
                            new Objection(
                                Objection.Kind.EARLIER_FAILURE,
                                "Rev. " + earlier.label() + ": " + failure.statement())));
          }
          // A later revision that was put in force in its place has been through this gate with the
          // flag.
          boolean replaced =
              revision.hullIds().stream()
                  .allMatch(
                      hull ->
                          !earlier.isInForceFor(hull)
                              && since.keySet().stream()
                                  .anyMatch(later -> later.wasAccepted() && later.isFor(hull)));
          if (!earlier.equals(revision)
              && !replaced
              && leavesFlag(revision, earlier, sheets, answers)) {
            objections.add(
                new Objection(
                    Objection.Kind.FLAG,
                    "Rev. " + earlier.label() + ": " + earlier.reappraisal().orElseThrow()));
          }
          since.put(earlier, sheets);
        });
    return objections;
  }

  /**
   * The later pre-checks that can speak to an earlier revision's failure: the revision's own, and
   * those in between that are for its hulls, unless it brings the failed drawing back.
   */
  private static List<Checked> answers(
      Revision revision, Revision failed, Map<Revision, List<Checked>> since) {
    return since.entrySet().stream()
        .filter(
            each -> {
              Revision later = each.getKey();
              return later.equals(revision)
                  || (later.status() != Revision.Status.WITHDRAWN
                      && revision.hullIds().stream()
                          .allMatch(hull -> later.hulls().asked().contains(hull))
                      && (!isSameDrawing(revision, failed) || isSameDrawing(later, failed)));
            })
        .flatMap(each -> each.getValue().stream())
        .toList();
  }

  /** A flag is answered by the same datasheets anew, but never by sending just the same again. */
  private static boolean leavesFlag(
      Revision revision, Revision earlier, List<Checked> sheets, List<Checked> answers) {
    if (earlier.reappraisal().isEmpty()
        || Collections.disjoint(earlier.hulls().asked(), revision.hullIds())) {
      return false;
    }
    Set<String> answered =
        answers.stream().map(each -> each.stored().calculator()).collect(toSet());
    List<Map<String, Object>> flagged = sheets.stream().map(Checked::input).toList();
    boolean nothingNew =
        isSameDrawing(revision, earlier)
            && answers.stream().map(Checked::input).allMatch(flagged::contains);
    return nothingNew
        || !sheets.stream().allMatch(sheet -> answered.contains(sheet.stored().calculator()));
  }

  /** Leaving the failed row or figure out clears nothing; renaming it does no harm. */
  private static boolean clears(Report later, Report failed, Finding failure) {
    if (!later.calculator().equals(failed.calculator())) {
      return false;
    }
    Optional<Finding> same = later.find(failure.check(), failure.item());
    if (same.isPresent()) {
      return !same.get().verdict().needsAttention();
    }
    if (failure.required() == null && failure.check().startsWith("project-")) {
      return true;
    }
    long judged = judged(later, failure.check());
    return judged == 0
        ? later.verdict() == Verdict.PASS
        : judged >= judged(failed, failure.check());
  }

  private static long judged(Report report, String check) {
    return report.findings().stream()
        .filter(
            each ->
                each.check().equals(check)
                    && (each.verdict() == Verdict.PASS || each.verdict() == Verdict.FAIL))
        .count();
  }

  private List<Checked> check(Project project, Revision revision) {
    return revisions.sheets(revision).stream()
        .flatMap(
            sheet -> sheet.report().map(stored -> check(project, revision, sheet, stored)).stream())
        .toList();
  }

  private Checked check(Project project, Revision revision, RevisionSheet sheet, Report stored) {
    Calculator calculator = Prechecks.calculator(sheet.calculator());
    Map<String, Object> own = sheet.input();
    Map<String, Object> input = new LinkedHashMap<>(own);
    prechecks
        .prefill(project, calculator)
        .forEach((field, value) -> input.merge(field, value, Objections::projects));
    if (input.equals(own) && stored.version() == calculator.declaration().version()) {
      return new Checked(own, stored, stored, null);
    }
    try {
      return new Checked(
          own, stored, prechecks.run(project, revision, sheet.calculator(), input), null);
    } catch (InvalidDatasheetException refusal) {
      return new Checked(
          own,
          stored,
          stored,
          "\"%s\" cannot be run with the project's figures. %s."
              .formatted(stored.title(), refusal.problems().get(0)));
    }
  }

  /** The project's value, unless it is the sheet's own figure in another type. */
  private static Object projects(Object own, Object given) {
    return own instanceof Number one
            && given instanceof Number other
            && one.doubleValue() == other.doubleValue()
        ? own
        : given;
  }

  private List<String> failedUnderAnotherNumber(Revision revision) {
    if (revision.verdict().isPresent()) {
      return List.of();
    }
    return db
        .list(
            Revision.class,
            "from Revision where projectId = ?1 and verdict = FAIL and drawing.sha256 = ?2 and documentId <> ?3 order by number, position",
            revision.projectId(),
            revision.drawing().orElseThrow().sha256(),
            revision.documentId())
        .stream()
        .map(other -> "The very same PDF failed its pre-check as " + other.name() + ".")
        .toList();
  }

  private static Stream<Finding> failures(Report report) {
    return report.findings().stream()
        .filter(each -> each.verdict() == Verdict.FAIL)
        .sorted(Finding.GRAVEST_FIRST);
  }

  private static boolean isWorse(Finding now, Finding then) {
    return requireNonNullElse(now.utilisation(), 0.0)
        > requireNonNullElse(then.utilisation(), 0.0) + 1e-9;
  }

  private static boolean isSameDrawing(Revision one, Revision other) {
    return one.drawing().map(StoredFile::sha256).equals(other.drawing().map(StoredFile::sha256));
  }
}
