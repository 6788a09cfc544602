package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.keelmark.rules.common.ice.Framing;

/**
 * Derives the framing of a plate from what supports it. The plate is cut at three stations, and the
 * widest gap between neighbouring supports is its spacing, so that the result errs on the safe
 * side.
 */
final class Supports {
  /**
   * How a plate is framed.
   *
   * @param whole false if part of the plate has no stiffeners on both sides, and may span more
   */
  record Stiffening(Framing framing, double spacing, boolean whole) {}

  /** How far beyond a plate's edge the next stiffener is looked for, in m. */
  private static final double REACH = 1.6;

  /** Stiffeners closer than this are one, in m. */
  private static final double SAME = 0.05;

  private static final double[] STATIONS = {0.15, 0.5, 0.85};
  private static final int MOST_POINTS = 3_000_000;

  /** Keeps a model whose members all lie on top of each other from taking hours. */
  private static final long MOST_WORK = 200_000_000;

  private record Flat(Box box, Axis normal) {}

  /** The widest gap at one station; 0 if there is none. */
  private record Cut(double widest, boolean whole) {}

  private final Set<Trace> known = new HashSet<>();
  private final BoxIndex<Trace> stiffeners = new BoxIndex<>();
  private final BoxIndex<Flat> flats = new BoxIndex<>();
  private int points;
  private long work;

  void addStiffener(Trace trace) throws Refusal {
    if (known.add(trace)) {
      points += trace.ends().size() + 4;
      Refusal.ifOver(points, MOST_POINTS, "points on its shell stiffeners");
      stiffeners.add(trace.box(), trace);
    }
  }

  /** A web frame, bulkhead, deck or girder stands in for the stiffener whose place it takes. */
  void addPanel(Box box) throws Refusal {
    for (Axis axis : Axis.values()) {
      if (axis.of(box.size()) < SAME) {
        points += 4;
        Refusal.ifOver(points, MOST_POINTS, "points on its shell stiffeners and decks");
        flats.add(box, new Flat(box.grown(0.15, 0.15, 0.15), axis));
        return;
      }
    }
  }

  boolean isExhausted() {
    return work + stiffeners.looked() + flats.looked() > MOST_WORK;
  }

  Optional<Stiffening> of(Box plate) {
    List<Trace> near = stiffeners.meeting(plate.grown(REACH, REACH, REACH));
    Comparator<Stiffening> bestFirst =
        Comparator.comparing((Stiffening each) -> !each.whole())
            .thenComparingDouble(Stiffening::spacing);
    return Stream.of(Framing.values())
        .flatMap(
            framing ->
                of(
                    plate,
                    framing,
                    near.stream().filter(trace -> trace.framing() == framing).toList())
                    .stream())
        .min(bestFirst);
  }

  private Optional<Stiffening> of(Box plate, Framing framing, List<Trace> traces) {
    Vector size = plate.size();
    Axis across = size.z() >= 0.5 * size.y() ? Axis.Z : Axis.Y;
    Axis axis = framing == Framing.LONGITUDINAL ? Axis.X : across;
    Box reach = plate.grown(REACH, REACH, axis == Axis.Y ? 0.3 : REACH);
    double outboard = plate.side() == Side.STARBOARD ? -1 : 1;
    // Near the stem the other side's stiffeners are within reach, but on a flat bottom they count.
    boolean oneSide = plate.side() != Side.CENTRE && size.z() > 0.2 * size.y();
    Vector along = direction(axis, size, outboard);
    double widest = 0;
    boolean whole = true;
    for (double station : STATIONS) {
      double at = axis.of(plate.low()) + station * axis.of(size);
      List<Vector> crossings = new ArrayList<>();
      for (Trace trace : traces) {
        work += trace.ends().size();
        crossings.addAll(trace.crossings(axis, at));
      }
      crossings.removeIf(point -> !reach.holds(point) || (oneSide && outboard * point.y() < -SAME));
      crossings.sort(Comparator.comparingDouble(along::dot));
      Cut cut = cut(plate, crossings, along);
      widest = Math.max(widest, cut.widest());
      whole &= cut.whole();
    }
    return widest < SAME
        ? Optional.empty()
        : Optional.of(new Stiffening(framing, Math.rint(widest * 1000) / 1000, whole));
  }

  /**
   * The direction in which the stiffeners follow each other: round the girth, across a transom, or
   * forward.
   */
  private static Vector direction(Axis cutAxis, Vector size, double outboard) {
    if (cutAxis == Axis.X) {
      return new Vector(0, outboard, 1);
    }
    return cutAxis == Axis.Z && size.x() < 0.2 * size.y()
        ? new Vector(0, 1, 0)
        : new Vector(1, 0, 0);
  }

  private Cut cut(Box plate, List<Vector> crossings, Vector along) {
    Vector size = plate.size();
    double half =
        (Math.abs(along.x()) * size.x()
                + Math.abs(along.y()) * size.y()
                + Math.abs(along.z()) * size.z())
            / 2;
    double middle = along.dot(plate.low().towards(plate.high(), 0.5));
    double widest = 0;
    for (int i = 1; i < crossings.size(); i++) {
      Vector from = crossings.get(i - 1);
      Vector to = crossings.get(i);
      boolean onPlate =
          along.dot(to) > middle - half + 0.01 && along.dot(from) < middle + half - 0.01;
      if (onPlate && to.minus(from).length() > widest + 1e-6) {
        widest = Math.max(widest, widestBetweenPanels(from, to));
      }
    }
    if (widest < SAME) {
      return new Cut(0, false);
    }
    double overhang =
        Math.max(
            along.dot(crossings.get(0)) - (middle - half),
            middle + half - along.dot(crossings.get(crossings.size() - 1)));
    return new Cut(widest, overhang <= widest + SAME);
  }

  private double widestBetweenPanels(Vector from, Vector to) {
    Vector gap = to.minus(from);
    TreeSet<Double> shares = new TreeSet<>(List.of(1.0));
    for (Flat flat :
        flats.meeting(
            Box.around(List.of(from, to)).orElse(new Box(from, from)).grown(0.15, 0.15, 0.15))) {
      double plane = flat.normal().of(flat.box().low().towards(flat.box().high(), 0.5));
      double run = flat.normal().of(gap);
      double share = (plane - flat.normal().of(from)) / run;
      if (Math.abs(run) > 0.5 * gap.length()
          && share > 0
          && share < 1
          && flat.box().holds(from.towards(to, share))) {
        shares.add(share);
      }
    }
    double widest = 0;
    double previous = 0;
    for (double share : shares) {
      widest = Math.max(widest, share - previous);
      previous = share;
    }
    return widest * gap.length();
  }
}
