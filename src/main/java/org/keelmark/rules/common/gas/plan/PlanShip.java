package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;

import java.time.LocalDate;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.common.gas.ShipType;

/** The figures of the ship as a whole on a tank plan. */
public final class PlanShip {
  /** How the cargo's pressure and temperature are kept down. */
  public enum PressureControl implements Choice {
    NONE,
    REFRIGERATION,
    BOIL_OFF_FUEL,
    PRESSURE_BUILD_UP,
    OTHER;

    @Override
    public String label() {
      return switch (this) {
        case BOIL_OFF_FUEL -> "Boil-off burnt as fuel";
        case PRESSURE_BUILD_UP -> "Pressure build-up";
        default -> Choice.super.label();
      };
    }
  }

  public static final Field<ShipType> TYPE = Field.choice("shipType", "Ship type", ShipType.class);
  public static final Field<PressureControl> PRESSURE_CONTROL =
      Field.choice(
              "pressureControl", "Cargo pressure and temperature control", PressureControl.class)
          .help(
              "Cooling coils count as refrigeration, and a gas combustion unit as burning the boil-off. With a full reliquefaction plant, enter refrigeration even if cargo is burnt too.");
  public static final Field<LocalDate> KEEL_LAID =
      Field.date("keelLaidDate", "Keel laid on")
          .optional()
          .help("Decides which edition of the IGC Code governs the ship.");
  public static final Field<Double> DEPTH =
      Drawn.field(Particulars.DEPTH).sameAs(Particulars.DEPTH);
  public static final Field<Double> DRAUGHT =
      Drawn.field(Particulars.DRAUGHT).sameAs(Particulars.DRAUGHT);
  public static final Field<Double> DOUBLE_BOTTOM =
      number("doubleBottomHeight", "Height of the double bottom", M, 0, 15)
          .usual(0, 5)
          .symbol("h")
          .help("0 if there is none.");
  public static final Field<Boolean> DOUBLE_SIDE =
      Field.flag("doubleSide", "Longitudinal bulkheads form side tanks").optional();
  public static final Field<Boolean> COFFERDAMS =
      Field.flag("holdCofferdams", "Cofferdams between the holds").optional();

  static final Field<Boolean> AUXILIARY_FUEL =
      Field.flag(
              "boilOffOutsideMachinerySpaces",
              "Boil-off is burnt only outside machinery spaces of category A")
          .help("Matters only where a cargo other than methane is burnt.");

  private PlanShip() {}
}
