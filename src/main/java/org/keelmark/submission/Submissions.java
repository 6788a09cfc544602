package org.keelmark.submission;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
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
  private final Hulls hulls;
  private final Holdings holdings;
  private final YardWithdrawals yardWithdrawals;
  private final Drafts drafts;
  private final Revisions revisions;
  private final Prechecks prechecks;
  private final DrawingReadings readings;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Submissions(
      Database db,
      ProjectAccess access,
      Register register,
      Hulls hulls,
      Holdings holdings,
      YardWithdrawals yardWithdrawals,
      Drafts drafts,
      Revisions revisions,
      Prechecks prechecks,
      DrawingReadings readings,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.register = register;
    this.hulls = hulls;
    this.holdings = holdings;
    this.yardWithdrawals = yardWithdrawals;
    this.drafts = drafts;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.readings = readings;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  /** Sends drafts of one project in one transmittal: all of them, or none. */
  public Transmittal submit(Actor actor, UUID projectId, List<UUID> draftIds, String note) {
    readings.waitFor(actor, draftIds);
    return transmit(actor, projectId, draftIds, note);
  }

  /** For a caller that has waited for the drawings to be read. */
  Transmittal transmit(Actor actor, UUID projectId, List<UUID> draftIds, String note) {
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
      send(actor, draft, transmittal);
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
    return submit(actor, projectId, details, Scope.USUAL, drawing, attachments, datasheets);
  }

  /** The same for some hulls only, outside the register, or with a label that goes backwards. */
  public Revision submit(
      Actor actor,
      UUID projectId,
      DraftDetails details,
      Scope scope,
      StoredFile drawing,
      List<StoredFile> attachments,
      Map<String, Map<String, Object>> datasheets) {
    Revision draft = drafts.start(actor, projectId, details);
    drafts.scope(actor, draft.id(), scope);
    draft.setDrawing(drawing);
    attachments.forEach(file -> drafts.attach(actor, draft.id(), file));
    datasheets.forEach(
        (calculator, values) -> drafts.saveSheet(actor, draft.id(), calculator, values));
    transmit(actor, projectId, List.of(draft.id()), "");
    return draft;
  }

  /** Whether {@link #withdraw} is open to the actor, as far as the revision alone can tell. */
  public static boolean mayWithdraw(Actor actor, Project project, Revision revision) {
    return actor.is(Role.LEAD)
        ? revision.isCurrent() || revision.standsReturned()
        : YardWithdrawals.isOpenTo(actor, project, revision);
  }

  /**
   * The yard takes back a revision under review or an approved one; a lead, a returned one too. A
   * lead's withdrawal also releases it from its requirements.
   */
  public void withdraw(Actor actor, UUID revisionId, String reason) {
    withdraw(actor, revisionId, reason, actor.is(Role.LEAD));
  }

  /** As {@link #withdraw(Actor, UUID, String)}; only a lead may {@code release}. */
  public void withdraw(Actor actor, UUID revisionId, @Nullable String reason, boolean release) {
    Revision revision = revisions.lock(actor, revisionId);
    actor.require("withdraw a revision", Role.YARD, Role.LEAD);
    if (release) {
      actor.require("release a document from a requirement", Role.LEAD);
    }
    List<UUID> kept = revision.keptBy();
    Runnable ending = () -> end(actor.person(), revision, Texts.paragraphs(reason, "The reason"));
    if (actor.is(Role.LEAD)) {
      ending.run();
    } else {
      yardWithdrawals.guard(actor, revision, ending);
    }
    if (release) {
      Succession document = revisions.succession(revision);
      revision.release(kept);
      document
          .before(revision)
          .filter(
              each -> !Succession.stands(each) && revision.hullIds().containsAll(each.hullIds()))
          .forEach(each -> each.release(kept));
    }
  }

  void end(Person person, Revision revision, String reason) {
    boolean running = revision.status() == Revision.Status.IN_REVIEW;
    revision.withdraw(clock.instant());
    holdings.lapse(revision);
    revisions.succession(revision).settle();
    audit.record(
        person,
        revision.subject(),
        "revision.withdrawn",
        Audience.EVERYONE,
        "Withdrew " + revision.name() + ": " + reason);
    if (running) {
      events.publishEvent(new ReviewOvertaken(revision.id()));
    }
  }

  /** Sets the outcome that the review has issued. An approval replaces the one before it. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void decided(Revision revision, Decision outcome) {
    decided(revision, outcome, List.of());
  }

  /** The same, where the reviewers struck some of the requirements that the yard proposed. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void decided(Revision revision, Decision outcome, List<UUID> struck) {
    Succession document = revisions.succession(revision);
    revision.decide(outcome, struck, clock.instant());
    if (outcome.isAccepted()) {
      document.replaceBy(revision);
    }
    document
        .before(revision)
        .filter(
            earlier ->
                !earlier.wasDecided()
                    && !Succession.stands(earlier)
                    && revision.hullIds().containsAll(earlier.hulls().asked()))
        .forEach(earlier -> earlier.release(struck));
  }

  /**
   * The approvals and notings that could be extended to a hull: those in force that are not for
   * her, of documents of which nothing newer is.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Revision> extensible(Hull hull) {
    return Succession.of(revisions.history(hull.projectId())).stream()
        .flatMap(
            document ->
                document.revisions().stream().filter(each -> isExtensible(each, document, hull)))
        .toList();
  }

  /**
   * Puts an approval in force for one more hull. The caller authorises, records and writes the
   * letter.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void extend(Revision revision, Hull hull) {
    Succession document = revisions.succession(revision);
    if (!isExtensible(revision, document, hull)) {
      throw RefusedException.conflict(
          "%s cannot be extended to hull %s: it is not in force, or she has it or a later approval already."
              .formatted(revision.name(), hull.number()));
    }
    revision.hulls().add(hull.id());
    revision.enforce(List.of(hull.id()));
    document.replaceBy(revision);
    document.settle();
  }

  private static boolean isExtensible(Revision revision, Succession document, Hull hull) {
    return revision.isInForce()
        && revision.projectId().equals(hull.projectId())
        && !revision.isFor(hull.id())
        && document.revisions().stream()
            .noneMatch(
                other ->
                    other.position() > revision.position()
                        ? other.isInForceFor(hull.id())
                            && other.purpose().compareTo(revision.purpose()) <= 0
                        : other.status() == Revision.Status.IN_REVIEW && other.isFor(hull.id()));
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

  private void send(Actor actor, Revision draft, Transmittal transmittal) {
    List<Revision> earlier = revisions.numbered(draft);
    drafts.requireMayContinue(actor, earlier);
    List<Hull> chosen = hulls.named(draft.projectId(), draft.hullIds());
    List<UUID> hullIds = chosen.stream().map(Hull::id).distinct().toList();
    boolean series =
        draft.hullIds().isEmpty() || hullIds.size() == hulls.of(draft.projectId()).size();
    Succession before = new Succession(earlier);
    requireLabel(draft, before, hullIds);
    Document document =
        earlier.isEmpty()
            ? db.add(new Document(draft.projectId(), draft.number()))
            : db.get(Document.class, earlier.get(0).documentId());
    draft.hulls().choose(hullIds, series);
    before
        .forAny(hullIds)
        .filter(each -> each.status() == Revision.Status.IN_REVIEW)
        .toList()
        .forEach(each -> supersede(each, draft, transmittal));

    List<RegisterEntry> covered = register.named(draft.projectId(), draft.requirementIds());
    Purpose purpose =
        !covered.isEmpty()
                && covered.stream().allMatch(entry -> entry.purpose() == Purpose.INFORMATION)
            ? Purpose.INFORMATION
            : Purpose.APPROVAL;
    draft.submit(document, earlier.size() + 1, purpose, transmittal);
    new Succession(Stream.concat(Stream.of(draft), earlier.stream()).toList()).settle();
    audit.record(
        transmittal.sender(),
        draft.subject(),
        "revision.submitted",
        Audience.EVERYONE,
        "Submitted %s, %s,%s in transmittal %s. SHA-256 %s."
            .formatted(
                draft.name(),
                draft.title(),
                series
                    ? ""
                    : chosen.stream()
                        .map(Hull::number)
                        .collect(joining(", ", " for hull ", " only,")),
                transmittal.number(),
                draft.drawing().orElseThrow().sha256()));
    events.publishEvent(new RevisionSubmitted(draft.id(), purpose, revisions.disciplines(draft)));
  }

  /** A label is spent unless it was withdrawn before any decision. */
  private static void requireLabel(Revision draft, Succession document, List<UUID> hullIds) {
    if (document.revisions().stream()
        .filter(each -> each.status() != Revision.Status.WITHDRAWN || each.wasDecided())
        .anyMatch(each -> each.label().equalsIgnoreCase(draft.label()))) {
      throw RefusedException.conflict(
          draft.name() + " has been submitted already. Use a new revision label.");
    }
    Optional<Revision> later = Drafts.laterLabel(draft, document, hullIds);
    if (later.isPresent() && !draft.scope().labelConfirmed()) {
      throw RefusedException.conflict(
          "%s would replace rev. %s, whose label comes after it. Correct the label, or confirm that it is meant (confirmLabel in the API)."
              .formatted(draft.name(), later.get().label()));
    }
  }

  private void supersede(Revision earlier, Revision successor, Transmittal transmittal) {
    earlier.giveWay(successor.hullIds(), transmittal.sentAt());
    boolean ended = earlier.status() == Revision.Status.SUPERSEDED;
    audit.record(
        transmittal.sender(),
        earlier.subject(),
        ended ? "revision.superseded" : "revision.narrowed",
        Audience.EVERYONE,
        (ended
                ? "The review of %s ended: %s replaces it."
                : "The review of %s goes on only for the hulls that %s is not for.")
            .formatted(earlier.name(), successor.name()));
    if (ended) {
      holdings.lapse(earlier);
      events.publishEvent(new ReviewOvertaken(earlier.id()));
    }
  }
}
