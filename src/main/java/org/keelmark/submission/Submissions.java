package org.keelmark.submission;

import java.time.Clock;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Sends drafts to the society, and takes revisions back. */
@Service
@Transactional
public class Submissions {
  private final Database db;
  private final ProjectAccess access;
  private final Register register;
  private final Drafts drafts;
  private final Revisions revisions;
  private final Prechecks prechecks;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Submissions(
      Database db,
      ProjectAccess access,
      Register register,
      Drafts drafts,
      Revisions revisions,
      Prechecks prechecks,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.register = register;
    this.drafts = drafts;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  /** Sends drafts of one project in one transmittal: all of them, or none. */
  public Transmittal submit(Actor actor, UUID projectId, List<UUID> draftIds, String note) {
    Project project = access.lock(actor, projectId);
    drafts.requireYard(actor, projectId);
    if (draftIds.isEmpty()) {
      throw RefusedException.invalid("Choose at least one draft to send.");
    }
    int serial = Counter.next(db, "transmittal/" + projectId);
    Transmittal transmittal =
        db.add(new Transmittal(project, serial, actor.person(), clock.instant(), note));
    for (UUID id : draftIds) {
      Revision draft = drafts.edit(actor, id);
      if (!draft.projectId().equals(projectId)) {
        throw RefusedException.notFound();
      }
      requireComplete(project, draft);
      send(draft, transmittal);
    }
    return transmittal;
  }

  /** Makes and sends a revision in one step. If it is refused, no draft is left behind. */
  public Revision submit(
      Actor actor,
      UUID projectId,
      DraftDetails details,
      StoredFile drawing,
      List<StoredFile> attachments,
      Map<String, Map<String, Object>> datasheets) {
    Revision draft = drafts.start(actor, projectId, details);
    draft.setDrawing(drawing);
    attachments.forEach(file -> drafts.attach(actor, draft.id(), file));
    datasheets.forEach(
        (calculator, values) -> drafts.saveSheet(actor, draft.id(), calculator, values));
    submit(actor, projectId, List.of(draft.id()), "");
    return draft;
  }

  /** Whether {@link #withdraw} is open to the actor, as far as the revision alone can tell. */
  public static boolean mayWithdraw(Actor actor, Project project, Revision revision) {
    return actor.is(Role.LEAD)
        ? revision.isCurrent() || revision.standsReturned()
        : revision.isCurrent() && answersFor(actor, project, revision);
  }

  /** The yard takes back a revision under review or an approved one; a lead, a returned one too. */
  public void withdraw(Actor actor, UUID revisionId, String reason) {
    Revision revision = revisions.lock(actor, revisionId);
    actor.require("withdraw a revision", Role.YARD, Role.LEAD);
    if (!actor.is(Role.LEAD)) {
      requireYardMayWithdraw(actor, revision);
    }
    String text = "Withdrew " + revision.name() + ": " + Texts.paragraphs(reason, "The reason");
    boolean running = revision.status() == Revision.Status.IN_REVIEW;
    revision.withdraw(clock.instant());
    revisions.ofDocument(revision.documentId()).stream()
        .filter(each -> each.status() != Revision.Status.WITHDRAWN)
        .findFirst()
        .ifPresent(Revision::resume);
    audit.record(actor.person(), revision.subject(), "revision.withdrawn", Audience.EVERYONE, text);
    if (running) {
      events.publishEvent(new ReviewOvertaken(revisionId));
    }
  }

  /** Sets the outcome that the review has issued. An approval replaces the one before it. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void decided(Revision revision, Decision outcome) {
    if (outcome.isAccepted()) {
      revisions.ofDocument(revision.documentId()).forEach(Revision::lapse);
    }
    revision.decide(outcome, clock.instant());
  }

  /** A guest answers only for what its own organisation sent. */
  private static boolean answersFor(Actor actor, Project project, Revision revision) {
    return project.isBuiltBy(actor)
        || (actor.is(Role.YARD) && revision.organisationId().equals(actor.organisationId()));
  }

  /** The yard must not be able to make a requirement read as met by taking a setback away. */
  private void requireYardMayWithdraw(Actor actor, Revision revision) {
    if (!answersFor(actor, access.read(actor, revision.projectId()), revision)) {
      throw RefusedException.forbidden("A guest may withdraw only what its own organisation sent.");
    }
    boolean sharesRequirement =
        revision.isInForce()
            && revisions.latest(actor, revision.projectId()).stream()
                .filter(other -> !other.documentId().equals(revision.documentId()))
                .anyMatch(
                    other ->
                        !Collections.disjoint(other.requirementIds(), revision.requirementIds()));
    if (revision.standsReturned() || sharesRequirement) {
      throw RefusedException.forbidden(
          "Only the lead may withdraw %s, as %s. Send a new revision, or ask the lead."
              .formatted(
                  revision.name(),
                  sharesRequirement
                      ? "the other documents of its requirement would then count as complete"
                      : "it was returned"));
    }
  }

  private void requireComplete(Project project, Revision draft) {
    List<String> lacking = draft.lacking();
    if (!lacking.isEmpty()) {
      throw RefusedException.invalid(
          draft.name() + " still needs " + String.join(", ", lacking) + ".");
    }
    for (RevisionSheet sheet : revisions.sheets(draft)) {
      Report report = precheck(project, draft, sheet);
      if (report.verdict() == Verdict.FAIL && draft.justification().isEmpty()) {
        throw RefusedException.invalid(
            "The pre-check of %s fails (%s). Correct the figures, or give a justification."
                .formatted(draft.name(), report.summary()));
      }
    }
  }

  /** In a transmittal of many, a datasheet's problems must say whose they are. */
  private Report precheck(Project project, Revision draft, RevisionSheet sheet) {
    try {
      return prechecks.run(project, draft, sheet.calculator(), sheet.input());
    } catch (InvalidDatasheetException refusal) {
      throw RefusedException.invalid(
          "The datasheet of " + draft.name() + " is not ready:\n" + refusal.getMessage());
    }
  }

  private void send(Revision draft, Transmittal transmittal) {
    Optional<Document> known =
        db.first(
            Document.class,
            "from Document where projectId = ?1 and numberKey = ?2",
            draft.projectId(),
            Document.key(draft.number()));
    List<Revision> earlier = known.map(Document::id).map(revisions::ofDocument).orElse(List.of());
    Document document =
        known.orElseGet(() -> db.add(new Document(draft.projectId(), draft.number())));
    if (earlier.stream().anyMatch(each -> each.label().equalsIgnoreCase(draft.label()))) {
      throw RefusedException.conflict(
          draft.name() + " has been submitted already. Use a new revision label.");
    }
    earlier.forEach(each -> supersede(each, draft, transmittal));
    List<RegisterEntry> covered = register.named(draft.projectId(), draft.requirementIds());
    Purpose purpose =
        covered.stream().allMatch(entry -> entry.purpose() == Purpose.INFORMATION)
            ? Purpose.INFORMATION
            : Purpose.APPROVAL;
    draft.submit(document, earlier.size() + 1, purpose, transmittal);
    audit.record(
        transmittal.sender(),
        draft.subject(),
        "revision.submitted",
        Audience.EVERYONE,
        "Submitted %s, %s, in transmittal %s. SHA-256 %s."
            .formatted(
                draft.name(),
                draft.title(),
                transmittal.number(),
                draft.drawing().orElseThrow().sha256()));
    Set<Discipline> subjects = EnumSet.noneOf(Discipline.class);
    covered.forEach(entry -> subjects.addAll(entry.disciplines()));
    events.publishEvent(new RevisionSubmitted(draft.id(), purpose, subjects));
  }

  private void supersede(Revision earlier, Revision successor, Transmittal transmittal) {
    boolean running = earlier.status() == Revision.Status.IN_REVIEW;
    earlier.giveWay(transmittal.sentAt());
    if (running) {
      audit.record(
          transmittal.sender(),
          earlier.subject(),
          "revision.superseded",
          Audience.EVERYONE,
          "The review of %s ended: %s replaces it.".formatted(earlier.name(), successor.name()));
      events.publishEvent(new ReviewOvertaken(earlier.id()));
    }
  }
}
