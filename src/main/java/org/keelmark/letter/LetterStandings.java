package org.keelmark.letter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.letter.LetterStanding.Line;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.Hull;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Works out what letters are worth today. A revision's row can only ever make that less than the
 * letter says.
 */
@Component
@Transactional(readOnly = true)
class LetterStandings {
  private final Database db;

  LetterStandings(Database db) {
    this.db = db;
  }

  /** By the id of each letter. */
  public Map<UUID, LetterStanding> of(List<Letter> letters) {
    Map<UUID, LetterStanding> standings = new HashMap<>();
    letters.stream()
        .collect(groupingBy(Letter::projectId))
        .forEach(
            (projectId, its) -> {
              Reading reading = read(projectId, its);
              its.forEach(letter -> standings.put(letter.id(), reading.of(letter)));
            });
    return standings;
  }

  private Reading read(UUID projectId, List<Letter> letters) {
    List<UUID> revisionIds =
        letters.stream().flatMap(LetterStandings::revisionsOf).distinct().toList();
    List<Revision> revisions = db.list(Revision.class, "from Revision where id in ?1", revisionIds);
    List<UUID> documentIds = revisions.stream().map(Revision::documentId).distinct().toList();
    Lineage lineage =
        new Lineage(
            db.list(
                Lineage.Act.class,
                "select position, hash, action, documentId, revisionId from AuditEntry where projectId = ?1 and action in ?2 and (documentId is null or documentId in ?3) order by position",
                projectId,
                Lineage.ACTIONS,
                documentIds),
            db
                .list(
                    Letter.class,
                    "from Letter where projectId = ?1 and (revisionId is null or revisionId in (select r.id from Revision r where r.documentId in ?2))",
                    projectId,
                    documentIds)
                .stream()
                .map(Letter::content)
                .toList());
    return new Reading(
        lineage,
        revisions.stream().collect(toMap(Revision::id, each -> each)),
        db.list(Hull.class, "from Hull where projectId = ?1 order by number", projectId));
  }

  private static Stream<UUID> revisionsOf(Letter letter) {
    return letter.revisionId() == null
        ? letter.content().extended().stream().map(LetterContent.Extended::revisionId)
        : Stream.of(letter.revisionId());
  }

  private record Reading(Lineage lineage, Map<UUID, Revision> revisions, List<Hull> hulls) {
    LetterStanding of(Letter letter) {
      UUID revisionId = letter.revisionId();
      List<Line> lines =
          revisionId == null
              ? ofExtension(letter.content())
              : ofDecision(letter.content(), requireNonNull(revisions.get(revisionId)));
      Set<Validity> all =
          lines.stream()
              .map(Line::today)
              .collect(Collectors.toCollection(() -> EnumSet.noneOf(Validity.class)));
      boolean plain =
          revisionId != null
              && all.size() == 1
              && lines.size() == hulls.size()
              && lines.stream().allMatch(line -> line.letter().isEmpty());
      return new LetterStanding(overall(all), lines, plain);
    }

    private static Validity overall(Set<Validity> all) {
      if (all.isEmpty() || all.contains(Validity.UNCONFIRMED)) {
        return Validity.UNCONFIRMED;
      }
      if (all.size() > 1) {
        all.remove(Validity.HULL_CANCELLED);
      }
      if (all.contains(Validity.CURRENT)) {
        all.remove(Validity.NOTED);
      }
      return all.size() > 1 && all.stream().anyMatch(Validity::stands)
          ? Validity.MIXED
          : all.iterator().next();
    }

    private List<Line> ofDecision(LetterContent letter, Revision revision) {
      List<LetterContent> extensions =
          isLast(letter.number(), revision) ? lineage.extensions(revision.id()) : List.of();
      List<Line> lines = new ArrayList<>();
      for (Hull hull : hulls) {
        Optional<String> extension =
            extensions.stream()
                .filter(each -> each.hullIds().contains(hull.id()))
                .map(LetterContent::number)
                .findFirst();
        boolean named =
            letter.hullIds().isEmpty()
                ? revision.isFor(hull.id())
                : letter.hullIds().contains(hull.id());
        if (named || extension.isPresent()) {
          lines.add(
              new Line(
                  hull.id(),
                  hull.number(),
                  extension.orElse(""),
                  standing(letter.number(), revision, hull)));
        }
      }
      return lines;
    }

    private List<Line> ofExtension(LetterContent letter) {
      return hulls.stream()
          .filter(hull -> letter.hullIds().contains(hull.id()))
          .flatMap(
              hull ->
                  letter.extended().stream()
                      .map(
                          each ->
                              new Line(
                                  hull.id(),
                                  hull.number(),
                                  each.letter(),
                                  standing(
                                      each.letter(),
                                      requireNonNull(revisions.get(each.revisionId())),
                                      hull))))
          .toList();
    }

    private Validity standing(String number, Revision revision, Hull hull) {
      Decision signed = lineage.outcome(revision.id()).orElse(null);
      if (signed == null) {
        return Validity.UNCONFIRMED;
      }
      if (!isLast(number, revision)) {
        return Validity.REPLACED;
      }
      if (revision.status() == Revision.Status.IN_REVIEW && revision.isFor(hull.id())) {
        return Validity.REOPENED;
      }
      if (!signed.isAccepted()) {
        return Validity.RETURNED;
      }
      if (revision.status() == Revision.Status.WITHDRAWN || lineage.isWithdrawn(revision.id())) {
        return Validity.WITHDRAWN;
      }
      if (hull.isCancelled()) {
        return Validity.HULL_CANCELLED;
      }
      if (!revision.isInForceFor(hull.id()) || !lineage.allows(revision.id(), hull.id())) {
        return Validity.SUPERSEDED;
      }
      if (revision.reappraisal().isPresent() || lineage.isFlagged(revision.id())) {
        return Validity.REAPPRAISAL;
      }
      return signed == Decision.NOTED ? Validity.NOTED : Validity.CURRENT;
    }

    private boolean isLast(String number, Revision revision) {
      return lineage.letter(revision.id()).filter(last -> last.number().equals(number)).isPresent();
    }
  }
}
