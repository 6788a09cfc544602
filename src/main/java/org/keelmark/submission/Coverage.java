package org.keelmark.submission;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Purpose;

/**
 * How far one requirement has come.
 *
 * @param revisions the last word of each document that it keeps; more than one of a document where
 *     the hulls differ
 * @param states what each of them contributes, by its id
 * @param hullsWithout the hulls for which it has no document at all
 */
public record Coverage(
    RegisterEntry entry,
    List<Revision> revisions,
    Map<UUID, State> states,
    List<UUID> hullsWithout) {
  /** A requirement with the latest revisions of its documents, taking all hulls alike. */
  public Coverage(RegisterEntry entry, List<Revision> revisions) {
    this(
        entry,
        revisions,
        revisions.stream().collect(toMap(Revision::id, State::of, (one, same) -> one)),
        List.of());
  }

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

  /** As {@link #of(List, List, Collection)}, for the hulls that the revisions name. */
  public static List<Coverage> of(List<RegisterEntry> register, List<Revision> latest) {
    return of(
        register,
        latest,
        latest.stream().flatMap(each -> each.hullIds().stream()).distinct().toList());
  }

  /**
   * How a register stands on these hulls together: as it does on the one that is furthest behind.
   *
   * @param history all of the project's submitted revisions
   */
  public static List<Coverage> of(
      List<RegisterEntry> register, List<Revision> history, Collection<UUID> hullIds) {
    Map<UUID, List<Succession>> kept = new HashMap<>();
    for (Succession document : Succession.of(history)) {
      document
          .keptBy(hullIds)
          .forEach(id -> kept.computeIfAbsent(id, key -> new ArrayList<>()).add(document));
    }
    return register.stream()
        .map(entry -> line(entry, kept.getOrDefault(entry.id(), List.of()), hullIds))
        .toList();
  }

  private static Coverage line(
      RegisterEntry entry, List<Succession> documents, Collection<UUID> hullIds) {
    Set<Revision> revisions = new LinkedHashSet<>();
    Map<UUID, State> states = new HashMap<>();
    List<UUID> without = new ArrayList<>(hullIds);
    for (Succession document : documents) {
      for (UUID hull : hullIds) {
        document
            .keptThrough(entry.id(), hull)
            .ifPresent(
                keeper -> {
                  Optional<Revision> word = document.lastWord(entry.id(), hull);
                  Revision shown = word.orElse(keeper);
                  State state =
                      word.map(each -> contribution(each, entry, hull)).orElse(State.NOT_SENT);
                  revisions.add(shown);
                  states.merge(shown.id(), state, BinaryOperator.minBy(Comparator.naturalOrder()));
                  without.remove(hull);
                });
      }
    }
    return new Coverage(entry, List.copyOf(revisions), Map.copyOf(states), List.copyOf(without));
  }

  /** An acceptance counts only for the requirements and hulls that it was given for. */
  private static State contribution(Revision word, RegisterEntry entry, UUID hull) {
    boolean counts = word.isInForceFor(hull) && word.keptBy().contains(entry.id());
    return !word.isFor(hull) || (word.wasAccepted() && !counts) ? State.NOT_SENT : State.of(word);
  }

  /**
   * A requirement is met only when every document that it keeps is. A waiver excuses a missing
   * document, never one that is returned, in doubt or under review.
   */
  public State state() {
    boolean waived = entry.waiver().isPresent();
    return Stream.concat(
            revisions.stream().map(this::stateOf),
            hullsWithout.stream().map(hull -> State.NOT_SENT))
        .filter(state -> !waived || !(state.isMet() || state == State.NOT_SENT))
        .min(Comparator.naturalOrder())
        .orElse(waived ? State.WAIVED : State.NOT_SENT);
  }

  /** What one document contributes. One that was only noted is not yet sent for approval. */
  public State stateOf(Revision latest) {
    State state = states.getOrDefault(latest.id(), State.of(latest));
    return state == State.NOTED && entry.purpose() == Purpose.APPROVAL ? State.NOT_SENT : state;
  }
}
