package org.keelmark.rules;

/**
 * The fixed unit of a field or figure. Units of one dimension convert by their factors.
 *
 * @param factor how many of the dimension's base unit one of this unit is
 */
public record Unit(String symbol, String dimension, double factor) {
  public static final Unit NONE = of("");

  /** A place on an ordered scale, such as a steel grade. It has no utilisation. */
  public static final Unit RANK = new Unit("", "rank", 1);

  public static final Unit PERCENT = of("%");
  public static final Unit MM = new Unit("mm", "length", 1e-3);
  public static final Unit CM = new Unit("cm", "length", 1e-2);
  public static final Unit M = new Unit("m", "length", 1);
  public static final Unit CM2 = new Unit("cm²", "area", 1e-4);
  public static final Unit M2 = new Unit("m²", "area", 1);
  public static final Unit CM3 = new Unit("cm³", "volume", 1e-6);
  public static final Unit LITRE = new Unit("l", "volume", 1e-3);
  public static final Unit M3 = new Unit("m³", "volume", 1);
  public static final Unit CM4 = new Unit("cm⁴", "inertia", 1e-8);
  public static final Unit M4 = new Unit("m⁴", "inertia", 1);
  public static final Unit KG = new Unit("kg", "mass", 1);
  public static final Unit T = new Unit("t", "mass", 1e3);
  public static final Unit N = new Unit("N", "force", 1);
  public static final Unit KN = new Unit("kN", "force", 1e3);
  public static final Unit MN = new Unit("MN", "force", 1e6);
  public static final Unit KN_M = new Unit("kN/m", "line load", 1e3);
  public static final Unit MN_M = new Unit("MN/m", "line load", 1e6);
  public static final Unit NM = new Unit("N·m", "moment", 1);
  public static final Unit KNM = new Unit("kN·m", "moment", 1e3);
  public static final Unit MNM = new Unit("MN·m", "moment", 1e6);
  public static final Unit KN_M2 = new Unit("kN/m²", "pressure", 1e3);
  public static final Unit BAR = new Unit("bar", "pressure", 1e5);
  public static final Unit MPA = new Unit("MPa", "pressure", 1e6);
  public static final Unit N_MM2 = new Unit("N/mm²", "pressure", 1e6);
  public static final Unit W = new Unit("W", "power", 1);
  public static final Unit KW = new Unit("kW", "power", 1e3);
  public static final Unit MW = new Unit("MW", "power", 1e6);
  public static final Unit KG_M3 = new Unit("kg/m³", "density", 1);
  public static final Unit T_M3 = new Unit("t/m³", "density", 1e3);
  public static final Unit SECOND = new Unit("s", "time", 1);
  public static final Unit MINUTE = new Unit("min", "time", 60);
  public static final Unit HOUR = new Unit("h", "time", 3600);
  public static final Unit KNOT = new Unit("kn", "speed", 1852.0 / 3600);
  public static final Unit M_S = new Unit("m/s", "speed", 1);
  public static final Unit L_MIN = new Unit("l/min", "flow", 1e-3 / 60);
  public static final Unit M3_H = new Unit("m³/h", "flow", 1.0 / 3600);
  public static final Unit M3_S = new Unit("m³/s", "flow", 1);
  public static final Unit DEGREE = new Unit("°", "angle", 1);
  public static final Unit CELSIUS = of("°C");
  public static final Unit KG_M = of("kg/m");
  public static final Unit M_RAD = of("m·rad");
  public static final Unit RPM = of("rpm");
  public static final Unit JOULE = of("J");

  /** A unit that converts to no other. */
  public static Unit of(String symbol) {
    return new Unit(symbol, symbol, 1);
  }

  /** A figure with its unit, for people: "21.37 mm". */
  public String format(double value) {
    return Figures.format(value, symbol);
  }
}
