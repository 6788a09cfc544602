package org.keelmark.rules.intlreg.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.PPM;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.temperature;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.reefer.Machines;
import org.keelmark.rules.common.reefer.Plant;
import org.keelmark.rules.common.reefer.Refrigerant;

/** Design pressures, capacity and the condenser. */
final class Machinery {
  static final String BOTH_BLENDS = "The table's row R410 is read as covering both blends.";

  enum Tubes implements Choice {
    STEEL,
    ALUMINIUM_BRASS,
    COPPER_NICKEL
  }

  private record Pressures(double high, double low) {}

  static final Field<Double> SEA_TEMPERATURE =
      temperature("seaTemperature", "Highest sea temperature of the notation")
          .required()
          .usual(10, 38)
          .symbol("t_sea");
  static final Field<Double> POWER =
      figure("primeMoverPower", "Power of all compressor drives", KW, 1e6);
  static final Field<Double> LOAD =
      figure("designLoad", "Load to hold temperature in the worst condition", KW, 1e6).symbol("Q");
  static final Field<Double> CONDENSING =
      temperature("condensingTemperature", "Condensing temperature with clean tubes");
  static final Field<Tubes> TUBES =
      choice("condenserTubes", "Condenser tubes", Tubes.class).optional();
  static final Field<Double> VELOCITY =
      figure("condenserWaterVelocity", "Water velocity in the condenser", M_S, 100).usual(0.3, 100);
  static final Field<Double> DUTY_PUMP =
      figure("coolingPumpCapacity", "Largest duty cooling water pump", M3_H, 1e6)
          .symbol("q_duty")
          .usual(2, 3000);
  static final Field<Double> STANDBY_PUMP =
      figure("standbyPumpCapacity", "Standby cooling water pump", M3_H, 1e6).usual(0, 3000);
  static final Field<Double> LEAK_ALARM =
      figure("leakAlarmLevel", "Leak alarm level in the cargo spaces", PPM, 1e6).usual(5, 1e6);
  static final Table UNITS =
      Plant.UNITS.help(
          "Whole units for Reefer, compressors for RM. Give the capacity at a condensing temperature 2 °C above that with clean tubes.");

  static final Check SCOPE = Check.of("scope", "Plant within the scope of the rules", "Ch 7, 6.1");
  static final Check HIGH =
      Check.of(
          "design-pressure-high",
          "Design pressure of the high side",
          "Ch 7, 6.1.4, Table 7.6.3",
          BAR);
  static final Check LOW =
      Check.of(
          "design-pressure-low",
          "Design pressure of the low side",
          "Ch 7, 6.1.4, Table 7.6.3",
          BAR);
  static final Check UNIT_COUNT =
      Check.of("unit-count", "Number of units or compressors", "Ch 7, 6.4");
  static final Check RESERVE =
      Check.of("reserve-capacity", "Capacity with one unit out of action", "Ch 7, 6.5.1", KW);
  static final Check COOL_DOWN =
      Check.of("cool-down-capacity", "Capacity for cool-down", "Ch 7, 6.5.3", KW);
  static final Check AIR =
      Check.of("design-air-temperature", "Design air temperature", "Ch 7, 6.5.2", CELSIUS);
  static final Check HUMIDITY =
      Check.of("design-humidity", "Design humidity", "Ch 7, 6.5.2", PERCENT);
  static final Check CONDENSER =
      Check.of("condensing-temperature", "Condensing temperature", "Ch 7, 6.9.4", CELSIUS);
  static final Check WATER =
      Check.of("condenser-water-velocity", "Water velocity in the condenser", "Ch 7, 6.9.4", M_S);
  static final Check SEA = Check.of("sea-connections", "Sea connections", "Ch 7, 6.9.1");
  static final Check STANDBY =
      Check.of("standby-pump", "Standby cooling water pump", "Ch 7, 6.9.2", M3_H);
  static final Check LEAKS = Check.of("leak-alarm-level", "Leak alarm level", "Ch 7, 6.17.2", PPM);

  static final Part CAPACITY =
      Part.of("capacity", "Heat load and capacity")
          .tables(UNITS)
          .fields(LOAD, Plant.AIR_TEMPERATURE, Plant.HUMIDITY)
          .checks(UNIT_COUNT, RESERVE, COOL_DOWN, AIR, HUMIDITY);

