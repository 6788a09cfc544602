package org.keelmark.datasheet.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.common.ice.Framing;

/**
 * The line along which a stiffener meets the shell, as the two ends of each of its straight pieces.
 */
record Trace(Box box, List<Vector> ends) {
  /** A curve is kept as pieces at least this long, in m. */
  private static final double PIECE = 0.25;

  static Optional<Trace> of(List<List<Vector>> curves) {
    List<Vector> ends = new ArrayList<>();
    for (List<Vector> curve : curves) {
      Vector from = curve.get(0);
      for (int i = 1; i < curve.size(); i++) {
        if (i == curve.size() - 1 || curve.get(i).minus(from).length() >= PIECE) {
          ends.addAll(List.of(from, curve.get(i)));
          from = curve.get(i);
        }
      }
    }
    return Box.around(curves.stream().flatMap(List::stream).toList())
        .map(box -> new Trace(box, List.copyOf(ends)));
  }

  /** Transverse if it rises more than it runs forward, or runs across the bottom. */
  Framing framing() {
    Vector size = box.size();
    return size.z() > size.x() || size.y() > 5 * size.x()
        ? Framing.TRANSVERSE
        : Framing.LONGITUDINAL;
  }

  /** Where the trace passes through a plane square to an axis. */
  List<Vector> crossings(Axis axis, double at) {
    List<Vector> points = new ArrayList<>(1);
    for (int i = 0; i < ends.size(); i += 2) {
      double from = axis.of(ends.get(i));
      double to = axis.of(ends.get(i + 1));
      if (from != to && (at - from) * (at - to) <= 0) {
        points.add(ends.get(i).towards(ends.get(i + 1), (at - from) / (to - from)));
      }
    }
    return points;
  }
}
