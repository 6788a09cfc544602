package org.keelmark.review;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Tags;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/** One user task of a revision's process, and what came of it. */
@Entity
public class ReviewTask extends OfProject {
  /** A review is of one discipline; a verification is of the whole draft decision. */
  public enum Kind implements Choice {
    REVIEW,
    VERIFICATION
  }

  /** Where the task stands. */
  public enum Status implements Choice {
    OPEN,
    DONE,
    /** It was done, but the decision was then sent back or changed. */
    VOID,
    CANCELLED,
    /** It was part of an issued decision that a lead has reopened. */
    REPLACED
  }

  private UUID revisionId;
  private String engineTaskId;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  /** For a verification, the first of the disciplines reviewed. */
  @Enumerated(EnumType.STRING)
  private Discipline discipline;

  @Enumerated(EnumType.STRING)
  private Status status = Status.OPEN;

  @Embedded private @Nullable Person holder;
  private Instant openedAt;
  private Instant dueAt;
  private @Nullable Instant closedAt;

  @Enumerated(EnumType.STRING)
  private @Nullable Decision outcome;

  /** The ids of those who reviewed, whose inboxes leave their own verification out. */
  @SuppressWarnings("UnusedVariable") // Read by the inbox's query.
  private String barred = "";

  private String summary = "";
  private String equivalence = "";
  private String answers = "";

  /** For a verification, the hash of what the letter said when the task was opened. */
  private String wording = "";

  protected ReviewTask() {}

  ReviewTask(
      Revision revision,
      String engineTaskId,
      Kind kind,
      Discipline discipline,
      Instant now,
      Instant dueAt) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.engineTaskId = engineTaskId;
    this.kind = kind;
    this.discipline = discipline;
    this.openedAt = now;
    this.dueAt = dueAt;
  }

  void bar(List<Person> reviewers) {
    barred = Tags.join(reviewers.stream().map(Person::id).toList());
  }

  void give(@Nullable Person person) {
    holder = person;
  }

  /** Takes up a review that was sent back, with its reviewer and their words. */
  void continueFrom(ReviewTask earlier) {
    holder = earlier.holder;
    summary = earlier.summary;
    equivalence = earlier.equivalence;
    answers = earlier.answers;
  }

  void finish(Person by, @Nullable Decision proposed, String words, String why, Instant now) {
    holder = by;
    outcome = proposed;
    summary = words;
    equivalence = why;
    status = Status.DONE;
    closedAt = now;
  }

  void answer(Answers given) {
    answers = Json.write(given);
  }

  Answers answers() {
    return answers.isEmpty() ? Answers.NONE : Json.read(answers, Answers.class);
  }

  /** What the reviewer has said so far, to start from when the review comes back. */
  public Proposal proposal() {
    Answers given = answers();
    return new Proposal(
        outcome, summary, equivalence, given.confirmed(), given.struck(), given.settlements());
  }

  void fix(String hash) {
    wording = hash;
  }

  String wording() {
    return wording;
  }

  void replace() {
    if (status == Status.DONE) {
      status = Status.REPLACED;
    }
  }

  void cancel(Instant now) {
    if (isOpen()) {
      status = Status.CANCELLED;
      closedAt = now;
    }
  }

  void discard() {
    if (status == Status.DONE) {
      status = Status.VOID;
    }
  }

  public boolean isOpen() {
    return status == Status.OPEN;
  }

  /** Whether it is a review whose result is part of the decision. */
  public boolean isDoneReview() {
    return kind == Kind.REVIEW && status == Status.DONE;
  }

  /** Whether the actor holds it, or could take it. */
  public boolean isFreeFor(Actor actor) {
    return holder == null || holder.is(actor);
  }

  /** As "Hull review". */
  public String name() {
    return kind == Kind.REVIEW ? discipline.label() + " review" : "Verification";
  }

  public UUID revisionId() {
    return revisionId;
  }

  public String engineTaskId() {
    return engineTaskId;
  }

  public Kind kind() {
    return kind;
  }

  public Discipline discipline() {
    return discipline;
  }

  public Status status() {
    return status;
  }

  public Optional<Person> holder() {
    return Optional.ofNullable(holder);
  }

  public Instant openedAt() {
    return openedAt;
  }

  public Instant dueAt() {
    return dueAt;
  }

  public Optional<Instant> closedAt() {
    return Optional.ofNullable(closedAt);
  }

  /** What the reviewer proposed. */
  public Optional<Decision> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** A reviewer's words for the letter, or a verifier's remark. */
  public String summary() {
    return summary;
  }

  /** Why the reviewer accepts the revision in spite of what stands against it. */
  public String equivalence() {
    return equivalence;
  }
}
