package org.keelmark.rules.intlreg.reefer;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MINUTE;
import static org.keelmark.rules.Unit.M_S;
import static org.keelmark.rules.Unit.SECOND;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.reefer.Plant;

/** The nitrogen plant and gas sampling of a ship with chambers under controlled atmosphere. */
final class Atmosphere {
  private static final Fitting SAMPLING =
      new Fitting("samplingSystem", "Central gas sampling, in place of local sensors");

  static final Field<Double> AT_4 =
      figure("nitrogenCapacityAt4", "Nitrogen capacity at 4 % oxygen", M3_H, 1e6)
          .help("In normal cubic metres.");
  static final Field<Double> AT_2 =
      figure("nitrogenCapacityAt2", "Nitrogen capacity at 2 % oxygen", M3_H, 1e6)
          .help("In normal cubic metres.");
  static final Field<Double> ROOM_VOLUME =
      Plant.NITROGEN_ROOM
          .help("Only if the generator has a room of its own.")
          .orNone(new Fitting("nitrogenRoom", "Separate room for the nitrogen generator"));
  static final Field<Double> RELIEF =
      figure("nitrogenReliefPressure", "Relief pressure of the nitrogen piping", BAR, 1000)
          .symbol("p_relief")
          .usual(1, 60);
  static final Field<Double> TEST =
      figure("nitrogenTestPressure", "Test pressure of the nitrogen piping", BAR, 2000);
  static final Field<Double> PIPE =
      figure("samplingPipeLength", "Longest sampling pipe", M, 1e4)
          .symbol("l")
          .usual(2, 500)
          .orNone(SAMPLING);
  static final Field<Double> VELOCITY =
      number("samplingVelocity", "Gas velocity in the sampling pipe", M_S, 0.001, 340)
          .optional()
          .symbol("v")
          .usual(0.1, 25);
  static final Field<Double> TIME =
      figure("samplingTime", "Sampling time at each point", SECOND, 1e5);
  static final Field<Double> INTERVAL =
      figure("samplingInterval", "Time between analyses of one point", MINUTE, 1e5)
          .usual(3, 1e5)
          .orNone(SAMPLING);

  static final Check SHARE =
      Check.of("ca-volume-share", "Volume under controlled atmosphere", "Ch 7, 8.3.1.1", M3);
  static final Check CAPACITY_4 =
      Check.of("ca-nitrogen-capacity-4", "Nitrogen capacity at 4 % oxygen", "Ch 7, 8.5.3", M3_H);
  static final Check CAPACITY_2 =
      Check.of("ca-nitrogen-capacity-2", "Nitrogen capacity at 2 % oxygen", "Ch 7, 8.5.3", M3_H)
          .reading(
              "Read as half the capacity required at 4 % oxygen, not half the capacity fitted.");
  static final Check ROOM =
      Check.of(
          "ca-generator-room-ventilation",
          "Ventilation of the nitrogen generator room",
          "Ch 7, 8.3.1.8",
          M3_H);
  static final Check HEIGHT =
      Check.of("ca-outlet-height", "Height of gas outlets", "Ch 7, 8.4.5", M);
  static final Check ALARM =
      Check.of("ca-pre-discharge-alarm", "Alarm before gas is released", "Ch 7, 8.4.8.4", SECOND);
  static final Check MONITORS =
      Check.of("ca-oxygen-monitors", "Portable oxygen monitors", "Ch 7, 8.10.1");
  static final Check TEST_PRESSURE =
      Check.of("ca-test-pressure", "Test pressure of the nitrogen piping", "Ch 7, 9.8.2", BAR);
  static final Check SAMPLING_TIME =
      Check.of("ca-sampling-time", "Sampling time", "Ch 7, 8.8.2.4", SECOND);
  static final Check SAMPLING_INTERVAL =
      Check.of("ca-sampling-interval", "Sampling interval", "Ch 7, 8.8.2.4", MINUTE);

  static final Part PART =
      Part.of("atmosphere", "Controlled atmosphere")
          .fields(
              AT_4,
              AT_2,
              ROOM_VOLUME,
              Plant.NITROGEN_ROOM_AIR,
              Plant.CA_OUTLET_HEIGHT,
              Plant.PRE_DISCHARGE_ALARM,
              Plant.OXYGEN_MONITORS,
              RELIEF,
              TEST,
              PIPE,
              VELOCITY,
              TIME,
              INTERVAL)
          .checks(
              SHARE,
              CAPACITY_4,
              CAPACITY_2,
              ROOM,
              HEIGHT,
              ALARM,
              MONITORS,
              TEST_PRESSURE,
              SAMPLING_TIME,
              SAMPLING_INTERVAL);

  private Atmosphere() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> all = sheet.rows(Chambers.TABLE);
    List<Row> controlled = Plant.underCa(all);
    if (controlled.isEmpty()) {
      return;
    }
    findings.check(
        SHARE,
        w -> {
          w.value("V_all", "Bale volume of all chambers", Plant.sum(all, Chambers.VOLUME), M3);
          return w.atLeast(
              volume(w, controlled), w.step("V_min", "Least allowed", "0.5 V_all", M3));
        });
    findings.check(
        CAPACITY_4,
        w -> {
          volume(w, controlled);
          return atLeast(AT_4, "0.05 V_CA").apply(w);
        });
    findings.check(
        CAPACITY_2,
        w -> {
          volume(w, controlled);
          return atLeast(AT_2, "0.025 V_CA").apply(w);
        });
    if (sheet.has(ROOM_VOLUME)) {
      findings.check(ROOM, atLeast(Plant.NITROGEN_ROOM_AIR, "6 V_N2"));
    }
    findings.check(HEIGHT, atLeast(Plant.CA_OUTLET_HEIGHT, 2));
    findings.check(ALARM, atLeast(Plant.PRE_DISCHARGE_ALARM, 60));
    findings.check(MONITORS, atLeast(Plant.OXYGEN_MONITORS, 10));
    findings.check(TEST_PRESSURE, atLeast(TEST, "max(5, 1.5 p_relief)"));
    if (sheet.has(PIPE)) {
      findings.check(SAMPLING_TIME, atLeast(TIME, "3 l / v"));
    }
    if (sheet.has(PIPE) || sheet.has(INTERVAL)) {
      findings.check(SAMPLING_INTERVAL, atMost(INTERVAL, 60));
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> controlled = Plant.underCa(sheet.rows(Chambers.TABLE));
    if (controlled.isEmpty()) {
      Plant.doubtIdleNitrogen(sheet, List.of(AT_4, AT_2), doubts);
      return;
    }
    doubts.between(
        sheet, AT_4, 0, 0.5 * Plant.sum(controlled, Chambers.VOLUME), "the volume supplied");
    sheet
        .find(AT_4)
        .ifPresent(most -> doubts.between(sheet, AT_2, 0, most, "the capacity at 4 % oxygen"));
  }

  private static double volume(Working w, List<Row> controlled) {
    return w.value(
        "V_CA",
        "Bale volume under controlled atmosphere",
        Plant.sum(controlled, Chambers.VOLUME),
        M3);
  }
}
