package org.keelmark.rules.common.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.keelmark.rules.common.shell.Band.Strip;
import org.keelmark.rules.common.shell.CoveredHeights.Gap;

/**
 * How much of a zone lies under the union of some plates. One sweep from aft forward finds the
 * exact area in n log n time.
 *
 * @param covered in m², with overlaps counted once
 * @param bare the uncovered parts, from aft forward
 * @param allBareListed false if there are too many to list; the area is exact all the same
 */
public record Coverage(double covered, List<Band> bare, boolean allBareListed) {

  public static Coverage of(Band zone, List<Rectangle> plates) {
    return zone.strips().isEmpty()
        ? new Coverage(0, List.of(), true)
        : new Sweep(zone, plates).run();
  }

  private record Butt(double x, double low, double high, int change) {}

  private static final class Sweep {
    /** Crossing strips can leave n² holes, so only this many are followed or listed. */
    private static final int MOST_GAPS = 50_000;

    private static final int MOST_LISTED = 500;

    private final Band zone;
    private final List<Butt> butts = new ArrayList<>();
    private final CoveredHeights heights;
    private final List<Band> bare = new ArrayList<>();
    private Map<Gap, Rectangle> open = new LinkedHashMap<>();
    private int gapsSeen;
    private boolean complete = true;
    private double covered;

    Sweep(Band zone, List<Rectangle> plates) {
      this.zone = zone;
      List<Strip> strips = zone.strips();
      double aft = strips.get(0).x0();
      double fwd = strips.get(strips.size() - 1).x1();
      double floor =
          strips.stream().mapToDouble(s -> Math.min(s.low0(), s.low1())).min().orElseThrow();
      double ceiling =
          strips.stream().mapToDouble(s -> Math.max(s.high0(), s.high1())).max().orElseThrow();
      DoubleStream.Builder edges = DoubleStream.builder().add(floor).add(ceiling);
      for (Rectangle plate : plates) {
        double low = Math.max(floor, plate.zLow());
        double high = Math.min(ceiling, plate.zHigh());
        if (low < high && Math.max(aft, plate.xAft()) < Math.min(fwd, plate.xFwd())) {
          butts.add(new Butt(plate.xAft(), low, high, 1));
          butts.add(new Butt(plate.xFwd(), low, high, -1));
          edges.add(low);
          edges.add(high);
        }
      }
      butts.sort(Comparator.comparingDouble(Butt::x));
      heights = new CoveredHeights(edges.build().toArray());
    }

    Coverage run() {
      int next = 0;
      for (Strip strip : zone.strips()) {
        double x = strip.x0();
        while (x < strip.x1()) {
          for (; next < butts.size() && butts.get(next).x() <= x; next++) {
            Butt butt = butts.get(next);
            heights.change(butt.low(), butt.high(), butt.change());
          }
          double end = next < butts.size() ? Math.min(strip.x1(), butts.get(next).x()) : strip.x1();
          cross(new Strip(x, end, strip.low(x), strip.low(end), strip.high(x), strip.high(end)));
          x = end;
        }
      }
      open.values().forEach(this::list);
      return new Coverage(Math.max(0, Math.min(covered, zone.area())), List.copyOf(bare), complete);
    }

    /** Measures a slice in which no plate starts or ends. */
    private void cross(Strip slice) {
      covered +=
          (slice.x1() - slice.x0())
              * (heights.meanBelow(slice.high0(), slice.high1())
                  - heights.meanBelow(slice.low0(), slice.low1()));
      complete &= gapsSeen < MOST_GAPS;
      if (!complete) {
        return;
      }
      Map<Gap, Rectangle> continuing = new LinkedHashMap<>();
      for (Gap gap :
          heights.gaps(
              Math.min(slice.low0(), slice.low1()), Math.max(slice.high0(), slice.high1()))) {
        Rectangle before = open.remove(gap);
        double start = before == null ? slice.x0() : before.xAft();
        continuing.put(gap, new Rectangle(start, slice.x1(), gap.low(), gap.high()));
        gapsSeen++;
      }
      open.values().forEach(this::list);
      open = continuing;
    }

    private void list(Rectangle hole) {
      Band part = zone.inside(hole);
      if (bare.size() >= MOST_LISTED) {
        complete = false;
      } else if (part.area() > 1e-6) {
        bare.add(part);
      }
    }
  }
}
