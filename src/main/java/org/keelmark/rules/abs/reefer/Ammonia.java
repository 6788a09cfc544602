package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.LITRE;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.PPM;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.common.reefer.Plant;
import org.keelmark.rules.common.reefer.Refrigerant;

/** The further safeguards of an ammonia plant. */
final class Ammonia {
  enum EmergencySystem implements Choice {
    FANS,
    DELUGE
  }

  static final Field<Boolean> FISH_CARRIER = flag("fishCarrier", "Refrigerated fish carrier");
  static final Field<EmergencySystem> SYSTEM =
      choice("emergencySystem", "Means of clearing a leak", EmergencySystem.class)
          .orElse(EmergencySystem.FANS);
  static final Field<Double> EMERGENCY_AIR =
      figure("emergencyVentilation", "Normal and evacuation fans together", M3_H, 1e8);
  static final Field<Double> SCRUBBER =
      figure("scrubberOutlet", "Ammonia leaving the scrubber", PPM, 1e6);
  static final Field<Double> ALARM =
      figure("ammoniaAlarmLevel", "Alarm level", PPM, 1e6).usual(1, 1e6);
  static final Field<Double> TRIP =
      figure("ammoniaTripLevel", "Level that stops the plant", PPM, 1e6).usual(1, 1e6);
  static final Field<Double> PIPE_ALARM =
      figure("reliefPipeAlarmLevel", "Alarm level in the relief pipes", PPM, 1e6).usual(1, 1e6);
  static final Field<Double> DELUGE_FLOW =
      figure("delugeFlow", "Flow to all deluge nozzles", L_MIN, 1e6).symbol("q").usual(20, 10_000);
  static final Field<Double> DELUGE_TANK =
      figure("delugeTankVolume", "Water in the deluge tank", LITRE, 1e8);
  static final Field<Double> DUMP_TANK =
      figure("dumpTankVolume", "Water in the dump tank", LITRE, 1e8);
  static final Field<Double> ROOM_AREA =
      figure("machineryRoomArea", "Floor area of the machinery room", M2, 1e5).symbol("A");
  static final Field<Double> DETECTORS =
      tally("ammoniaDetectors", "Detectors in the machinery room");
  static final Field<Double> DOORS = tally("accessDoors", "Access doors of the machinery room");
  static final Field<Double> EXHAUST_DISTANCE =
      figure("exhaustDistance", "Exhaust to the nearest intake or opening", M, 500).usual(0, 200);
  static final Field<Double> EXHAUST_HEIGHT =
      figure("exhaustHeight", "Exhaust above the open deck", M, 100).usual(0, 30);
  static final Field<Double> RESERVE =
      figure("reserveAmmonia", "Reserve ammonia in the machinery room", KG, 1e6);

  static final Check EXPANSION =
      Check.of("ammonia-expansion", "Ammonia kept out of the cargo spaces", "6-2-11/1.3, 1.5");
  static final Check ACCESS = Check.of("ammonia-access-doors", "Access doors", "6-2-11/3.3.1(a)");
  static final Check EVACUATION =
      Check.of("ammonia-emergency-ventilation", "Emergency ventilation", "6-2-11/3.7.3", M3_H)
          .reading(
              "The metric factor 0.07 is used; the US factor printed beside it does not agree with it.");
  static final Check SCRUBBING =
      Check.of("ammonia-scrubber-outlet", "Ammonia leaving the scrubber", "6-2-11/3.7.5", PPM);
  static final Check DELUGE =
      Check.of("ammonia-deluge-tank", "Deluge tank", "6-2-11/3.7.11(d)", LITRE);
  static final Check DUMP = Check.of("ammonia-dump-tank", "Dump tank", "6-2-11/3.11.2(b)", LITRE);
  static final Check DISTANCE =
      Check.of(
          "ammonia-exhaust-distance", "Distance of the exhaust from openings", "6-2-11/3.5.6", M);
  static final Check HEIGHT =
      Check.of("ammonia-exhaust-height", "Height of the exhaust", "6-2-11/3.5.6", M);
  static final Check DETECTION =
      Check.of("ammonia-detectors", "Ammonia detectors", "6-2-11/15.3.1(a)");
  static final Check ALARM_LEVEL =
      Check.of("ammonia-alarm-level", "Ammonia alarm level", "6-2-11/15.3.2", PPM);
  static final Check TRIP_LEVEL =
      Check.of("ammonia-trip-level", "Ammonia trip level", "6-2-11/15.3.2", PPM);
  static final Check PIPE_LEVEL =
      Check.of(
          "ammonia-relief-pipe-alarm", "Alarm level in the relief pipes", "6-2-11/15.3.3", PPM);
  static final Check STORAGE =
      Check.of(
          "ammonia-reserve", "Reserve ammonia in the machinery room", "6-2-11/3.13.1, 3.13.7", KG);

