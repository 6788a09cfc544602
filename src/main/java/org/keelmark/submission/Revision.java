package org.keelmark.submission;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Subject;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Tags;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;

/** One issue of a document: editable as a draft, and fixed once it is submitted. */
@Entity
public class Revision extends OfProject {
  /** Where a revision stands on its way. */
  public enum Status implements Choice {
    DRAFT,
    IN_REVIEW,
    DECIDED,
    /** A newer revision came before this one was decided. */
    SUPERSEDED,
    WITHDRAWN
  }

  private @Nullable UUID documentId;
  private @Nullable UUID transmittalId;

  /** The organisation whose draft it is; nobody else sees it until it is submitted. */
  private UUID organisationId;

  /** Its place among the document's revisions, from 1. */
  private int position;

  private String number = "";
  private String title = "";
  private String label = "";

  /** The requirements that the yard proposes it for. */
  private String requirements = "";

  /** Those of them that its reviewers struck. */
  private String struck = "";

  /** Those of them that no longer keep its document on its account. */
  private String released = "";

  private String disciplines = "";
  private String confirmedLabel = "";
  @Embedded private RevisionHulls hulls = new RevisionHulls();

  private String justification = "";
  @Embedded private @Nullable StoredFile drawing;

  @Enumerated(EnumType.STRING)
  private Status status = Status.DRAFT;

  @Enumerated(EnumType.STRING)
  private Purpose purpose = Purpose.APPROVAL;

  @Enumerated(EnumType.STRING)
  private @Nullable Verdict verdict;

  @Enumerated(EnumType.STRING)
  private @Nullable Decision outcome;

  /** For at least one hull. Queries read these two. */
  private boolean latest;

  private boolean inForce;
  private boolean reopened;
  private @Nullable String reappraisal;
  @Embedded private Person author;
  private Instant changedAt;
  private @Nullable Instant submittedAt;
  private @Nullable Instant decidedAt;

  protected Revision() {}

  Revision(UUID projectId, Actor author, Instant now) {
    super(projectId);
    this.organisationId = author.organisationId();
    this.author = author.person();
    this.changedAt = now;
  }

  void describe(DraftDetails details) {
    number = Texts.optionalLine(details.number(), "The drawing number");
    title = Texts.optionalLine(details.title(), "The title");
    label = Texts.optionalLine(details.label(), "The revision");
    requirements = Tags.join(details.requirements());
    justification = Texts.optionalParagraphs(details.justification(), "The justification");
  }

  void scope(Scope scope) {
    hulls.choose(scope.hulls(), scope.hulls().isEmpty());
    disciplines = Tags.join(scope.disciplines());
    confirmedLabel = scope.labelConfirmed() ? name() : "";
  }

  void setDrawing(StoredFile file) {
    drawing = file;
  }

  /** Every change to a draft passes here, and is refused once it is submitted. */
  void edit(Instant now) {
    if (status != Status.DRAFT) {
      throw RefusedException.conflict(name() + " has been submitted already, and cannot change.");
    }
    changedAt = now;
  }

  void submit(Document document, int place, Purpose why, Transmittal transmittal) {
    edit(transmittal.sentAt());
    documentId = document.id();
    position = place;
    purpose = why;
    transmittalId = transmittal.id();
    author = transmittal.sender();
    submittedAt = transmittal.sentAt();
    status = Status.IN_REVIEW;
  }

  void prechecked(Verdict overall) {
    verdict = overall;
  }

  RevisionHulls hulls() {
    return hulls;
  }

  /** A newer revision has come for these hulls. The review goes on for any others. */
  void giveWay(Collection<UUID> taken, Instant now) {
    requireInReview();
    if (reopened) {
      hulls.cutShort(taken);
    }
    if (taken.containsAll(hullIds())) {
      status = Status.SUPERSEDED;
      changedAt = now;
    } else {
      hulls.remove(taken);
    }
  }

  void leadFor(Collection<UUID> hullIds) {
    hulls.setLatest(hullIds);
    latest = !hullIds.isEmpty();
  }

  void enforce(Collection<UUID> hullIds) {
    hulls.enforce(hullIds);
    inForce = !hulls.inForce().isEmpty();
  }

  void lapse(Collection<UUID> hullIds) {
    hulls.lapse(hullIds);
    inForce = !hulls.inForce().isEmpty();
  }

  void decide(Decision decision, Collection<UUID> struckOut, Instant now) {
    requireInReview();
    status = Status.DECIDED;
    outcome = decision;
    struck = Tags.join(struckOut);
    enforce(decision.isAccepted() ? hullIds() : List.of());
    // Returning a reopened approval does not answer its flag.
    if (decision.isAccepted() || !reopened) {
      reappraisal = null;
    }
    decidedAt = now;
    changedAt = now;
  }

  /** It is decided again, for the hulls on which its decision still counts. */
  void reopen(Collection<UUID> counting, Instant now) {
    hulls.remove(hullIds().stream().filter(id -> !counting.contains(id)).toList());
    lapse(inForceHullIds());
    status = Status.IN_REVIEW;
    reopened = true;
    outcome = null;
    struck = "";
    decidedAt = null;
    changedAt = now;
  }

  void release(Collection<UUID> entryIds) {
    released = Ids.plus(released, entryIds.stream().filter(keptBy()::contains).toList());
  }

  void withdraw(Instant now) {
    if (!isCurrent() && !standsReturned()) {
      throw RefusedException.conflict(name() + " is neither under review nor approved.");
    }
    status = Status.WITHDRAWN;
    lapse(inForceHullIds());
    changedAt = now;
  }

