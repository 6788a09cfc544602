package org.keelmark.submission;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Purpose;

/**
 * A document's submitted revisions, the newest first, and how they follow each other on each hull.
 */
record Succession(List<Revision> revisions) {
  Succession {
    revisions =
        revisions.stream().sorted(Comparator.comparingInt(Revision::position).reversed()).toList();
  }

  /** The documents of these revisions, in the order in which they first appear. */
  static List<Succession> of(List<Revision> revisions) {
    return revisions.stream()
        .collect(groupingBy(Revision::documentId, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Succession::new)
        .toList();
  }

  /** Marks, for each hull, the newest revision that is under review or decided. */
  void settle() {
    Set<UUID> taken = new HashSet<>();
    for (Revision revision : revisions) {
      revision.leadFor(
          stands(revision) ? revision.hullIds().stream().filter(taken::add).toList() : List.of());
    }
  }

  /** An approval replaces all before it on its hulls; a noting replaces only other notings. */
  void replaceBy(Revision accepted) {
    before(accepted)
        .filter(earlier -> !isNoted(accepted) || isNoted(earlier))
        .forEach(earlier -> earlier.lapse(accepted.hullIds()));
  }

  /** The approvals that this revision stands in the way of, with the hulls of each. */
  Map<Revision, List<UUID>> replacedBy(Revision revision) {
    Map<Revision, List<UUID>> replaced = new LinkedHashMap<>();
    for (UUID hull : revision.hullIds()) {
      boolean overtaken =
          revisions.stream()
              .anyMatch(
                  later ->
                      later.position() > revision.position()
                          && later.isInForceFor(hull)
                          && (!isNoted(later) || isNoted(revision)));
      before(revision)
          .filter(
              earlier ->
                  earlier.wasAccepted()
                      && earlier.isFor(hull)
                      && isNoted(earlier) == (revision.purpose() == Purpose.INFORMATION))
          .findFirst()
          .filter(earlier -> !overtaken && !earlier.isInForceFor(hull))
          .filter(
              earlier ->
                  before(revision)
                      .noneMatch(
                          between ->
                              between.position() > earlier.position()
                                  && between.isInForceFor(hull)))
          .ifPresent(
              earlier -> replaced.computeIfAbsent(earlier, key -> new ArrayList<>()).add(hull));
    }
    return replaced;
  }

  /** The newest revision on whose account the requirement keeps the document for the hull. */
  Optional<Revision> keptThrough(UUID entryId, UUID hullId) {
    return revisions.stream()
        .filter(each -> each.keptBy().contains(entryId) && each.hulls().asked().contains(hullId))
        .findFirst();
  }

  /** The requirements that keep the document for any of these hulls. */
  List<UUID> keptBy(Collection<UUID> hullIds) {
    return revisions.stream()
        .filter(each -> !Collections.disjoint(each.hulls().asked(), hullIds))
        .flatMap(each -> each.keptBy().stream())
        .distinct()
        .toList();
  }

  /**
   * The revision that says how the document stands for a requirement on a hull. One that was noted
   * for something else says nothing, and nor does a review that came to nothing. But a decision
   * that was set aside is not undone by ending its second review.
   */
  Optional<Revision> lastWord(UUID entryId, UUID hullId) {
    return revisions.stream()
        .filter(each -> speaksFor(each, hullId))
        .filter(each -> !isNoted(each) || each.keptBy().contains(entryId))
        .findFirst();
  }

  /** The revisions before this one, the newest first. */
  Stream<Revision> before(Revision revision) {
    return revisions.stream().filter(each -> each.position() < revision.position());
  }

  /** Those for any of these hulls, the newest first. */
  Stream<Revision> forAny(Collection<UUID> hullIds) {
    return revisions.stream().filter(each -> !Collections.disjoint(each.hullIds(), hullIds));
  }

  /** A return also holds back a hull that it was sent for and that its letter does not name. */
  private static boolean speaksFor(Revision revision, UUID hullId) {
    boolean concerned =
        revision.outcome().equals(Optional.of(Decision.RETURNED))
            ? revision.hulls().asked().contains(hullId)
            : revision.isFor(hullId);
    return (stands(revision) && concerned) || revision.wasCutShortFor(hullId);
  }

  static boolean stands(Revision revision) {
    return revision.status() == Revision.Status.IN_REVIEW
        || revision.status() == Revision.Status.DECIDED;
  }

  private static boolean isNoted(Revision revision) {
    return revision.outcome().equals(Optional.of(Decision.NOTED));
  }
}
