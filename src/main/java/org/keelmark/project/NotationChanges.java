package org.keelmark.project;

import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.register.Requirement;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes a project's notations. No entry of the register is ever deleted. */
@Service
@Transactional
public class NotationChanges {
  /** An entry that is still wanted; {@code requirement} is null for one that a lead added. */
  private record Kept(RegisterEntry entry, @Nullable Requirement requirement, Basis basis) {
    boolean isBehind() {
      return entry.isDropped() || (requirement != null && !entry.hasPrechecksOf(requirement));
    }

    boolean isWidened() {
      return !entry.basis().covers(basis)
          || (requirement != null
              && requirement.purpose() == Purpose.APPROVAL
              && entry.purpose() != Purpose.APPROVAL);
    }
  }

  private record Plan(
      List<Requirement> added, List<Kept> kept, List<RegisterEntry> dropped, int lastPosition) {
    boolean changesEntries() {
      return !added.isEmpty() || !dropped.isEmpty() || kept.stream().anyMatch(Kept::isBehind);
    }

    Set<UUID> widened() {
      return kept.stream().filter(Kept::isWidened).map(each -> each.entry().id()).collect(toSet());
    }
  }

  private final Database db;
  private final ProjectAccess access;
  private final RuleBooks books;
  private final Hulls hulls;
  private final ObjectProvider<NotationGuard> guards;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  NotationChanges(
      Database db,
      ProjectAccess access,
      RuleBooks books,
      Hulls hulls,
      ObjectProvider<NotationGuard> guards,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.books = books;
    this.hulls = hulls;
    this.guards = guards;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  /** What the selection would change, for anyone who sees the project. */
  @Transactional(readOnly = true)
  public RegisterChange preview(Actor actor, UUID projectId, Selection chosen) {
    Project project = access.read(actor, projectId);
    return preview(actor, projectId, chosen, project.particulars());
  }

  /** The same for a ship whose particulars change too. */
  @Transactional(readOnly = true)
  public RegisterChange preview(
      Actor actor, UUID projectId, Selection chosen, Map<String, Double> particulars) {
    Project project = access.read(actor, projectId);
    Selection wanted = books.of(project).sized(chosen, particulars);
    return describe(project, wanted, plan(project, wanted));
  }

  /**
   * Whether the rule book, as it is now entered, asks for other documents or pre-checks than the
   * register has. Applying the project's own selection brings it up to date.
   */
  @Transactional(readOnly = true)
  public boolean isOutdated(Actor actor, UUID projectId) {
    Project project = access.read(actor, projectId);
    RuleBook book = books.of(project);
    Selection sized = book.sized(project.selection(), project.particulars());
    return book.conflicts(sized).isEmpty() && plan(project, sized).changesEntries();
  }

  /** The entries that would ask for more, for services that have authorised the project already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public Set<UUID> widened(Project project, Selection wanted) {
    return plan(project, wanted).widened();
  }

  public RegisterChange apply(Actor actor, UUID projectId, Selection chosen) {
    Project project = access.lock(actor, projectId);
    actor.require("change the notations", Role.LEAD);
    Selection wanted = books.of(project).sized(chosen, project.particulars());
    Plan plan = plan(project, wanted);
    Selection before = project.selection();
    if (before.equals(wanted) && !plan.changesEntries()) {
      throw RefusedException.conflict("The project has these notations already.");
    }
    RegisterChange change = describe(project, wanted, plan);
    if (!change.obstacles().isEmpty()) {
      throw RefusedException.conflict(String.join("\n", change.obstacles()));
    }
    Set<UUID> widened = plan.widened();
    project.select(wanted);
    carryOut(project, plan, widened);
    audit.record(
        actor.person(),
        project.subject(),
        "notations.changed",
        Audience.EVERYONE,
        "%s Register: %d added, %d back again, %d asking for more, %d dropped."
            .formatted(
                before.equals(wanted)
                    ? "Brought the register up to date with the rule book."
                    : "Changed the notations from %s to %s."
                        .formatted(
                            String.join(" · ", change.before()),
                            String.join(" · ", change.after())),
                change.added().size(),
                change.restored().size(),
                change.widened().size(),
                change.dropped().size()));
    events.publishEvent(new NotationsChanged(projectId, before, wanted, widened, actor.person()));

    return change;
  }

  private void carryOut(Project project, Plan plan, Set<UUID> widened) {
    plan.dropped().forEach(RegisterEntry::drop);
    for (Kept kept : plan.kept()) {
      kept.entry().keep(kept.basis(), widened.contains(kept.entry().id()), clock.instant());
      Optional.ofNullable(kept.requirement()).ifPresent(kept.entry()::follow);
    }
    int position = plan.lastPosition();
    for (Requirement requirement : plan.added()) {
      Basis basis = Basis.of(books.of(project), project.selection(), requirement.notations());
      db.add(new RegisterEntry(project.id(), ++position, requirement, basis, clock.instant()));
    }
  }

  private Plan plan(Project project, Selection wanted) {
    RuleBook book = books.of(project);
    Projects.requirePossible(book, wanted);
    Map<String, Requirement> asked = new LinkedHashMap<>();
    books
        .inForce(project, hulls.of(project.id()))
        .requirements(wanted)
        .forEach(each -> asked.put(each.id(), each));
    List<Kept> kept = new ArrayList<>();
    List<RegisterEntry> dropped = new ArrayList<>();
    int last = 0;
    for (RegisterEntry entry :
        db.list(
            RegisterEntry.class,
            "from RegisterEntry where projectId = ?1 order by position",
            project.id())) {
      last = entry.position();
      Requirement requirement = entry.ruleId().map(asked::remove).orElse(null);
      Basis basis =
          Basis.of(book, wanted, requirement == null ? entry.notations() : requirement.notations());
      boolean leadsOwn =
          entry.ruleId().isEmpty() && (entry.notations().isEmpty() || !basis.text().isEmpty());
      if (requirement != null || leadsOwn) {
        kept.add(new Kept(entry, requirement, basis));
      } else if (!entry.isDropped()) {
        dropped.add(entry);
      }
    }
    return new Plan(List.copyOf(asked.values()), kept, dropped, last);
  }

  private RegisterChange describe(Project project, Selection wanted, Plan plan) {
    return new RegisterChange(
        books.designations(project),
        books.designations(project, wanted),
        plan.added().stream().map(Requirement::title).toList(),
        plan.kept().stream()
            .map(Kept::entry)
            .filter(RegisterEntry::isDropped)
            .map(RegisterEntry::title)
            .toList(),
        plan.kept().stream().filter(Kept::isWidened).map(kept -> kept.entry().title()).toList(),
        plan.dropped().stream().map(RegisterEntry::title).toList(),
        guards
            .orderedStream()
            .flatMap(guard -> guard.obstacles(project, wanted).stream())
            .toList());
  }
}
