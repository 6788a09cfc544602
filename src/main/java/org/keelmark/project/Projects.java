package org.keelmark.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Role;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens and reads projects. */
@Service
@Transactional
public class Projects {
  private final Database db;
  private final ProjectAccess access;
  private final Directory directory;
  private final RuleBooks books;
  private final Register register;
  private final Hulls hulls;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;

  Projects(
      Database db,
      ProjectAccess access,
      Directory directory,
      RuleBooks books,
      Register register,
      Hulls hulls,
      AuditTrail audit,
      ApplicationEventPublisher events) {
    this.db = db;
    this.access = access;
    this.directory = directory;
    this.books = books;
    this.register = register;
    this.hulls = hulls;
    this.audit = audit;
    this.events = events;
  }

  /** Opens a project and generates its register from its notations. */
  public Project open(Actor actor, NewProject details) {
    actor.require("open a project", Role.LEAD);
    RuleBook book = books.get(details.rulebook());
    Map<String, Double> particulars = ShipParticulars.checked(details.particulars());
    Selection selection = book.sized(details.selection(), particulars);
    requirePossible(book, selection);
    if (details.hulls().isEmpty()) {
      throw RefusedException.invalid("A project needs at least one hull.");
    }
    Organisation yard = party(details.yardId(), Organisation.Kind.YARD);
    Organisation owner = party(details.ownerId(), Organisation.Kind.OWNER);
    Project project = new Project(Counter.next(db, "project"), details, yard, owner);
    project.select(selection);
    db.add(project);
    details.hulls().forEach(hull -> hulls.enter(project, hull));
    register.generate(books.inForce(project, hulls.of(project.id())));
    audit.record(
        actor.person(),
        project.subject(),
        "project.opened",
        Audience.EVERYONE,
        "Opened %s under %s for %s. %s"
            .formatted(
                project.name(),
                book.label(),
                String.join(", ", books.designations(project)),
                String.join(" ", book.cautions(details.selection(), particulars)))
            .strip());
    events.publishEvent(new ProjectOpened(project));
    return project;
  }

  @Transactional(readOnly = true)
  public Project get(Actor actor, UUID id) {
    return access.read(actor, id);
  }

  /** The projects that the actor may see, the oldest first. */
  @Transactional(readOnly = true)
  public Paged<Project> list(Actor actor, Paging paging) {
    return db.page(
        Project.class,
        paging,
        "from Project p where " + ProjectAccess.visible(actor, "p.id"),
        "p.number");
  }

  /** Only those in the archive, or only the others. */
  @Transactional(readOnly = true)
  public Paged<Project> list(Actor actor, boolean archived, Paging paging) {
    return db.page(
        Project.class,
        paging,
        "from Project p where p.archived = ?1 and " + ProjectAccess.visible(actor, "p.id"),
        "p.number",
        archived);
  }

  /** The yards or owners from which a lead chooses a project's parties. */
  @Transactional(readOnly = true)
  public List<Organisation> parties(Actor actor, Organisation.Kind kind) {
    actor.require("list organisations", Role.LEAD);
    return directory.organisations(kind);
  }

  @Transactional(readOnly = true)
  public Paged<AuditEntry> history(Actor actor, UUID id, Paging paging) {
    return audit.ofProject(actor, access.read(actor, id).id(), paging);
  }

  /** Refuses a selection that the rule book does not allow. */
  public static void requirePossible(RuleBook book, Selection selection) {
    SelectionTexts.require(selection);
    if (selection.notations().isEmpty()) {
      throw RefusedException.invalid("Choose at least one notation.");
    }
    List<String> conflicts = book.conflicts(selection);
    if (!conflicts.isEmpty()) {
      throw RefusedException.invalid(String.join("\n", conflicts));
    }
  }

  Organisation party(@Nullable UUID id, Organisation.Kind kind) {
    return Optional.ofNullable(id)
        .flatMap(directory::organisation)
        .filter(organisation -> organisation.kind() == kind)
        .orElseThrow(() -> RefusedException.invalid("Choose the project's " + kind.id() + "."));
  }
}
