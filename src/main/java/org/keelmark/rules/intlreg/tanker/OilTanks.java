package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.intlreg.ship.Dimensions;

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
  static final Field<Double> VOLUME =
      number("volume", "Volume, 100 % full", M3, 1, 60_000).symbol("Vt").drawn();
  static final Field<Double> SIDE =
      number("sideDistance", "Least distance to the side shell", M, 0, 40).symbol("bs");
  static final Field<Double> BOTTOM =
      number("bottomDistance", "Least distance to the bottom shell", M, 0, 40).symbol("hb");
  static final Field<Double> WELL =
      number("wellClearance", "Suction well to bottom shell", M, 0, 40)
          .orNone(new Fitting("suctionWells", "Suction wells"));
  static final Field<Double> LENGTH =
      number("length", "Length", M, 0.1, 450).optional().help("Needed below 5000 t deadweight.");
  static final Field<Position> POSITION =
      choice("position", "Position", Position.class).orElse(Position.CENTRE);
  static final Field<Double> WATERLINE_SIDE =
      number("waterlineSideDistance", "Side distance at the summer waterline", M, 0, 40)
          .symbol("bi")
          .orDerived("the least distance to the side shell")
          .help("From the ship's side to the tank's outer longitudinal bulkhead.")
          .unasked("the least favourable");
  static final Field<Double> CARGO_HEIGHT =
      number("cargoHeight", "Height of cargo on the bottom shell", M, 0, 40)
          .symbol("hc")
          .optional()
          .help("Only for a tank without a double bottom.")
          .unasked("the tank then needs a double bottom, Ch 3, 3.3.2.3");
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
    return Capacity.volume(tanks, VOLUME);
  }

  /** Records the sum as {@code V}. */
  static void totalVolume(Working w, Datasheet sheet) {
    w.value("V", "Volume of all cargo and slop tanks", volume(sheet.rows(TABLE)), M3);
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> tanks = sheet.rows(TABLE);
    Capacity.scrutiniseTanks(sheet, TABLE, VOLUME, doubts);
    if (volume(tanks) < 0.7 * sheet.get(Dimensions.DEADWEIGHT)) {
      doubts.add(
          TABLE, "hold only " + Capacity.beside(volume(tanks), sheet) + ". Is every tank listed?");
    }
    if (volume(Slops.tanks(sheet)) > volume(tanks) / 2) {
      doubts.add(TABLE, "hold more slops than cargo");
    }
    for (Row tank : tanks) {
      doubts.between(tank, SIDE, "", "0.48 B", "the ship's breadth");
      doubts.between(
          tank, WATERLINE_SIDE, "bs", "0.48 B", "the least side distance and the ship's breadth");
      // A small slop tank may stand on deck.
      doubts.between(tank, BOTTOM, "", tank.get(USE) == Use.SLOP ? "D + 5" : "0.65 D", "the depth");
      doubts.between(tank, WELL, "", "1.1 hb", "the tank's distance to the bottom shell");
      doubts.between(
          tank,
          LENGTH,
          "Vt / (1.3 max(B − 2 bs, B / 4) max(D − hb, D / 2))",
          "0.8 LF",
          "the tank's volume and the hull");
    }
  }
}
