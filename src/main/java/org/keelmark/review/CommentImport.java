package org.keelmark.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.pdf.MarkedComment;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.MarkupImport;
import org.keelmark.pdf.UnreadablePdfException;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Turns what a surveyor marked in another program into draft comments. */
@Service
public class CommentImport {
  /**
   * What came of a file.
   *
   * @param skipped what was left out and why, in words
   */
  public record Result(List<Comment> drafted, List<String> skipped) {}

  private final Revisions revisions;
  private final Reviews reviews;
  private final Comments comments;
  private final Threads threads;
  private final CommentPlaces places;
  private final FileStore store;
  private final TransactionTemplate transaction;

  CommentImport(
      Revisions revisions,
      Reviews reviews,
      Comments comments,
      Threads threads,
      CommentPlaces places,
      FileStore store,
      TransactionTemplate transaction) {
    this.revisions = revisions;
    this.reviews = reviews;
    this.comments = comments;
    this.threads = threads;
    this.places = places;
    this.store = store;
    this.transaction = transaction;
  }

  /** The revision, if the actor may import comments on it. Ask before storing the file. */
  public Revision target(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    actor.require("import comments", Role.SURVEYOR, Role.LEAD);
    revision.requireInReview();
    return revision;
  }

  /**
   * Drafts the comments of a marked-up PDF or an XFDF file, but for those that are there already.
   */
  public Result draft(Actor actor, UUID revisionId, StoredFile file) {
    MarkupImport found = read(file, target(actor, revisionId));
    if (found.comments().isEmpty() && found.skipped().isEmpty()) {
      throw RefusedException.invalid(
          file.name()
              + " holds no marks that the drawing lacks. If they were flattened, save it again with"
              + " its annotations, or export them as XFDF.");
    }
    return requireNonNull(transaction.execute(status -> draft(actor, revisionId, found)));
  }

  private Result draft(Actor actor, UUID revisionId, MarkupImport found) {
    reviews.lockForReview(actor, revisionId);
    Map<UUID, CommentPlaces.Placing> placings = places.on(actor, revisionId);
    Map<List<Object>, String> known = new HashMap<>();
    for (CommentThread thread : threads.comments(actor, revisionId)) {
      Comment comment = thread.comment();
      CommentPlaces.Placing placing = placings.get(comment.id());
      if (placing != null) {
        known.put(List.of(comment.text(), placing.marks()), comment.label());
      }
    }
    List<Comment> drafted = new ArrayList<>();
    List<String> skipped = new ArrayList<>(found.skipped());
    for (MarkedComment each : found.comments()) {
      String text = words(each);
      String twin = known.get(List.of(text, each.marks()));
      if (twin != null) {
        skipped.add(twin + " is there already.");
      } else if (each.marks().size() > Marks.MOST) {
        throw RefusedException.invalid(
            "A group on page %d has more than %d marks. Split it, and import the file again."
                .formatted(each.marks().get(0).page(), Marks.MOST));
      } else {
        drafted.add(
            comments.add(
                actor,
                revisionId,
                new NewComment(Comment.Kind.DESIGNER, text, "", null, each.marks(), null)));
      }
    }
    return new Result(List.copyOf(drafted), List.copyOf(skipped));
  }

  /** A comment needs words, and a mark may have come without any. */
  private static String words(MarkedComment comment) {
    String text = comment.text().replaceAll("[\\p{Cntrl}&&[^\\n\\r\\t]]|\\p{Cs}", "").strip();
    if (comment.marks().isEmpty()) {
      return Texts.paragraphs(text, "A comment of the file");
    }
    Markup first = comment.marks().get(0);
    return text.isEmpty()
        ? "See the mark on page " + first.page() + "."
        : Texts.paragraphs(text, "A comment on page " + first.page());
  }

  private MarkupImport read(StoredFile file, Revision revision) {
    try {
      return MarkupImport.read(
          store.read(file.sha256()), store.read(revision.drawing().orElseThrow().sha256()));
    } catch (UnreadablePdfException e) {
      throw RefusedException.invalid(file.name() + ": " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
