package org.keelmark.submission;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.springframework.stereotype.Component;

/** A yard must not be able to make a requirement read as met by taking a setback away. */
@Component
class YardWithdrawals {
  private final ProjectAccess access;
  private final Register register;
  private final Hulls hulls;
  private final Revisions revisions;

  YardWithdrawals(ProjectAccess access, Register register, Hulls hulls, Revisions revisions) {
    this.access = access;
    this.register = register;
    this.hulls = hulls;
    this.revisions = revisions;
  }

  /** As far as the revision alone can tell. */
  static boolean isOpenTo(Actor actor, Project project, Revision revision) {
    return revision.isCurrent() && !isReopened(revision) && answersFor(actor, project, revision);
  }

  /** Runs the withdrawal in the caller's transaction, which a refusal rolls back. */
  void guard(Actor actor, Revision revision, Runnable withdrawal) {
    requireYardMayWithdraw(actor, revision);
    boolean decided = revision.wasDecided();
    Set<List<UUID>> metBefore = decided ? met(revision.projectId()) : Set.of();
    withdrawal.run();
    if (decided && !metBefore.containsAll(met(revision.projectId()))) {
      throw onlyTheLead(revision, "a requirement would then count as met");
    }
  }

  /** Each requirement that is met on a hull, as the ids of the two. */
  private Set<List<UUID>> met(UUID projectId) {
    List<RegisterEntry> entries = register.of(projectId);
    List<Revision> history = revisions.history(projectId);
    return hulls.of(projectId).stream()
        .flatMap(
            hull ->
                Coverage.of(entries, history, List.of(hull.id())).stream()
                    .filter(line -> line.state().isMet())
                    .map(line -> List.of(line.entry().id(), hull.id())))
        .collect(toSet());
  }

  private static boolean isReopened(Revision revision) {
    return revision.wasReopened() && revision.status() == Revision.Status.IN_REVIEW;
  }

  /** A guest answers only for what its own organisation sent. */
  private static boolean answersFor(Actor actor, Project project, Revision revision) {
    return project.isBuiltBy(actor)
        || (actor.is(Role.YARD) && revision.organisationId().equals(actor.organisationId()));
  }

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
    if (sharesRequirement) {
      throw onlyTheLead(
          revision, "the other documents of its requirement would then count as complete");
    }
    if (revision.standsReturned() || isReopened(revision)) {
      throw onlyTheLead(
          revision, isReopened(revision) ? "it is being decided again" : "it was returned");
    }
  }

  private static RefusedException onlyTheLead(Revision revision, String cause) {
    return RefusedException.forbidden(
        "Only the lead may withdraw %s, as %s. Send a new revision, or ask the lead."
            .formatted(revision.name(), cause));
  }
}
