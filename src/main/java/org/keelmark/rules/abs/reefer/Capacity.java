package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.HOUR;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.temperature;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.common.reefer.Machines;
import org.keelmark.rules.common.reefer.Plant;

/** Refrigerating capacity, and the conditions for which it is designed. */
final class Capacity {
  static final Field<Boolean> FRUIT_CARRIER = flag("fruitCarrier", "Fruit carrier");
  static final Field<Boolean> BLOWN_FOAM = flag("blownFoam", "Blown foam insulation");
  static final Field<Double> TRANSMISSION =
      figure("transmissionLoad", "Heat through the insulation", KW, 1e5)
          .usual(5, 1000)
          .symbol("Q_t")
          .help("At the insulation's rated performance, without an allowance for ageing.");
  static final Field<Double> OTHER_LOAD =
      figure("otherLoad", "All other steady heat", KW, 1e5).usual(0, 3000).symbol("Q_o");
  static final Field<Double> COOL_DOWN_LOAD =
      figure("coolDownLoad", "Heat load during cool-down", KW, 1e5)
          .symbol("Q_c")
          .help(
              "For a ship that is not a fruit carrier, the maximum load under which it must reach its design temperature.");
  static final Field<Double> COOL_DOWN_TIME =
      figure("coolDownTime", "Cool-down time", HOUR, 1e4).usual(6, 500);
  static final Field<Double> SEA_TEMPERATURE =
      temperature("designSeaTemperature", "Design sea temperature").usual(0, 40);

  static final Check UNIT_COUNT =
      Check.of("unit-count", "Number of refrigerating units", "6-2-6/3.3.1(a)");
  static final Check RESERVE =
      Check.of(
          "reserve-capacity",
          "Capacity with one unit out of action",
          "6-2-6/3.3.1(c), 3.3.2(c), 3.3.3(b)",
          KW);
  static final Check COOL_DOWN =
      Check.of("cool-down-capacity", "Capacity for cool-down", "6-2-6/3.3.2(a), 3.3.3(a)", KW);
  static final Check TIME =
      Check.of("cool-down-time", "Cool-down time", "6-2-6/3.3.2(a), (b)", HOUR);
  static final Check SEA =
      Check.of("design-sea-temperature", "Design sea temperature", "6-2-6/3.3.1(a)", CELSIUS);
  static final Check AIR =
      Check.of("design-air-temperature", "Design air temperature", "6-2-6/3.3.1(a)", CELSIUS);
  static final Check HUMIDITY =
      Check.of("design-humidity", "Design humidity", "6-2-6/3.3.1(a)", PERCENT);
  static final Part PART =
      Part.of("capacity", "Heat load and capacity")
          .tables(Plant.UNITS)
          .fields(
              BLOWN_FOAM,
              TRANSMISSION,
              OTHER_LOAD,
              COOL_DOWN_LOAD,
              COOL_DOWN_TIME,
              SEA_TEMPERATURE,
              Plant.AIR_TEMPERATURE,
              Plant.HUMIDITY)
          .checks(UNIT_COUNT, RESERVE, COOL_DOWN, TIME, SEA, AIR, HUMIDITY);

  private static final String OTHER_REGIONS =
      "Other conditions may be specially considered for the intended trade.";

  private Capacity() {}

  static void check(Datasheet sheet, Findings findings) {
    Machines units = new Machines(sheet, Plant.UNITS, Plant.CAPACITY);
    findings.check(UNIT_COUNT, units::atLeastTwo);
    findings.check(
        RESERVE, w -> units.withoutLargest(w, w.get(BLOWN_FOAM) ? "1.1 Q_t + Q_o" : "Q_t + Q_o"));
    findings.check(COOL_DOWN, w -> units.together(w, "Q_c"));
    if (CargoSpaces.holdFruit(sheet) || sheet.get(FRUIT_CARRIER)) {
      findings.check(
          TIME, atMost(COOL_DOWN_TIME, 36).soft("A longer period may be specially considered."));
    }
    findings.check(SEA, atLeast(SEA_TEMPERATURE, 32).soft(OTHER_REGIONS));
    findings.check(AIR, atLeast(Plant.AIR_TEMPERATURE, 35).soft(OTHER_REGIONS));
    findings.check(HUMIDITY, atLeast(Plant.HUMIDITY, 75).soft(OTHER_REGIONS));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, COOL_DOWN_LOAD, "0.95 (Q_t + Q_o)", "", "the steady loads");
    sheet
        .rows(Plant.UNITS)
        .forEach(
            unit ->
                doubts.between(unit, Plant.CAPACITY, "0", "10 (Q_t + Q_o)", "the steady loads"));
    if (sheet.has(FRUIT_CARRIER) && !sheet.get(FRUIT_CARRIER) && CargoSpaces.holdFruit(sheet)) {
      doubts.add(sheet, FRUIT_CARRIER, "is answered no, but a space carries fruit");
    }
  }
}
