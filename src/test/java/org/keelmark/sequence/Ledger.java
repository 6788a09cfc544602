package org.keelmark.sequence;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letter;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Purpose;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;

/**
 * What a reader of the letters would hold to be true, kept apart from the application's own books.
 */
final class Ledger {
  /** A document that a decision tied to a requirement on a hull. */
  record Owed(UUID revision, UUID document, UUID requirement, UUID hull) {}

  private record Approved(UUID revision, UUID hull) {}

  private final Map<UUID, Double> stated = new HashMap<>();
  private final Map<UUID, Set<UUID>> vouchers = new HashMap<>();
  private final Set<Owed> owed = new HashSet<>();
  private final Set<Approved> lettered = new HashSet<>();
  private final Set<Approved> holding = new HashSet<>();

  void stated(UUID revision, double power) {
    stated.put(revision, power);
  }

  /** The engine power on the revision's datasheet, if it has one. */
  Optional<Double> power(Revision revision) {
    return Optional.ofNullable(stated.get(revision.id()));
  }

  void vouched(UUID revision, Actor actor) {
    vouchers.computeIfAbsent(revision, id -> new HashSet<>()).add(actor.id());
  }

  /** Those who have spoken for lifting the flag; the count then starts again. */
  Set<UUID> takeVouchers(UUID revision) {
    return requireNonNullElse(vouchers.remove(revision), Set.of());
  }

  void released(UUID document, List<UUID> requirements) {
    owed.removeIf(
        each -> each.document().equals(document) && requirements.contains(each.requirement()));
  }

  List<UUID> documentsOwed(RegisterEntry entry, Hull hull) {
    return owed.stream()
        .filter(each -> each.requirement().equals(entry.id()) && each.hull().equals(hull.id()))
        .map(Owed::document)
        .toList();
  }

  void read(Letter letter, State now) {
    LetterContent content = letter.content();
    List<UUID> about =
        letter.revisionId() != null
            ? List.of(letter.revisionId())
            : content.extended().stream().map(LetterContent.Extended::revisionId).toList();
    for (Revision revision : about.stream().map(now::revision).toList()) {
      // The letter after a reopening replaces the first, also in what it strikes.
      owed.removeIf(
          each ->
              each.revision().equals(revision.id())
                  && revision.struckIds().contains(each.requirement()));
      for (Hull hull : content.hulls().stream().map(now::hull).toList()) {
        revision
            .keptBy()
            .forEach(
                entry ->
                    owed.add(new Owed(revision.id(), revision.documentId(), entry, hull.id())));
        if (!content.outcome().equals(Decision.RETURNED.label())) {
          holding.removeIf(
              each ->
                  each.hull().equals(hull.id())
                      && replaces(revision, now.revision(each.revision())));
          holding.add(new Approved(revision.id(), hull.id()));
          lettered.add(new Approved(revision.id(), hull.id()));
        }
      }
    }
  }

  /** It was withdrawn or reopened, and its letters count no longer. */
  void setAside(Revision revision) {
    holding.removeIf(each -> each.revision().equals(revision.id()));
    lettered.removeIf(each -> each.revision().equals(revision.id()));
  }

  /** A lead can bring back only what a letter gave. */
  void reinstated(Revision revision, UUID hull) {
    if (lettered.contains(new Approved(revision.id(), hull))) {
      holding.add(new Approved(revision.id(), hull));
    }
  }

  List<Revision> approvedFor(Hull hull, State now) {
    return now.revisions().stream()
        .filter(each -> holding.contains(new Approved(each.id(), hull.id())))
        .toList();
  }

  private static boolean replaces(Revision later, Revision earlier) {
    return later.documentId().equals(earlier.documentId())
        && later.position() > earlier.position()
        && (later.purpose() == Purpose.APPROVAL || earlier.purpose() == Purpose.INFORMATION);
  }
}
