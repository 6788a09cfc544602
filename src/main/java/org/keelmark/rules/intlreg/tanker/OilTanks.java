package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The table of an oil carrier's cargo and slop tanks. */
final class OilTanks {
  enum Use implements Choice {
    CARGO,
    SLOP
  }

  enum Position implements Choice {
    CENTRE,
    WING
  }

  static final Field<Use> USE = choice("use", "Use", Use.class).orElse(Use.CARGO);
  static final Field<Double> VOLUME = number("volume", "Volume, 100 % full", M3, 1, 60_000);
  static final Field<Double> SIDE =
      number("sideDistance", "Least distance to the side shell", M, 0, 40);
  static final Field<Double> BOTTOM =
      number("bottomDistance", "Least distance to the bottom shell", M, 0, 40);
  static final Field<Double> WELL =
      number("wellClearance", "Suction well to bottom shell", M, 0, 40)
          .optional()
          .help("Leave out if the tank has no well.");
  static final Field<Double> LENGTH =
      number("length", "Length", M, 0.1, 450).optional().help("Needed below 5000 t deadweight.");
  static final Field<Position> POSITION =
      choice("position", "Position", Position.class).orElse(Position.CENTRE);
  static final Field<Double> WATERLINE_SIDE =
      number("waterlineSideDistance", "Side distance at the summer waterline", M, 0, 40)
          .symbol("bi")
          .orDerived("the least distance to the side shell")
          .help("From the ship's side to the tank's outer longitudinal bulkhead.");
  static final Field<Double> CARGO_HEIGHT =
      number("cargoHeight", "Height of cargo on the bottom shell", M, 0, 40)
          .symbol("hc")
          .optional()
          .help("Only for a tank under a mid-deck, without a double bottom.");
  static final Table TABLE =
      Table.of(
              "tanks",
              "Cargo and slop tanks",
              USE,
              VOLUME,
              SIDE,
              BOTTOM,
              WELL,
              LENGTH,
              POSITION,
              WATERLINE_SIDE,
              CARGO_HEIGHT)
          .required()
          .help("List every tank: the slop capacity and the outflow limit depend on their sum.");

  private OilTanks() {}

  static double volume(List<Row> tanks) {
    return tanks.stream().mapToDouble(tank -> tank.get(VOLUME)).sum();
  }

  /** Records the sum as {@code V}. */
  static void totalVolume(Working w, Datasheet sheet) {
    w.value("V", "Volume of all cargo and slop tanks", volume(sheet.rows(TABLE)), M3);
  }
}
