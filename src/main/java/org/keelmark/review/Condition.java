package org.keelmark.review;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Subject;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Milestone;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Choice;
import org.keelmark.submission.Revision;

/**
 * What must be done on one hull for an approval or her class to hold. Sisters each have their own.
 */
@Entity
@Table(name = "approval_condition")
public class Condition extends OfProject {
  /** Who must meet a condition. */
  public enum Party implements Choice {
    YARD,
    OWNER
  }

  /** Where a condition stands. */
  public enum Status implements Choice {
    DRAFT,
    OPEN,
    EVIDENCE_GIVEN,
    CLEARED,
    /** Open as a condition of class, on the ship in service. */
    HANDED_OVER,
    CANCELLED
  }

  /** How a condition came about. */
  public enum Origin implements Choice {
    /** With a decision. */
    REVIEW,
    /** Imposed by a lead outside a review. */
    LEAD,
    /** Found on the ship. While it is open, no notation is assigned to her. */
    FINDING
  }

  private @Nullable UUID documentId;
  private @Nullable UUID revisionId;
  @ManyToOne private Hull hull;
  private int number;
  private String text;

  @Enumerated(EnumType.STRING)
  private Party party;

  @Enumerated(EnumType.STRING)
  private @Nullable Milestone milestone;

  /** The date given, or the milestone's planned date if the hull has one. */
  private @Nullable LocalDate dueDate;

  @Enumerated(EnumType.STRING)
  private Status status = Status.DRAFT;

  @Enumerated(EnumType.STRING)
  private Origin origin;

  /** Whether it goes with its document's approval to a later sister. */
  @SuppressWarnings("UnusedVariable") // Read by queries.
  private boolean forAllHulls;

  /** Whether it has been handed over, whatever its status since. */
  private boolean ofClass;

  @Embedded private Person author;
  private Instant changedAt;

  protected Condition() {}

  Condition(
      Origin origin,
      @Nullable Revision revision,
      Hull hull,
      int number,
      NewCondition entered,
      Person author,
      Instant now) {
    super(hull.projectId());
    this.origin = origin;
    this.forAllHulls = entered.hulls().isEmpty();
    this.documentId = revision == null ? null : revision.documentId();
    this.revisionId = revision == null ? null : revision.id();
    this.hull = hull;
    this.number = number;
    this.text = Texts.paragraphs(entered.text(), "The condition");
    this.party = Texts.given(entered.party(), "The party that must meet the condition");
    this.author = author;
    this.changedAt = now;
    schedule(entered.deadline());
  }

  final void schedule(Deadline deadline) {
    milestone = deadline.milestone();
    dueDate = milestone == null ? deadline.date() : hull.dateOf(milestone).orElse(null);
  }

  /** The same condition for a later sister, still to be issued. */
  Condition copyFor(Hull sister, Revision revision, Instant now) {
    // A date was set for the earlier hull; the new one has until her own delivery.
    Deadline due =
        milestone != null || status == Status.DRAFT
            ? deadline()
            : Deadline.at(Milestone.BEFORE_DELIVERY);
    return new Condition(
        origin,
        revision,
        sister,
        number,
        new NewCondition(text, ofClass ? Party.YARD : party, due),
        author,
        now);
  }

  /** A draft can outlive the revision that it was written on. */
  void attachTo(Revision revision) {
    revisionId = revision.id();
  }

  /** Opens it, at first or after its evidence was rejected. */
  void open(Instant now) {
    move(ofClass ? Status.HANDED_OVER : Status.OPEN, now);
  }

  void enterService() {
    ofClass = true;
  }

  void handOver(LocalDate due, Instant now) {
    party = Party.OWNER;
    schedule(Deadline.on(due));
    enterService();
    open(now);
  }

  void move(Status next, Instant now) {
    status = next;
    changedAt = now;
  }

  /** Refuses, with the present status, unless it is one of these. */
  void require(Status... allowed) {
    if (!List.of(allowed).contains(status)) {
      throw RefusedException.conflict(
          "This cannot be done now: the status of %s is \"%s\".".formatted(name(), status.label()));
    }
  }

  void requireStanding() {
    require(Status.OPEN, Status.EVIDENCE_GIVEN, Status.HANDED_OVER);
  }

  /** Whether it is issued and neither cleared nor cancelled. */
  public boolean isStanding() {
    return awaitsEvidence() || status == Status.EVIDENCE_GIVEN;
  }

  public boolean awaitsEvidence() {
    return status == Status.OPEN || status == Status.HANDED_OVER;
  }

  /** Whether it has passed to the ship in service. */
  public boolean isOfClass() {
    return ofClass || status == Status.HANDED_OVER;
  }

  public Origin origin() {
    return origin;
  }

  public boolean isOverdue(LocalDate today) {
    return isStanding() && dueDate != null && dueDate.isBefore(today);
  }

  public boolean isSeenBy(Actor actor) {
    return actor.isSociety() || status != Status.DRAFT;
  }

  /** Whether the actor is of the party that must meet it. */
  public boolean liesWith(Actor actor) {
    return actor.is(party == Party.YARD ? Role.YARD : Role.OWNER);
  }

  /** As "K3", or "F4" for a finding; the same for each sister hull. */
  public String label() {
    return (origin == Origin.FINDING ? "F" : "K") + number;
  }

  /** As "K3 for hull 512". */
  public String name() {
    return label() + " for hull " + hull.number();
  }

  public Subject subject() {
    return new Subject(projectId(), documentId, revisionId);
  }

  /** Null, as is its revision, if it is on the ship herself. */
  public @Nullable UUID documentId() {
    return documentId;
  }

  public @Nullable UUID revisionId() {
    return revisionId;
  }

  public Hull hull() {
    return hull;
  }

  int number() {
    return number;
  }

  public String text() {
    return text;
  }

  public Party party() {
    return party;
  }

  public Deadline deadline() {
    return new Deadline(milestone == null ? dueDate : null, milestone);
  }

  public Optional<LocalDate> dueDate() {
    return Optional.ofNullable(dueDate);
  }

  public Status status() {
    return status;
  }

  public Person author() {
    return author;
  }

  /** When it came into its present status. */
  public Instant changedAt() {
    return changedAt;
  }
}
