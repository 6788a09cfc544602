package org.keelmark.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives the figures that stand beside no id to the id that a leader or an outline ties them to. */
final class LooseFigures {
  /** How far from an id, in sizes of the letters, a figure still casts doubt on it. */
  private static final double DOUBTING = 25;

  /** Within this a figure is taken to be about the nearest ids, and no others. */
  private static final double AMENDING = 12;

  private static final double SIGHT = 40;
  private static final double BESIDE = 2.5;

  /** How a loose figure is tied to an id. */
  enum Tie {
    LEADER,
    OUTLINE,
    /** It stands at another angle right beside an id without figures, and near no other. */
    ASKEW,
    /**
     * Only as the nearest that has no figures, which is enough for a doubt and for nothing more.
     */
    NEAR
  }

  record Tied(Phrase figure, Tie tie) {}

  private record Placed(Phrase id, Rectangle2D box) {}

  private final Outlines outlines;
  private final Set<Phrase> owned = new HashSet<>();
  private final Grid<Placed> ids;
  private final Map<Phrase, List<Tied>> tied = new HashMap<>();

  /**
   * Ties the loose figures of one page.
   *
   * @param unlabelled those of the ids that have no figure beside them
   */
  LooseFigures(
      Outlines outlines, Collection<Phrase> ids, Set<Phrase> unlabelled, Collection<Phrase> loose) {
    this.outlines = outlines;
    this.ids =
        new Grid<>(
            ids.stream().map(id -> new Placed(id, Outlines.box(id.place(), 0))).toList(),
            Placed::box);
    for (Phrase figure : loose) {
      Point2D middle = Outlines.middle(figure);
      Optional<Point2D> tip = outlines.pointedAt(figure);
      Optional<Phrase> owner =
          tip.flatMap(point -> at(point, figure.size()))
              .or(() -> enclosedWith(tip.orElse(middle), figure.size()));
      Optional<Phrase> free =
          Optional.of(figure).filter(any -> owner.isEmpty() && Callout.isPlain(figure.text()));
      Optional<Phrase> caption =
          free.filter(any -> tip.isEmpty()).flatMap(this::captionOf).filter(unlabelled::contains);
      Optional<Phrase> askew = free.flatMap(this::askewTo).filter(unlabelled::contains);
      if (owner.isPresent()) {
        tie(owner.get(), figure, tip.isPresent() ? Tie.LEADER : Tie.OUTLINE);
      } else if (caption.isPresent()) {
        tie(caption.get(), figure, Tie.OUTLINE);
      } else if (askew.isPresent()) {
        tie(askew.get(), figure, Tie.ASKEW);
      } else if (free.isPresent()) {
        Point2D from = tip.orElse(middle);
        within(from, DOUBTING * figure.size()).stream()
            .filter(unlabelled::contains)
            .min(Comparator.comparingDouble(id -> Outlines.middle(id).distance(from)))
            .ifPresent(id -> tie(id, figure, Tie.NEAR));
      }
    }
  }

  List<Tied> of(Phrase id) {
    return tied.getOrDefault(id, List.of());
  }

  /** Whether a line or its place gives the figure to one id. */
  boolean isOwned(Phrase figure) {
    return owned.contains(figure);
  }

  /** The ids that are about the nearest to it, or to the tip of its leader. */
  List<Phrase> nearest(Phrase figure) {
    Point2D from = outlines.pointedAt(figure).orElseGet(() -> Outlines.middle(figure));
    List<Phrase> seen = within(from, SIGHT * figure.size());
    double least =
        seen.stream().mapToDouble(id -> Outlines.middle(id).distance(from)).min().orElse(0);
    return seen.stream().filter(id -> Outlines.middle(id).distance(from) <= 1.3 * least).toList();
  }

  boolean isAtAnId(Phrase figure) {
    Point2D from = outlines.pointedAt(figure).orElseGet(() -> Outlines.middle(figure));
    return !within(from, AMENDING * figure.size()).isEmpty();
  }

  /** Whether it lies in an outline without an id, beside one that has one: an unnumbered plate. */
  boolean isOfANeighbour(Phrase figure) {
    return outlines.pointedAt(figure).isEmpty()
        && outlines
            .around(Outlines.middle(figure), figure.size())
            .filter(box -> ids.near(box, 0, 0).isEmpty())
            .filter(box -> !ids.near(box, box.getWidth(), box.getHeight()).isEmpty())
            .filter(box -> box.getHeight() > 3 * figure.size())
            .isPresent();
  }

  private void tie(Phrase id, Phrase figure, Tie tie) {
    if (tie != Tie.NEAR) {
      owned.add(figure);
    }
    tied.computeIfAbsent(id, key -> new ArrayList<>()).add(new Tied(figure, tie));
  }

  /** The caption right under or over the view in which a figure stands. */
  private Optional<Phrase> captionOf(Phrase figure) {
    return outlines
        .around(Outlines.middle(figure), figure.size())
        .flatMap(
            view ->
                only(ids.near(view, 0, BESIDE * figure.size()).stream().map(Placed::id).toList()))
        .filter(id -> id.text().matches("(?i).*\\bDET(?:AIL)?\\b.*"));
  }

  private Optional<Phrase> askewTo(Phrase figure) {
    Rectangle2D box = Outlines.box(figure.place(), 0);
    double reach = BESIDE * figure.size();
    return only(ids.near(box, 2 * reach, 2 * reach).stream().map(Placed::id).toList())
        .filter(id -> Outlines.box(id.place(), reach).intersects(box))
        .filter(id -> id.words().get(0).angle() != figure.words().get(0).angle())
        .filter(
            id ->
                outlines
                    .around(Outlines.middle(figure), figure.size())
                    .map(outline -> outline.contains(Outlines.middle(id)))
                    .orElse(true));
  }

  private Optional<Phrase> at(Point2D tip, double size) {
    return only(within(tip, 1.5 * size));
  }

  private Optional<Phrase> enclosedWith(Point2D point, double size) {
    return outlines
        .around(point, size)
        .flatMap(
            box ->
                only(
                    ids.near(box, 0, 0).stream()
                        .filter(each -> box.contains(each.box.getCenterX(), each.box.getCenterY()))
                        .map(Placed::id)
                        .toList()));
  }

  private List<Phrase> within(Point2D point, double reach) {
    return ids.near(new Rectangle2D.Double(point.getX(), point.getY(), 0, 0), reach, reach).stream()
        .map(Placed::id)
        .toList();
  }

  private static Optional<Phrase> only(List<Phrase> found) {
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
