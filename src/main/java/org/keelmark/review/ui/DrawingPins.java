package org.keelmark.review.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.Markup;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentPlaces.Placing;
import org.keelmark.review.CommentThread;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.Pin;

/** Keeps the viewer's marks as the comments have them, with those being drawn in their stead. */
final class DrawingPins {
  private static final String SKETCH = "sketch";

  /** The marks of the open form, and the id of the comment that they will replace, if any. */
  private record Sketch(Optional<Pin> pin, String replaces, Consumer<List<Markup>> moved) {}

  private final Desk desk;
  private final CommentServices services;
  private Map<UUID, Placing> placings = Map.of();
  private List<Pin> stored = List.of();
  private @Nullable Sketch sketch;
  private boolean reviewing;

  DrawingPins(Desk desk, CommentServices services) {
    this.desk = desk;
    this.services = services;
    desk.viewer().onMoved(this::moved);
  }

  void refresh(Actor actor, Revision revision) {
    reviewing = actor.isReviewer() && revision.status() == Revision.Status.IN_REVIEW;
    placings =
        Revisions.mayOpen(actor, revision) ? services.places().on(actor, desk.id()) : Map.of();
    stored =
        services.threads().comments(actor, desk.id()).stream()
            .map(CommentThread::comment)
            .flatMap(comment -> pin(actor, comment).stream())
            .toList();
    desk.viewer().setPinning(reviewing);
    show();
  }

  /** Whether the user may comment on the revision, and not just add a note. */
  boolean isReviewing() {
    return reviewing;
  }

  Optional<Placing> placing(Comment comment) {
    return Optional.ofNullable(placings.get(comment.id()));
  }

  boolean isDisplaced(Comment comment) {
    return placing(comment).filter(Placing::displaced).isPresent();
  }

  boolean mayPlace(Actor actor, Comment comment) {
    return reviewing
        && placing(comment).isPresent()
        && (comment.revisionId().equals(desk.id())
            ? comment.isUnissued() && CommentCards.isOwn(actor, comment)
            : comment.status() != Comment.Status.CLOSED);
  }

  /** Shows these marks, free to be moved, for a new comment or in place of a comment's own. */
  void sketch(
      @Nullable Comment comment, String text, List<Markup> marks, Consumer<List<Markup>> moved) {
    String label = comment == null ? "New" : comment.label();
    sketch =
        new Sketch(
            marks.isEmpty()
                ? Optional.empty()
                : Optional.of(Pin.of(SKETCH, label, text, marks, false, Pin.Grip.ALWAYS)),
            comment == null ? "" : comment.id().toString(),
            moved);
    show();
  }

  /** Brings the marks being drawn into view. */
  void showSketch() {
    if (sketch != null && sketch.pin().isPresent()) {
      desk.viewer().select(SKETCH);
    }
  }

  void endSketch() {
    sketch = null;
    show();
  }

  private void moved(String id, List<Markup> marks) {
    if (!id.equals(SKETCH)) {
      services.comments().place(Ui.actor(), desk.id(), UUID.fromString(id), marks);
    } else if (sketch != null) {
      sketch.moved().accept(marks);
    }
  }

  private void show() {
    List<Pin> pins = new ArrayList<>(stored);
    Sketch open = sketch;
    if (open != null) {
      pins.removeIf(pin -> pin.id().equals(open.replaces()));
      open.pin().ifPresent(pins::add);
    }
    desk.viewer().setPins(pins);
  }

  private Optional<Pin> pin(Actor actor, Comment comment) {
    return placing(comment)
        .map(Placing::marks)
        .filter(marks -> !marks.isEmpty())
        .map(
            marks ->
                Pin.of(
                    comment.id().toString(),
                    comment.label(),
                    comment.text(),
                    marks,
                    comment.status() == Comment.Status.CLOSED,
                    mayPlace(actor, comment) ? Pin.Grip.SELECTED : Pin.Grip.NEVER));
  }
}
