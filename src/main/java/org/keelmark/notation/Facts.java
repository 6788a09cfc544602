package org.keelmark.notation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.project.Hull;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Comment;
import org.keelmark.review.Condition;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revision;

/** What is known about some hulls and their projects, read in a fixed number of queries. */
final class Facts {
  /** A comment or condition, with the revision that it was issued on, if any. */
  record Issued<T>(T item, @Nullable Revision revision) {
    /**
     * Whether it is on the ship herself, or its document serves any of the entries or did so when
     * it was issued.
     */
    boolean concerns(Set<UUID> entryIds, Set<UUID> documentIds) {
      return revision == null
          || documentIds.contains(revision.documentId())
          || !Collections.disjoint(revision.requirementIds(), entryIds);
    }

    String reference() {
      return revision == null ? "" : revision.name();
    }
  }

  private final Map<UUID, List<RegisterEntry>> entries;
  private final Map<UUID, List<Revision>> history;
  private final Map<UUID, Instant> flaggedAt;
  private final Map<UUID, List<Issued<Comment>>> designerComments;
  private final Map<UUID, List<Issued<Comment>>> siteComments;
  private final Map<UUID, List<Issued<Condition>>> conditions;
  private final Map<UUID, List<HullSurvey>> surveys;
  private final Map<UUID, List<Assignment>> assignments;

  Facts(Database db, List<Hull> hulls) {
    List<UUID> projectIds = hulls.stream().map(Hull::projectId).distinct().toList();
    List<UUID> hullIds = hulls.stream().map(Hull::id).toList();
    entries =
        db
            .list(
                RegisterEntry.class,
                "from RegisterEntry where projectId in ?1 and not dropped order by purpose, position",
                projectIds)
            .stream()
            .collect(groupingBy(RegisterEntry::projectId));
    history =
        db
            .list(
                Revision.class,
                "from Revision where projectId in ?1 and documentId is not null order by number",
                projectIds)
            .stream()
            .collect(groupingBy(Revision::projectId));
    List<UUID> flagged =
        history.values().stream()
            .flatMap(List::stream)
            .filter(each -> each.isInForce() && each.reappraisal().isPresent())
            .map(Revision::id)
            .toList();
    flaggedAt =
        flagged.isEmpty()
            ? Map.of()
            : db
                .list(
                    Object[].class,
                    "select revisionId, max(happenedAt) from AuditEntry where projectId in ?1 and revisionId in ?2"
                        + " and action = 'reappraisal.raised' group by revisionId",
                    projectIds,
                    flagged)
                .stream()
                .collect(toMap(row -> (UUID) row[0], row -> (Instant) row[1]));
    designerComments =
        issued(
            db,
            Comment.class,
            "select c.projectId, c, r from Comment c join Revision r on r.id = c.revisionId"
                + " where c.projectId in ?1 and c.kind = DESIGNER and c.status in (OPEN, ANSWERED) order by c.number",
            projectIds);
    siteComments =
        issued(
            db,
            Comment.class,
            "select l.hull.id, c, r from SiteLine l join Comment c on c.id = l.commentId join Revision r on r.id = c.revisionId"
                + " where l.hull.id in ?1 and l.closedAt is null order by c.number",
            hullIds);
    conditions =
        issued(
            db,
            Condition.class,
            "select c.hull.id, c, r from Condition c left join Revision r on r.id = c.revisionId"
                + " where c.hull.id in ?1 and c.status in (OPEN, EVIDENCE_GIVEN, HANDED_OVER) order by c.dueDate nulls last, c.number",
            hullIds);
    surveys =
        db
            .list(
                HullSurvey.class,
                "from HullSurvey where hullId in ?1 and status = OPEN and not dropped order by position",
                hullIds)
            .stream()
            .collect(groupingBy(HullSurvey::hullId));
    assignments =
        db.list(Assignment.class, "from Assignment where hull.id in ?1", hullIds).stream()
            .collect(groupingBy(each -> each.hull().id()));
  }

  List<Coverage> coverage(Hull hull) {
    return Coverage.of(
        entries.getOrDefault(hull.projectId(), List.of()),
        history.getOrDefault(hull.projectId(), List.of()),
        List.of(hull.id()));
  }

  /** When the revision came into its present status, or was flagged for re-appraisal. */
  Instant since(Revision revision) {
    return flaggedAt.getOrDefault(revision.id(), revision.changedAt());
  }

  List<Issued<Comment>> designerComments(Hull hull) {
    return designerComments.getOrDefault(hull.projectId(), List.of()).stream()
        .filter(each -> each.item().isFor(hull.id()))
        .toList();
  }

  List<Issued<Comment>> siteComments(Hull hull) {
    return siteComments.getOrDefault(hull.id(), List.of());
  }

  List<Issued<Condition>> conditions(Hull hull) {
    return conditions.getOrDefault(hull.id(), List.of());
  }

  List<HullSurvey> openSurveys(Hull hull) {
    return surveys.getOrDefault(hull.id(), List.of());
  }

  Optional<Assignment> assignment(Hull hull, String notationId) {
    return assignments.getOrDefault(hull.id(), List.of()).stream()
        .filter(each -> each.notation().equals(notationId))
        .findFirst();
  }

  /** Groups the rows of a query for a key, an item and its revision. */
  private static <T> Map<UUID, List<Issued<T>>> issued(
      Database db, Class<T> type, String query, List<UUID> ids) {
    return db.list(Object[].class, query, ids).stream()
        .collect(
            groupingBy(
                row -> (UUID) row[0],
                mapping(row -> new Issued<>(type.cast(row[1]), (Revision) row[2]), toList())));
  }
}
