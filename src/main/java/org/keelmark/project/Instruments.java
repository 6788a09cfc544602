package org.keelmark.project;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.rules.Book;
import org.keelmark.rules.Names;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The later instruments of a project, which its lead takes up or sets aside. */
@Service
@Transactional
public class Instruments {
  private static final String TAKEN_UP = "instrument.taken-up";
  private static final String SET_ASIDE = "instrument.set-aside";

  private final ProjectAccess access;
  private final RuleBooks books;
  private final Hulls hulls;
  private final Register register;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;

  Instruments(
      ProjectAccess access,
      RuleBooks books,
      Hulls hulls,
      Register register,
      AuditTrail audit,
      ApplicationEventPublisher events) {
    this.access = access;
    this.books = books;
    this.hulls = hulls;
    this.register = register;
    this.audit = audit;
    this.events = events;
  }

  /** Those that have a calculator for a document of its register. */
  @Transactional(readOnly = true)
  public List<Instrument> of(Actor actor, UUID projectId) {
    return rules(actor, projectId).instruments(register.of(projectId));
  }

  @Transactional(readOnly = true)
  public Instrument get(Actor actor, UUID projectId, String instrumentId) {
    return of(actor, projectId).stream()
        .filter(each -> each.book().id().equals(instrumentId))
        .findFirst()
        .orElseThrow(
            () ->
                RefusedException.invalid(
                    Names.quote(instrumentId) + " is not a later instrument of this project."));
  }

  /** What is in force for all of its hulls together. */
  @Transactional(readOnly = true)
  public RulesInForce rules(Actor actor, UUID projectId) {
    return books.inForce(access.read(actor, projectId), hulls.of(projectId));
  }

  /** From now on it is checked, and the approvals that it puts in doubt are flagged. */
  public Instrument takeUp(Actor actor, UUID projectId, String instrumentId) {
    Project project = access.lock(actor, projectId);
    actor.require("take up a later instrument", Role.LEAD);
    Book book = get(actor, projectId, instrumentId).book();
    if (project.stance(book).isFollowed()) {
      throw RefusedException.conflict("The project follows " + book.label() + " already.");
    }
    return change(actor, project, book, Stance.FOLLOWED, TAKEN_UP, "Took up " + book.label() + ".");
  }

  /** Stored pre-checks keep their findings. Letters print the reason. */
  public Instrument setAside(
      Actor actor, UUID projectId, String instrumentId, @Nullable String reason) {
    Project project = access.lock(actor, projectId);
    actor.require("set a later instrument aside", Role.LEAD);
    Book book = get(actor, projectId, instrumentId).book();
    if (project.stance(book).kind() == Stance.Kind.SET_ASIDE) {
      throw RefusedException.conflict(book.label() + " is set aside already.");
    }
    String why = Texts.paragraphs(reason, "The reason");
    return change(
        actor,
        project,
        book,
        new Stance(Stance.Kind.SET_ASIDE, why),
        SET_ASIDE,
        "Set " + book.label() + " aside: " + why);
  }

  private Instrument change(
      Actor actor, Project project, Book book, Stance stance, String action, String text) {
    project.take(book, stance);
    audit.record(actor.person(), project.subject(), action, Audience.EVERYONE, text);
    events.publishEvent(new InstrumentChanged(project, book, actor.person()));
    return get(actor, project.id(), book.id());
  }
}
