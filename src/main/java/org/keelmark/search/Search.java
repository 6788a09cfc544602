package org.keelmark.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Database;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.review.Comment;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds text in all the projects that the user may see, and only in what they may read there. */
@Service
@Transactional(readOnly = true)
public class Search {
  /** The most hits of each kind. */
  public static final int MOST = 50;

  /** A document by its latest revision, or a draft. */
  public record DocumentHit(Revision revision, Project project) {}

  /** A comment, with the revision that it was written on. */
  public record CommentHit(Comment comment, Revision revision, Project project) {}

  /** What was found. */
  public record Hits(List<DocumentHit> documents, List<CommentHit> comments) {}

  private final Database db;

  Search(Database db) {
    this.db = db;
  }

  public Hits find(Actor actor, @Nullable String text) {
    String wanted = Texts.line(text, "The text to find");
    String pattern = "%" + wanted.replaceAll("[!%_]", "!$0") + "%";
    db.planAfresh();
    Paging first = new Paging(0, MOST);
    List<DocumentHit> documents =
        db.list(
            DocumentHit.class,
            first,
            "select r, p from Revision r join Project p on p.id = r.projectId where "
                + ProjectAccess.visible(actor, "r.projectId")
                + " and (r.latest or (r.status = DRAFT and r.organisationId = ?2))"
                + " and (lower(r.number) like lower(?1) escape '!' or lower(r.title) like lower(?1) escape '!')"
                + " order by r.changedAt desc",
            pattern,
            actor.organisationId());
    List<CommentHit> comments =
        db.list(
            CommentHit.class,
            first,
            "select c, r, p from Comment c join Revision r on r.id = c.revisionId join Project p on p.id = c.projectId where "
                + ProjectAccess.visible(actor, "c.projectId")
                + (actor.isSociety() ? "" : " and c.kind <> NOTE and c.status <> DRAFT")
                + " and lower(c.text) like lower(?1) escape '!' order by c.changedAt desc",
            pattern);
    return new Hits(documents, comments);
  }
}
