package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Demand.above;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Bands;
import org.keelmark.rules.common.reefer.Plant;

/** Air flow, coolers and sensors of each refrigerated space. */
final class CargoSpaces {
  static final Field<Double> VOLUME =
      number("volume", "Empty volume", M3, 0.1, 1e6).usual(20, 6000).symbol("V");
  static final Field<Double> LOW_SPEED =
      figure("airCirculationLowSpeed", "Air circulation at low fan speed", M3_H, 1e8);
  static final Field<Double> SECTIONS = tally("coolerSections", "Independent cooler sections");
  static final Field<Double> AIR =
      temperature("airTemperature", "Air temperature")
          .symbol("t_air")
          .help("Delivery air for fruit, return air for frozen cargo.");
  static final Field<Double> COOLANT =
      temperature("coolantInletTemperature", "Coolant temperature at the cooler inlet")
          .symbol("t_in");
  static final Field<Double> SENSORS =
      tally("sensors", "Temperature sensors")
          .help("All of them, with those in the circulating air.");
  static final Field<Double> DROP_TIME =
      figure("pressureDropTime", "Time to lose 40 % of 20 mm water", MINUTE, 1e5).usual(0, 240);
  static final Table TABLE =
      Table.of(
          "spaces",
          "Refrigerated spaces",
          VOLUME,
          Cargo.FIELD,
          Plant.COOLING,
          Plant.CIRCULATION,
          LOW_SPEED,
          Plant.FRESH_AIR,
          SECTIONS,
          AIR,
          COOLANT,
          SENSORS,
          Plant.UNDER_CA,
          DROP_TIME);

  static final Check CIRCULATION =
      Check.of("air-circulation", "Air circulation", "6-2-5/9.5, 9.7, 9.11", M3_H);
  static final Check SLOW_CIRCULATION =
      Check.of(
          "air-circulation-low-speed", "Air circulation at low speed", "6-2-5/9.7, 9.11", M3_H);
  static final Check FRESH_AIR = Check.of("fresh-air", "Fresh air", "6-2-5/9.9, 9.11", M3_H);
  static final Check COOLERS =
      Check.of("cooler-sections", "Independent cooler sections", "6-2-6/19.5, 21");
  static final Check DIFFERENCE =
      Check.of(
          "cooler-temperature-difference",
          "Temperature difference across the cooler",
          "6-2-6/19.3",
          CELSIUS);
  static final Check SENSOR_COUNT =
      Check.of("temperature-sensors", "Temperature sensors", "6-2-10/5.1, 5.3");
  static final Check TIGHTNESS = Check.of("ca-tightness", "Gas tightness", "6-2-12/13.1.2", MINUTE);
  static final Part PART =
      Part.of("spaces", "Air flow, coolers and sensors of the spaces").tables(TABLE);

  private static final String LOWER_RATES =
      "A lower rate may be considered on an assessment of the heat and the cargo.";
  private static final Bands SENSOR_VOLUMES = new Bands(250, 400, 700, 1200, 1900, 2800);
  private static final int[] SENSORS_BY_VOLUME = {4, 5, 6, 7, 8, 10};

  private CargoSpaces() {}

  static void check(Row space, Findings findings) {
    boolean fruit = space.get(Cargo.FIELD) == Cargo.FRUIT;
    if (Plant.hasForcedAir(space)) {
      findings.check(
          CIRCULATION,
          space,
          atLeast(Plant.CIRCULATION, fruit ? "90 V" : "30 V").given(Cargo.FIELD).soft(LOWER_RATES));
      if (fruit) {
        findings.check(SLOW_CIRCULATION, space, atLeast(LOW_SPEED, "45 V").soft(LOWER_RATES));
      }
    }
    if (fruit) {
      findings.check(FRESH_AIR, space, atLeast(Plant.FRESH_AIR, "2 V").soft(LOWER_RATES));
    }
    findings.check(
        COOLERS, space, atLeast(SECTIONS, space.get(VOLUME) > 300 ? 2 : 1).given(VOLUME));
    findings.check(
        DIFFERENCE,
        space,
        w ->
            Plant.across(
                w,
                w.step("Δt", "Air less coolant", "t_air − t_in", CELSIUS),
                w.get(Cargo.FIELD) == Cargo.FRUIT ? 5 : 10));
    findings.check(SENSOR_COUNT, space, w -> sensors(w, space));
    if (space.get(Plant.UNDER_CA)) {
      findings.check(TIGHTNESS, space, above(DROP_TIME, 16));
    }
  }

  static boolean holdFruit(Datasheet sheet) {
    return sheet.rows(TABLE).stream().anyMatch(space -> space.get(Cargo.FIELD) == Cargo.FRUIT);
  }

  static void scrutinise(Row space, Doubts doubts) {
    Plant.doubtIdleTightness(space, DROP_TIME, doubts);
    Plant.scrutinise(space, AIR, space.get(Cargo.FIELD) == Cargo.FROZEN, doubts);

    space
        .find(Plant.CIRCULATION)
        .ifPresent(
            full -> doubts.between(space, LOW_SPEED, 0, full, "the circulation at full speed"));
  }

  private static Outcome sensors(Working w, Row space) {
    double volume = w.get(VOLUME);
    if (!SENSOR_VOLUMES.covers(volume)) {
      return w.review("The rules give no number for a space above 2800 m³.");
    }
    w.value("n", "Sensors for this volume", SENSORS_BY_VOLUME[SENSOR_VOLUMES.of(volume)], NONE);
    return atLeast(SENSORS, Plant.hasForcedAir(space) ? "n + 1" : "n")
        .given(Plant.COOLING)
        .soft("The number is guidance, and depends on the shape of the space.")
        .apply(w);
  }
}
