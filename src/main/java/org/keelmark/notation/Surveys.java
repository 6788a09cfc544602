package org.keelmark.notation;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.notation.HullSurvey.Status;
import org.keelmark.project.Basis;
import org.keelmark.project.Hull;
import org.keelmark.project.HullAdded;
import org.keelmark.project.Hulls;
import org.keelmark.project.NotationsChanged;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.ProjectOpened;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.RuleBook;
import org.keelmark.rules.register.Selection;
import org.keelmark.rules.register.SurveyItem;
import org.keelmark.storage.StoredFile;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each hull's survey items, kept in step with the project's hulls and notations. */
@Service
@Transactional
public class Surveys {
  private final Database db;
  private final ProjectAccess access;
  private final Hulls hulls;
  private final RuleBooks books;
  private final AuditTrail audit;
  private final Clock clock;

  Surveys(
      Database db,
      ProjectAccess access,
      Hulls hulls,
      RuleBooks books,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.hulls = hulls;
    this.books = books;
    this.audit = audit;
    this.clock = clock;
  }

  /** In the rule book's order. */
  @Transactional(readOnly = true)
  public List<HullSurvey> of(Actor actor, UUID hullId) {
    return asked(access.read(actor, Hull.class, hullId).id());
  }

  /** Refuses before a file is stored for someone who may not close the item. */
  @Transactional(readOnly = true)
  public void requireCloser(Actor actor, UUID itemId) {
    access.read(actor, HullSurvey.class, itemId);
    actor.require("close a survey item", Role.SITE_SURVEYOR);
  }

  public HullSurvey close(
      Actor actor, UUID itemId, @Nullable String remark, @Nullable StoredFile file) {
    HullSurvey item = access.lockEvenIfArchived(actor, HullSurvey.class, itemId);
    requireCloser(actor, itemId);
    item.settle(
        Status.CLOSED,
        actor.person(),
        Texts.paragraphs(remark, "The remark"),
        file,
        clock.instant());
    record(
        actor.person(),
        item,
        "Closed",
        item.remark() + (file == null ? "" : " File SHA-256 " + file.sha256() + "."));
    return item;
  }

  public HullSurvey waive(Actor actor, UUID itemId, @Nullable String reason) {
    HullSurvey item = access.lockEvenIfArchived(actor, HullSurvey.class, itemId);
    actor.require("waive a survey item", Role.LEAD);
    item.settle(
        Status.WAIVED,
        actor.person(),
        Texts.paragraphs(reason, "The reason"),
        null,
        clock.instant());
    record(actor.person(), item, "Waived", item.remark());
    return item;
  }

  /** Undoes a closing or a waiver, and gives the open item that takes its place. */
  public HullSurvey reopen(Actor actor, UUID itemId, @Nullable String reason) {
    HullSurvey item = access.lockEvenIfArchived(actor, HullSurvey.class, itemId);
    actor.require("reopen a survey item", Role.SITE_SURVEYOR, Role.LEAD);
    String why = Texts.paragraphs(reason, "The reason");
    Hull hull = db.get(Hull.class, item.hullId());
    hull.requireOnOrder();
    HullSurvey fresh = db.add(item.reopen(hull, clock.instant()));
    record(actor.person(), item, "Reopened", why);
    return fresh;
  }

  @Transactional(readOnly = true)
  public StoredFile file(Actor actor, UUID itemId) {
    return access
        .read(actor, HullSurvey.class, itemId)
        .file()
        .orElseThrow(RefusedException::notFound);
  }

  @EventListener
  void on(ProjectOpened opened) {
    hulls.of(opened.project().id()).forEach(this::align);
  }

  @EventListener
  void on(NotationsChanged changed) {
    for (Hull hull : hulls.of(changed.projectId())) {
      List<HullSurvey> before = asked(hull.id());
      align(hull);
      for (HullSurvey item : asked(hull.id())) {
        if (item.isOpen()
            && before.stream()
                .anyMatch(old -> !old.isOpen() && old.ruleId().equals(item.ruleId()))) {
          record(changed.lead(), item, "Reopened", "The notations now ask for more.");
        }
      }
    }
  }

  @EventListener
  void on(HullAdded added) {
    align(added.hull());
  }

  private List<HullSurvey> asked(UUID hullId) {
    return db.list(
        HullSurvey.class,
        "from HullSurvey where hullId = ?1 and not dropped order by position",
        hullId);
  }

  private void align(Hull hull) {
    Project project = db.get(Project.class, hull.projectId());
    RuleBook book = books.of(project);
    Selection selection = project.selection();
    List<HullSurvey> known =
        db.list(
            HullSurvey.class,
            "from HullSurvey where hullId = ?1 order by changedAt desc",
            hull.id());
    known.forEach(HullSurvey::drop);
    int position = 0;
    for (SurveyItem item : book.surveyItems(selection)) {
      Basis basis = Basis.of(book, selection, item.notations());
      known.stream()
          .filter(each -> each.answers(item, basis))
          .min(Comparator.comparing(HullSurvey::isOpen))
          .orElseGet(() -> db.add(new HullSurvey(hull, item, clock.instant())))
          .follow(item, basis, ++position);
    }
  }

  private void record(Person by, HullSurvey item, String verb, String words) {
    audit.record(
        by,
        Subject.project(item.projectId()),
        "survey." + verb.toLowerCase(Locale.ROOT),
        Audience.EVERYONE,
        "%s for hull %s: %s. %s"
            .formatted(verb, db.get(Hull.class, item.hullId()).number(), item.title(), words));
  }
}
