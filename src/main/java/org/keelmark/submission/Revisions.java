package org.keelmark.submission;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads revisions, and decides who may see which part of one. */
@Service
@Transactional(readOnly = true)
public class Revisions {
  private final Database db;
  private final ProjectAccess access;
  private final Register register;
  private final Hulls hulls;
  private final AuditTrail audit;

  Revisions(Database db, ProjectAccess access, Register register, Hulls hulls, AuditTrail audit) {
    this.hulls = hulls;
    this.db = db;
    this.access = access;
    this.register = register;
    this.audit = audit;
  }

  /** Its number, title and status. A draft is seen by its own organisation alone. */
  public Revision get(Actor actor, UUID id) {
    return seen(actor, access.read(actor, Revision.class, id));
  }

  /** As {@link #get}, but a draft is "not found". */
  public Revision submitted(Actor actor, UUID id) {
    return notDraft(get(actor, id));
  }

  /** A submitted revision, with its project locked for the caller's transaction. */
  @Transactional(propagation = Propagation.MANDATORY)
  public Revision lock(Actor actor, UUID id) {
    return notDraft(access.lock(actor, Revision.class, id));
  }

  /** Whether the actor may open its files and figures. An owner sees approved drawings only. */
  public static boolean mayOpen(Actor actor, Revision revision) {
    return !actor.is(Role.OWNER) || revision.wasAccepted();
  }

  /** As {@link #get}, for an actor who may also open its files and figures. */
  public Revision open(Actor actor, UUID id) {
    Revision revision = get(actor, id);
    if (!mayOpen(actor, revision)) {
      throw RefusedException.notFound();
    }
    return revision;
  }

  public StoredFile drawing(Actor actor, UUID id) {
    return open(actor, id).drawing().orElseThrow(RefusedException::notFound);
  }

  public List<Attachment> attachments(Actor actor, UUID id) {
    return attachments(open(actor, id));
  }

  /** For services that have authorised the revision already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Attachment> attachments(Revision revision) {
    return db.list(
        Attachment.class,
        "from Attachment where revisionId = ?1 order by file.name",
        revision.id());
  }

  public StoredFile attachment(Actor actor, UUID attachmentId) {
    Attachment attachment = db.get(Attachment.class, attachmentId);
    open(actor, attachment.revisionId());
    return attachment.file();
  }

  public List<RevisionSheet> sheets(Actor actor, UUID id) {
    return sheets(open(actor, id));
  }

  /** For services that have authorised the revision already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<RevisionSheet> sheets(Revision revision) {
    return db.list(
        RevisionSheet.class,
        "from RevisionSheet where revisionId = ?1 order by calculator",
        revision.id());
  }

  public List<RegisterEntry> requirements(Actor actor, UUID id) {
    Revision revision = get(actor, id);
    return register.named(revision.projectId(), revision.requirementIds());
  }

  /** The requirements that the yard proposed it for, and that its reviewers struck. */
  public List<RegisterEntry> struck(Actor actor, UUID id) {
    Revision revision = get(actor, id);
    return register.named(revision.projectId(), revision.struckIds());
  }

  /** The disciplines that review it: those of its requirements, or those that the yard named. */
  @Transactional(propagation = Propagation.MANDATORY)
  public Set<Discipline> disciplines(Revision revision) {
    Set<Discipline> subjects = EnumSet.noneOf(Discipline.class);
    Stream.of(revision.requirementIds(), revision.struckIds())
        .flatMap(ids -> register.named(revision.projectId(), ids).stream())
        .forEach(entry -> subjects.addAll(entry.disciplines()));
    return subjects.isEmpty() ? revision.scope().disciplines() : subjects;
  }

  /** The hulls that it is for. */
  public List<Hull> hulls(Actor actor, UUID id) {
    Revision revision = get(actor, id);
    boolean series = revision.status() == Revision.Status.DRAFT && revision.hullIds().isEmpty();
    return hulls.of(revision.projectId()).stream()
        .filter(hull -> series || revision.isFor(hull.id()))
        .toList();
  }

