package org.keelmark.submission;

import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.storage.StoredFile;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The yard's unsent revisions. Nothing here is refused for being incomplete. */
@Service
@Transactional
public class Drafts {
  private final Database db;
  private final ProjectAccess access;
  private final Register register;
  private final Hulls hulls;
  private final Revisions revisions;
  private final Prechecks prechecks;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Drafts(
      Database db,
      ProjectAccess access,
      Register register,
      Hulls hulls,
      Revisions revisions,
      Prechecks prechecks,
      ApplicationEventPublisher events,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.register = register;
    this.hulls = hulls;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.events = events;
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
    requireMayContinue(actor, revisions.numbered(earlier));
    Optional<Revision> begun =
        of(actor, earlier.projectId()).stream()
            .filter(draft -> draft.number().equalsIgnoreCase(earlier.number()))
            .filter(
                draft ->
                    draft.hullIds().isEmpty()
                        || !Collections.disjoint(draft.hullIds(), earlier.hullIds()))
            .findFirst();
    return begun.orElseGet(() -> follow(actor, earlier, ""));
  }

  /**
   * A new draft that starts from an earlier revision. Without a label, the next one is proposed.
   */
  public Revision follow(Actor actor, Revision earlier, String givenLabel) {
    Succession document = revisions.succession(earlier);
    String label =
        givenLabel.isEmpty()
            ? RevisionLabels.after(document.revisions().get(0).label())
            : givenLabel;
    List<UUID> covers =
        Stream.concat(
                earlier.requirementIds().stream().filter(id -> !Succession.stands(earlier)),
                document.keptBy(earlier.hullIds()).stream())
            .distinct()
            .toList();
    Revision draft =
        start(
            actor,
            earlier.projectId(),
            new DraftDetails(earlier.number(), earlier.title(), label, covers, ""));
    List<UUID> building = hulls.of(earlier.projectId()).stream().map(Hull::id).toList();
    draft.scope(
        new Scope(
            earlier.scope().hulls().stream().filter(building::contains).toList(),
            earlier.scope().disciplines(),
            false));
    for (RevisionSheet sheet : revisions.sheets(earlier)) {
      RevisionSheet next = db.add(new RevisionSheet(draft, sheet.calculator()));
      next.fill(sheet.worksheet());
      next.keepLinks(sheet.links());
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

  /** Changes some of the details, and leaves the others as a colleague may just have made them. */
  public Revision amend(Actor actor, UUID draftId, UnaryOperator<DraftDetails> change) {
    return describe(actor, draftId, change.apply(edit(actor, draftId).details()));
  }

  /** The same for its scope. */
  public Revision amendScope(Actor actor, UUID draftId, UnaryOperator<Scope> change) {
    return scope(actor, draftId, change.apply(edit(actor, draftId).scope()));
  }

  /**
   * Says which hulls it is for, who reviews it outside the register, and that its label is meant.
   */
  public Revision scope(Actor actor, UUID draftId, Scope scope) {
    Revision draft = edit(actor, draftId);
    hulls.named(draft.projectId(), scope.hulls());
    draft.scope(scope);
    return draft;
  }

  /** The revision whose label is later than the draft's, and which the draft would replace. */
  @Transactional(readOnly = true)
  public Optional<Revision> laterLabel(Actor actor, UUID draftId) {
    Revision draft = revisions.get(actor, draftId);
    return laterLabel(
        draft,
        new Succession(revisions.numbered(draft)),
        revisions.hulls(actor, draftId).stream().map(Hull::id).toList());
  }

  static Optional<Revision> laterLabel(Revision draft, Succession document, List<UUID> hullIds) {
    return document
        .forAny(hullIds)
        .filter(each -> each.isCurrent() || each.isLatest())
        .filter(each -> RevisionLabels.precedes(draft.label(), each.label()))
        .findFirst();
  }

  /** Whether the actor may send the next revision of this one's document. */
  @Transactional(readOnly = true)
  public boolean mayContinue(Actor actor, UUID revisionId) {
    return actor.is(Role.YARD)
        && mayContinue(actor, revisions.numbered(revisions.get(actor, revisionId)));
  }

  private boolean mayContinue(Actor actor, List<Revision> sent) {
    if (sent.isEmpty()) {
      return true;
    }
    Revision first = sent.get(sent.size() - 1);
    return first.organisationId().equals(actor.organisationId())
        || access.read(actor, first.projectId()).isBuiltBy(actor);
  }

  void requireMayContinue(Actor actor, List<Revision> sent) {
    if (!mayContinue(actor, sent)) {
      throw RefusedException.forbidden(
          "The number %s is that of another organisation's document. Only that organisation or the yard may continue it; use a number of your own."
              .formatted(sent.get(0).number()));
    }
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

  /** Saves the cells that differ between the two, and leaves the others as they are stored. */
  public RevisionSheet editSheet(
      Actor actor, UUID draftId, String calculator, Worksheet before, Worksheet after) {
    RevisionSheet sheet =
        sheet(edit(actor, draftId), calculator)
            .orElseThrow(
                () -> RefusedException.conflict("This datasheet has been removed from the draft."));
    sheet.fill(sheet.worksheet().edited(before, after));
    return sheet;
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
    events.publishEvent(new DraftChanged(draftId));
    return draft;
  }

  private Optional<RevisionSheet> sheet(Revision draft, String calculator) {
    return revisions.sheets(draft).stream()
        .filter(each -> each.calculator().equals(calculator))
        .findFirst();
  }
}
