package org.keelmark.project;

import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.rules.register.Requirement;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The documents that a project must deliver. */
@Service
@Transactional
public class Register {
  private final Database db;
  private final ProjectAccess access;
  private final AuditTrail audit;
  private final RuleBooks books;
  private final Clock clock;

  Register(Database db, ProjectAccess access, AuditTrail audit, RuleBooks books, Clock clock) {
    this.books = books;
    this.clock = clock;
    this.db = db;
    this.access = access;
    this.audit = audit;
  }

  /** Those for approval first, then in the rule book's order. */
  @Transactional(readOnly = true)
  public List<RegisterEntry> of(Actor actor, UUID projectId) {
    return of(access.read(actor, projectId).id());
  }

  /** For services that have authorised the project already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<RegisterEntry> of(UUID projectId) {
    return db.list(
        RegisterEntry.class,
        "from RegisterEntry where projectId = ?1 and not dropped order by purpose, position",
        projectId);
  }

  /** The named entries of the project, or a refusal if one is not in its register. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<RegisterEntry> named(UUID projectId, Collection<UUID> ids) {
    return ids.stream()
        .map(
            id ->
                db.find(RegisterEntry.class, id)
                    .filter(entry -> entry.projectId().equals(projectId))
                    .orElseThrow(
                        () ->
                            RefusedException.invalid(
                                "The requirement " + id + " is not in this project's register.")))
        .toList();
  }

  public RegisterEntry add(Actor actor, UUID projectId, AddedRequirement added) {
    Project project = access.lock(actor, projectId);
    actor.require("add to the register", Role.LEAD);
    if (!project.selection().notations().keySet().containsAll(added.notations())) {
      throw RefusedException.invalid("A document can only count for the project's own notations.");
    }
    // Dropped entries keep their places, since they can come back.
    int last =
        db.first(
                Integer.class,
                "select position from RegisterEntry where projectId = ?1 order by position desc",
                projectId)
            .orElse(0);
    Basis basis = Basis.of(books.of(project), project.selection(), added.notations());
    RegisterEntry entry =
        db.add(new RegisterEntry(projectId, last + 1, added, basis, clock.instant()));
    record(actor, entry, "requirement.added", "Added to the register: " + entry.title() + ".");
    return entry;
  }

  public void waive(Actor actor, UUID entryId, String reason) {
    RegisterEntry entry = access.lock(actor, RegisterEntry.class, entryId);
    actor.require("waive a requirement", Role.LEAD);
    entry.waive(reason);
    record(actor, entry, "requirement.waived", "Waived " + entry.title() + ": " + reason.strip());
  }

  public void reinstate(Actor actor, UUID entryId) {
    RegisterEntry entry = access.lock(actor, RegisterEntry.class, entryId);
    actor.require("reinstate a requirement", Role.LEAD);
    entry.reinstate();
    record(actor, entry, "requirement.reinstated", "Required again: " + entry.title() + ".");
  }

  void generate(RulesInForce rules) {
    Project project = rules.project();
    RuleBook book = rules.book();
    int position = 0;
    Selection selection = project.selection();
    for (Requirement requirement : rules.requirements(selection)) {
      db.add(
          new RegisterEntry(
              project.id(),
              ++position,
              requirement,
              Basis.of(book, selection, requirement.notations()),
              clock.instant()));
    }
  }

  private void record(Actor actor, RegisterEntry entry, String action, String text) {
    audit.record(
        actor.person(), Subject.project(entry.projectId()), action, Audience.EVERYONE, text);
  }
}