  /** A change has put its approval, or the pre-check on which its review rests, in doubt. */
  public void doubt(String reason) {
    if (!isCurrent()) {
      throw RefusedException.conflict(name() + " is neither under review nor approved.");
    }
    reappraisal = reappraisal == null ? reason : reappraisal + "\n" + reason;
  }

  /** Two surveyors have found that the approval still holds. */
  public void reaffirm() {
    if (!inForce || reappraisal == null) {
      throw RefusedException.conflict(name() + " has no approval that waits for re-appraisal.");
    }
    reappraisal = null;
  }

  /** Whether it is under review, or is its document's last approved or noted revision. */
  public boolean isCurrent() {
    return status == Status.IN_REVIEW || inForce;
  }

  /** Whether it was returned, and nothing has been sent in its place. */
  boolean standsReturned() {
    return latest && outcome == Decision.RETURNED;
  }

  /** Whether its own pre-check fails or is flagged. {@link Objections} finds all that does so. */
  public boolean needsEquivalence() {
    return verdict == Verdict.FAIL || reappraisal != null;
  }

  /** Refuses a step of the review, with the reason, once the review has ended. */
  public void requireInReview() {
    if (status != Status.IN_REVIEW) {
      throw RefusedException.conflict(name() + " is " + status.id() + " already.");
    }
  }

  /** What a draft still needs before it can be sent. */
  public List<String> lacking() {
    return Stream.of(
            Map.entry("a drawing number", number.isEmpty()),
            Map.entry("a title", title.isEmpty()),
            Map.entry("a revision label", label.isEmpty()),
            Map.entry(
                "a requirement that it covers, or a discipline to review it",
                requirements.isEmpty() && disciplines.isEmpty()),
            Map.entry("the drawing as a PDF", drawing == null))
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** As "N-410 rev. B". */
  public String name() {
    return (number.isEmpty() ? "Draft" : number) + (label.isEmpty() ? "" : " rev. " + label);
  }

  public DraftDetails details() {
    return new DraftDetails(number, title, label, requirementIds(), justification);
  }

  public Subject subject() {
    return new Subject(projectId(), documentId, id());
  }

  /** Only a submitted revision has a document. */
  public UUID documentId() {
    return requireNonNull(documentId);
  }

  public Optional<UUID> transmittalId() {
    return Optional.ofNullable(transmittalId);
  }

  UUID organisationId() {
    return organisationId;
  }

  public int position() {
    return position;
  }

  public String number() {
    return number;
  }

  public String title() {
    return title;
  }

  public String label() {
    return label;
  }

  /** The requirements that the yard proposed, but for those that its reviewers struck. */
  public List<UUID> requirementIds() {
    return Ids.of(Ids.minus(requirements, struckIds()));
  }

  public List<UUID> struckIds() {
    return Ids.of(struck);
  }

  /** Those of {@link #requirementIds} that have not let go of it. */
  public List<UUID> keptBy() {
    return Ids.of(Ids.minus(Ids.minus(requirements, struckIds()), Ids.of(released)));
  }

  /** A confirmation holds only for the number and label that it was given for. */
  public Scope scope() {
    return new Scope(
        hulls.isSeries() ? List.of() : hullIds(),
        Tags.split(disciplines, Discipline.class),
        confirmedLabel.equals(name()));
  }

  /** The hulls that it is for. A draft for all of them names none. */
  public List<UUID> hullIds() {
    return hulls.own();
  }

  public boolean isFor(UUID hullId) {
    return hullIds().contains(hullId);
  }

  public boolean isLatestFor(UUID hullId) {
    return hulls.latest().contains(hullId);
  }

  public List<UUID> inForceHullIds() {
    return hulls.inForce();
  }

  public boolean isInForceFor(UUID hullId) {
    return inForceHullIds().contains(hullId);
  }

  /** Whether a lead has set a decision on it aside, to have it decided again. */
  public boolean wasReopened() {
    return reopened;
  }

  boolean wasCutShortFor(UUID hullId) {
    return hulls.cutShort().contains(hullId);
  }

  /** Whether a decision was ever issued on it. */
  boolean wasDecided() {
    return outcome != null || reopened;
  }

  /** Why the yard submits it although the pre-check fails. */
  public String justification() {
    return justification;
  }

  public Optional<StoredFile> drawing() {
    return Optional.ofNullable(drawing);
  }

  public Status status() {
    return status;
  }

  public Purpose purpose() {
    return purpose;
  }

  /** The gravest verdict of its stored pre-checks; nothing if it has no datasheet. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  public Optional<Decision> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** Whether it was approved or noted, and has not been withdrawn since. */
  public boolean wasAccepted() {
    return status == Status.DECIDED && outcome != Decision.RETURNED;
  }

  /** Whether, for some hull, it is the document's newest that is under review or decided. */
  public boolean isLatest() {
    return latest;
  }

  /** Whether its approval, or its noting, holds for some hull. */
  public boolean isInForce() {
    return inForce;
  }

  /** Why its approval or its stored pre-check is in doubt, after a later change. */
  public Optional<String> reappraisal() {
    return Optional.ofNullable(reappraisal);
  }

  public Person author() {
    return author;
  }

  /** When it was last edited or, once submitted, last changed its status. */
  public Instant changedAt() {
    return changedAt;
  }

  public Optional<Instant> submittedAt() {
    return Optional.ofNullable(submittedAt);
  }

  public Optional<Instant> decidedAt() {
    return Optional.ofNullable(decidedAt);
  }
}
