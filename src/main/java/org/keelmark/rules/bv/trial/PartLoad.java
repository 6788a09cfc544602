package org.keelmark.rules.bv.trial;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.picture.Point;

/** The re-evaluation of an earlier trial's curve from runs at part load. */
final class PartLoad {
  private static final Field<Boolean> EARLIER =
      flag("originalTrial", "A full trial was made to this Appendix, with shaft power meters")
          .optional();
  private static final Field<Boolean> UNCHANGED =
      flag("propulsorsUnchanged", "Propellers and nozzles are the same as then, and as good")
          .optional();
  private static final Field<Double> GEARBOX =
      number("gearboxEfficiency", "Gearbox efficiency, as in the original trial", Unit.NONE, 0.5, 1)
          .usual(0.9, 1)
          .symbol("η")
          .help("1 where no gearbox lies between the engine and the meter.")
          .optional();
  private static final Field<Double> BOLLARD =
      figure("bollardSafeWorkingLoad", "Safe working load of the bollard", KN, 50_000)
          .usual(20, 6000);
  static final Field<?>[] FIELDS = {EARLIER, UNCHANGED, GEARBOX, BOLLARD};

  static final Table ORIGINAL =
      Table.ofPoints(
              "originalCurve", "Original trial's curve", Runs.DIRECTION, Runs.POWER, Runs.PULL)
          .help("Only for a part-load trial.");
  static final Table ENGINES =
      Table.of("primeMovers", "Prime movers", Runs.POWER.label("Greatest power measured"))
          .help("Only for a part-load trial: each prime mover, tried alone.");

  private static final String PREREQUISITE = "Ch 1, App 1, [9.3.1]";
  private static final Check ALLOWED =
      Check.of("part-load-allowed", "A part-load trial may serve", PREREQUISITE);
  private static final Check SETTINGS =
      Check.of("original-settings", "Power settings of the original trial", PREREQUISITE);
  private static final Check STRONG =
      Check.of("bollard-strength", "The bollard holds the largest prime mover", PREREQUISITE, KN);
  private static final Check LOAD =
      Check.of("bollard-load", "Load on the bollard", "Ch 1, App 1, [9.5.1]", KN);
  private static final Check RATIO =
      Check.of("pull-ratio", "Pull against the original curve", "Ch 1, App 1, [9.6.1]")
          .reading(
              "The original curve is taken as straight between its points, and is shifted by the lowest ratio of any run.")
          .reading(
              "The formula of the total power in [9.4.1] is garbled in our copy, and is read as the sum of the powers over the gearbox efficiency.");

  private PartLoad() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Runs.scrutinise(sheet, ORIGINAL, doubts);
    if (!sheet.rows(ENGINES).isEmpty()) {
      double total = powers(sheet).sum();
      doubts.between(
          sheet, Gear.ENGINE_POWER, 0.9 * total, 1.4 * total, "the prime movers' powers");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.require(ORIGINAL, "A part-load trial is compared with it (Ch 1, App 1, [9.2.1]).");
    findings.require(ENGINES, "Each is tried at its greatest power (Ch 1, App 1, [9.4.1]).");
    findings.check(
        ALLOWED,
        w ->
            w.holds(
                w.get(EARLIER) && w.get(UNCHANGED),
                "Without an earlier full trial on the same propellers and nozzles, a full trial is needed."));
    for (Runs.Direction direction : Runs.directions(sheet)) {
      List<Row> runs = Runs.of(sheet, Runs.TABLE, direction);
      List<Row> original = Runs.of(sheet, ORIGINAL, direction);
      findings.check(
          Runs.SETTINGS, direction.id(), sheet, w -> w.atLeast(Runs.settings(w, runs), 2));
      for (Row run : runs) {
        findings.check(Runs.LENGTH, run, Demand.atLeast(Runs.DURATION, 15));
        findings.check(LOAD, run, w -> w.atMost(Runs.PULL, w.get(BOLLARD)));
      }
      if (original.isEmpty()) {
        findings.lacks(
            ORIGINAL, "The original trial's curve is needed for towing " + direction.id() + ".");
        continue;
      }
      List<Point> curve = Runs.points(sheet, ORIGINAL, direction);
      findings.check(
          SETTINGS, direction.id(), sheet, w -> w.atLeast(Runs.settings(w, original), 4));
      runs.forEach(run -> findings.check(RATIO, run, w -> ratio(w, curve)));
      if (!sheet.rows(ENGINES).isEmpty()) {
        findings.check(
            STRONG,
            direction.id(),
            sheet,
            w -> {
              w.value("P_ME", "Largest prime mover", powers(sheet).max().orElseThrow(), KW);
              double power = w.step("P_1", "Its brake power", "P_ME / η", KW);
              return w.compare(
                  BOLLARD,
                  Limit.ABOVE,
                  w.value("BP_1", "Original pull at that power", at(curve, power), KN));
            });
      }
    }
  }

  private static Outcome ratio(Working w, List<Point> curve) {
    double power = w.get(Runs.POWER);
    if (power < 0.98 * curve.get(0).x() || power > 1.02 * curve.get(curve.size() - 1).x()) {
      return w.review(
          "The run's power lies outside the original curve, which may not be extrapolated.");
    }
    w.value("BP_o", "Original pull at that power", at(curve, power), KN);
    return w.atMost(w.step("α", "Pull ratio", "BP / BP_o", Unit.NONE), 1.03)
        .orReview("Show that the hull structure and the stability suit the greater pull.");
  }

  static boolean isComplete(Datasheet sheet) {
    return !sheet.rows(ENGINES).isEmpty()
        && Runs.directions(sheet).stream()
            .noneMatch(direction -> Runs.of(sheet, ORIGINAL, direction).isEmpty());
  }

  /** The re-evaluated pull, from a complete datasheet. */
  static double pull(Working w, Datasheet sheet, Runs.Direction direction) {
    List<Point> curve = Runs.points(sheet, ORIGINAL, direction);
    w.value("ΣP", "Sum of the prime movers' powers", powers(sheet).sum(), KW);
    double total = w.step("P_total", "Total power", "ΣP / η", KW);
    w.value("BP_o", "Original pull at that power, not extrapolated", at(curve, total), KN);
    double lowest =
        Runs.points(sheet, Runs.TABLE, direction).stream()
            .mapToDouble(run -> run.y() / at(curve, run.x()))
            .min()
            .orElseThrow();
    w.value("α", "Lowest pull ratio", lowest, Unit.NONE);
    return w.step(
        "BP_" + direction.id(),
        "Re-evaluated pull",
        Limit.BELOW.isMet(lowest, 0.97) ? "α BP_o" : "BP_o",
        KN);
  }

  private static DoubleStream powers(Datasheet sheet) {
    return sheet.rows(ENGINES).stream().mapToDouble(engine -> engine.get(Runs.POWER));
  }

  /** Straight between the points, and level beyond the ends. */
  private static double at(List<Point> curve, double power) {
    Point low = curve.get(0);
    for (Point high : curve) {
      if (power > low.x() && power < high.x()) {
        return low.y() + (high.y() - low.y()) * (power - low.x()) / (high.x() - low.x());
      }
      if (power >= high.x()) {
        low = high;
      }
    }
    return low.y();
  }
}
