package org.keelmark.rules.bv.trial;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.common.demand.Demand;

/** Current, waves, wind and temperature during the trial. */
final class Weather {
  enum Bearing implements Choice {
    BOW,
    SIDE,
    STERN
  }

  private static final Field<Double> CURRENT =
      figure("currentSpeed", "Current", KNOT, 15).usual(0, 5);
  private static final Field<Bearing> FROM =
      choice("currentFrom", "The current comes from", Bearing.class).optional();
  private static final Field<Double> WAVES =
      figure("waveHeight", "Greatest significant wave height", M, 20).usual(0, 4);
  private static final Field<Double> WIND = figure("windSpeed", "Wind speed", M_S, 60).usual(0, 30);
  static final Field<Double> AIR =
      temperature("airTemperature", "Air temperature").usual(-35, 55).symbol("t_air");
  private static final Field<Double> WATER =
      temperature("waterTemperature", "Water temperature").usual(-2, 38);
  static final Field<?>[] FIELDS = {CURRENT, FROM, WAVES, WIND, AIR, WATER};

  private static final Check STILL = Check.of("current", "Current", "Ch 1, App 1, [3.3.1]", KNOT);
  private static final Check CALM = Check.of("waves", "Wave height", "Ch 1, App 1, [3.5.1]", M);
  private static final Check LIGHT = Check.of("wind", "Wind speed", "Ch 1, App 1, [3.6.1]", M_S);
  private static final Check COOL_AIR =
      Check.of("air-temperature", "Air temperature", "Ch 1, App 1, [3.7.1]", CELSIUS);
  private static final Check COOL_WATER =
      Check.of("water-temperature", "Water temperature", "Ch 1, App 1, [3.7.1]", CELSIUS);
  private static final String TROPICAL =
      "The limit is a recommendation. No correction is allowed for the heat.";

  private Weather() {}

  static void check(Findings findings) {
    findings.check(
        STILL,
        w ->
            w.compare(
                CURRENT,
                Limit.BELOW,
                w.get(CURRENT) == 0 || w.get(FROM) == Bearing.STERN ? 0.3 : 0.5));
    findings.check(CALM, Demand.atMost(WAVES, 0.5));
    findings.check(LIGHT, Demand.atMost(WIND, 10));
    findings.check(COOL_AIR, w -> w.compare(AIR, Limit.BELOW, 45).orReview(TROPICAL));
    findings.check(COOL_WATER, w -> w.compare(WATER, Limit.BELOW, 32).orReview(TROPICAL));
  }
}
