package org.keelmark.rules.common.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The heights that plates cover at one station, as a segment tree over the plates' edges. */
final class CoveredHeights {
  /** A range of heights that no plate covers. */
  record Gap(double low, double high) {}

  private final double[] edges;
  private final int[] plates;
  private final boolean[] full;
  private final double[] length;

  /** The first moment of the covered length about the node's lower edge. */
  private final double[] moment;

  /** Takes the heights of the edges, of which at least two differ, and reorders the array. */
  CoveredHeights(double[] heights) {
    Arrays.sort(heights);
    int distinct = 1;
    for (double height : heights) {
      if (height > heights[distinct - 1]) {
        heights[distinct++] = height;
      }
    }
    edges = Arrays.copyOf(heights, distinct);
    int nodes = 4 * Integer.highestOneBit(distinct);
    plates = new int[nodes];
    full = new boolean[nodes];
    length = new double[nodes];
    moment = new double[nodes];
  }

  /** Adds a plate (+1) or removes it (−1). Its heights are among the edges. */
  void change(double low, double high, int by) {
    change(1, 0, edges.length - 1, low, high, by);
  }

  private void change(int node, int from, int to, double low, double high, int by) {
    int mid = (from + to) / 2;
    int left = 2 * node;
    if (low <= edges[from] && high >= edges[to]) {
      plates[node] += by;
    } else {
      if (low < edges[mid]) {
        change(left, from, mid, low, high, by);
      }
      if (high > edges[mid]) {
        change(left + 1, mid, to, low, high, by);
      }
    }
    if (plates[node] > 0 || to - from == 1) {
      full[node] = plates[node] > 0;
      length[node] = full[node] ? edges[to] - edges[from] : 0;
      moment[node] = length[node] * length[node] / 2;
    } else {
      full[node] = full[left] && full[left + 1];
      length[node] = length[left] + length[left + 1];
      moment[node] =
          moment[left] + moment[left + 1] + length[left + 1] * (edges[mid] - edges[from]);
    }
  }

  /** The mean covered height below a line that runs straight from one height to another. */
  double meanBelow(double z0, double z1) {
    return below(1, 0, edges.length - 1, Math.min(z0, z1), Math.max(z0, z1));
  }

  /**
   * Each height counts by the share of the line above it: 1 up to {@code low}, 0 from {@code high}.
   */
  private double below(int node, int from, int to, double low, double high) {
    double bottom = edges[from];
    double top = edges[to];
    if (length[node] == 0 || bottom >= high) {
      return 0;
    }
    if (top <= low) {
      return length[node];
    }
    if (full[node]) {
      double start = Math.max(bottom, low);
      double end = Math.min(top, high);
      double sloping = end > start ? (end - start) * (high - (start + end) / 2) / (high - low) : 0;
      return start - bottom + sloping;
    }
    if (bottom >= low && top <= high) {
      return (length[node] * (high - bottom) - moment[node]) / (high - low);
    }
    int mid = (from + to) / 2;
    return below(2 * node, from, mid, low, high) + below(2 * node + 1, mid, to, low, high);
  }

  /** The gaps that reach in between two heights, lowest first. */
  List<Gap> gaps(double low, double high) {
    List<Gap> gaps = new ArrayList<>();
    gaps(1, 0, edges.length - 1, new Gap(low, high), gaps);
    return gaps;
  }

  private void gaps(int node, int from, int to, Gap within, List<Gap> gaps) {
    if (full[node] || edges[to] <= within.low() || edges[from] >= within.high()) {
      return;
    }
    if (length[node] > 0) {
      gaps(2 * node, from, (from + to) / 2, within, gaps);
      gaps(2 * node + 1, (from + to) / 2, to, within, gaps);
      return;
    }
    int last = gaps.size() - 1;
    boolean joins = last >= 0 && gaps.get(last).high() == edges[from];
    gaps.add(new Gap(joins ? gaps.remove(last).low() : edges[from], edges[to]));
  }
}
