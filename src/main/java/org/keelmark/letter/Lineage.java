package org.keelmark.letter;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.pdf.LetterContent;
import org.keelmark.submission.Decision;

/**
 * What the letters and the record say of some documents, without a look at the revisions' own rows.
 * The public page and {@code verify} hold those rows to it.
 */
public final class Lineage {
  /** The acts that it needs of the record. */
  public static final Set<String> ACTIONS =
      Set.of(
          "revision.submitted",
          "decision.issued",
          "letter.issued",
          "hull.extended",
          "revision.withdrawn",
          "revision.reopened",
          "revision.reinstated",
          "reappraisal.raised",
          "reappraisal.lifted");

  /** An entry of the record. */
  public record Act(
      Long position,
      String hash,
      String action,
      @Nullable UUID documentId,
      @Nullable UUID revisionId) {}

  /** A letter's word on one revision, at its place in the record. */
  private record Word(long position, UUID revisionId, LetterContent letter) {
    boolean names(@Nullable UUID hullId) {
      return letter.hullIds().isEmpty() || letter.hullIds().contains(hullId);
    }
  }

  private final Map<UUID, List<Act>> acts = new HashMap<>();
  private final Map<UUID, Set<UUID>> documents = new HashMap<>();
  private final Map<UUID, List<Word>> decisions = new HashMap<>();
  private final Map<UUID, List<Word>> extensions = new HashMap<>();

  /**
   * The acts are in the record's order. A letter counts only through the entry whose hash it
   * prints.
   */
  public Lineage(List<Act> record, List<LetterContent> letters) {
    Map<String, LetterContent> byHead =
        letters.stream()
            .collect(toMap(LetterContent::auditHead, each -> each, (one, other) -> one));
    for (Act act : record) {
      LetterContent letter = byHead.get(act.hash());
      UUID revisionId = act.revisionId();
      if (revisionId != null && act.documentId() != null) {
        listOf(acts, revisionId).add(act);
        documents.computeIfAbsent(act.documentId(), key -> new HashSet<>()).add(revisionId);
        if (letter != null) {
          listOf(decisions, revisionId).add(new Word(act.position(), revisionId, letter));
        }
      } else if (letter != null) {
        letter
            .extended()
            .forEach(
                each ->
                    listOf(extensions, each.revisionId())
                        .add(new Word(act.position(), each.revisionId(), letter)));
      }
    }
  }

  /** The revision's last letter. */
  public Optional<LetterContent> letter(UUID revisionId) {
    return decision(revisionId).map(Word::letter);
  }

  /** What its last letter decided. */
  public Optional<Decision> outcome(UUID revisionId) {
    return letter(revisionId).flatMap(Lineage::outcome);
  }

  /**
   * Whether this is the text of the entry that issued a letter of release 0.1.0, which sealed none.
   */
  public static boolean announces(String entry, LetterContent letter) {
    return entry.startsWith(
        "Issued the decision on %s rev. %s: %s."
            .formatted(
                letter.drawingNumber(),
                letter.revision(),
                letter.outcome().toLowerCase(Locale.ROOT)));
  }

  private static Optional<Decision> outcome(LetterContent letter) {
    return Stream.of(Decision.values())
        .filter(each -> each.label().equals(letter.outcome()))
        .findFirst();
  }

  /** The letters that extend its last decision to further hulls. */
  List<LetterContent> extensions(UUID revisionId) {
    return grants(revisionId).skip(1).map(Word::letter).toList();
  }

  public boolean isWithdrawn(UUID revisionId) {
    return last(revisionId, "revision.withdrawn") > last(revisionId, "decision.issued");
  }

  public boolean isReopened(UUID revisionId) {
    return last(revisionId, "revision.reopened") > last(revisionId, "decision.issued");
  }

  public boolean isFlagged(UUID revisionId) {
    return last(revisionId, "reappraisal.raised")
        > Math.max(last(revisionId, "reappraisal.lifted"), last(revisionId, "decision.issued"));
  }

  /**
   * Whether a letter accepted it for the hull, and nothing on record has ended that. Null is any
   * hull of release 0.1.0.
   */
  public boolean allows(UUID revisionId, @Nullable UUID hullId) {
    Decision outcome = outcome(revisionId).filter(Decision::isAccepted).orElse(null);
    long granted =
        grants(revisionId)
            .filter(word -> word.names(hullId))
            .mapToLong(Word::position)
            .max()
            .orElse(0);
    if (outcome == null || granted == 0 || isWithdrawn(revisionId) || isReopened(revisionId)) {
      return false;
    }
    long since = Math.max(granted, last(revisionId, "revision.reinstated"));
    return successors(revisionId)
        .flatMap(
            other ->
                Stream.concat(
                    listOf(decisions, other).stream(), listOf(extensions, other).stream()))
        .filter(word -> word.position() > since && word.names(hullId))
        .flatMap(word -> outcome(word.letter()).or(() -> outcome(word.revisionId())).stream())
        .noneMatch(
            later -> later.isAccepted() && (later != Decision.NOTED || outcome == Decision.NOTED));
  }

  /** The document's revisions that were submitted after this one. */
  private Stream<UUID> successors(UUID revisionId) {
    Act first = listOf(acts, revisionId).get(0);
    return documents.getOrDefault(first.documentId(), Set.of()).stream()
        .filter(other -> listOf(acts, other).get(0).position() > first.position());
  }

  /** Its last decision, then the extensions of that. */
  private Stream<Word> grants(UUID revisionId) {
    return decision(revisionId).stream()
        .flatMap(
            decided ->
                Stream.concat(
                    Stream.of(decided),
                    listOf(extensions, revisionId).stream()
                        .filter(word -> word.position() > decided.position())));
  }

  private Optional<Word> decision(UUID revisionId) {
    return listOf(decisions, revisionId).stream().reduce((earlier, later) -> later);
  }

  private long last(UUID revisionId, String action) {
    return listOf(acts, revisionId).stream()
        .filter(act -> act.action().equals(action))
        .mapToLong(Act::position)
        .max()
        .orElse(0);
  }

  private static <T> List<T> listOf(Map<UUID, List<T>> lists, UUID key) {
    return lists.computeIfAbsent(key, any -> new ArrayList<>());
  }
}