  static final Part PIPING =
      Part.of("machinery", "Condenser, cooling water and leak alarm")
          .fields(
              POWER,
              CONDENSING,
              TUBES,
              VELOCITY,
              Plant.SEA_CONNECTIONS,
              DUTY_PUMP,
              STANDBY_PUMP,
              LEAK_ALARM)
          .checks(SCOPE, CONDENSER, WATER, SEA, STANDBY, LEAKS);

  private Machinery() {}

  static void check(Datasheet sheet, Findings findings) {
    Refrigerant refrigerant = sheet.get(Plant.REFRIGERANT);
    Section6 section = new Section6(sheet, findings);
    if (section.exempts()) {
      findings.check(
          SCOPE,
          w -> {
            w.get(POWER);
            return w.review(
                "With this refrigerant the section applies from 100 kW. Its checks are made all the same, and a miss goes to the surveyor.");
          });
    }
    section.check(HIGH, w -> pressure(w, Plant.HIGH_PRESSURE, Pressures::high));
    section.check(LOW, w -> pressure(w, Plant.LOW_PRESSURE, Pressures::low));
    Machines units = new Machines(sheet, UNITS, Plant.CAPACITY);
    section.check(UNIT_COUNT, units::atLeastTwo);
    section.check(RESERVE, w -> units.withoutLargest(w, "Q"));
    if (!Chambers.allFrozen(sheet)) {
      findings.check(
          COOL_DOWN,
          w ->
              units
                  .together(w, "1.33 Q")
                  .orReview(
                      "With less than a third in hand, the cool-down must be shown by calculation."));
    }
    section.check(AIR, atLeast(Plant.AIR_TEMPERATURE, "t_sea + 3"));
    section.check(HUMIDITY, atLeast(Plant.HUMIDITY, 70));
    section.check(CONDENSER, atMost(CONDENSING, "t_sea + 6"));
    section.check(WATER, w -> atMost(VELOCITY, w.get(TUBES) == Tubes.STEEL ? 1.5 : 2.5).apply(w));
    section.check(SEA, atLeast(Plant.SEA_CONNECTIONS, 2));
    section.check(STANDBY, atLeast(STANDBY_PUMP, "q_duty"));
    if (Plant.isDirect(sheet)) {
      alarmLevel(refrigerant)
          .ifPresent(
              level -> findings.check(LEAKS, atMost(LEAK_ALARM, level).given(Plant.REFRIGERANT)));
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, CONDENSING, "t_sea", "", "the sea water that cools the condenser");
    doubts.between(
        sheet,
        LOAD,
        0.01 * Plant.sum(sheet.rows(Chambers.TABLE), Chambers.VOLUME),
        1e6,
        "the volume of the chambers");
    sheet
        .rows(UNITS)
        .forEach(unit -> doubts.between(unit, Plant.CAPACITY, "0", "10 Q", "the load"));
  }

  static boolean isListedHalocarbon(Refrigerant refrigerant) {
    return refrigerant != Refrigerant.R717 && pressures(refrigerant).isPresent();
  }

  /** In ppm, for the two refrigerants whose leaks must be detected where people work. */
  static OptionalDouble alarmLevel(Refrigerant refrigerant) {
    return switch (refrigerant) {
      case R717 -> OptionalDouble.of(150);
      case R744 -> OptionalDouble.of(2000);
      default -> OptionalDouble.empty();
    };
  }

  private static Outcome pressure(
      Working w, Field<Double> offered, ToDoubleFunction<Pressures> side) {
    Refrigerant refrigerant = w.get(Plant.REFRIGERANT);
    if (refrigerant == Refrigerant.R410A || refrigerant == Refrigerant.R410B) {
      w.note(BOTH_BLENDS);
    }
    return pressures(refrigerant)
        .map(row -> atLeast(offered, side.applyAsDouble(row)).apply(w))
        .orElseGet(() -> w.review("The table gives no pressure for this refrigerant."));
  }

  private static Optional<Pressures> pressures(Refrigerant refrigerant) {
    return Optional.ofNullable(
        switch (refrigerant) {
          case R22, R717 -> new Pressures(22, 15);
          case R134A -> new Pressures(14, 11);
          case R404A, R407A -> new Pressures(25, 20);
          case R407B -> new Pressures(27, 21);
          case R407C -> new Pressures(24, 19);
          case R410A, R410B -> new Pressures(34, 27);
          case R507 -> new Pressures(26, 20);
          case R744, HYDROCARBON, OTHER -> null;
        });
  }
}
