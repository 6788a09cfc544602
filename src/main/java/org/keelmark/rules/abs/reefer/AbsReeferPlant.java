package org.keelmark.rules.abs.reefer;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.common.reefer.Plant;
import org.keelmark.rules.common.reefer.Refrigerant;

/** The refrigerating plant, with its ammonia and controlled atmosphere installations. */
public final class AbsReeferPlant implements Calculator {

  private static final Declaration DECLARATION =
      Declaration.of("abs-reefer-plant", "Refrigerating plant", Book.ABS)
          .version(2)
          .document("Heat load calculation and refrigerant piping diagram")
          .section(
              "Refrigerant",
              Plant.REFRIGERANT,
              Plant.EXPANSION,
              Plant.HIGH_PRESSURE,
              Plant.LOW_PRESSURE,
              Machinery.HOT_GAS,
              Machinery.CHARGE,
              Machinery.DETECTION)
          .section(
              "Heat load",
              Capacity.FRUIT_CARRIER,
              Ammonia.FISH_CARRIER,
              Capacity.BLOWN_FOAM,
              Capacity.TRANSMISSION,
              Capacity.OTHER_LOAD,
              Capacity.COOL_DOWN_LOAD,
              Capacity.COOL_DOWN_TIME,
              Capacity.SEA_TEMPERATURE,
              Plant.AIR_TEMPERATURE,
              Plant.HUMIDITY)
          .section(
              "Machinery room and cooling water",
              Machinery.ROOM_VOLUME,
              Machinery.ROOM_AIR,
              Plant.SEA_CONNECTIONS,
              Machinery.PUMPS)
          .section(
              "Electrical load",
              Generators.SHIP_POWER,
              Generators.PEAK_POWER,
              Generators.STEADY_POWER)
          .section(
              "Ammonia",
              Ammonia.SYSTEM,
              Ammonia.EMERGENCY_AIR,
              Ammonia.SCRUBBER,
              Ammonia.DELUGE_FLOW,
              Ammonia.DELUGE_TANK,
              Ammonia.DUMP_TANK,
              Ammonia.ROOM_AREA,
              Ammonia.DETECTORS,
              Ammonia.ALARM,
              Ammonia.TRIP,
              Ammonia.PIPE_ALARM,
              Ammonia.DOORS,
              Ammonia.EXHAUST_DISTANCE,
              Ammonia.EXHAUST_HEIGHT,
              Ammonia.RESERVE)
          .section(
              "Controlled atmosphere",
              Atmosphere.NITROGEN,
              Atmosphere.VOLUME,
              Plant.NITROGEN_ROOM,
              Plant.NITROGEN_ROOM_AIR,
              Plant.CA_OUTLET_HEIGHT,
              Atmosphere.OUTLET_DISTANCE,
              Plant.PRE_DISCHARGE_ALARM,
              Plant.OXYGEN_MONITORS)
          .tables(Plant.UNITS, Generators.TABLE, Vessels.TABLE, CargoSpaces.TABLE)
          .checksIn(
              Machinery.class,
              Capacity.class,
              Generators.class,
              Vessels.class,
              CargoSpaces.class,
              Ammonia.class,
              Atmosphere.class)
          .parts(
              Capacity.PART,
              Generators.PART,
              Machinery.PART,
              Ammonia.PART,
              Vessels.PART,
              CargoSpaces.PART,
              Atmosphere.PART)
          .notChecked(
              "The heat loads themselves, and units that serve single spaces (6-2-6/3.3.1).",
              "Plant arrangement, materials, piping, defrosting and brine systems (6-2-6, 6-2-7, 6-2-8).",
              "Three-way valves of dual relief devices, and discharge lines common to several (6-2-6/17.7, 17.17).",
              "Air ducts and drainage (6-2-5/9 to 15); electrical systems, controls and alarms (6-2-9, 6-2-10).",
              "Ammonia: arrangement of the room and its doors, scrubber capacity, deluge pumps and rate, and detectors outside the room (6-2-11).",
              "Controlled atmosphere: pressure and vacuum valves, adjacent spaces, gas analysis and the manual (6-2-12).",
              "Tests and trials (6-2-6/25, 6-2-16).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Machinery.check(sheet, findings);
    Capacity.check(sheet, findings);
    Generators.check(sheet, findings);
    Vessels.check(sheet, findings);
    sheet.rows(CargoSpaces.TABLE).forEach(space -> CargoSpaces.check(space, findings));
    if (sheet.get(Plant.REFRIGERANT) == Refrigerant.R717) {
      Ammonia.check(sheet, findings);
    }
    Atmosphere.check(sheet, findings);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Plant.scrutinise(sheet, doubts);
    doubts.between(sheet, Machinery.ROOM_AIR, "0", "300 V_room", "the room's volume");
    Capacity.scrutinise(sheet, doubts);
    Generators.scrutinise(sheet, doubts);
    sheet.rows(Vessels.TABLE).forEach(vessel -> Vessels.scrutinise(vessel, doubts));
    sheet.rows(CargoSpaces.TABLE).forEach(space -> CargoSpaces.scrutinise(space, doubts));
    Ammonia.scrutinise(sheet, doubts);
    Atmosphere.scrutinise(sheet, doubts);
  }
}
