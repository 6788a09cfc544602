package org.keelmark.review;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Person;
import org.keelmark.project.Hull;
import org.keelmark.project.HullAdded;
import org.keelmark.project.HullCancelled;
import org.keelmark.project.Hulls;
import org.keelmark.submission.Revision;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Which hulls a comment is for, and their lines if it is to the site surveyor. */
@Component
class CommentHulls {
  private final Database db;
  private final Hulls hulls;
  private final AuditTrail audit;
  private final Clock clock;

  CommentHulls(Database db, Hulls hulls, AuditTrail audit, Clock clock) {
    this.db = db;
    this.hulls = hulls;
    this.audit = audit;
    this.clock = clock;
  }

  /**
   * Makes the comment one for the chosen hulls, or else for the revision's. One that is for all of
   * the project's names none, and so holds for later sisters too.
   */
  void confine(Comment comment, Revision revision, @Nullable List<UUID> chosen) {
    List<Hull> wanted =
        chosen == null || chosen.isEmpty()
            ? of(revision)
            : hulls.named(revision.projectId(), chosen);
    for (Hull hull : wanted) {
      if (!of(revision).contains(hull)) {
        throw RefusedException.invalid(
            "%s is not for hull %s.".formatted(revision.name(), hull.number()));
      }
    }
    comment.confine(
        wanted.containsAll(hulls.of(revision.projectId()))
            ? List.of()
            : wanted.stream().map(Hull::id).toList());
  }

  /** Whether it is for any of the revision's hulls. */
  boolean concerns(Comment comment, Revision revision) {
    return comment.hullIds().isEmpty()
        || of(revision).stream().map(Hull::id).anyMatch(comment::isFor);
  }

  /** Gives a comment to the site surveyor a line for each of its hulls that the revision is for. */
  void openLines(Comment comment, Revision revision) {
    of(revision).forEach(hull -> openLine(comment, hull));
  }

  /** What was said of all the hulls that the revision had so far is now said of this one too. */
  void extend(Revision revision, Hull sister) {
    List<UUID> others =
        of(revision).stream().filter(hull -> !hull.equals(sister)).map(Hull::id).toList();
    for (Comment comment :
        db.list(
            Comment.class,
            "select c from Comment c join Revision r on r.id = c.revisionId where c.documentId = ?1 and c.status <> DRAFT and r.position <= ?2",
            revision.documentId(),
            revision.position())) {
      if (!comment.isFor(sister.id()) && others.stream().allMatch(comment::isFor)) {
        comment.confine(Stream.concat(comment.hullIds().stream(), Stream.of(sister.id())).toList());
      }
      if (comment.kind() == Comment.Kind.SITE) {
        openLine(comment, sister);
      }
    }
  }

  /** Closes one hull's line. The comment closes with its last line. */
  void closeLine(Person person, SiteLine line, @Nullable String remark) {
    line.close(person, remark, clock.instant());
    Comment comment = db.get(Comment.class, line.commentId());
    if (db.count("from SiteLine where commentId = ?1 and closedAt is null", comment.id()) == 0) {
      comment.move(Comment.Status.CLOSED, clock.instant());
    }
    audit.record(
        person,
        comment.subject(),
        "comment.line-closed",
        Audience.YARD_AND_SOCIETY,
        "Closed %s for hull %s. %s"
            .formatted(comment.label(), line.hull().number(), line.remark())
            .strip());
  }

  /** What was to be seen on site on her sisters is to be seen on a new hull too. */
  @EventListener
  void on(HullAdded added) {
    db.list(
            Comment.class,
            "from Comment where projectId = ?1 and kind = SITE and status <> DRAFT",
            added.hull().projectId())
        .forEach(comment -> openLine(comment, added.hull()));
  }

  @EventListener
  void on(HullCancelled cancelled) {
    db.list(
            SiteLine.class,
            "from SiteLine where hull.id = ?1 and closedAt is null",
            cancelled.hull().id())
        .forEach(line -> closeLine(cancelled.lead(), line, "The hull is cancelled."));
  }

  private void openLine(Comment comment, Hull hull) {
    if (comment.isFor(hull.id())
        && db.count("from SiteLine where commentId = ?1 and hull.id = ?2", comment.id(), hull.id())
            == 0) {
      db.add(new SiteLine(comment, hull));
      comment.move(Comment.Status.OPEN, clock.instant());
    }
  }

  private List<Hull> of(Revision revision) {
    return hulls.of(revision.projectId()).stream()
        .filter(hull -> revision.isFor(hull.id()))
        .toList();
  }
}
