package org.keelmark.submission;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The yard's unsent revisions. Nothing here is refused for being incomplete. */
@Service
@Transactional
public class Drafts {
  private final Database db;
  private final ProjectAccess access;
  private final Register register;
  private final Revisions revisions;
  private final Prechecks prechecks;
  private final Clock clock;

  Drafts(
      Database db,
      ProjectAccess access,
      Register register,
      Revisions revisions,
      Prechecks prechecks,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.register = register;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.clock = clock;
  }

  /** Refuses early, before a file is taken in, someone who cannot submit to the project. */
  @Transactional(readOnly = true)
  public void requireYard(Actor actor, UUID projectId) {
    access.read(actor, projectId);
    actor.require("submit documents", Role.YARD);
  }

  public Revision start(Actor actor, UUID projectId, DraftDetails details) {
    access.lock(actor, projectId);
    requireYard(actor, projectId);
    register.named(projectId, details.requirements());
    Revision draft = new Revision(projectId, actor, clock.instant());
    draft.describe(details);
    return db.add(draft);
  }

  /** A draft for one requirement, with its first datasheet prefilled from the project. */
  public Revision startFor(Actor actor, UUID entryId) {
    RegisterEntry entry = access.lock(actor, RegisterEntry.class, entryId);
    Revision draft =
        start(
            actor,
            entry.projectId(),
            new DraftDetails("", entry.title(), "A", List.of(entryId), ""));
    entry.calculators().stream().findFirst().ifPresent(id -> addSheet(actor, draft.id(), id));
    return draft;
  }

  /**
   * A draft of the next revision, starting from this one's datasheets; or the one begun already.
   */
  public Revision revise(Actor actor, UUID revisionId) {
    Revision earlier = revisions.lock(actor, revisionId);
    requireYard(actor, earlier.projectId());
    Optional<Revision> begun =
        of(actor, earlier.projectId()).stream()
            .filter(draft -> draft.number().equalsIgnoreCase(earlier.number()))
            .findFirst();
    return begun.orElseGet(() -> follow(actor, earlier, ""));
  }

  /**
   * A new draft that starts from an earlier revision. Without a label, the next one is proposed.
   */
  public Revision follow(Actor actor, Revision earlier, String givenLabel) {
    String label =
        givenLabel.isEmpty()
            ? RevisionLabels.after(revisions.ofDocument(earlier.documentId()).get(0).label())
            : givenLabel;
    Revision draft =
        start(
            actor,
            earlier.projectId(),
            new DraftDetails(
                earlier.number(), earlier.title(), label, earlier.requirementIds(), ""));
    for (RevisionSheet sheet : revisions.sheets(earlier)) {
      saveSheet(actor, draft.id(), sheet.calculator(), sheet.input());
    }
    return draft;
  }

  /** The drafts of the actor's organisation in a project. */
  @Transactional(readOnly = true)
  public List<Revision> of(Actor actor, UUID projectId) {
    access.read(actor, projectId);
    return db.list(
        Revision.class,
        "from Revision where projectId = ?1 and organisationId = ?2 and status = ?3 order by changedAt",
        projectId,
        actor.organisationId(),
        Revision.Status.DRAFT);
  }

  public Revision describe(Actor actor, UUID draftId, DraftDetails details) {
    Revision draft = edit(actor, draftId);
    register.named(draft.projectId(), details.requirements());
    draft.describe(details);
    return draft;
  }

  /** Sets the drawing, which comes from {@link Uploads#drawing}. */
  public void setDrawing(Actor actor, UUID draftId, StoredFile drawing) {
    edit(actor, draftId).setDrawing(drawing);
  }

  public void attach(Actor actor, UUID draftId, StoredFile file) {
    db.add(new Attachment(edit(actor, draftId), file));
  }

  public void detach(Actor actor, UUID attachmentId) {
    Attachment attachment = access.lock(actor, Attachment.class, attachmentId);
    edit(actor, attachment.revisionId());
    db.remove(attachment);
  }

  /** Adds a datasheet that holds what the project already knows. */
  public void addSheet(Actor actor, UUID draftId, String calculator) {
    Revision draft = edit(actor, draftId);
    if (sheet(draft, calculator).isEmpty()) {
      Project project = access.read(actor, draft.projectId());
      saveSheet(
          actor, draftId, calculator, prechecks.prefill(project, Prechecks.calculator(calculator)));
    }
  }

  /** Keeps the values as they are, right or wrong. */
  public void saveSheet(Actor actor, UUID draftId, String calculator, Map<String, ?> values) {
    Revision draft = edit(actor, draftId);
    String id = Prechecks.calculator(calculator).id();
    sheet(draft, id).orElseGet(() -> db.add(new RevisionSheet(draft, id))).fill(values);
  }

  public void removeSheet(Actor actor, UUID draftId, String calculator) {
    sheet(edit(actor, draftId), calculator).ifPresent(db::remove);
  }

  public void discard(Actor actor, UUID draftId) {
    Revision draft = edit(actor, draftId);
    revisions.sheets(draft).forEach(db::remove);
    revisions.attachments(draft).forEach(db::remove);
    db.remove(draft);
  }

  Revision edit(Actor actor, UUID draftId) {
    Revision draft = Revisions.seen(actor, access.lock(actor, Revision.class, draftId));
    actor.require("change a draft", Role.YARD);
    draft.edit(clock.instant());
    return draft;
  }

  private Optional<RevisionSheet> sheet(Revision draft, String calculator) {
    return revisions.sheets(draft).stream()
        .filter(each -> each.calculator().equals(calculator))
        .findFirst();
  }
}
