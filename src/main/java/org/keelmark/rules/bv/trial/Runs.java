package org.keelmark.rules.bv.trial;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Point;
import org.keelmark.rules.picture.Shape;
import org.keelmark.rules.picture.Shape.Style;

/** The runs of the trial, and the bollard pull that they show. */
final class Runs {
  enum Kind implements Choice {
    FULL,
    PART_LOAD
  }

  enum Direction implements Choice {
    AHEAD,
    ASTERN
  }

  /** The uncertainty of a measured power, from [4.3.3]. */
  private static final double UNCERTAINTY = 0.02;

  /** The minutes of the run at full power. */
  private static final double FULL_RUN = 15;

  private static final Field<Kind> KIND =
      choice("trial", "Kind of trial", Kind.class)
          .help("A part-load trial only re-evaluates an earlier full one.")
          .orElse(Kind.FULL);
  private static final Field<Double> PROPELLER_POWER =
      figure("propellerDesignPower", "Design power of the propellers, all shafts", KW, 200_000)
          .usual(100, 50_000)
          .symbol("P_prop");
  private static final Field<Boolean> BOTH_WAYS =
      flag("towsBothWays", "The tug can tow both ahead and astern");
  private static final Field<Boolean> BOOST =
      flag("batteryBoost", "Batteries or the like added power for a limited time");
  static final Field<?>[] FIELDS = {KIND, Gear.ENGINE_POWER, PROPELLER_POWER, BOTH_WAYS, BOOST};

  static final Field<Direction> DIRECTION = choice("direction", "Direction", Direction.class);
  static final Field<Double> POWER = number("power", "Brake power", KW, 1, 200_000).symbol("P");
  static final Field<Double> PULL = number("pull", "Towline force", KN, 1, 20_000).symbol("BP");
  static final Field<Double> DURATION =
      figure("duration", "Length of the run", MINUTE, 1000).usual(0, 90);
  static final Table TABLE =
      Table.of("runs", "Runs", DIRECTION, POWER, PULL, DURATION)
          .help(
              "One row for each power setting, with the means over its best five minutes. The power is that of all engines together.")
          .essential();

  private static final String WITHIN =
      "Powers within the 2 % uncertainty of [4.3.3] are taken as equal.";
  private static final String BETTER =
      "Where both directions are tried, the design bollard pull is compared with the greater pull.";
  static final Check SETTINGS =
      Check.of("power-settings", "Power settings tried", "Ch 1, App 1, [6.1.2] and [9.5.1]")
          .reading(WITHIN);
  static final Check LENGTH =
      Check.of("run-duration", "Length of the run", "Ch 1, App 1, [6.2.1] and [9.5.1]", MINUTE);
  private static final Check FULL_POWER =
      Check.of("trial-power-min", "Maximum power is reached", "Ch 1, App 1, [2.3.1]", KW)
          .reading(WITHIN);
  private static final Check OVERLOAD =
      Check.of("trial-power-max", "Maximum power is not exceeded", "Ch 1, App 1, [2.3.1]", KW)
          .reading(WITHIN);
  private static final Check LEAST =
      Check.of(
              "measured-pull-min",
              "Bollard pull reaches the design figure",
              "Ch 1, Sec 5, [2.1.3]",
              KN)
          .reading("The words \"not less than 3% lower\" are read as at most 3 % lower.")
          .reading(BETTER);
  private static final Check MOST =
      Check.of(
              "measured-pull-max",
              "Bollard pull stays within the design figure",
              "Ch 1, Sec 5, [2.1.3]",
              KN)
          .reading(BETTER);

  private static final Comparator<Row> BY_POWER =
      Comparator.<Row, Double>comparing(row -> row.get(POWER))
          .thenComparing(row -> row.get(PULL))
          .thenComparing(Row::id);

  private Runs() {}

  /** The rows of one direction, by rising power. */
  static List<Row> of(Datasheet sheet, Table table, Direction direction) {
    return sheet.rows(table).stream()
        .filter(row -> row.get(DIRECTION) == direction)
        .sorted(BY_POWER)
        .toList();
  }

