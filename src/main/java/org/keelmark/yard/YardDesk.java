package org.keelmark.yard;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Paging;
import org.keelmark.core.Tags;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Comment;
import org.keelmark.review.Condition;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What lies with a yard, across all of its projects. */
@Service
@Transactional(readOnly = true)
public class YardDesk {
  /** The most lines of each list. */
  public static final int MOST = 100;

  /** A revision or a draft, with its project. */
  public record RevisionLine(Revision revision, Project project) {}

  /** A comment that waits for the yard's answer. */
  public record CommentLine(Comment comment, Revision revision, Project project) {}

  /** A condition that the yard must meet. One on the ship herself has no revision. */
  public record ConditionLine(Condition condition, @Nullable Revision revision, Project project) {}

  /** A project with requirements that nothing has been sent for. */
  public record Unsent(Project project, long requirements) {}

  /** Each list has the longest waiting, or the soonest due, first. */
  public record Work(
      List<RevisionLine> drafts,
      List<RevisionLine> returned,
      List<CommentLine> unanswered,
      List<ConditionLine> due,
      List<Unsent> unsent) {}

  private static final Paging FIRST = new Paging(0, MOST);

  private final Database db;

  YardDesk(Database db) {
    this.db = db;
  }

  public Work of(Actor actor) {
    actor.require("see the yard's desk", Role.YARD);
    // A condition of class outlasts the archiving of its project.
    String seen = ProjectAccess.visible(actor, "p.id");
    String visible = seen + " and not p.archived";
    String revisions =
        "select r, p from Revision r join Project p on p.id = r.projectId where " + visible;
    String threads =
        "select c, r, p from %s c left join Revision r on r.id = c.revisionId join Project p on p.id = c.projectId where ";
    return new Work(
        db.list(
            RevisionLine.class,
            FIRST,
            revisions + " and r.status = DRAFT and r.organisationId = ?1 order by r.changedAt",
            actor.organisationId()),
        db.list(
            RevisionLine.class,
            FIRST,
            revisions
                + " and r.latest and (r.outcome = RETURNED or r.reappraisal is not null) order by r.changedAt"),
        db.list(
            CommentLine.class,
            FIRST,
            threads.formatted("Comment")
                + visible
                + " and c.kind = DESIGNER and c.status = OPEN order by c.changedAt"),
        db.list(
            ConditionLine.class,
            FIRST,
            threads.formatted("Condition")
                + seen
                + " and c.party = YARD and c.status = OPEN order by c.dueDate nulls last"),
        unsent(visible));
  }

  private List<Unsent> unsent(String visible) {
    List<Project> projects =
        db.list(
            Project.class, FIRST, "from Project p where " + visible + " order by p.number desc");
    List<UUID> ids = projects.stream().map(Project::id).toList();
    Set<String> sent =
        db
            .list(
                Object[].class,
                "select distinct requirements, struck, released from Revision where projectId in ?1 and latest",
                ids)
            .stream()
            .flatMap(
                row ->
                    Tags.split((String) row[0]).stream()
                        .filter(id -> !(row[1] + "," + row[2]).contains(id)))
            .collect(toSet());
    Map<UUID, Long> counts =
        db
            .list(
                RegisterEntry.class,
                "from RegisterEntry where projectId in ?1 and waiver is null and not dropped",
                ids)
            .stream()
            .filter(entry -> !sent.contains(entry.id().toString()))
            .collect(groupingBy(RegisterEntry::projectId, counting()));
    return projects.stream()
        .map(project -> new Unsent(project, counts.getOrDefault(project.id(), 0L)))
        .filter(each -> each.requirements() > 0)
        .toList();
  }
}
