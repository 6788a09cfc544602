package org.keelmark.notation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RuleBooks;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads where notations stand. Nothing of it is stored, so it cannot fall behind the record. */
@Service
@Transactional(readOnly = true)
public class Standings {
  private final Database db;
  private final ProjectAccess access;
  private final Hulls hulls;
  private final RuleBooks books;
  private final Clock clock;

  Standings(Database db, ProjectAccess access, Hulls hulls, RuleBooks books, Clock clock) {
    this.db = db;
    this.access = access;
    this.hulls = hulls;
    this.books = books;
    this.clock = clock;
  }

  public HullStanding ofHull(Actor actor, UUID hullId) {
    return appraise(List.of(access.read(actor, Hull.class, hullId))).get(0);
  }

  public List<HullStanding> ofProject(Actor actor, UUID projectId) {
    return appraise(hulls.of(actor, projectId));
  }

  /** The hulls that the actor may see, whose number, name or project holds the text. */
  public Paged<HullStanding> fleet(Actor actor, String search, Paging paging) {
    Paged<Hull> page = HullSearch.page(db, actor, search, "1 = 1", paging);
    return new Paged<>(appraise(page.items()), page.page(), page.size(), page.total());
  }

  /**
   * By notation, the newest first: the lead's acts, and its documents' submissions and decisions.
   */
  public Map<String, List<Happening>> history(Actor actor, HullStanding standing) {
    Project project = access.read(actor, standing.project().id());
    List<AssignmentAct> acts =
        db.list(
            AssignmentAct.class,
            "from AssignmentAct where hullId = ?1 order by position desc",
            standing.hull().id());
    List<Revision> revisions =
        db.list(
            Revision.class,
            "from Revision where projectId = ?1 and documentId is not null order by submittedAt desc",
            project.id());
    Map<String, List<Happening>> history = new HashMap<>();
    for (Standing notation : standing.notations()) {
      history.put(
          notation.id(),
          Stream.concat(
                  acts.stream()
                      .filter(act -> act.notation().equals(notation.id()))
                      .map(AssignmentAct::happening),
                  revisions.stream()
                      .filter(each -> each.isFor(standing.hull().id()))
                      .filter(
                          each ->
                              !Collections.disjoint(each.requirementIds(), notation.requirements()))
                      .flatMap(Standings::happenings))
              .sorted(Comparator.comparing(Happening::at).reversed())
              .toList());
    }
    return history;
  }

  private static Stream<Happening> happenings(Revision revision) {
    String name = revision.name() + ", " + revision.title() + ": ";
    List<Happening> all = new ArrayList<>();
    if (revision.status() == Revision.Status.WITHDRAWN) {
      all.add(new Happening(revision.changedAt(), "", name + "withdrawn."));
    }
    revision
        .outcome()
        .ifPresent(
            outcome ->
                all.add(
                    new Happening(
                        revision.decidedAt().orElseThrow(),
                        "The society",
                        name + outcome.label().toLowerCase(Locale.ROOT) + ".")));
    all.add(
        new Happening(
            revision.submittedAt().orElseThrow(), revision.author().name(), name + "submitted."));
    return all.stream();
  }

  private List<HullStanding> appraise(List<Hull> wanted) {
    if (wanted.isEmpty()) {
      return List.of();
    }
    Facts facts = new Facts(db, wanted);
    Map<UUID, Appraisal> appraisals =
        HullSearch.projects(db, wanted).values().stream()
            .collect(
                toMap(
                    Project::id,
                    project -> new Appraisal(project, books.of(project), facts, clock)));
    return wanted.stream()
        .map(hull -> requireNonNull(appraisals.get(hull.projectId())).of(hull))
        .toList();
  }
}
