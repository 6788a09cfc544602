package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.SECOND;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.reefer.Plant;

/** The nitrogen plant of a ship with spaces under controlled atmosphere. */
final class Atmosphere {
  static final Field<Double> NITROGEN =
      figure("nitrogenCapacity", "Nitrogen capacity at 97 % purity", M3_H, 1e6)
          .help("In standard cubic metres.");
  static final Field<Double> VOLUME =
      figure("simultaneousCaVolume", "Volume supplied at one time", M3, 1e7)
          .orDerived("all spaces under controlled atmosphere")
          .symbol("V_CA")
          .unasked("the least favourable");
  static final Field<Double> OUTLET_DISTANCE =
      figure("caOutletDistance", "Gas outlet to the nearest intake or opening", M, 500)
          .usual(0, 200);

  static final Check CAPACITY =
      Check.of("ca-nitrogen-capacity", "Nitrogen capacity", "6-2-12/3.7.1", M3_H);
  static final Check ROOM =
      Check.of(
          "ca-generator-room-ventilation",
          "Ventilation of the nitrogen generator room",
          "6-2-12/7.3.5, 7.5.1",
          M3_H);
  static final Check HEIGHT =
      Check.of("ca-outlet-height", "Height of gas outlets", "6-2-12/13.3.3, 13.7.2", M);
  static final Check DISTANCE =
      Check.of(
          "ca-outlet-distance",
          "Distance of gas outlets from openings",
          "6-2-12/13.3.3, 13.7.2",
          M);
  static final Check ALARM =
      Check.of("ca-pre-discharge-alarm", "Alarm before gas is released", "6-2-12/15.7.2", SECOND);
  static final Check MONITORS =
      Check.of("ca-oxygen-monitors", "Portable oxygen monitors", "6-2-12/23.3");

  static final Part PART =
      Part.of("atmosphere", "Controlled atmosphere")
          .fields(
              NITROGEN,
              VOLUME,
              Plant.NITROGEN_ROOM,
              Plant.NITROGEN_ROOM_AIR,
              Plant.CA_OUTLET_HEIGHT,
              OUTLET_DISTANCE,
              Plant.PRE_DISCHARGE_ALARM,
              Plant.OXYGEN_MONITORS)
          .checks(CAPACITY, ROOM, HEIGHT, DISTANCE, ALARM, MONITORS);

  private Atmosphere() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> spaces = Plant.underCa(sheet.rows(CargoSpaces.TABLE));
    // A container carrier has no such space, and gives the volume of its containers.
    if (spaces.isEmpty() && !sheet.has(VOLUME)) {
      return;
    }
    findings.check(
        CAPACITY,
        w -> {
          if (!sheet.has(VOLUME)) {
            w.value(
                "V_CA",
                "Volume supplied at one time (not given; all such spaces)",
                Plant.sum(spaces, CargoSpaces.VOLUME),
                M3);
          }
          return atLeast(NITROGEN, "0.07 V_CA").apply(w);
        });
    findings.check(ROOM, atLeast(Plant.NITROGEN_ROOM_AIR, "20 V_N2"));
    findings.check(HEIGHT, atLeast(Plant.CA_OUTLET_HEIGHT, 2));
    findings.check(DISTANCE, atLeast(OUTLET_DISTANCE, 5));
    findings.check(ALARM, atLeast(Plant.PRE_DISCHARGE_ALARM, 60));
    findings.check(MONITORS, atLeast(Plant.OXYGEN_MONITORS, 10));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> spaces = Plant.underCa(sheet.rows(CargoSpaces.TABLE));
    if (spaces.isEmpty() && !sheet.has(VOLUME)) {
      Plant.doubtIdleNitrogen(sheet, List.of(NITROGEN, Plant.NITROGEN_ROOM), doubts);
      return;
    }
    double largest =
        spaces.stream().mapToDouble(space -> space.get(CargoSpaces.VOLUME)).max().orElse(20);
    doubts.between(sheet, VOLUME, largest, 1e7, "the largest space or container supplied");
    doubts.between(
        sheet,
        NITROGEN,
        0,
        Math.max(Plant.sum(spaces, CargoSpaces.VOLUME), sheet.find(VOLUME).orElse(0.0)),
        "the volume supplied");
  }
}