  /** The requirements that keep its document for its hulls, and that it does not cover. */
  public List<RegisterEntry> leftOut(Actor actor, UUID id) {
    Revision revision = get(actor, id);
    List<UUID> kept =
        new Succession(numbered(revision)).keptBy(hulls(actor, id).stream().map(Hull::id).toList());
    return register.of(revision.projectId()).stream()
        .filter(
            entry -> kept.contains(entry.id()) && !revision.requirementIds().contains(entry.id()))
        .toList();
  }

  /**
   * The submitted revisions with the drawing number of this draft or revision, the newest first.
   */
  List<Revision> numbered(Revision revision) {
    return db.list(
        Revision.class,
        "select r from Revision r join Document d on d.id = r.documentId where d.projectId = ?1 and d.numberKey = ?2 order by r.position desc",
        revision.projectId(),
        Document.key(revision.number()));
  }

  Succession succession(Revision revision) {
    return new Succession(ofDocument(revision.documentId()));
  }

  /** All of a project's submitted revisions, by drawing number and the newest first. */
  public List<Revision> history(Actor actor, UUID projectId) {
    return history(access.read(actor, projectId).id());
  }

  List<Revision> history(UUID projectId) {
    return db.list(
        Revision.class,
        "from Revision where projectId = ?1 and documentId is not null order by number, position desc",
        projectId);
  }

  /** How far each requirement has come, on all hulls together. */
  public List<Coverage> coverage(Actor actor, UUID projectId) {
    return Coverage.of(
        register.of(actor, projectId),
        history(projectId),
        hulls.of(projectId).stream().map(Hull::id).toList());
  }

  /** How far each requirement has come on one hull. */
  public List<Coverage> coverage(Actor actor, UUID projectId, UUID hullId) {
    List<RegisterEntry> entries = register.of(actor, projectId);
    return Coverage.of(
        entries, history(projectId), List.of(hulls.named(projectId, List.of(hullId)).get(0).id()));
  }

  /** A document's submitted revisions, the newest first. */
  public List<Revision> ofDocument(Actor actor, UUID documentId) {
    return ofDocument(access.read(actor, Document.class, documentId).id());
  }

  List<Revision> ofDocument(UUID documentId) {
    return db.list(
        Revision.class, "from Revision where documentId = ?1 order by position desc", documentId);
  }

  /** A project's submitted revisions, by drawing number and the newest first. */
  public Paged<Revision> ofProject(Actor actor, UUID projectId, Paging paging) {
    return db.page(
        Revision.class,
        paging,
        "from Revision where projectId = ?1 and documentId is not null",
        "number, position desc",
        access.read(actor, projectId).id());
  }

  /** The latest revision of each of the project's documents; several where the hulls differ. */
  public List<Revision> latest(Actor actor, UUID projectId) {
    return db.list(
        Revision.class,
        "from Revision where projectId = ?1 and latest order by number, position desc",
        access.read(actor, projectId).id());
  }

  /** The project's revisions whose approval or noting holds for some hull. */
  public List<Revision> inForce(Actor actor, UUID projectId) {
    return db.list(
        Revision.class,
        "from Revision where projectId = ?1 and inForce order by number, position desc",
        access.read(actor, projectId).id());
  }

  /** The record of the revision's document, the newest first. */
  public List<AuditEntry> timeline(Actor actor, UUID id) {
    return audit.ofDocument(actor, submitted(actor, id).documentId());
  }

  static Revision seen(Actor actor, Revision revision) {
    if (revision.status() == Revision.Status.DRAFT
        && !(actor.is(Role.YARD) && revision.organisationId().equals(actor.organisationId()))) {
      throw RefusedException.notFound();
    }
    return revision;
  }

  private static Revision notDraft(Revision revision) {
    if (revision.status() == Revision.Status.DRAFT) {
      throw RefusedException.notFound();
    }
    return revision;
  }
}
