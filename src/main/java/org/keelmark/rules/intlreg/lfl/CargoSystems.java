package org.keelmark.rules.intlreg.lfl;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Part;
import org.keelmark.rules.common.demand.Demand;

/** Heating, gas freeing, inerting, venting and level alarms: Ch 5, 8.3.3 to 8.3.6 and 8.8.2. */
final class CargoSystems {
  private static final Fitting INERT_GAS = new Fitting("inertGas", "Inert gas system");
  private static final Fitting NITROGEN_ROOM =
      new Fitting("nitrogenRoom", "Nitrogen room outside the engine room");

  private static final Field<Double> VENT =
      height("ventHeight", "Lowest outlet of a P/V valve above the deck");
  private static final Field<Double> OUTLET =
      height("gasFreeingHeight", "Lowest gas-freeing outlet above the deck");
  private static final Field<Double> EFFLUX =
      figure("gasFreeingVelocity", "Vertical efflux velocity in gas freeing", M_S, 500)
          .usual(0, 100);
  private static final Field<Boolean> ARRESTERS =
      flag("flameArresters", "The gas-freeing outlets stop the passage of flame");
  static final Field<?>[] VENTING_FIELDS = {VENT, OUTLET, EFFLUX, ARRESTERS};

  private static final Field<Double> CAPACITY =
      figure("inertGasCapacity", "Inert gas capacity", M3_H, 50_000)
          .symbol("Q_ig")
          .orNone(INERT_GAS);
  private static final Field<Double> DISCHARGE =
      figure("dischargeRate", "Greatest discharge rate from inerted tanks", M3_H, 50_000)
          .usual(10, 2000)
          .symbol("Q_d");
  private static final Field<Double> OXYGEN =
      figure("oxygenAlarm", "Oxygen content that sets off the alarm", PERCENT, 100).usual(1, 21);
  private static final Field<Double> ROOM =
      figure("nitrogenRoomVolume", "Volume of the nitrogen room", M3, 10_000)
          .usual(5, 1000)
          .symbol("V")
          .orNone(NITROGEN_ROOM);
  private static final Field<Double> AIR =
      figure("nitrogenRoomAirFlow", "Extraction from the nitrogen room", M3_H, 500_000)
          .orNone(NITROGEN_ROOM);
  static final Field<?>[] INERT_GAS_FIELDS = {CAPACITY, DISCHARGE, OXYGEN, ROOM, AIR};

  static final Field<Double> HEATING =
      figure("heatingTemperature", "Temperature of the heating medium", CELSIUS, 1000)
          .usual(25, 400)
          .orNone(new Fitting("cargoHeating", "Cargo heating"));
  static final Field<Double> LEVEL =
      figure("levelAlarm", "Filling that sets off the high level alarm", PERCENT, 100)
          .usual(70, 100)
          .help("By volume; the highest of any tank.");

  private static final Check MEDIUM =
      Check.of(
          "heating-temperature", "Temperature of the heating medium", "Ch 5, 8.3.3.1", CELSIUS);
  private static final Check OUTLET_HEIGHT =
      Check.of("gas-freeing-height", "Height of the gas-freeing outlets", "Ch 5, 8.3.4.1", M);
  private static final Check VELOCITY =
      Check.of("gas-freeing-velocity", "Efflux velocity in gas freeing", "Ch 5, 8.3.4.1", M_S);
  private static final Check RATE =
      Check.of("discharge-rate", "Discharge rate from inerted tanks", "Ch 5, 8.3.5.5", M3_H);
  private static final Check OXYGEN_ALARM =
      Check.of("oxygen-alarm", "Oxygen alarm of the inert gas", "Ch 5, 8.3.5.7", PERCENT);
  private static final Check VENTILATION =
      Check.of(
          "nitrogen-room-ventilation", "Ventilation of the nitrogen room", "Ch 5, 8.3.5.8", M3_H);
  private static final Check VENT_HEIGHT =
      Check.of("vent-height", "Height of the P/V outlets", "Ch 5, 8.3.6.1", M);
  private static final Check LEVEL_ALARM =
      Check.of("level-alarm", "High level alarm", "Ch 5, 8.8.2.2", PERCENT);

  static final Part VENTING_PART =
      Part.of("venting", "Venting and gas freeing")
          .fields(VENTING_FIELDS)
          .checks(VENT_HEIGHT, OUTLET_HEIGHT, VELOCITY);
  static final Part INERT_GAS_PART =
      Part.of("inert-gas", "Inert gas")
          .fields(INERT_GAS_FIELDS)
          .checks(RATE, OXYGEN_ALARM, VENTILATION);
  static final Part HEATING_PART =
      Part.of("heating", "Cargo heating").fields(HEATING).checks(MEDIUM);
  static final Part ALARM_PART =
      Part.of("level-alarm", "Level alarms").fields(LEVEL).checks(LEVEL_ALARM);

  private CargoSystems() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, CAPACITY, "", "9 Q_d", "the discharge rate");
    if (!hasInertGas(sheet) && (sheet.has(OXYGEN) || sheet.has(ROOM))) {
      doubts.add(
          sheet, CAPACITY, "is marked as not fitted, but other figures of the plant are given");
    }
    doubts.between(sheet, AIR, "", "90 V", "the volume of the room");
  }

  static void check(Datasheet sheet, Findings findings) {
    if (sheet.has(HEATING)) {
      findings.check(MEDIUM, Demand.atMost(HEATING, 220));
    }
    findings.check(OUTLET_HEIGHT, Demand.atLeast(OUTLET, 2));
    findings.check(VELOCITY, w -> w.atLeast(EFFLUX, w.get(ARRESTERS) ? 20 : 30));
    findings.check(VENT_HEIGHT, Demand.atLeast(VENT, 2));
    if (hasInertGas(sheet)) {
      findings.check(RATE, Demand.atMost(DISCHARGE, "0.8 Q_ig"));
      findings.check(OXYGEN_ALARM, Demand.atMost(OXYGEN, 8));
      if (sheet.has(ROOM) || sheet.has(AIR)) {
        findings.check(VENTILATION, Demand.atLeast(AIR, "6 V"));
      }
    }
    findings.check(LEVEL_ALARM, Demand.atMost(LEVEL, 95));
  }

  private static boolean hasInertGas(Datasheet sheet) {
    return sheet.has(CAPACITY) || !sheet.isNoneFitted(INERT_GAS);
  }

  private static Field<Double> height(String id, String label) {
    return figure(id, label, M, 60).usual(0, 18);
  }
}
