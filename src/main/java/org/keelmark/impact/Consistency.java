package org.keelmark.impact;

import static org.keelmark.impact.StatedFigures.agree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Document;
import org.keelmark.submission.ProjectCheck;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds the same quantity stated differently by a project's documents and its particulars. */
@Service
@Transactional(readOnly = true)
public class Consistency implements ProjectCheck {
  private static final String PARTICULAR = "project-particular";
  private static final String DOCUMENT = "project-document";
  static final Set<String> CHECKS = Set.of(PARTICULAR, DOCUMENT);

  /** One figure of a particular; {@code revisionId} is null where the project itself states it. */
  public record Statement(String source, @Nullable UUID revisionId, double value) {}

  /** A particular whose statements do not all agree. */
  public record Conflict(
      String particular, String label, String unit, List<Statement> statements) {}

  private record Stated(Revision revision, Map<String, Double> figures) {}

  private final Database db;
  private final ProjectAccess access;

  Consistency(Database db, ProjectAccess access) {
    this.db = db;
    this.access = access;
  }

  @Override
  public List<Finding> findings(
      Project project, Revision revision, Declaration declaration, Map<String, ?> input) {
    Map<String, Double> own = StatedFigures.of(declaration, input);
    if (own.isEmpty()) {
      return List.of();
    }
    Finding.Source here =
        new Finding.Source(
            revision.name(),
            revision.status() == Revision.Status.DRAFT
                ? Links.draft(revision.id())
                : Links.revision(revision.id()));
    Finding.Source ship =
        new Finding.Source("The project's particulars", Links.project(project.id(), "ship"));
    Map<String, Double> particulars = project.particulars();
    List<Stated> others =
        stated(
            project,
            other ->
                !Document.key(other.number()).equals(Document.key(revision.number()))
                    && (revision.hullIds().isEmpty()
                        || !Collections.disjoint(other.hullIds(), revision.hullIds())));
    List<Finding> findings = new ArrayList<>();
    own.forEach(
        (id, value) -> {
          Field<Double> field = Particulars.find(id).orElseThrow();
          Double given = particulars.get(id);
          if (given != null && !agree(given, value)) {
            findings.add(
                Finding.stated(
                    PARTICULAR,
                    field.label(),
                    "Differs from the particulars",
                    Verdict.REVIEW,
                    field.display(given),
                    field.display(value),
                    "The other findings rest on the datasheet's figure. Correct it, or propose a change of the particulars.",
                    here,
                    ship));
          }
          for (Stated other : others) {
            Double theirs = other.figures().get(id);
            if (theirs != null && !agree(theirs, value)) {
              String name = other.revision().name();
              // An owner may come to read this report, and must not learn an unapproved figure from
              // it.
              String shown = other.revision().isInForce() ? field.display(theirs) : "as in " + name;
              findings.add(
                  Finding.stated(
                      DOCUMENT,
                      field.label() + " in " + name,
                      "Differs from another document",
                      Verdict.REVIEW,
                      shown,
                      field.display(value),
                      "Both documents state this quantity, and one of them must be corrected.",
                      here,
                      new Finding.Source(name, Links.revision(other.revision().id()))));
            }
          }
        });
    return findings;
  }

  /** The project's present inconsistencies, among the documents that the actor may open. */
  public List<Conflict> of(Actor actor, UUID projectId) {
    Project project = access.read(actor, projectId);
    List<Stated> documents = stated(project, revision -> Revisions.mayOpen(actor, revision));
    Map<String, Double> particulars = project.particulars();
    List<Conflict> conflicts = new ArrayList<>();
    for (Field<Double> field : Particulars.ALL) {
      Set<Statement> statements = new LinkedHashSet<>();
      Optional.ofNullable(particulars.get(field.id()))
          .ifPresent(value -> statements.add(new Statement("Particulars", null, value)));
      for (Stated each : documents) {
        Optional.ofNullable(each.figures().get(field.id()))
            .ifPresent(
                value ->
                    statements.add(
                        new Statement(each.revision().name(), each.revision().id(), value)));
      }
      List<Double> values = statements.stream().map(Statement::value).distinct().toList();
      if (values.stream().anyMatch(one -> values.stream().anyMatch(other -> !agree(one, other)))) {
        conflicts.add(
            new Conflict(
                field.id(), field.label(), field.unit().symbol(), List.copyOf(statements)));
      }
    }
    return conflicts;
  }

  /**
   * Each document speaks for each hull through its newest current revision that has a datasheet.
   */
  private List<Stated> stated(Project project, Predicate<Revision> wanted) {
    Map<UUID, Set<UUID>> spokenFor = new HashMap<>();
    List<Stated> stated = new ArrayList<>();
    for (Current current : Current.of(db, project.id())) {
      Revision revision = current.revision();
      if (wanted.test(revision)
          && !current.sheets().isEmpty()
          && spokenFor
              .computeIfAbsent(revision.documentId(), id -> new HashSet<>())
              .addAll(revision.hullIds())) {
        current
            .sheets()
            .forEach(
                sheet ->
                    stated.add(
                        new Stated(
                            revision,
                            StatedFigures.of(
                                Calculators.get(sheet.calculator()).declaration(),
                                sheet.input()))));
      }
    }
    return stated;
  }
}
