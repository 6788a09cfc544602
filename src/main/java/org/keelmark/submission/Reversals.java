package org.keelmark.submission;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Register;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A lead's ways back from an issued decision. Each has a reason, and erases nothing. */
@Service
@Transactional
public class Reversals {
  private final Register register;
  private final Hulls hulls;
  private final Revisions revisions;
  private final Objections objections;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Reversals(
      Register register,
      Hulls hulls,
      Revisions revisions,
      Objections objections,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.register = register;
    this.hulls = hulls;
    this.revisions = revisions;
    this.objections = objections;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  /** Whether {@link #reopen} is open to the actor, as far as the revision alone can tell. */
  public static boolean mayReopen(Actor actor, Revision revision) {
    return actor.is(Role.LEAD)
        && revision.status() == Revision.Status.DECIDED
        && (revision.isLatest() || revision.isInForce());
  }

  /** Sets the decision aside, and has the same revision reviewed and verified again. */
  public Revision reopen(Actor actor, UUID revisionId, @Nullable String reason) {
    Revision revision = revisions.lock(actor, revisionId);
    actor.require("reopen a decision", Role.LEAD);
    String why = Texts.paragraphs(reason, "The reason");
    if (revision.status() != Revision.Status.DECIDED) {
      throw RefusedException.conflict(
          "%s has no decision to reopen: its status is \"%s\"."
              .formatted(revision.name(), revision.status().label()));
    }
    List<UUID> counting =
        hulls.of(revision.projectId()).stream()
            .map(Hull::id)
            .filter(id -> revision.isLatestFor(id) || revision.isInForceFor(id))
            .toList();
    if (counting.isEmpty()) {
      throw RefusedException.conflict(
          "The decision on %s no longer counts for any hull. Reopen the revision that replaced it."
              .formatted(revision.name()));
    }
    Succession document = revisions.succession(revision);
    Optional<Revision> running =
        document
            .forAny(counting)
            .filter(each -> each.status() == Revision.Status.IN_REVIEW)
            .findFirst();
    if (running.isPresent()) {
      throw RefusedException.conflict(
          running.get().name() + " is under review. Have it decided first, or withdraw it.");
    }
    String was = revision.outcome().orElseThrow().label().toLowerCase(Locale.ROOT);
    revision.reopen(counting, clock.instant());
    document.settle();
    audit.record(
        actor.person(),
        revision.subject(),
        "revision.reopened",
        Audience.EVERYONE,
        "Reopened %s, which was %s, to be decided again: %s".formatted(revision.name(), was, why));
    events.publishEvent(
        new RevisionReopened(
            revisionId,
            revision.purpose(),
            revisions.disciplines(revision),
            revision.verdict().orElse(null)));
    events.publishEvent(new RevisionRevived(revision));
    return revision;
  }

  /** The earlier approvals that could hold again if this revision were withdrawn. */
  @Transactional(readOnly = true)
  public List<Revision> replacedBy(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    return revision.wasDecided()
        ? List.copyOf(revisions.succession(revision).replacedBy(revision).keySet())
        : List.of();
  }

  /** Puts the approvals that a withdrawn revision had replaced in force again. */
  public void reinstateBefore(Actor actor, UUID withdrawnId, @Nullable String reason) {
    Revision withdrawn = revisions.lock(actor, withdrawnId);
    actor.require("reinstate an approval", Role.LEAD);
    String why = Texts.paragraphs(reason, "The reason");
    if (withdrawn.status() != Revision.Status.WITHDRAWN
        || replacedBy(actor, withdrawnId).isEmpty()) {
      throw RefusedException.conflict(
          withdrawn.name() + " leaves no earlier approval to reinstate.");
    }
    revisions
        .succession(withdrawn)
        .replacedBy(withdrawn)
        .forEach(
            (earlier, hullIds) -> {
              boolean watched = earlier.isInForce();
              earlier.enforce(hullIds);
              audit.record(
                  actor.person(),
                  earlier.subject(),
                  "revision.reinstated",
                  Audience.EVERYONE,
                  "Reinstated %s in place of %s: %s"
                      .formatted(earlier.name(), withdrawn.name(), why));
              if (!watched && earlier.reappraisal().isEmpty()) {
                missedChange(earlier, withdrawn).ifPresent(doubt -> flag(actor, earlier, doubt));
              }
              events.publishEvent(new RevisionRevived(earlier));
            });
  }

  /** No change was held against an approval while it was out of force. */
  private Optional<String> missedChange(Revision earlier, Revision withdrawn) {
    Instant decided = earlier.decidedAt().orElseThrow();
    return Stream.of(
            objections.against(earlier).objections().stream()
                .filter(each -> each.kind() == Objection.Kind.PROJECT_FIGURES)
                .map(Objection::statement),
            register.named(earlier.projectId(), earlier.keptBy()).stream()
                .filter(entry -> entry.askedAt().isAfter(decided))
                .map(
                    entry -> "\"" + entry.title() + "\" has asked for more since it was approved."),
            withdrawn.reappraisal().stream()
                .map(flag -> "The revision that had replaced it was in doubt. " + flag))
        .flatMap(each -> each)
        .findFirst();
  }

  private void flag(Actor actor, Revision revision, String doubt) {
    revision.doubt(doubt);
    audit.record(
        actor.person(),
        revision.subject(),
        "reappraisal.raised",
        Audience.EVERYONE,
        revision.name() + " is to be re-appraised. " + doubt);
  }
}