  static final Part PART =
      Part.of("ammonia", "Safeguards for ammonia")
          .fields(
              SYSTEM,
              EMERGENCY_AIR,
              SCRUBBER,
              ALARM,
              TRIP,
              PIPE_ALARM,
              DELUGE_FLOW,
              DELUGE_TANK,
              DUMP_TANK,
              ROOM_AREA,
              DETECTORS,
              DOORS,
              EXHAUST_DISTANCE,
              EXHAUST_HEIGHT,
              RESERVE)
          .checks(
              ACCESS,
              EVACUATION,
              SCRUBBING,
              DELUGE,
              DUMP,
              DISTANCE,
              HEIGHT,
              DETECTION,
              ALARM_LEVEL,
              TRIP_LEVEL,
              PIPE_LEVEL,
              STORAGE);

  private Ammonia() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        EXPANSION,
        w ->
            w.holds(
                    w.get(Plant.EXPANSION) == Plant.Expansion.INDIRECT,
                    "Ammonia may serve only an indirect system.")
                .orReviewIf(
                    w.get(FISH_CARRIER),
                    "Direct expansion is specially considered on a fish carrier."));
    findings.check(ACCESS, atLeast(DOORS, 2));
    if (sheet.get(SYSTEM) == EmergencySystem.FANS) {
      findings.check(
          EVACUATION, atLeast(EMERGENCY_AIR, "max(40 V_room, 3600 × 0.07 √G)").given(SYSTEM));
      findings.check(SCRUBBING, atMost(SCRUBBER, 20));
    } else {
      findings.check(DELUGE, atLeast(DELUGE_TANK, "30 q"));
    }
    findings.check(DUMP, atLeast(DUMP_TANK, "11 G"));
    findings.check(DISTANCE, atLeast(EXHAUST_DISTANCE, 10));
    findings.check(HEIGHT, atLeast(EXHAUST_HEIGHT, 2));
    findings.check(DETECTION, atLeast(DETECTORS, "ceil(A / 36)"));
    findings.check(ALARM_LEVEL, atMost(ALARM, 25));
    findings.check(TRIP_LEVEL, atMost(TRIP, 300));
    findings.check(PIPE_LEVEL, atMost(PIPE_ALARM, 500));
    findings.check(
        STORAGE,
        atMost(RESERVE, 140)
            .soft(
                "More needs a separate store, or special consideration where there is no room for one."));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, ROOM_AREA, "V_room / 10", "V_room / 1.8", "the room's volume");
    doubts.between(sheet, EMERGENCY_AIR, "0", "500 V_room", "the room's volume");
    if (sheet.get(Plant.REFRIGERANT) != Refrigerant.R717) {
      Stream.of(ALARM, TRIP, DETECTORS, DUMP_TANK, RESERVE)
          .filter(figure -> sheet.find(figure).orElse(0.0) > 0)
          .findFirst()
          .ifPresent(
              figure -> doubts.add(sheet, figure, "is given, but the refrigerant is not ammonia"));
    }
  }
}
