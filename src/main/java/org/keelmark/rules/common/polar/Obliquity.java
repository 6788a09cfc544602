package org.keelmark.rules.common.polar;

import java.util.List;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;

/** The interpolation between transverse and longitudinal framing. */
final class Obliquity {
  static final Field<Double> ANGLE =
      Field.number("framingAngle", "Angle of the frames to the waterline", Unit.DEGREE, 0, 90)
          .symbol("Ω")
          .help("Needed for oblique framing.")
          .optional()
          .unasked("the framing says it");

  private Obliquity() {}

  static void validate(Row row, Problems problems) {
    if (row.get(Framing.ANY) == Framing.OBLIQUE) {
      problems.require(row, ANGLE, "for oblique framing");
    }
  }

  static void scrutinise(Row row, Doubts doubts) {
    Framing framing = row.get(Framing.ANY);
    doubts.between(
        row,
        ANGLE,
        framing == Framing.TRANSVERSE ? 70 : 0,
        framing == Framing.LONGITUDINAL ? 20 : 90,
        "its framing, which is " + framing.id() + ",");
  }

  /**
   * The one or two directions whose formulas count for the row, transverse first. A stated angle
   * outranks the framing's name.
   */
  static List<Framing> directions(Working w, Row row) {
    Framing framing = w.get(Framing.ANY);
    if (!row.has(ANGLE)) {
      return List.of(framing);
    }
    double angle = w.get(ANGLE);
    if (angle > 20 && angle < 70) {
      return List.of(Framing.TRANSVERSE, Framing.LONGITUDINAL);
    }
    return List.of(angle >= 70 ? Framing.TRANSVERSE : Framing.LONGITUDINAL);
  }

  /** Combines the results for each of the {@link #directions}, and records that as the symbol. */
  static double blend(Working w, String symbol, List<Double> results, Unit unit) {
    if (results.size() == 1) {
      return results.get(0);
    }
    w.value("XT", "As if framed transversely", results.get(0), unit);
    w.value("XL", "As if framed longitudinally", results.get(1), unit);
    w.step("k", "Weight of the transverse result", "(Ω − 20) / 50", Unit.NONE);
    return w.step(symbol, "For oblique framing", "k XT + (1 − k) XL", unit);
  }
}
