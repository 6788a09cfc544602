package org.keelmark.rules.common.shell;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;

/** Holds the plates of one area to the frames that they lie on. */
public final class Panels {
  private static final double ROUNDING = 1.05;

  private Panels() {}

  /**
   * Doubts a plate that claims closer frames than any listed, and frames that are all closer than
   * the plates say.
   *
   * @return whether there were both plates and frames to compare
   */
  public static boolean scrutinise(
      List<Row> plates, List<Row> frames, Field<Double> spacing, Doubts doubts) {
    if (plates.isEmpty() || frames.isEmpty()) {
      return false;
    }
    Comparator<Row> closest =
        Comparator.<Row>comparingDouble(row -> row.get(spacing)).thenComparing(Row::id);
    Row plate = Collections.min(plates, closest);
    Row frame = Collections.min(frames, closest);
    if (plate.get(spacing) * ROUNDING < frame.get(spacing)) {
      doubts.between(
          plate,
          spacing,
          frame.get(spacing),
          Double.POSITIVE_INFINITY,
          "the frames listed for its region");
    }
    Row widest = Collections.max(frames, closest);
    if (widest.get(spacing) * ROUNDING < plate.get(spacing)) {
      doubts.between(
          widest,
          spacing,
          plate.get(spacing),
          Double.POSITIVE_INFINITY,
          "the plates listed for its region");
    }
    return true;
  }

  /** Doubts plates that are all framed in a direction in which none of their frames runs. */
  public static void scrutiniseFraming(
      List<Row> plates, Field<?> framing, Predicate<Row> hasFrames, Doubts doubts) {
    if (plates.stream().noneMatch(hasFrames)) {
      plates.stream()
          .min(Comparator.comparing(Row::id))
          .ifPresent(
              plate ->
                  doubts.add(plate, framing, "is not that of any frame listed for its region"));
    }
  }

  /** Longitudinals and stringers span from one web frame to the next, less any brackets. */
  public static void scrutiniseSpans(
      List<Row> carried,
      Field<Double> span,
      List<Row> webFrames,
      Field<Double> spacing,
      Doubts doubts) {
    notFarBelow(carried, span, webFrames, spacing, "the web frames of its region", doubts);
    notFarBelow(webFrames, spacing, carried, span, "the spans that it carries", doubts);
  }

  private static void notFarBelow(
      List<Row> rows,
      Field<Double> field,
      List<Row> others,
      Field<Double> other,
      String source,
      Doubts doubts) {
    others.stream()
        .mapToDouble(row -> row.get(other))
        .min()
        .ifPresent(
            least ->
                rows.forEach(
                    row ->
                        doubts.between(
                            row, field, 0.55 * least, Double.POSITIVE_INFINITY, source)));
  }
}
