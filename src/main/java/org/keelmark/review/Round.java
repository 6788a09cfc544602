package org.keelmark.review;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Decision;

/** A revision's tasks, the oldest first, and what follows from them for who may act. */
public record Round(List<ReviewTask> tasks) {

  /** For services that have authorised the revision already. */
  public static Round of(Database db, UUID revisionId) {
    return new Round(
        db.list(
            ReviewTask.class,
            "from ReviewTask where revisionId = ?1 order by openedAt, discipline",
            revisionId));
  }

  public List<ReviewTask> open() {
    return tasks.stream().filter(ReviewTask::isOpen).toList();
  }

  /** The reviews that make up the draft decision. */
  public List<ReviewTask> decided() {
    return tasks.stream().filter(ReviewTask::isDoneReview).toList();
  }

  public Optional<ReviewTask> pendingVerification() {
    return open().stream().filter(task -> task.kind() == ReviewTask.Kind.VERIFICATION).findFirst();
  }

  /** The open reviews that the actor is qualified for and that nobody else holds. */
  public List<ReviewTask> reviewsFor(Actor actor) {
    return open().stream()
        .filter(task -> task.kind() == ReviewTask.Kind.REVIEW && task.isFreeFor(actor))
        .filter(task -> obstacle(actor, task).isEmpty())
        .toList();
  }

  /** The disciplines of {@link #reviewsFor}. */
  public Set<Discipline> disciplinesFor(Actor actor) {
    return reviewsFor(actor).stream().map(ReviewTask::discipline).collect(toSet());
  }

  /** Whether every review so far accepts the revision. */
  public boolean accepts() {
    return decided().stream().allMatch(task -> task.outcome().orElseThrow().isAccepted());
  }

  Optional<Person> verifier() {
    return tasks.stream()
        .filter(
            task ->
                task.kind() == ReviewTask.Kind.VERIFICATION
                    && task.status() == ReviewTask.Status.DONE)
        .findFirst()
        .flatMap(ReviewTask::holder);
  }

  public List<Person> reviewers() {
    return decided().stream().map(task -> task.holder().orElseThrow()).distinct().toList();
  }

  public boolean isReviewer(Actor actor) {
    return reviewers().stream().anyMatch(reviewer -> reviewer.is(actor));
  }

  /** Why the actor cannot do the task; nothing if they can. */
  public Optional<String> obstacle(Actor actor, ReviewTask task) {
    boolean verification = task.kind() == ReviewTask.Kind.VERIFICATION;
    if (verification && isReviewer(actor)) {
      return Optional.of(
          actor.name() + " reviewed this revision, so a second person must verify it.");
    }
    return (verification ? decided().stream() : Stream.of(task))
        .map(ReviewTask::discipline)
        .filter(discipline -> !actor.qualifications().contains(discipline))
        .findFirst()
        .map(discipline -> actor.name() + " is not qualified in " + discipline.id() + ".");
  }

  /** The reviewers' texts of one kind, each once. */
  public String joined(Function<ReviewTask, String> part) {
    return decided().stream()
        .map(part)
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(joining("\n\n"));
  }

  /**
   * What the reviews add up to. One discipline's return is enough to return the revision.
   *
   * @param remarks whether comments or conditions go with it
   */
  public Decision outcome(Purpose purpose, boolean remarks) {
    Set<Decision> proposed =
        decided().stream().map(task -> task.outcome().orElseThrow()).collect(toSet());
    if (proposed.isEmpty()) {
      throw new IllegalStateException("No review has been done");
    }
    if (proposed.contains(Decision.RETURNED)) {
      return Decision.RETURNED;
    }
    if (purpose == Purpose.INFORMATION) {
      return Decision.NOTED;
    }
    return remarks || proposed.contains(Decision.APPROVED_WITH_COMMENTS)
        ? Decision.APPROVED_WITH_COMMENTS
        : Decision.APPROVED;
  }
}
