package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.KG_M3;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.reefer.Plant;
import org.keelmark.rules.common.reefer.Refrigerant;

/** The refrigerant, its design pressures, and the room and cooling water that serve the plant. */
final class Machinery {
  static final Field<Boolean> HOT_GAS = flag("hotGasDefrost", "Defrosting by hot gas");
  static final Field<Boolean> DETECTION =
      flag("leakDetection", "Leak detection fitted")
          .help("In the machinery room and, with direct expansion, in every hold.");
  static final Field<Double> CHARGE =
      figure("largestCharge", "Refrigerant charge of the largest unit", KG, 1e6)
          .usual(10, 10_000)
          .symbol("G");
  static final Field<Double> ROOM_VOLUME =
      number("machineryRoomVolume", "Volume of the refrigerating machinery room", M3, 0.1, 1e5)
          .optional()
          .usual(20, 3000)
          .symbol("V_room");
  static final Field<Double> ROOM_AIR =
      figure("machineryRoomVentilation", "Ventilation of the machinery room", M3_H, 1e8);
  static final Field<Double> PUMPS = tally("coolingWaterPumps", "Cooling water pumps");

  static final Check REFRIGERANT =
      Check.of("refrigerant", "Acceptable refrigerant", "6-2-6/5.1 to 5.7");
  static final Check HIGH =
      Check.of("design-pressure-high", "Design pressure of the high side", "6-2-6/3.1.6", BAR);
  static final Check LOW =
      Check.of("design-pressure-low", "Design pressure of the low side", "6-2-6/3.1.5, 3.1.6", BAR);
  static final Check SEA = Check.of("sea-connections", "Sea connections", "6-2-7/1.1.2");
  static final Check PUMP_COUNT =
      Check.of("cooling-water-pumps", "Cooling water pumps", "6-2-7/1.3");
  static final Check VENTILATION =
      Check.of(
          "machinery-room-ventilation",
          "Ventilation of the machinery room",
          "6-2-6/11.1, 6-2-11/3.5.3",
          M3_H);
  static final Check LEAKS =
      Check.of("leak-detection", "Charge per volume, or leak detection", "6-2-10/9.1", KG_M3);

  static final Part PART =
      Part.of("machinery", "Machinery room, leak detection and cooling water")
          .fields(CHARGE, DETECTION, ROOM_VOLUME, ROOM_AIR, Plant.SEA_CONNECTIONS, PUMPS)
          .checks(SEA, PUMP_COUNT, VENTILATION, LEAKS);

  private Machinery() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        REFRIGERANT,
        w ->
            w.get(Plant.REFRIGERANT) == Refrigerant.HYDROCARBON
                ? w.fail("Hydrocarbons are not accepted as refrigerants.")
                : RefrigerantData.ifListed(w, data -> w.pass("The rules list this refrigerant.")));
    findings.check(
        HIGH,
        w ->
            RefrigerantData.ifListed(
                w, data -> atLeast(Plant.HIGH_PRESSURE, data.high()).apply(w)));
    findings.check(LOW, w -> RefrigerantData.ifListed(w, data -> lowSide(w, data)));
    findings.check(SEA, atLeast(Plant.SEA_CONNECTIONS, 2));
    findings.check(PUMP_COUNT, atLeast(PUMPS, 2));
    findings.check(VENTILATION, atLeast(ROOM_AIR, "30 V_room"));
    if (sheet.get(Plant.REFRIGERANT) != Refrigerant.R717) {
      findings.check(LEAKS, w -> RefrigerantData.ifListed(w, data -> leaks(w, sheet, data)));
      if (Plant.isDirect(sheet)
          && sheet.rows(CargoSpaces.TABLE).isEmpty()
          && !sheet.get(DETECTION)) {
        findings.lacks(
            PART,
            "List the refrigerated spaces. With direct expansion, the smallest decides whether leaks must be detected.");
      }
    }
  }

  private static Outcome lowSide(Working w, RefrigerantData data) {
    if (!w.get(HOT_GAS)) {
      return atLeast(Plant.LOW_PRESSURE, data.low()).apply(w);
    }
    w.value("p_min", "Least design pressure of the high side", data.high(), BAR);
    return atLeast(Plant.LOW_PRESSURE, "max(p_min, p_high)").apply(w);
  }

  private static Outcome leaks(Working w, Datasheet sheet, RefrigerantData data) {
    double volume = w.get(ROOM_VOLUME);
    if (Plant.isDirect(sheet)) {
      List<Row> spaces = sheet.rows(CargoSpaces.TABLE);
      volume =
          spaces.stream()
              .mapToDouble(space -> space.get(CargoSpaces.VOLUME))
              .reduce(volume, Math::min);
      if (spaces.isEmpty()) {
        w.note(
            "No cargo space is listed. With direct expansion, one smaller than the machinery room would govern.");
      }
    }
    w.value("V", "Smallest space that the charge can reach", volume, M3);
    Outcome outcome =
        w.atMost(w.step("c", "Charge per volume", "G / V", KG_M3), data.concentration());
    return outcome.fails() && w.get(DETECTION)
        ? outcome.as(Verdict.PASS, "The charge calls for leak detection, which is fitted.")
        : outcome;
  }
}
