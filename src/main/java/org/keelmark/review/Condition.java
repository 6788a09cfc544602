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

/** What must be done on one hull for an approval to hold. Sister hulls each have their own. */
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
    /** Left to the ship in service, as a condition of class. */
    HANDED_OVER
  }

  private UUID documentId;
  private UUID revisionId;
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

  @Embedded private Person author;
  private Instant changedAt;

  protected Condition() {}

  Condition(
      Revision revision, Hull hull, int number, NewCondition entered, Person author, Instant now) {
    super(revision.projectId());
    this.documentId = revision.documentId();
    this.revisionId = revision.id();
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

  void issue(Revision revision, Instant now) {
    revisionId = revision.id();
    move(Status.OPEN, now);
  }

  void handOver(LocalDate due, Instant now) {
    party = Party.OWNER;
    schedule(Deadline.on(due));
    move(Status.HANDED_OVER, now);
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

  /** Whether it is issued and neither cleared nor handed over. */
  public boolean isStanding() {
    return status == Status.OPEN || status == Status.EVIDENCE_GIVEN;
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

  /** As "K3"; the same for each sister hull. */
  public String label() {
    return "K" + number;
  }

  /** As "K3 for hull 512". */
  public String name() {
    return label() + " for hull " + hull.number();
  }

  public Subject subject() {
    return new Subject(projectId(), documentId, revisionId);
  }

  public UUID documentId() {
    return documentId;
  }

  public UUID revisionId() {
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
