package org.keelmark.rules.common.baltic;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.NONE;

import java.util.function.ToDoubleFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The air receivers and compressors: FSICR 7.1, INTLREG Ch 1, 3.11.1 and ABS 6-1-2/35.1. */
public final class StartingAir {
  public static final Field<Boolean> ON_AIR =
      Field.flag("airStarting", "Propulsion engines start on air").optional();
  public static final Field<Boolean> REVERSING =
      Field.flag("reversingEngine", "The engine itself is reversed to go astern").optional();
  public static final Field<Double> STARTS =
      Field.count("airStarts", "Starts in a row without recharging", 0, 100)
          .help("Of each propulsion engine, after the other consumers of the air are served.")
          .optional();
  public static final Field<Double> STARTS_OF_MAIN_CLASS =
      Field.count("requiredAirStarts", "Starts that main class requires", 1, 100)
          .usual(3, 40)
          .help("From INTLREG Pt 5A, Ch 8, 4.5.3. Only that book has a check on it.")
          .optional();
  public static final Field<Double> CHARGING_TIME =
      number("airChargingTime", "Time to charge the receivers", MINUTE, 1, 600)
          .usual(5, 600)
          .help("From atmospheric to full pressure.")
          .optional();

  public static final Check CAPACITY =
      Check.of("starting-air-starts", "Starts from the air receivers", "");
  public static final Check CHARGING =
      Check.of("starting-air-charging", "Charging of the air receivers", "", MINUTE);

  public static final Part PART =
      Part.of("starting-air", "Starting air")
          .fields(ON_AIR, REVERSING, STARTS, CHARGING_TIME)
          .checks(CAPACITY, CHARGING);

  private StartingAir() {}

  /** The Finnish-Swedish number of starts. */
  public static double twelveOrSix(Working w) {
    return w.value("", "Least number of starts", w.get(REVERSING) ? 12 : 6, NONE);
  }

  /** Checks both, unless the engines are said not to start on air. */
  public static void check(
      Datasheet sheet,
      Level level,
      Citations citations,
      ToDoubleFunction<Working> leastStarts,
      Findings findings) {
    if (!sheet.find(ON_AIR).orElse(true)) {
      return;
    }
    findings.check(
        citations.of(CAPACITY),
        Demand.where(sheet, ON_AIR, w -> Demand.atLeast(w, STARTS, leastStarts.applyAsDouble(w))));
    findings.check(
        citations.of(CHARGING),
        Demand.where(
            sheet,
            ON_AIR,
            w ->
                Demand.atMost(CHARGING_TIME, level == Level.IA_SUPER && w.get(REVERSING) ? 30 : 60)
                    .apply(w)));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    if (!sheet.find(ON_AIR).orElse(true) && sheet.find(STARTS).orElse(0.0) > 0) {
      doubts.add(sheet, STARTS, "is given, but the engines are said not to start on air");
    }
  }
}
