package org.keelmark.submission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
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
   * @param remarks what the reviewer should look into
   */
  public record Found(List<Objection> objections, List<String> doubts, List<String> remarks) {}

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
    List<Revision> earlier =
        revision.position() > 1
            ? revisions.succession(revision).before(revision).toList()
            : List.of();
    return find(revision, revision.hullIds(), earlier);
  }

  /** What the pre-check of a draft, or of a revision under review, does not show against it. */
  @Transactional(readOnly = true)
  public List<Objection> besidesPrecheck(Actor actor, UUID revisionId) {
    Revision revision = revisions.open(actor, revisionId);
    Found found =
        revision.status() == Revision.Status.DRAFT
            ? find(
                revision,
                revisions.hulls(actor, revisionId).stream().map(Hull::id).toList(),
                revisions.numbered(revision))
            : against(revision);
    return found.objections().stream()
        .filter(
            each ->
                each.kind() != Objection.Kind.FAILED_FINDING
                    && !revision.reappraisal().equals(Optional.of(each.text())))
        .toList();
  }

  private Found find(Revision revision, List<UUID> hullIds, List<Revision> earlier) {
    Project project = db.get(Project.class, revision.projectId());
    List<CheckedSheet> sheets = new ArrayList<>(check(project, revision));
    Set<Objection> objections = new LinkedHashSet<>();
    List<String> doubts = new ArrayList<>(failedUnderAnotherNumber(revision, sheets));
    for (CheckedSheet own : sheets) {
      own.failures()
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
    earlier.forEach(before -> sheets.addAll(check(project, before)));
    Inheritance inheritance = new Inheritance(revision, hullIds, earlier, sheets);
    objections.addAll(inheritance.objections());
    List<String> remarks =
        inheritance
            .failedOnSameDrawing()
            .map(
                before ->
                    "The PDF is the very one that failed as rev. %s; only the datasheet has changed. See that it gives the drawing's figures."
                        .formatted(before.label()))
            .stream()
            .toList();
    return new Found(List.copyOf(objections), doubts, remarks);
  }

  private List<CheckedSheet> check(Project project, Revision revision) {
    return revisions.sheets(revision).stream()
        .flatMap(
            sheet ->
                sheet
                    .report()
                    .or(() -> ofDraft(project, revision, sheet))
                    .map(own -> check(project, revision, sheet, own))
                    .stream())
        .toList();
  }

  private Optional<Report> ofDraft(Project project, Revision draft, RevisionSheet sheet) {
    try {
      return Optional.of(prechecks.run(project, draft, sheet.calculator(), sheet.input()));
    } catch (InvalidDatasheetException notReady) {
      return Optional.empty();
    }
  }

  private CheckedSheet check(Project project, Revision revision, RevisionSheet sheet, Report own) {
    Calculator calculator = Prechecks.calculator(sheet.calculator());
    Map<String, Object> stated = sheet.input();
    Map<String, Object> input = new LinkedHashMap<>(stated);
    prechecks
        .prefill(project, calculator)
        .forEach((field, value) -> input.merge(field, value, Objections::projects));
    if (input.equals(stated)
        && own.version() == calculator.declaration().version()
        && !prechecks.lacksLaterRule(project, revision, own)) {
      return new CheckedSheet(revision, stated, own, own, null);
    }
    try {
      return new CheckedSheet(
          revision, stated, own, prechecks.run(project, revision, sheet.calculator(), input), null);
    } catch (InvalidDatasheetException refusal) {
      return new CheckedSheet(
          revision,
          stated,
          own,
          own,
          "\"%s\" cannot be run with the project's figures. %s."
              .formatted(own.title(), refusal.problems().get(0)));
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

  private List<String> failedUnderAnotherNumber(Revision revision, List<CheckedSheet> own) {
    if (revision.status() == Revision.Status.DRAFT) {
      return List.of();
    }
    return db
        .list(
            Revision.class,
            "from Revision where projectId = ?1 and verdict = FAIL and drawing.sha256 = ?2 and documentId <> ?3 and submittedAt <= ?4 order by number, position",
            revision.projectId(),
            revision.drawing().orElseThrow().sha256(),
            revision.documentId(),
            revision.submittedAt().orElseThrow())
        .stream()
        .filter(other -> own.isEmpty() || evades(revision, own, other))
        .map(other -> "The very same PDF failed its pre-check as " + other.name() + ".")
        .toList();
  }

  /** Whether it is sent for the same requirement again, without the datasheet that failed. */
  private boolean evades(Revision revision, List<CheckedSheet> own, Revision failed) {
    return !Collections.disjoint(revision.requirementIds(), failed.requirementIds())
        && revisions.sheets(failed).stream()
            .flatMap(sheet -> sheet.report().stream())
            .filter(report -> report.verdict() == Verdict.FAIL)
            .anyMatch(
                report ->
                    own.stream()
                        .noneMatch(sheet -> sheet.own().calculator().equals(report.calculator())));
  }
}
