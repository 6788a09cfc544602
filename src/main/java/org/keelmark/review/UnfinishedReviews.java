package org.keelmark.review;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.project.ArchiveGuard;
import org.keelmark.project.Project;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Component;

/** A project is not archived while a review, a comment or a condition of its building is open. */
@Component
class UnfinishedReviews implements ArchiveGuard {
  private final Database db;

  UnfinishedReviews(Database db) {
    this.db = db;
  }

  @Override
  public List<String> unfinished(Project project) {
    return Stream.of(
            db
                .list(
                    Revision.class,
                    "from Revision where projectId = ?1 and status = IN_REVIEW order by number",
                    project.id())
                .stream()
                .map(each -> each.name() + " is under review."),
            db
                .list(
                    Comment.class,
                    "from Comment where projectId = ?1 and kind = DESIGNER and status in (OPEN, ANSWERED) order by number",
                    project.id())
                .stream()
                .map(each -> "Comment " + each.label() + " is not closed."),
            db
                .list(
                    Comment.class,
                    "select c from SiteLine l join Comment c on c.id = l.commentId where l.projectId = ?1 and l.closedAt is null and l.hull.cancellation is null order by c.number",
                    project.id())
                .stream()
                .map(each -> "Comment " + each.label() + " is open on site.")
                .distinct(),
            db
                .list(
                    Condition.class,
                    "from Condition where projectId = ?1 and status in (OPEN, EVIDENCE_GIVEN) and not ofClass order by number",
                    project.id())
                .stream()
                .map(
                    each -> each.name() + " is open. Have it cleared, cancel it, or hand it over."))
        .flatMap(each -> each)
        .toList();
  }
}
