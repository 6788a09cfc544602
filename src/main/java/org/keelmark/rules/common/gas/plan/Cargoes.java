package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.KG_M3;
import static org.keelmark.rules.Unit.PERCENT;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.ProductList;

/** The list of cargoes and their loading limits. */
public final class Cargoes {
  enum Basis implements Choice {
    RELIEF_SETTING("Saturation at the relief valve setting"),
    CONTROLLED("Highest temperature under cargo control"),
    TYPE_C_AMBIENT("Highest temperature at ambient, type C");

    private final String label;

    Basis(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  static final Field<Double> BOILING_POINT =
      temperature("boilingPoint", "Boiling point")
          .help("At atmospheric pressure; −78.5 °C for carbon dioxide.");
  public static final Field<Double> TEMPERATURE =
      temperature("cargoTemperature", "Lowest cargo temperature")
          .symbol("t_min")
          .help("At loading or in carriage.");
  static final Field<Double> MAX_TEMPERATURE =
      temperature("maxCargoTemperature", "Highest cargo temperature")
          .symbol("t_max")
          .optional()
          .help("Needed for ethylene oxide.");
  static final Field<Double> DENSITY_LOADING =
      density("densityLoading", "Density at the loading temperature").symbol("ρL");
  static final Field<Double> DENSITY_REFERENCE =
      density("densityReference", "Density at the reference temperature").symbol("ρR");
  static final Field<Double> LOADING_LIMIT =
      number("loadingLimit", "Listed loading limit", PERCENT, 0, 100).symbol("LL").usual(2, 100);
  static final Field<Basis> BASIS =
      Field.choice("referenceBasis", "Reference temperature taken as", Basis.class);
  static final Field<Double> DENSITY_AT_RELIEF =
      density("densityAtRelief", "Density at the relief valve setting")
          .symbol("ρS")
          .optional()
          .help(
              "Of the saturated liquid. Needed where the reference temperature relies on cargo control.")
          .unasked("asked only under cargo control; otherwise it is the reference density");
  public static final Field<Double> VAPOUR_PRESSURE =
      number("vapourPressure45", "Vapour pressure at 45 °C", BAR, -1.02, 500)
          .optional()
          .help(
              "Gauge pressure. Needed without cargo control, and for the most hazardous products.");

  public static final Table TABLE =
      Table.of(
              "cargoes",
              "Cargoes",
              GasTank.REFERENCE,
              ProductList.PRODUCT,
              BOILING_POINT,
              TEMPERATURE,
              MAX_TEMPERATURE,
              DENSITY_LOADING,
              DENSITY_REFERENCE,
              LOADING_LIMIT,
              BASIS,
              DENSITY_AT_RELIEF,
              VAPOUR_PRESSURE)
          .required()
          .help("One row for each tank, product and loading temperature.");

  private Cargoes() {}

  private static Field<Double> temperature(String id, String label) {
    return number(id, label, CELSIUS, -273, 200);
  }

  private static Field<Double> density(String id, String label) {
    return number(id, label, KG_M3, 10, 5000).usual(300, 2000);
  }
}
