package org.keelmark.rules.intlreg.reefer;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.common.reefer.Plant;

/** The plant and chambers of a ship with the notation Reefer or RM. */
public final class IntlregReeferPlant implements Calculator {

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-reefer-plant", "Refrigerating plant and chambers", Book.INTLREG)
          .version(2)
          .document("Heat load calculation, plant diagrams and controlled atmosphere documents")
          .section(
              "Refrigerant",
              Plant.REFRIGERANT,
              Plant.EXPANSION,
              Plant.HIGH_PRESSURE,
              Plant.LOW_PRESSURE,
              Machinery.POWER,
              Machinery.LEAK_ALARM)
          .section(
              "Heat load",
              Machinery.SEA_TEMPERATURE,
              Plant.AIR_TEMPERATURE,
              Plant.HUMIDITY,
              Machinery.LOAD)
          .section(
              "Condenser and cooling water",
              Machinery.CONDENSING,
              Machinery.TUBES,
              Machinery.VELOCITY,
              Plant.SEA_CONNECTIONS,
              Machinery.DUTY_PUMP,
              Machinery.STANDBY_PUMP)
          .section(
              "Controlled atmosphere",
              Atmosphere.AT_4,
              Atmosphere.AT_2,
              Atmosphere.ROOM_VOLUME,
              Plant.NITROGEN_ROOM_AIR,
              Plant.CA_OUTLET_HEIGHT,
              Plant.PRE_DISCHARGE_ALARM,
              Plant.OXYGEN_MONITORS,
              Atmosphere.RELIEF,
              Atmosphere.TEST,
              Atmosphere.PIPE,
              Atmosphere.VELOCITY,
              Atmosphere.TIME,
              Atmosphere.INTERVAL)
          .tables(Machinery.UNITS, Chambers.TABLE, ProcessingSpaces.TABLE)
          .checksIn(Machinery.class, Chambers.class, Atmosphere.class, ProcessingSpaces.class)
          .parts(
              Machinery.CAPACITY,
              Machinery.PIPING,
              Chambers.PART,
              Atmosphere.PART,
              ProcessingSpaces.PART)
          .readings(Machinery.BOTH_BLENDS)
          .notChecked(
              "The heat load itself, standby brine and refrigerant pumps, and separate power supplies (Ch 7, 6.4, 6.5).",
              "Hull steel, insulation and the construction of chambers (Ch 7, Sec 5 and 7).",
              "Machinery rooms, piping, relief valves, defrosting and monitoring (Ch 7, 6.1 to 6.17).",
              "Controlled atmosphere: chamber relief valves, outlets near gangways and intakes, adjacent spaces, gas analysis and the manual (Ch 7, 8.3 to 8.10).",
              "Tests and trials (Ch 7, Sec 9), and the arrangement of processing spaces (Ch 4, Sec 8).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Machinery.check(sheet, findings);
    Chambers.check(sheet, findings);
    Atmosphere.check(sheet, findings);
    sheet.rows(ProcessingSpaces.TABLE).forEach(space -> ProcessingSpaces.check(space, findings));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Plant.scrutinise(sheet, doubts);
    Machinery.scrutinise(sheet, doubts);
    sheet.rows(Chambers.TABLE).forEach(chamber -> Chambers.scrutinise(chamber, doubts));
    Atmosphere.scrutinise(sheet, doubts);
    sheet
        .rows(ProcessingSpaces.TABLE)
        .forEach(space -> doubts.between(space, ProcessingSpaces.AIR, "0", "300 V", "the volume"));
  }
}
