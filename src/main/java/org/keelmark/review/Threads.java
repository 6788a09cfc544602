package org.keelmark.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads comments and conditions as each role may see them. */
@Service
@Transactional(readOnly = true)
public class Threads {
  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;

  Threads(Database db, ProjectAccess access, Revisions revisions) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
  }

  /** The comments of the revision's document, from all of its revisions. */
  public List<CommentThread> comments(Actor actor, UUID revisionId) {
    return comments(actor, "documentId", revisions.submitted(actor, revisionId).documentId());
  }

  private List<CommentThread> comments(Actor actor, String owner, UUID id) {
    List<Comment> comments =
        db
            .list(Comment.class, "from Comment where " + owner + " = ?1 order by kind, number", id)
            .stream()
            .filter(comment -> comment.isSeenBy(actor))
            .toList();
    if (comments.isEmpty()) {
      return List.of();
    }
    // An owner reads what the letters say, not the correspondence about it.
    Map<UUID, List<Reply>> replies = actor.is(Role.OWNER) ? Map.of() : Reply.of(db, comments);
    Map<UUID, List<SiteLine>> lines =
        db
            .list(
                SiteLine.class,
                "from SiteLine l join fetch l.hull h where l.commentId in ?1 order by h.number",
                comments.stream().map(Comment::id).toList())
            .stream()
            .collect(groupingBy(SiteLine::commentId));
    Map<UUID, Revision> written = revisionsOf(comments.stream().map(Comment::revisionId));
    return comments.stream()
        .map(
            each ->
                new CommentThread(
                    each,
                    requireNonNull(written.get(each.revisionId())),
                    replies.getOrDefault(each.id(), List.of()),
                    lines.getOrDefault(each.id(), List.of())))
        .toList();
  }

  public CommentThread comment(Actor actor, UUID commentId) {
    return comments(actor, "id", access.read(actor, Comment.class, commentId).id()).stream()
        .findFirst()
        .orElseThrow(RefusedException::notFound);
  }

  public List<CommentThread> commentsOfProject(Actor actor, UUID projectId) {
    return comments(actor, "projectId", access.read(actor, projectId).id());
  }

  /** The conditions of the revision's document, from all of its revisions. */
  public List<ConditionThread> conditions(Actor actor, UUID revisionId) {
    return conditions(actor, "documentId", revisions.submitted(actor, revisionId).documentId());
  }

  private List<ConditionThread> conditions(Actor actor, String owner, UUID id) {
    List<Condition> conditions =
        db
            .list(
                Condition.class,
                "from Condition c join fetch c.hull h where c."
                    + owner
                    + " = ?1 order by c.number, h.number",
                id)
            .stream()
            .filter(condition -> condition.isSeenBy(actor))
            .toList();
    if (conditions.isEmpty()) {
      return List.of();
    }
    Map<UUID, List<Reply>> replies = Reply.of(db, conditions);
    Map<UUID, Revision> imposed =
        revisionsOf(conditions.stream().map(Condition::revisionId).filter(Objects::nonNull));
    return conditions.stream()
        .map(
            each ->
                new ConditionThread(
                    each,
                    imposed.get(each.revisionId()),
                    replies.getOrDefault(each.id(), List.of())))
        .toList();
  }

  public ConditionThread condition(Actor actor, UUID conditionId) {
    return conditions(actor, "id", access.read(actor, Condition.class, conditionId).id()).stream()
        .findFirst()
        .orElseThrow(RefusedException::notFound);
  }

  public List<ConditionThread> conditionsOfProject(Actor actor, UUID projectId) {
    return conditions(actor, "projectId", access.read(actor, projectId).id());
  }

  /** The file of a reply, for those who may read that reply. */
  public StoredFile file(Actor actor, UUID replyId) {
    Reply reply = access.read(actor, Reply.class, replyId);
    boolean hidden =
        db.find(Comment.class, reply.threadId())
            .filter(comment -> actor.is(Role.OWNER) || !comment.isSeenBy(actor))
            .isPresent();
    return reply.file().filter(file -> !hidden).orElseThrow(RefusedException::notFound);
  }

  /** A comment's picture may show the drawing, so it is for those who may open that. */
  public StoredFile picture(Actor actor, UUID commentId) {
    CommentThread thread = comment(actor, commentId);
    return thread.pictureFor(actor).orElseThrow(RefusedException::notFound);
  }

  private Map<UUID, Revision> revisionsOf(Stream<UUID> ids) {
    return db.list(Revision.class, "from Revision where id in ?1", ids.distinct().toList()).stream()
        .collect(toMap(Revision::id, revision -> revision));
  }
}
