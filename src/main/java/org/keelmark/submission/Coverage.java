package org.keelmark.submission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Purpose;

/**
 * How far one requirement has come.
 *
 * @param revisions the latest revision of each document that covers it
 */
public record Coverage(RegisterEntry entry, List<Revision> revisions) {

  /** The states, from the one that most needs attention. */
  public enum State implements Choice {
    RETURNED,
    /** Approved, but a later change has put the approval in doubt. */
    REAPPRAISAL,
    NOT_SENT,
    IN_REVIEW,
    APPROVED,
    NOTED,
    WAIVED;

    @Override
    public String label() {
      return this == REAPPRAISAL ? "To be re-appraised" : Choice.super.label();
    }

    /** Whether nothing more is needed. */
    public boolean isMet() {
      return this == APPROVED || this == NOTED || this == WAIVED;
    }

    /** What a document's latest revision contributes. */
    public static State of(Revision latest) {
      if (latest.status() == Revision.Status.IN_REVIEW) {
        return IN_REVIEW;
      }
      if (!latest.isInForce()) {
        return latest.outcome().equals(Optional.of(Decision.RETURNED)) ? RETURNED : NOT_SENT;
      }
      if (latest.reappraisal().isPresent()) {
        return REAPPRAISAL;
      }
      return latest.outcome().equals(Optional.of(Decision.NOTED)) ? NOTED : APPROVED;
    }
  }

  /** Pairs a register with the latest revisions of the project's documents. */
  public static List<Coverage> of(List<RegisterEntry> register, List<Revision> latest) {
    Map<UUID, List<Revision>> byEntry = new HashMap<>();
    for (Revision revision : latest) {
      revision
          .requirementIds()
          .forEach(id -> byEntry.computeIfAbsent(id, key -> new ArrayList<>()).add(revision));
    }
    return register.stream()
        .map(entry -> new Coverage(entry, byEntry.getOrDefault(entry.id(), List.of())))
        .toList();
  }

  /**
   * A requirement is met only when every document that covers it is. A waiver excuses a missing
   * document, never one that is returned, in doubt or under review.
   */
  public State state() {
    boolean waived = entry.waiver().isPresent();
    return revisions.stream()
        .map(this::stateOf)
        .filter(state -> !waived || !(state.isMet() || state == State.NOT_SENT))
        .min(Comparator.naturalOrder())
        .orElse(waived ? State.WAIVED : State.NOT_SENT);
  }

  /** What one document contributes. One that was only noted is not yet sent for approval. */
  public State stateOf(Revision latest) {
    State state = State.of(latest);
    return state == State.NOTED && entry.purpose() == Purpose.APPROVAL ? State.NOT_SENT : state;
  }
}
