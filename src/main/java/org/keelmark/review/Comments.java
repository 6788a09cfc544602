package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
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
import org.keelmark.pdf.Markup;
import org.keelmark.project.Hull;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The life of a comment, from draft to closed. */
@Service
@Transactional
public class Comments {
  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Reviews reviews;
  private final CommentHulls hulls;
  private final CommentPlaces places;
  private final CommentPictures pictures;
  private final AuditTrail audit;
  private final Clock clock;

  Comments(
      Database db,
      ProjectAccess access,
      Revisions revisions,
      Reviews reviews,
      CommentHulls hulls,
      CommentPlaces places,
      CommentPictures pictures,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
    this.reviews = reviews;
    this.hulls = hulls;
    this.places = places;
    this.pictures = pictures;
    this.audit = audit;
    this.clock = clock;
  }

  /** Adds a comment to the draft decision. An internal note can be added at any time. */
  public Comment add(Actor actor, UUID revisionId, NewComment entered) {
    return add(actor, revisionId, entered, null);
  }

  /** The same, with a PNG or JPEG picture. */
  public Comment add(
      Actor actor, UUID revisionId, NewComment entered, @Nullable StoredFile picture) {
    checkPicture(picture);
    boolean note = entered.kind() == Comment.Kind.NOTE;
    Revision revision =
        note ? revisions.lock(actor, revisionId) : reviews.lockForReview(actor, revisionId);
    actor.require("comment", Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
    int number = Counter.next(db, (note ? "note/" : "comment/") + revision.projectId());
    Comment comment = new Comment(revision, number, entered, actor.person(), clock.instant());
    hulls.confine(comment, revision, entered.hulls());
    if (entered.marks() != null && !entered.marks().isEmpty()) {
      places.put(comment, revision, entered.marks());
    }
    comment.illustrate(picture);
    db.add(comment);
    record(
        actor,
        comment,
        "comment.drafted",
        (note ? "Noted " : "Drafted ") + comment.label() + ": " + comment.text());
    if (!note) {
      reviews.draftChanged(actor, revision);
    }
    return comment;
  }

  /**
   * Changes all of a draft but its kind, as it stands on this revision. Marks and hulls that are
   * null stay as they are.
   */
  public void revise(
      Actor actor,
      UUID revisionId,
      UUID commentId,
      NewComment entered,
      @Nullable StoredFile picture) {
    checkPicture(picture);
    reword(actor, commentId, entered.text(), requireNonNullElse(entered.clause(), ""));
    Comment comment = lock(actor, commentId);
    if (entered.hulls() != null) {
      hulls.confine(comment, revisionOf(actor, comment, revisionId), entered.hulls());
    }
    if (entered.marks() != null) {
      place(actor, revisionId, commentId, entered.marks());
    }
    if (!Objects.equals(picture, comment.picture().orElse(null))) {
      illustrate(actor, commentId, picture);
    }
  }

  /**
   * Gives a comment other marks on a revision: its author's, until it is issued, and any reviewer's
   * on a revision that it was carried to. With none, it stands without a place.
   */
  public void place(Actor actor, UUID revisionId, UUID commentId, List<Markup> marks) {
    Comment comment = lock(actor, commentId);
    Revision revision = revisionOf(actor, comment, revisionId);
    if (comment.revisionId().equals(revisionId)) {
      ownUnissued(actor, comment);
    } else {
      reviews.lockForReview(actor, revisionId);
      if (comment.status() != Comment.Status.DRAFT) {
        comment.requireStanding();
      }
      if (comment.kind() != Comment.Kind.NOTE) {
        reviews.draftChanged(actor, revision);
      }
    }
    places.put(comment, revision, marks);
    record(
        actor,
        comment,
        "comment.placed",
        "Gave %s %s on %s."
            .formatted(comment.label(), Texts.count(marks.size(), "mark"), revision.name()));
  }

  /** Gives a draft or a note a PNG or JPEG picture, or with null takes it away. */
  public void illustrate(Actor actor, UUID commentId, @Nullable StoredFile picture) {
    checkPicture(picture);
    Comment comment = lock(actor, commentId);
    ownUnissued(actor, comment);
    comment.illustrate(picture);
    record(
        actor,
        comment,
        "comment.illustrated",
        picture == null
            ? "Took the picture from %s.".formatted(comment.label())
            : "Gave %s the picture %s.".formatted(comment.label(), picture.name()));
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
    places.forget(comment);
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

  /** Closes one hull's line. The comment closes with its last line. */
  public void closeLine(Actor actor, UUID lineId, @Nullable String remark) {
    SiteLine line = access.lock(actor, SiteLine.class, lineId);
    actor.require("close a site comment", Role.SITE_SURVEYOR);
    hulls.closeLine(actor.person(), line, remark);
  }

  /** Closes one hull's line without a survey. */
  public void waiveLine(Actor actor, UUID lineId, @Nullable String reason) {
    SiteLine line = access.lock(actor, SiteLine.class, lineId);
    actor.require("waive a site comment", Role.LEAD);
    hulls.closeLine(actor.person(), line, "Waived: " + Texts.paragraphs(reason, "The reason"));
  }

  /**
   * Gives a sister the comments of an approval that is extended to her, in that act's transaction.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void extend(Revision revision, Hull sister) {
    hulls.extend(revision, sister);
  }

  /** The drafts and standing comments that a letter on the revision would carry. */
  List<Comment> unclosed(Revision revision) {
    return db
        .list(
            Comment.class,
            "from Comment where documentId = ?1 and kind <> NOTE and status <> CLOSED order by number",
            revision.documentId())
        .stream()
        .filter(comment -> hulls.concerns(comment, revision))
        .toList();
  }

  /** Opens the drafts for the revision's hulls, and gives all of their comments that now stand. */
  List<Comment> issue(Revision revision) {
    List<Comment> unclosed = unclosed(revision);
    for (Comment comment : unclosed) {
      if (comment.status() == Comment.Status.DRAFT) {
        comment.move(Comment.Status.OPEN, clock.instant());
      }
      if (comment.kind() == Comment.Kind.SITE) {
        hulls.openLines(comment, revision);
      }
    }
    return unclosed;
  }

  private void checkPicture(@Nullable StoredFile picture) {
    if (picture != null) {
      pictures.typeOf(picture);
    }
  }

  /** The revision that the comment was written on, or a later one of its document. */
  private Revision revisionOf(Actor actor, Comment comment, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    if (!revision.documentId().equals(comment.documentId())
        || revision.position() < db.get(Revision.class, comment.revisionId()).position()) {
      throw RefusedException.invalid(
          comment.label() + " does not stand on " + revision.name() + ".");
    }
    return revision;
  }

  private Comment ownDraft(Actor actor, UUID commentId) {
    Comment comment = lock(actor, commentId);
    ownUnissued(actor, comment);
    comment.requireDraft();
    return comment;
  }

  /** Lets the author or a lead change it, and voids each verification that has seen it. */
  private void ownUnissued(Actor actor, Comment comment) {
    if (!comment.author().is(actor)) {
      actor.require("change another's draft", Role.LEAD);
    }
    if (!comment.isUnissued()) {
      comment.requireDraft();
    }
    if (comment.kind() != Comment.Kind.NOTE) {
      revisions.ofDocument(actor, comment.documentId()).stream()
          .filter(revision -> revision.status() == Revision.Status.IN_REVIEW)
          .filter(revision -> hulls.concerns(comment, revision))
          .forEach(revision -> reviews.draftChanged(actor, revision));
    }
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
