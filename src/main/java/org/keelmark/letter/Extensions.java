package org.keelmark.letter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ExtensionOrdered;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.ProjectAccess;
import org.keelmark.review.Comments;
import org.keelmark.review.Condition;
import org.keelmark.review.SisterConditions;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Extends approvals to a sister that they were not given for. */
@Service
@Transactional
public class Extensions {
  private final Database db;
  private final ProjectAccess access;
  private final Hulls hulls;
  private final Submissions submissions;
  private final SisterConditions conditions;
  private final SisterRules laterRules;
  private final Comments comments;
  private final LetterWriter writer;
  private final AuditTrail audit;

  Extensions(
      Database db,
      ProjectAccess access,
      Hulls hulls,
      Submissions submissions,
      SisterConditions conditions,
      SisterRules laterRules,
      Comments comments,
      LetterWriter writer,
      AuditTrail audit) {
    this.db = db;
    this.access = access;
    this.hulls = hulls;
    this.submissions = submissions;
    this.conditions = conditions;
    this.laterRules = laterRules;
    this.comments = comments;
    this.writer = writer;
    this.audit = audit;
  }

  /**
   * An approval that could be extended to her.
   *
   * @param shared whether it was sent for the whole series and still holds for all that it was
   *     given for
   */
  public record Candidate(Revision revision, boolean shared) {}

  /**
   * None waits for re-appraisal, is a concession to other hulls, or falls short of a later rule
   * that binds her.
   */
  @Transactional(readOnly = true)
  public List<Candidate> candidates(Actor actor, UUID hullId) {
    Hull hull = access.read(actor, Hull.class, hullId);
    actor.require("extend approvals", Role.LEAD);
    if (hull.isCancelled()) {
      return List.of();
    }
    List<UUID> building = hulls.of(hull.projectId()).stream().map(Hull::id).toList();
    return submissions.extensible(hull).stream()
        .filter(each -> each.reappraisal().isEmpty() && !isConcession(each))
        .filter(each -> !Collections.disjoint(each.inForceHullIds(), building))
        .filter(each -> laterRules.areMet(each, hull))
        .sorted(Comparator.comparing(Revision::number))
        .map(
            each ->
                new Candidate(
                    each,
                    each.scope().hulls().isEmpty()
                        && each.hullIds().stream()
                            .filter(building::contains)
                            .allMatch(each::isInForceFor)))
        .toList();
  }

  /** Issues one letter for the named revisions or, given null, for those that her sisters share. */
  public Letter extend(
      Actor actor, UUID hullId, @Nullable List<UUID> revisionIds, @Nullable String remark) {
    Hull hull = access.lock(actor, Hull.class, hullId);
    List<Candidate> candidates = candidates(actor, hullId);
    hull.requireOnOrder();
    List<Revision> chosen =
        revisionIds == null
            ? shared(candidates)
            : revisionIds.stream().distinct().map(id -> named(candidates, id, hull)).toList();
    if (chosen.isEmpty()) {
      throw RefusedException.invalid(
          "Choose at least one approval to extend to hull " + hull.number() + ".");
    }
    return issue(actor, hull, chosen, Texts.optionalParagraphs(remark, "The remark"));
  }

  @EventListener
  void on(ExtensionOrdered order) {
    List<Revision> shared = shared(candidates(order.lead(), order.hull().id()));
    if (!shared.isEmpty()) {
      issue(order.lead(), order.hull(), shared, "");
    }
  }

  private Letter issue(Actor actor, Hull hull, List<Revision> chosen, String remark) {
    // The newest first, so that a second approval of one document is refused and not replaced.
    List<Revision> ordered =
        chosen.stream()
            .sorted(
                Comparator.comparing(Revision::number)
                    .thenComparing(Revision::position, Comparator.reverseOrder()))
            .toList();
    List<Condition> hers = new ArrayList<>();
    for (Revision revision : ordered) {
      submissions.extend(revision, hull);
      audit.record(
          actor.person(),
          revision.subject(),
          "revision.extended",
          Audience.EVERYONE,
          "Extended the decision on %s to hull %s.".formatted(revision.name(), hull.number()));
      comments.extend(revision, hull);
      hers.addAll(conditions.extend(revision, hull));
    }
    return writer.extension(actor.person(), hull, ordered, hers, remark);
  }

  /** Two people accepted its failure for some hulls only, so a lead alone cannot for another. */
  private boolean isConcession(Revision revision) {
    return !revision.scope().hulls().isEmpty()
        && Letters.newest(db, revision.id())
            .filter(letter -> !letter.content().equivalences().isEmpty())
            .isPresent();
  }

  private static List<Revision> shared(List<Candidate> candidates) {
    return candidates.stream().filter(Candidate::shared).map(Candidate::revision).toList();
  }

  private static Revision named(List<Candidate> candidates, UUID id, Hull hull) {
    return candidates.stream()
        .map(Candidate::revision)
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                RefusedException.conflict(
                    "The revision %s cannot be extended to hull %s: it is not in force, waits for re-appraisal, rests on an equivalence for other hulls only, falls short of a later rule that binds her, or she has it already."
                        .formatted(id, hull.number())));
  }
}
