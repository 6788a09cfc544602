package org.keelmark.review;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.HullAdded;
import org.keelmark.project.Hulls;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The life of a comment, from draft to closed. */
@Service
@Transactional
public class Comments {
  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Reviews reviews;
  private final Hulls hulls;
  private final AuditTrail audit;
  private final Clock clock;

  Comments(
      Database db,
      ProjectAccess access,
      Revisions revisions,
      Reviews reviews,
      Hulls hulls,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
    this.reviews = reviews;
    this.hulls = hulls;
    this.audit = audit;
    this.clock = clock;
  }

  /** Adds a comment to the draft decision. An internal note can be added at any time. */
  public Comment add(Actor actor, UUID revisionId, NewComment entered) {
    boolean note = entered.kind() == Comment.Kind.NOTE;
    Revision revision =
        note ? revisions.lock(actor, revisionId) : reviews.lockForReview(actor, revisionId);
    actor.require("comment", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    int number = Counter.next(db, (note ? "note/" : "comment/") + revision.projectId());
    Comment comment =
        db.add(new Comment(revision, number, entered, actor.person(), clock.instant()));
    audit.record(
        actor.person(),
        comment.subject(),
        "comment.drafted",
        Audience.SOCIETY,
        (note ? "Noted " : "Drafted ") + comment.label() + ": " + comment.text());
    if (!note) {
      reviews.draftChanged(actor, revision);
    }
    return comment;
  }

  public void reword(Actor actor, UUID commentId, String text, String clause) {
    Comment comment = ownDraft(actor, commentId);
    comment.word(text, clause);
    record(
        actor, comment, "comment.reworded", "Reworded " + comment.label() + ": " + comment.text());
  }

  public void delete(Actor actor, UUID commentId) {
    Comment comment = ownDraft(actor, commentId);
    record(actor, comment, "comment.deleted", "Deleted the draft " + comment.label() + ".");
    db.remove(comment);
  }

  /** The yard's reply marks the comment as answered, and the society's opens it again. */
  public Reply reply(Actor actor, UUID commentId, String text, @Nullable StoredFile file) {
    Comment comment = lock(actor, commentId);
    actor.require("reply", Role.YARD, Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    comment.requireStanding();
    Reply reply =
        db.add(
            new Reply(
                comment,
                actor.person(),
                Texts.paragraphs(text, "The reply"),
                file,
                clock.instant()));
    boolean answer = actor.is(Role.YARD);
    comment.move(answer ? Comment.Status.ANSWERED : Comment.Status.OPEN, clock.instant());
    record(
        actor,
        comment,
        answer ? "comment.answered" : "comment.replied",
        "Replied to " + comment.label() + ": " + reply.text());
    return reply;
  }

  /** Closes comments of one project: all of them, or none. */
  public void close(Actor actor, List<UUID> commentIds, @Nullable String remark) {
    String words = Texts.optionalParagraphs(remark, "The remark");
    for (UUID id : commentIds) {
      Comment comment = lock(actor, id);
      actor.require("close a comment", Role.SURVEYOR, Role.LEAD);
      comment.requireStanding();
      if (comment.kind() == Comment.Kind.SITE) {
        throw RefusedException.conflict(comment.label() + " is closed on site, hull by hull.");
      }
      if (!words.isEmpty()) {
        db.add(new Reply(comment, actor.person(), words, null, clock.instant()));
      }
      comment.move(Comment.Status.CLOSED, clock.instant());
      record(
          actor, comment, "comment.closed", ("Closed " + comment.label() + ". " + words).strip());
    }
  }

  private void close(Actor actor, SiteLine line, @Nullable String remark) {
    line.close(actor.person(), remark, clock.instant());
    Comment comment = db.get(Comment.class, line.commentId());
    if (db.count("from SiteLine where commentId = ?1 and closedAt is null", comment.id()) == 0) {
      comment.move(Comment.Status.CLOSED, clock.instant());
    }
    record(
        actor,
        comment,
        "comment.line-closed",
        "Closed %s for hull %s. %s"
            .formatted(comment.label(), line.hull().number(), line.remark())
            .strip());
  }

  /** Closes one hull's line. The comment closes with its last line. */
  public void closeLine(Actor actor, UUID lineId, @Nullable String remark) {
    SiteLine line = access.lock(actor, SiteLine.class, lineId);
    actor.require("close a site comment", Role.SITE_SURVEYOR);
    close(actor, line, remark);
  }

  /** Closes one hull's line without a survey. */
  public void waiveLine(Actor actor, UUID lineId, @Nullable String reason) {
    SiteLine line = access.lock(actor, SiteLine.class, lineId);
    actor.require("waive a site comment", Role.LEAD);
    close(actor, line, "Waived: " + Texts.paragraphs(reason, "The reason"));
  }

  /** Opens the document's drafts, and gives all of its comments that now stand. */
  List<Comment> issue(Revision revision) {
    List<Comment> unclosed =
        db.list(
            Comment.class,
            "from Comment where documentId = ?1 and kind <> NOTE and status <> CLOSED order by number",
            revision.documentId());
    for (Comment comment : unclosed) {
      if (comment.status() == Comment.Status.DRAFT) {
        comment.move(Comment.Status.OPEN, clock.instant());
        if (comment.kind() == Comment.Kind.SITE) {
          hulls.of(revision.projectId()).forEach(hull -> db.add(new SiteLine(comment, hull)));
        }
      }
    }
    return unclosed;
  }

  /** What was to be seen on site on her sisters is to be seen on a new hull too. */
  @EventListener
  void on(HullAdded added) {
    for (Comment comment :
        db.list(
            Comment.class,
            "from Comment where projectId = ?1 and kind = SITE and status <> DRAFT",
            added.hull().projectId())) {
      db.add(new SiteLine(comment, added.hull()));
      comment.move(Comment.Status.OPEN, clock.instant());
    }
  }

  private Comment ownDraft(Actor actor, UUID commentId) {
    Comment comment = lock(actor, commentId);
    if (!comment.author().is(actor)) {
      actor.require("change another's draft", Role.LEAD);
    }
    comment.requireDraft();
    reviews.draftChanged(actor, revisions.ofDocument(actor, comment.documentId()).get(0));
    return comment;
  }

  private Comment lock(Actor actor, UUID commentId) {
    Comment comment = access.lock(actor, Comment.class, commentId);
    if (!comment.isSeenBy(actor)) {
      throw RefusedException.notFound();
    }
    return comment;
  }

  private void record(Actor actor, Comment comment, String action, String text) {
    boolean internal =
        comment.kind() == Comment.Kind.NOTE || comment.status() == Comment.Status.DRAFT;
    audit.record(
        actor.person(),
        comment.subject(),
        action,
        internal ? Audience.SOCIETY : Audience.YARD_AND_SOCIETY,
        text);
  }
}
