package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTank;

/** The table of cargo tanks on a tank plan. */
public final class Tanks {
  enum Barrier implements Choice {
    NONE,
    PARTIAL,
    HULL,
    COMPLETE;

    @Override
    public String label() {
      return switch (this) {
        case HULL -> "Complete, formed by the hull";
        case COMPLETE -> "Complete and separate";
        default -> Choice.super.label();
      };
    }
  }

  enum Gauging implements Choice {
    INDIRECT,
    CLOSED_EXTERNAL,
    CLOSED,
    RESTRICTED;

    @Override
    public String label() {
      return switch (this) {
        case CLOSED_EXTERNAL -> "Closed, outside the tank";
        case CLOSED -> "Closed, entering the tank";
        default -> Choice.super.label();
      };
    }
  }

  public static final Field<Double> DESIGN_TEMPERATURE =
      number("designTemperature", "Design temperature", CELSIUS, -273, 150).usual(-200, 50);
  static final Field<Barrier> BARRIER =
      Field.choice("secondaryBarrier", "Secondary barrier", Barrier.class);
  public static final Field<Double> BOTTOM_DISTANCE =
      number("bottomDistance", "Height above the moulded bottom", M, 0, 80)
          .help(
              "At the centreline. Measure distances to the inner hull for membrane and semi-membrane tanks, to the supporting plating for internal insulation, otherwise to the tank.");
  public static final Field<Double> SHELL_DISTANCE =
      number("shellDistance", "Least distance to the shell", M, 0, 80).help("In any direction.");
  public static final Field<Double> SIDE_DISTANCE =
      number("sideDistance", "Distance from the side", M, 0, 80)
          .optional()
          .help("Inboard, at the summer waterline. Needed for products of a type 1G ship.")
          .unasked(
              "asked only for type 1G products; otherwise the least distance to the shell covers it");
  public static final Field<Double> WELL =
      number("suctionWellBottom", "Suction well above the moulded bottom", M, 0, 80)
          .optional()
          .help("To the well's lowest point.")
          .orNone(new Fitting("suctionWells", "Suction well in a tank that gives none"));
  public static final Field<Double> PADDING =
      number("paddingPressure", "Greatest padding or gas discharge pressure", BAR, 0, 200)
          .optional()
          .orNone(
              new Fitting(
                  "padding", "Padding or discharge by gas pressure in a tank that gives none"));
  public static final Field<Double> FILLING_LIMIT =
      number("fillingLimit", "Filling limit", PERCENT, 0, 100)
          .symbol("FL")
          .orElse(98.0)
          .unasked("IGC Code, 15.1.1");
  static final Field<Gauging> GAUGING =
      Field.choice("gauging", "Level gauging", Gauging.class).optional();
  public static final Field<Boolean> ON_DECK = Field.flag("deckTank", "Deck tank");
  static final Field<Boolean> ADDITIONAL_RELIEF =
      Field.flag("additionalReliefSystem", "Additional relief system for liquid level control");
  static final Field<Boolean> INDEPENDENT_SUPPORT =
      Field.flag("independentSupport", "Internal insulation rests on an independent tank");
  static final Field<Double> X_AFT =
      Drawn.field(number("xAft", "Aft end, from the aft end of L", M, -50, 550));
  static final Field<Double> X_FWD =
      Drawn.field(number("xFwd", "Forward end, from the aft end of L", M, -50, 550));
  static final Field<Double> Y_CENTRE =
      Drawn.field(number("yCentre", "Centre, to port of the centreline", M, -50, 50));
  static final Field<Double> WIDTH = Drawn.field(number("width", "Width", M, 0.1, 100));
  static final Field<Double> HEIGHT = Drawn.field(number("height", "Height", M, 0.1, 100));

  public static final Table TABLE =
      Table.of(
              "tanks",
              "Cargo tanks",
              GasTank.TYPE,
              GasTank.SHAPE,
              GasTank.VOLUME,
              GasTank.DESIGN_PRESSURE,
              GasTank.MARVS,
              DESIGN_TEMPERATURE,
              BARRIER,
              BOTTOM_DISTANCE,
              SHELL_DISTANCE,
              SIDE_DISTANCE,
              WELL,
              PADDING,
              FILLING_LIMIT,
              GAUGING,
              ON_DECK,
              ADDITIONAL_RELIEF,
              INDEPENDENT_SUPPORT,
              X_AFT,
              X_FWD,
              Y_CENTRE,
              WIDTH,
              HEIGHT)
          .required();

  private Tanks() {}
}
