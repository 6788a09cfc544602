package org.keelmark.notation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.review.Comment;
import org.keelmark.review.SiteLine;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What waits for the site surveyor. */
@Service
@Transactional(readOnly = true)
public class SiteWork {
  /** A hull with the number of its open survey items, site comments and evidence to assess. */
  public record Visit(
      Project project, Hull hull, long surveyItems, long siteComments, long evidence) {}

  /** A hull's line of a comment to the site surveyor. */
  public record Line(SiteLine line, Comment comment, Revision revision) {}

  private static final String SURVEYS =
      "from HullSurvey w where w.status = OPEN and not w.dropped and w.hullId";
  private static final String LINES = "from SiteLine w where w.closedAt is null and w.hull.id";
  private static final String EVIDENCE =
      "from Condition w where w.status = EVIDENCE_GIVEN and w.hull.id";

  private final Database db;
  private final ProjectAccess access;

  SiteWork(Database db, ProjectAccess access) {
    this.db = db;
    this.access = access;
  }

  /** The hulls on which something is open. */
  public Paged<Visit> visits(Actor actor, String search, Paging paging) {
    actor.require("see the work on site", Role.SITE_SURVEYOR, Role.LEAD);
    String busy =
        Stream.of(SURVEYS, LINES, EVIDENCE)
            .map(from -> "exists (select 1 " + from + " = h.id)")
            .collect(joining(" or ", "(", ")"));
    Paged<Hull> page = HullSearch.page(db, actor, search, busy, paging);
    Map<UUID, Project> projects = HullSearch.projects(db, page.items());
    Map<UUID, Long> surveys = counts("w.hullId", SURVEYS, page.items());
    Map<UUID, Long> lines = counts("w.hull.id", LINES, page.items());
    Map<UUID, Long> evidence = counts("w.hull.id", EVIDENCE, page.items());
    return page.map(
        hull ->
            new Visit(
                requireNonNull(projects.get(hull.projectId())),
                hull,
                surveys.getOrDefault(hull.id(), 0L),
                lines.getOrDefault(hull.id(), 0L),
                evidence.getOrDefault(hull.id(), 0L)));
  }

  /** The hull's open lines. */
  public List<Line> lines(Actor actor, UUID hullId) {
    return db.list(
        Line.class,
        "select l, c, r from SiteLine l join Comment c on c.id = l.commentId join Revision r on r.id = c.revisionId"
            + " where l.hull = ?1 and l.closedAt is null order by c.number",
        access.read(actor, Hull.class, hullId));
  }

  private Map<UUID, Long> counts(String hullId, String from, List<Hull> hulls) {
    return db
        .list(
            Object[].class,
            "select " + hullId + ", count(*) " + from + " in ?1 group by " + hullId,
            hulls.stream().map(Hull::id).toList())
        .stream()
        .collect(toMap(row -> (UUID) row[0], row -> (Long) row[1]));
  }
}
