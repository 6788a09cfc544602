package org.keelmark.impact;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.NotationChanges;
import org.keelmark.project.ParticularsChanged;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Projects;
import org.keelmark.project.RegisterChange;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.RuleBook;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Proposing, accepting and declining changes of a project's particulars and notations. */
@Service
@Transactional
public class DesignChanges {
  /**
   * The particulars as they stood for a time.
   *
   * @param changeId the change that made this version; null for the first, as is {@code since}
   */
  public record Version(
      int version,
      Map<String, Double> particulars,
      @Nullable UUID changeId,
      @Nullable Instant since) {}

  private final Database db;
  private final ProjectAccess access;
  private final RuleBooks books;
  private final NotationChanges notations;
  private final Assessor assessor;
  private final ChangeLog log;
  private final ApplicationEventPublisher events;

  DesignChanges(
      Database db,
      ProjectAccess access,
      RuleBooks books,
      NotationChanges notations,
      Assessor assessor,
      ChangeLog log,
      ApplicationEventPublisher events) {
    this.db = db;
    this.access = access;
    this.books = books;
    this.notations = notations;
    this.assessor = assessor;
    this.log = log;
    this.events = events;
  }

  /** What the change would do. Nothing is stored. */
  @Transactional(readOnly = true)
  public Impact preview(Actor actor, UUID projectId, Wanted wanted) {
    Project project = access.read(actor, projectId);
    return assess(actor, project, target(project, wanted)).seenBy(actor);
  }

  public DesignChange propose(Actor actor, UUID projectId, Wanted wanted, @Nullable String reason) {
    Project project = access.lock(actor, projectId);
    actor.require("propose a change", Role.YARD, Role.LEAD);
    return log.propose(
        project, target(project, wanted), Texts.paragraphs(reason, "The reason"), actor.person());
  }

  /**
   * Makes the change, and flags what it puts in doubt.
   *
   * @param alsoFlag further revisions that the lead wants looked at, such as those not assessed
   */
  public DesignChange accept(Actor actor, UUID id, @Nullable String remark, Set<UUID> alsoFlag) {
    DesignChange change = access.lock(actor, DesignChange.class, id);
    actor.require("accept a change", Role.LEAD);
    change.requireOpen();
    Project project = access.lock(change.projectId());
    if (isOvertaken(project, change)) {
      throw RefusedException.conflict(
          "The project has changed since this was proposed. Decline it, and have it proposed again.");
    }
    Design after = change.after();
    log.carryOut(
        project,
        change,
        assess(actor, project, after),
        actor.person(),
        Texts.optionalParagraphs(remark, "The remark"),
        alsoFlag);
    project.restate(after.particulars());
    events.publishEvent(new ParticularsChanged(project));
    if (!after.selection().equals(project.selection())) {
      notations.apply(actor, project.id(), after.selection());
    }
    return change;
  }

  public DesignChange decline(Actor actor, UUID id, @Nullable String reason) {
    DesignChange change = access.lock(actor, DesignChange.class, id);
    actor.require("decline a change", Role.LEAD);
    return log.close(actor, change, DesignChange.Status.DECLINED, reason);
  }

  public DesignChange withdraw(Actor actor, UUID id, @Nullable String reason) {
    DesignChange change = access.lock(actor, DesignChange.class, id);
    actor.require("withdraw a change", Role.YARD);
    if (!change.isWithdrawableBy(actor, access.read(actor, change.projectId()))) {
      throw RefusedException.forbidden("A guest may withdraw only their own proposal.");
    }
    return log.close(actor, change, DesignChange.Status.WITHDRAWN, reason);
  }

  @Transactional(readOnly = true)
  public DesignChange get(Actor actor, UUID id) {
    return access.read(actor, DesignChange.class, id);
  }

  /** The newest first. */
  @Transactional(readOnly = true)
  public Paged<DesignChange> of(Actor actor, UUID projectId, Paging paging) {
    return db.page(
        DesignChange.class,
        paging,
        "from DesignChange where projectId = ?1",
        "number desc",
        access.read(actor, projectId).id());
  }

  /**
   * Today's report of an open proposal, or the one at acceptance; nothing if it was turned down or
   * overtaken.
   */
  @Transactional(readOnly = true)
  public Optional<Impact> impact(Actor actor, UUID id) {
    DesignChange change = get(actor, id);
    Project project = access.read(actor, change.projectId());
    boolean live = change.status() == DesignChange.Status.PROPOSED && !isOvertaken(project, change);
    return (live ? Optional.of(assess(actor, project, change.after())) : change.impact())
        .map(impact -> impact.seenBy(actor));
  }

  /** Every version of the particulars, the oldest first. */
  @Transactional(readOnly = true)
  public List<Version> versions(Actor actor, UUID projectId) {
    Project project = access.read(actor, projectId);
    List<DesignChange> accepted = log.accepted(projectId);
    List<Version> versions = new ArrayList<>();
    versions.add(
        new Version(
            1,
            accepted.isEmpty() ? project.particulars() : accepted.get(0).before().particulars(),
            null,
            null));
    for (DesignChange change : accepted) {
      if (!change.before().moved(change.after()).isEmpty()) {
        versions.add(
            new Version(
                versions.size() + 1,
                change.after().particulars(),
                change.id(),
                change.decidedAt().orElseThrow()));
      }
    }
    return versions;
  }

  private Design target(Project project, Wanted wanted) {
    Design present = Design.of(project);
    RuleBook book = books.of(project);
    Design asked = wanted.applyTo(present);
    Design target =
        new Design(book.sized(asked.selection(), asked.particulars()), asked.particulars());
    if (!target.selection().equals(present.selection())) {
      Projects.requirePossible(book, target.selection());
    }
    if (present.differences(target, book).isEmpty()) {
      throw RefusedException.invalid(
          "This is what the project states already. Change a particular or a notation.");
    }
    return target;
  }

  private Impact assess(Actor actor, Project project, Design after) {
    Design before = Design.of(project);
    List<String> caveats =
        new ArrayList<>(books.of(project).cautions(after.selection(), after.particulars()));
    if (after.selection().equals(before.selection())) {
      return assessor.assess(project, before, after, Set.of()).plus(caveats);
    }
    RegisterChange register =
        notations.preview(actor, project.id(), after.selection(), after.particulars());
    caveats.addAll(register.obstacles());
    if (!register.added().isEmpty()) {
      caveats.add("The register gains: " + String.join("; ", register.added()) + ".");
    }
    return assessor
        .assess(project, before, after, notations.widened(project, after.selection()))
        .plus(caveats);
  }

  private static boolean isOvertaken(Project project, DesignChange change) {
    return !change.before().equals(Design.of(project));
  }
}