  static List<Direction> directions(Datasheet sheet) {
    return sheet.rows(TABLE).stream().map(run -> run.get(DIRECTION)).distinct().sorted().toList();
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, PROPELLER_POWER, "0.6 P_S", "2 P_S", "the propulsion power");
    scrutinise(sheet, TABLE, doubts);
  }

  static void scrutinise(Datasheet sheet, Table table, Doubts doubts) {
    for (Direction direction : Direction.values()) {
      double before = 0;
      for (Row row : of(sheet, table, direction)) {
        doubts.between(row, PULL, "0.04 P", "0.5 P", "its power");
        doubts.between(
            row, PULL, 0.97 * before, Double.POSITIVE_INFINITY, "the pull at a lower power");
        before = row.get(PULL);
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Direction> tried = directions(sheet);
    if (tried.isEmpty()) {
      return;
    }
    if (tried.size() == 1 && sheet.get(BOTH_WAYS)) {
      findings.lacks(
          TABLE,
          "A tug that tows both ahead and astern needs runs in both directions (Ch 1, Sec 5, [2.1.2]).");
    }
    if (sheet.get(KIND) == Kind.FULL) {
      tried.forEach(direction -> full(sheet, direction, findings));
    } else {
      PartLoad.check(sheet, findings);
      if (!PartLoad.isComplete(sheet)) {
        return;
      }
    }
    findings.check(
        LEAST,
        w ->
            w.atLeast(pull(w, sheet), w.step("BP_min", "Least pull", "0.97 T_BP", KN))
                .doubtIf(
                    w.get(BOOST),
                    "A pull with power for a limited time is a hybrid bollard pull, which is listed separately (Ch 1, App 1, [2.2.4])."));
    findings.check(
        MOST,
        w -> {
          double seen =
              sheet.rows(TABLE).stream().mapToDouble(run -> run.get(PULL)).max().orElseThrow();
          double pull =
              Math.max(pull(w, sheet), w.value("BP_run", "Greatest pull of any run", seen, KN));
          Outcome outcome = w.atMost(pull, w.step("BP_max", "Greatest pull", "1.01 T_BP", KN));
          return outcome.fails()
              ? outcome.as(
                  Verdict.FAIL,
                  "Amend the design bollard pull, and show that structure and stability suit it.")
              : outcome;
        });
    findings.draw(() -> picture(sheet));
  }

  private static void full(Datasheet sheet, Direction direction, Findings findings) {
    List<Row> runs = of(sheet, TABLE, direction);
    Row top = fullPowerRun(runs);
    findings.check(SETTINGS, direction.id(), sheet, w -> w.atLeast(settings(w, runs), 4));
    findings.check(
        FULL_POWER,
        direction.id(),
        sheet,
        w -> {
          maximumPower(w);
          return w.atLeast(w.get(top, POWER), w.step("P_low", "Least reading", "0.98 P_max", KW))
              .orReview(
                  "The trial fell short of the maximum power, so the ship may pull more than it shows.");
        });
    findings.check(
        OVERLOAD,
        direction.id(),
        sheet,
        w -> {
          maximumPower(w);
          return w.atMost(
              w.get(runs.get(runs.size() - 1), POWER),
              w.step("P_high", "Greatest reading", "1.02 P_max", KW));
        });
    runs.forEach(
        run ->
            findings.check(LENGTH, run, Demand.atLeast(DURATION, run.equals(top) ? FULL_RUN : 5)));
  }

  /** The run that gives the pull. Where full power was tried again briefly, it is the long one. */
  private static Row fullPowerRun(List<Row> runs) {
    Row highest = runs.get(runs.size() - 1);
    return runs.stream()
        .filter(run -> run.get(POWER) >= (1 - UNCERTAINTY) * highest.get(POWER))
        .filter(run -> run.find(DURATION).orElse(0.0) >= FULL_RUN)
        .max(BY_POWER)
        .orElse(highest);
  }

  private static double maximumPower(Working w) {
    return w.step("P_max", "Maximum power", "min(P_S, P_prop)", KW);
  }

  /** How many different powers from 25 % to 100 % there are among rows of rising power. */
  static double settings(Working w, List<Row> rows) {
    double maximum = maximumPower(w);
    int settings = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (Row row : rows) {
      double share = row.get(POWER) / maximum;
      if (Limit.AT_LEAST.isMet(share, 0.25)
          && Limit.AT_MOST.isMet(share, 1 + UNCERTAINTY)
          && share - last > UNCERTAINTY) {
        settings++;
        last = share;
      }
    }
    return w.value("n", "Different settings from 25 % to 100 %", settings, Unit.NONE);
  }

  private static double pull(Working w, Datasheet sheet) {
    double greatest = 0;
    for (Direction direction : directions(sheet)) {
      List<Row> runs = of(sheet, TABLE, direction);
      greatest =
          Math.max(
              greatest,
              sheet.get(KIND) == Kind.FULL
                  ? w.get("BP_" + direction.id(), fullPowerRun(runs), PULL)
                  : PartLoad.pull(w, sheet, direction));
    }
    return greatest;
  }

  private static Picture picture(Datasheet sheet) {
    List<Shape> shapes = new ArrayList<>();
    double end = 0;
    for (Direction direction : directions(sheet)) {
      List<Point> runs = points(sheet, TABLE, direction);
      Point top = runs.get(runs.size() - 1);
      shapes.add(Shape.of(Style.CURVE, "Measured", runs));
      shapes.add(Shape.text(direction.label(), runs.get(0).x() - 0.05 * top.x(), runs.get(0).y()));
      end = Math.max(end, top.x());
      List<Point> original = points(sheet, PartLoad.ORIGINAL, direction);
      if (!original.isEmpty()) {
        shapes.add(Shape.of(Style.DEMAND, "Original trial", original));
        end = Math.max(end, original.get(original.size() - 1).x());
      }
    }
    double design = sheet.get(Gear.BOLLARD_PULL);
    shapes.add(Shape.line(Style.LIMIT, "Design bollard pull", 0, design, 1.05 * end, design));
    return new Picture("Pull against power", "Power (kW)", "Pull (kN)", false, shapes);
  }

  static List<Point> points(Datasheet sheet, Table table, Direction direction) {
    return of(sheet, table, direction).stream()
        .map(row -> new Point(row.get(POWER), row.get(PULL)))
        .toList();
  }
}
