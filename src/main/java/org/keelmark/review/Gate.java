package org.keelmark.review;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Examination.Answer;
import org.keelmark.review.Examination.Claim;
import org.keelmark.review.Examination.Matter;
import org.keelmark.submission.Objection;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * The one gate on decisions. The pages, the routes, the verification and the letter all learn here
 * what stands against a revision and what is left to settle.
 */
@Service
@Transactional(readOnly = true)
public class Gate {
  private final Database db;
  private final Revisions revisions;
  private final Register register;
  private final Objections objections;
  private final Matters matters;

  Gate(
      Database db, Revisions revisions, Register register, Objections objections, Matters matters) {
    this.db = db;
    this.revisions = revisions;
    this.register = register;
    this.objections = objections;
    this.matters = matters;
  }

  /** Of a revision under review, with the answers of those who have decided so far. */
  public Examination of(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    actor.require(
        "see what stands against a decision", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    revision.requireInReview();
    return examine(revision, Round.of(db, revisionId));
  }

  Examination examine(Revision revision, Round round) {
    return answered(asked(revision), round);
  }

  /** Before anyone has answered. */
  Examination asked(Revision revision) {
    List<RegisterEntry> covered = register.named(revision.projectId(), revision.keptBy());
    Objections.Found found = objections.against(revision);
    return new Examination(
        covered.stream().map(entry -> new Claim(entry, Answer.ASSUMED)).toList(),
        found.objections(),
        matters.of(revision, covered, found));
  }

  /** One reviewer's stroke is enough, and takes with it the matters of that requirement alone. */
  static Examination answered(Examination asked, Round round) {
    List<Answers> given = round.decided().stream().map(ReviewTask::answers).toList();
    Set<UUID> struck = given.stream().flatMap(each -> each.struck().stream()).collect(toSet());
    Set<UUID> confirmed =
        given.stream().flatMap(each -> each.confirmed().stream()).collect(toSet());
    return new Examination(
        asked.claims().stream()
            .map(Claim::entry)
            .map(
                entry ->
                    new Claim(
                        entry,
                        struck.contains(entry.id())
                            ? Answer.STRUCK
                            : confirmed.contains(entry.id()) ? Answer.CONFIRMED : Answer.ASSUMED))
            .toList(),
        asked.objections(),
        asked.matters().stream()
            .filter(each -> each.arisesDespite(struck))
            .map(
                each ->
                    new Matter(
                        each.key(),
                        each.kind(),
                        each.text(),
                        settlement(each, given),
                        each.requirements()))
            .toList());
  }

  /** Refuses to accept a revision over its objections without an equivalence. */
  static void requireEquivalence(Revision revision, Examination asked, String own, Round round) {
    if (asked.objections().isEmpty() || !own.isEmpty()) {
      return;
    }
    // Another discipline's equivalence may be older than a flag, so it does not count then.
    Optional<Objection> flag =
        asked.objections().stream().filter(each -> each.kind() == Objection.Kind.FLAG).findFirst();
    if (flag.isPresent() || round.joined(ReviewTask::equivalence).isEmpty()) {
      Objection first = flag.orElse(asked.objections().get(0));
      String cause =
          switch (first.kind()) {
            case FAILED_FINDING -> "The pre-check of %s fails.";
            case PROJECT_FIGURES -> "The pre-check of %s fails on the project's figures.";
            case EARLIER_FAILURE -> "No datasheet of %s clears an earlier failure.";
            case FLAG -> "The pre-check that %s rests on is out of date.";
          };
      int more = asked.objections().size() - 1;
      throw RefusedException.invalid(
          "%s %s%s To accept it, record why in an equivalence."
              .formatted(
                  cause.formatted(revision.name()),
                  first.text(),
                  more > 0 ? " And " + more + " more." : ""));
    }
  }

  private static String settlement(Matter matter, List<Answers> given) {
    return given.stream()
        .map(each -> each.settlements().getOrDefault(matter.key(), ""))
        .filter(word -> !word.isEmpty())
        .distinct()
        .collect(joining(" / "));
  }
}
