package org.keelmark.rules.common.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.Unit.M3_H;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The ventilation and fire extinguishing of the rooms in the cargo area. */
public final class Spaces {
  public enum Kind implements Choice {
    COMPRESSOR_ROOM,
    PUMP_ROOM,
    MOTOR_ROOM,
    CONTROL_ROOM_SAFE,
    CONTROL_ROOM_DANGEROUS;

    @Override
    public String label() {
      return switch (this) {
        case CONTROL_ROOM_SAFE -> "Control room, gas-safe";
        case CONTROL_ROOM_DANGEROUS -> "Control room, gas-dangerous";
        default -> Choice.super.label();
      };
    }
  }

  public enum Pressure implements Choice {
    POSITIVE,
    NEGATIVE
  }

  public static final Unit PER_HOUR = Unit.of("1/h");

  public static final Field<Double> CO2 =
      number("co2Mass", "Carbon dioxide for the compressor and pump rooms", KG, 0, 1e6).optional();
  public static final Field<Kind> KIND = Field.choice("kind", "Kind", Kind.class);
  public static final Field<Double> VOLUME =
      number("volume", "Gross volume", M3, 0.1, 100_000).symbol("V").usual(10, 10_000);
  public static final Field<Double> FANS =
      number("fanCapacity", "Capacity of the fans", M3_H, 0, 1e7).symbol("Q");
  public static final Field<Pressure> PRESSURE =
      Field.choice("pressure", "Pressure in the space", Pressure.class);
  public static final Field<Double> EXHAUST =
      number("exhaustDistance", "Distance from the exhaust to openings", M, 0, 500)
          .optional()
          .help("Horizontally, to the nearest intake or opening of a gas-safe space.");
  public static final Table TABLE =
      Table.of("spaces", "Ventilated spaces", KIND, VOLUME, FANS, PRESSURE, EXHAUST);

  public static final Check CO2_QUANTITY =
      Check.of("co2-quantity", "Carbon dioxide for the cargo machinery rooms", "11.5.1", KG)
          .reading(
              "0.56 m³ of free gas per kg is the FSS Code's figure. It is not in this book, and was confirmed only from a secondary source.");
  public static final Check AIR_CHANGES =
      Check.of("air-changes", "Air changes", "12.1.2", PER_HOUR);
  public static final Check VENTILATION =
      Check.of("ventilation-pressure", "Pressure of the ventilation", "12.1.4, 12.1.5, LR 12.1-03");
  public static final Check EXHAUST_DISTANCE =
      Check.of("exhaust-distance", "Distance from the exhaust to openings", "12.1.6", M);
  public static final Check CONTROL_ROOM =
      Check.of("control-room-type", "Gas-safe cargo control room", "14.4.6")
          .reading(
              "The printed clause has a stray \"not\". It is read as allowing only gas-safe control rooms, as INTLREG prints it.");

  private Spaces() {}

  /** The gross volume of the compressor and pump rooms that are listed. */
  public static double machineryVolume(List<Row> spaces) {
    return spaces.stream()
        .filter(Spaces::holdsMachinery)
        .mapToDouble(space -> space.get(VOLUME))
        .sum();
  }

  /** Judges the mass for rooms of the volume {@code V}. */
  public static Outcome carbonDioxide(Working w) {
    return w.atLeast(w.get(CO2), w.step("m", "Required mass", "0.45 V / 0.56", KG));
  }

  public static double airChanges(Working w) {
    return w.step("n", "Air changes", "Q / V", PER_HOUR);
  }

  public static boolean isGasSafe(Row space) {
    return space.get(KIND) == Kind.MOTOR_ROOM || space.get(KIND) == Kind.CONTROL_ROOM_SAFE;
  }

  /** Judges whether the row in hand is kept above or below the pressure around it. */
  public static Outcome pressure(Working w, Row space) {
    return isGasSafe(space)
        ? w.holds(
            w.get(PRESSURE) == Pressure.POSITIVE,
            "A gas-safe space is to be kept at positive pressure.")
        : w.holds(
            w.get(PRESSURE) == Pressure.NEGATIVE,
            "A gas-dangerous space is to be kept at negative pressure.");
  }

  /** For a product that allows only a gas-safe control room. */
  public static Outcome controlRoom(Working w, Datasheet sheet) {
    List<Row> spaces = sheet.rows(TABLE);
    return spaces.isEmpty() && !sheet.isNoneFitted(TABLE.fitting())
        ? w.missing("List the ventilated spaces.")
        : w.holds(
            spaces.stream().noneMatch(space -> space.get(KIND) == Kind.CONTROL_ROOM_DANGEROUS),
            "With these products a cargo control room is to be gas-safe.");
  }

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> spaces = sheet.rows(TABLE);
    spaces.forEach(space -> doubts.between(space, FANS, "0", "200 V", "the volume"));
    if (spaces.stream().anyMatch(Spaces::holdsMachinery)) {
      return;
    }
    if (spaces.stream().anyMatch(space -> space.get(KIND) == Kind.MOTOR_ROOM)) {
      doubts.add(TABLE, "has a motor room, but no compressor or pump room for it to drive");
    }
  }

  public static boolean holdsMachinery(Row space) {
    return space.get(KIND) == Kind.COMPRESSOR_ROOM || space.get(KIND) == Kind.PUMP_ROOM;
  }
}
