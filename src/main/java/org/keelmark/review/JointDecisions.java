package org.keelmark.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ProjectAccess;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Transmittal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Decides several documents of one transmittal in one act, each just as it would be alone. */
@Service
@Transactional
public class JointDecisions {
  /** A transmittal, with those of its revisions that the actor may decide now. */
  public record Waiting(Transmittal transmittal, List<Revision> revisions) {}

  private final Database db;
  private final ProjectAccess access;
  private final Reviews reviews;

  JointDecisions(Database db, ProjectAccess access, Reviews reviews) {
    this.db = db;
    this.access = access;
    this.reviews = reviews;
  }

  @Transactional(readOnly = true)
  public Waiting waiting(Actor actor, UUID transmittalId) {
    Transmittal transmittal = access.read(actor, Transmittal.class, transmittalId);
    actor.require("review a revision", Role.SURVEYOR, Role.LEAD);
    Map<Revision, List<ReviewTask>> tasks = new LinkedHashMap<>();
    db.list(
            Inbox.Item.class,
            Inbox.ITEMS
                + " where r.projectId = ?1 and r.transmittalId = ?2 and t.status = OPEN order by r.number",
            transmittal.projectId(),
            transmittalId)
        .forEach(
            item ->
                tasks.computeIfAbsent(item.revision(), key -> new ArrayList<>()).add(item.task()));
    tasks.values().removeIf(open -> new Round(open).reviewsFor(actor).isEmpty());
    return new Waiting(transmittal, List.copyOf(tasks.keySet()));
  }

  /**
   * Records the proposal for each revision: all of them, or none if one is refused.
   *
   * @return for each revision, what its letter will say was left unanswered
   */
  public Map<UUID, List<String>> decide(
      Actor actor, UUID transmittalId, Map<UUID, Proposal> proposals) {
    Transmittal transmittal = access.lock(actor, Transmittal.class, transmittalId);
    actor.require("review a revision", Role.SURVEYOR, Role.LEAD);
    if (proposals.isEmpty()) {
      throw RefusedException.invalid("Choose a decision for at least one document.");
    }
    Map<UUID, List<String>> warnings = new LinkedHashMap<>();
    proposals.forEach(
        (id, proposal) -> {
          Revision revision =
              db.find(Revision.class, id)
                  .filter(found -> found.transmittalId().filter(transmittalId::equals).isPresent())
                  .orElseThrow(
                      () ->
                          RefusedException.invalid(
                              "The revision "
                                  + id
                                  + " is not one of "
                                  + transmittal.number()
                                  + "."));
          try {
            warnings.put(id, reviews.propose(actor, id, Texts.given(proposal, "The decision")));
          } catch (RefusedException refusal) {
            throw new RefusedException(
                refusal.status(),
                "Nothing was recorded, because of %s. %s"
                    .formatted(revision.name(), refusal.getMessage()));
          }
        });
    return warnings;
  }
}
