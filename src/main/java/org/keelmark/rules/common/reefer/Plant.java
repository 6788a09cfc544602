package org.keelmark.rules.common.reefer;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.Unit.SECOND;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;
import static org.keelmark.rules.common.demand.Entries.temperature;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The fields and sums of a refrigerating plant that are the same in every book. */
public final class Plant {
  /** Whether the refrigerant itself, or a brine, cools the cargo spaces. */
  public enum Expansion implements Choice {
    DIRECT,
    INDIRECT
  }

  /** How a cargo space is cooled. */
  public enum Cooling implements Choice {
    FORCED_AIR,
    GRID
  }

  public static final Field<Refrigerant> REFRIGERANT =
      choice("refrigerant", "Refrigerant", Refrigerant.class).knownAs(Refrigerant::idOf);
  public static final Field<Expansion> EXPANSION =
      choice("expansion", "Expansion", Expansion.class)
          .help("Direct if the refrigerant flows through the air coolers; indirect with brine.");
  public static final Field<Double> HIGH_PRESSURE =
      figure("designPressureHigh", "Design pressure, high side", BAR, 500)
          .required()
          .usual(5, 60)
          .symbol("p_high")
          .help("Gauge pressure.");
  public static final Field<Double> LOW_PRESSURE =
      figure("designPressureLow", "Design pressure, low side", BAR, 500)
          .required()
          .usual(5, 60)
          .help("Gauge pressure.");
  public static final Field<Double> AIR_TEMPERATURE =
      temperature("designAirTemperature", "Design outside air temperature").usual(0, 55);
  public static final Field<Double> HUMIDITY =
      figure("designHumidity", "Design relative humidity", PERCENT, 100);
  public static final Field<Double> SEA_CONNECTIONS =
      tally("seaConnections", "Sea connections for cooling water");
  public static final Field<Double> CAPACITY =
      figure("capacity", "Refrigerating capacity", KW, 1e5).required().usual(1, 10_000);
  public static final Table UNITS = Table.of("units", "Refrigerating units", CAPACITY).essential();

  public static final Field<Cooling> COOLING =
      choice("cooling", "Cooling", Cooling.class).orElse(Cooling.FORCED_AIR);
  public static final Field<Double> CIRCULATION =
      figure("airCirculation", "Air circulation", M3_H, 1e8);
  public static final Field<Double> FRESH_AIR = figure("freshAir", "Fresh air supply", M3_H, 1e8);
  public static final Field<Double> SOUNDING_PIPE =
      figure("soundingPipeBore", "Bore of sounding pipes", MM, 2000)
          .usual(0, 250)
          .orNone(new Fitting("soundingPipes", "Sounding pipe in a space that gives no bore"));
  public static final Field<Boolean> UNDER_CA =
      flag("controlledAtmosphere", "Controlled atmosphere");

  public static final Field<Double> NITROGEN_ROOM =
      figure("nitrogenRoomVolume", "Volume of the nitrogen generator room", M3, 1e5)
          .symbol("V_N2")
          .usual(5, 2000);
  public static final Field<Double> NITROGEN_ROOM_AIR =
      figure("nitrogenRoomVentilation", "Ventilation of the nitrogen generator room", M3_H, 1e8);
  public static final Field<Double> CA_OUTLET_HEIGHT =
      figure("caOutletHeight", "Height of the lowest gas outlet above deck", M, 100).usual(0, 30);
  public static final Field<Double> PRE_DISCHARGE_ALARM =
      figure("preDischargeAlarm", "Duration of the alarm before gas is released", SECOND, 1e5);
  public static final Field<Double> OXYGEN_MONITORS =
      tally("oxygenMonitors", "Portable oxygen monitors");

  public static final String NO_CA_SPACE =
      "A nitrogen plant is given, but is not checked until a space is marked as under controlled atmosphere.";

  private Plant() {}

  public static boolean isDirect(Datasheet sheet) {
    return sheet.get(EXPANSION) == Expansion.DIRECT;
  }

  public static boolean hasForcedAir(Row space) {
    return space.get(COOLING) == Cooling.FORCED_AIR;
  }

  public static List<Row> underCa(List<Row> spaces) {
    return spaces.stream().filter(space -> space.get(UNDER_CA)).toList();
  }

  public static double sum(List<Row> rows, Field<Double> column) {
    return rows.stream().mapToDouble(row -> row.get(column)).sum();
  }

  /** Whether the space has a sounding pipe, or has yet to say. */
  public static boolean mayHaveSoundingPipe(Row space) {
    return space.has(SOUNDING_PIPE)
        || !space.sheet().isNoneFitted(SOUNDING_PIPE.fitting().orElseThrow());
  }

  /** Doubts the figures of the plant as a whole that every book asks for. */
  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, LOW_PRESSURE, "0", "p_high", "the high side's");
    doubts.between(sheet, NITROGEN_ROOM_AIR, "0", "300 V_N2", "the room's volume");
  }

  /** Doubts the air flows of a space whose volume has the symbol V, and its temperature. */
  public static void scrutinise(
      Row space, Field<Double> temperature, boolean frozen, Doubts doubts) {
    doubts.between(space, CIRCULATION, "0", "300 V", "the volume");
    doubts.between(space, FRESH_AIR, "0", "30 V", "the volume");
    if (!hasForcedAir(space) && space.find(CIRCULATION).orElse(0.0) > 0) {
      doubts.add(space, CIRCULATION, "is given, but is not checked in a space cooled by grids");
    }
    doubts.between(
        space, temperature, -70, frozen ? -5 : 18, frozen ? "its frozen cargo" : "its cargo");
  }

  /** Doubts a figure of a nitrogen plant where no space is under controlled atmosphere. */
  public static void doubtIdleNitrogen(
      Datasheet sheet, List<Field<Double>> figures, Doubts doubts) {
    figures.stream()
        .filter(figure -> sheet.find(figure).orElse(0.0) > 0)
        .findFirst()
        .ifPresent(
            figure ->
                doubts.add(
                    sheet,
                    figure,
                    "is given, but the nitrogen plant is not checked until a space is marked as under controlled atmosphere"));
  }

  /**
   * Holds the temperature difference across a cooler to its limit. A negative one cools nothing.
   */
  public static Outcome across(Working w, double difference, double greatest) {
    return difference < 0
        ? w.fail("The coolant is warmer than what it is to cool. Is a minus sign lost?")
        : w.atMost(difference, greatest);
  }

  /** Doubts a figure of gas tightness in a space that is said to have no controlled atmosphere. */
  public static void doubtIdleTightness(Row space, Field<Double> figure, Doubts doubts) {
    if (space.find(figure).orElse(0.0) > 0 && space.has(UNDER_CA) && !space.get(UNDER_CA)) {
      doubts.add(
          space, figure, "is given, but is not checked in a space without controlled atmosphere");
    }
  }
}
