package org.keelmark.rules.lr.gas.safety;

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
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The ventilation and fire extinguishing of the rooms in the cargo area. */
final class Spaces {
  enum Kind implements Choice {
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

  enum Pressure implements Choice {
    POSITIVE,
    NEGATIVE
  }

  private static final Unit PER_HOUR = Unit.of("1/h");

  static final Field<Double> CO2 =
      number("co2Mass", "Carbon dioxide for the compressor and pump rooms", KG, 0, 1e6).optional();
  static final Field<Kind> KIND = Field.choice("kind", "Kind", Kind.class);
  static final Field<Double> VOLUME =
      number("volume", "Gross volume", M3, 0.1, 100_000).symbol("V").usual(10, 10_000);
  static final Field<Double> FANS =
      number("fanCapacity", "Capacity of the fans", M3_H, 0, 1e7).symbol("Q");
  static final Field<Pressure> PRESSURE =
      Field.choice("pressure", "Pressure in the space", Pressure.class);
  static final Field<Double> EXHAUST =
      number("exhaustDistance", "Distance from the exhaust to openings", M, 0, 500)
          .optional()
          .help("Horizontally, to the nearest intake or opening of a gas-safe space.");
  static final Table TABLE =
      Table.of("spaces", "Ventilated spaces", KIND, VOLUME, FANS, PRESSURE, EXHAUST);

  static final Check CO2_QUANTITY =
      Check.of("co2-quantity", "Carbon dioxide for the cargo machinery rooms", "11.5.1", KG)
          .reading(
              "0.56 m³ of free gas per kg is the FSS Code's figure. It is not in this book, and was confirmed only from a secondary source.");
  static final Check AIR_CHANGES = Check.of("air-changes", "Air changes", "12.1.2", PER_HOUR);
  static final Check VENTILATION =
      Check.of("ventilation-pressure", "Pressure of the ventilation", "12.1.4, 12.1.5, LR 12.1-03");
  static final Check EXHAUST_DISTANCE =
      Check.of("exhaust-distance", "Distance from the exhaust to openings", "12.1.6", M);
  static final Check CONTROL_ROOM =
      Check.of("control-room-type", "Gas-safe cargo control room", "14.4.6")
          .reading(
              "The printed clause has a stray \"not\". It is read as allowing only gas-safe control rooms, as INTLREG prints it.");

  private Spaces() {}

  static void check(Datasheet sheet, Cargo cargo, Findings findings) {
    List<Row> spaces = sheet.rows(TABLE);
    List<Row> machinery = spaces.stream().filter(Spaces::holdsMachinery).toList();
    if (!machinery.isEmpty()) {
      findings.check(
          CO2_QUANTITY,
          w -> {
            w.value(
                "V",
                "Volume of the compressor and pump rooms",
                machinery.stream().mapToDouble(space -> space.get(VOLUME)).sum(),
                M3);
            return w.atLeast(w.get(CO2), w.step("m", "Required mass", "0.45 V / 0.56", KG));
          });
    }
    spaces.forEach(space -> checkVentilation(space, findings));
    if (cargo.refersTo("14.4.6")) {
      findings.check(
          CONTROL_ROOM,
          w ->
              spaces.isEmpty() && !sheet.isNoneFitted(TABLE.fitting())
                  ? w.missing("List the ventilated spaces.")
                  : w.holds(
                      spaces.stream()
                          .noneMatch(space -> space.get(KIND) == Kind.CONTROL_ROOM_DANGEROUS),
                      "With these products a cargo control room is to be gas-safe."));
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> spaces = sheet.rows(TABLE);
    spaces.forEach(space -> doubts.between(space, FANS, "0", "200 V", "the volume"));
    if (spaces.stream().anyMatch(Spaces::holdsMachinery)) {
      return;
    }
    if (sheet.find(CO2).orElse(0.0) > 0) {
      doubts.add(sheet, CO2, "is given, but no such room is listed");
    }
    if (spaces.stream().anyMatch(space -> space.get(KIND) == Kind.MOTOR_ROOM)) {
      doubts.add(TABLE, "has a motor room, but no compressor or pump room for it to drive");
    }
  }

  private static boolean holdsMachinery(Row space) {
    return space.get(KIND) == Kind.COMPRESSOR_ROOM || space.get(KIND) == Kind.PUMP_ROOM;
  }

  private static void checkVentilation(Row space, Findings findings) {
    findings.check(
        AIR_CHANGES,
        space,
        w ->
            w.atLeast(
                w.step("n", "Air changes", "Q / V", PER_HOUR),
                w.get(KIND) == Kind.CONTROL_ROOM_SAFE ? 8 : 30));
    if (space.get(KIND) == Kind.MOTOR_ROOM || space.get(KIND) == Kind.CONTROL_ROOM_SAFE) {
      findings.check(
          VENTILATION,
          space,
          w ->
              w.holds(
                  w.get(PRESSURE) == Pressure.POSITIVE,
                  "A gas-safe space is to be kept at positive pressure."));
      return;
    }
    findings.check(
        VENTILATION,
        space,
        w ->
            w.holds(
                    w.get(PRESSURE) == Pressure.NEGATIVE,
                    "A gas-dangerous space is to be kept at negative pressure.")
                .orReview(
                    "Positive pressure may be considered if it always stays below that of the safe spaces next to it."));
    findings.check(EXHAUST_DISTANCE, space, w -> w.atLeast(w.get(EXHAUST), 10));
  }
}
