package org.keelmark.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.Markup;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Where comments stand on a revision's drawing. Marks carry over only while their sheets stay the
 * same and in the same place; otherwise a surveyor places them again.
 */
@Service
@Transactional(readOnly = true)
public class CommentPlaces {
  /**
   * A comment on one revision.
   *
   * @param marks those that show on its drawing
   * @param drawnOn the revision on which they were last drawn
   * @param displaced whether they are left off, because a sheet has changed or moved since then
   */
  public record Placing(List<Markup> marks, Revision drawnOn, boolean displaced) {}

  private record Drawn(List<Markup> marks, Revision on) {}

  private final Database db;
  private final Revisions revisions;
  private final DrawingSheets sheets;

  CommentPlaces(Database db, Revisions revisions, DrawingSheets sheets) {
    this.db = db;
    this.revisions = revisions;
    this.sheets = sheets;
  }

  /**
   * By comment id, for those that the actor sees and that were written on it or carried to its
   * hulls.
   */
  public Map<UUID, Placing> on(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    return lastDrawn(seenBy(actor, revision), revision).entrySet().stream()
        .collect(toMap(Map.Entry::getKey, entry -> placing(entry.getValue(), revision)));
  }

  /** The marks to issue with the revision, for services that have authorised both already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Markup> marks(Comment comment, Revision revision) {
    return Optional.ofNullable(lastDrawn(List.of(comment), revision).get(comment.id()))
        .map(drawn -> placing(drawn, revision).marks())
        .orElse(List.of());
  }

  /** The comment's last marks, each on the page where it most likely belongs now. */
  public List<Markup> suggested(Actor actor, UUID revisionId, UUID commentId) {
    Revision revision = revisions.submitted(actor, revisionId);
    Drawn drawn =
        Optional.ofNullable(lastDrawn(seenBy(actor, revision), revision).get(commentId))
            .orElseThrow(RefusedException::notFound);
    Map<Integer, Integer> pages = new HashMap<>();
    return drawn.marks().stream()
        .map(
            mark ->
                new Markup(
                    mark.shape(),
                    pages.computeIfAbsent(
                        mark.page(), page -> sheets.successor(drawn.on(), page, revision)),
                    mark.points()))
        .toList();
  }

  /** Gives the comment these marks on the revision, and leaves those on others as they are. */
  void put(Comment comment, Revision revision, List<Markup> marks) {
    sheets.requirePages(revision, Marks.checked(marks));
    if (comment.revisionId().equals(revision.id())) {
      comment.mark(marks);
      return;
    }
    db.first(
            Placement.class,
            "from Placement where commentId = ?1 and revisionId = ?2",
            comment.id(),
            revision.id())
        .orElseGet(() -> db.add(new Placement(comment, revision)))
        .mark(marks);
  }

  void forget(Comment comment) {
    db.update("delete from Placement where commentId = ?1", comment.id());
  }

  private List<Comment> seenBy(Actor actor, Revision revision) {
    return db
        .list(Comment.class, "from Comment where documentId = ?1", revision.documentId())
        .stream()
        .filter(comment -> comment.isSeenBy(actor))
        .filter(
            comment ->
                comment.revisionId().equals(revision.id())
                    || revision.hullIds().stream().anyMatch(comment::isFor))
        .toList();
  }

  private Map<UUID, Drawn> lastDrawn(List<Comment> comments, Revision revision) {
    List<UUID> carried =
        comments.stream()
            .filter(comment -> !comment.revisionId().equals(revision.id()))
            .map(Comment::id)
            .toList();
    Map<UUID, List<Placement>> placements =
        carried.isEmpty()
            ? Map.of()
            : db.list(Placement.class, "from Placement where commentId in ?1", carried).stream()
                .collect(groupingBy(Placement::commentId));
    Map<UUID, Drawn> last = new HashMap<>();
    for (Comment comment : comments) {
      Stream.concat(
              Stream.of(drawn(comment.marks(), comment.revisionId())),
              placements.getOrDefault(comment.id(), List.of()).stream()
                  .map(placement -> drawn(placement.marks(), placement.revisionId())))
          .filter(drawn -> drawn.on().position() <= revision.position())
          .max(Comparator.comparingInt(drawn -> drawn.on().position()))
          .ifPresent(drawn -> last.put(comment.id(), drawn));
    }
    return last;
  }

  private Drawn drawn(List<Markup> marks, UUID revisionId) {
    return new Drawn(marks, db.get(Revision.class, revisionId));
  }

  private Placing placing(Drawn drawn, Revision revision) {
    boolean holds =
        drawn.marks().stream().allMatch(mark -> sheets.same(drawn.on(), revision, mark.page()));
    return new Placing(holds ? drawn.marks() : List.of(), drawn.on(), !holds);
  }
}
