package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Field.number;

import java.util.function.DoubleSupplier;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.EvenTable;

/** Web frames that carry ice stringers or longitudinals. */
public final class WebFrames {
  static final Field<Double> SPACING =
      number("spacing", "Web frame spacing", Unit.M, 0.6, 8).symbol("S");

  public static final Field<Double> SHEAR_FORCE =
      number("shearForce", "Greatest calculated shear force", Unit.KN, 0, 1_000_000)
          .symbol("Q")
          .orDerived("the whole ice load")
          .unasked("its upper bound");
  public static final Table TABLE =
      Table.of(
          "webFrames",
          "Web frames",
          Member.REGION,
          SPACING,
          Member.SPAN,
          Member.YIELD,
          Member.MODULUS,
          Member.WEB_HEIGHT,
          Member.WEB_THICKNESS,
          Member.SHEAR_AREA,
          number("flangeWidth", "Flange width", Unit.MM, 0, 3000)
              .symbol("bf")
              .drawn()
              .help("0 if there is none."),
          number("flangeThickness", "Flange thickness", Unit.MM, 0, 100)
              .symbol("tf")
              .drawn()
              .help("0 if there is none."));

  public static final Check LOAD =
      Check.of("web-frame-load", "Ice load on the web frame", "", Unit.KN);
  public static final Check SHEAR_PLAUSIBLE =
      Check.of("web-frame-shear-force", "Stated shear force against the ice load", "", Unit.KN);
  public static final Check SHEAR_AREA =
      Check.of("web-frame-shear-area", "Shear area of the web frame", "", Unit.CM2)
          .reading("The factor α is read linearly between the columns of its table.");
  public static final Check MODULUS =
      Check.of("web-frame-modulus", "Section modulus of the web frame", "", Unit.CM3)
          .reading("The factors α and γ are read linearly between the columns of their table.");

  private static final double[] ALPHA = {
    1.5, 1.23, 1.16, 1.11, 1.09, 1.07, 1.06, 1.05, 1.05, 1.04, 1.04
  };
  private static final double[] GAMMA = {
    0, 0.44, 0.62, 0.71, 0.76, 0.80, 0.83, 0.85, 0.87, 0.88, 0.89
  };

  private WebFrames() {}

  public static IcePressure pressure(HullRules rules, Row frame) {
    return new IcePressure(rules, frame.get(Member.REGION), "2 S");
  }

  /** Records the areas Aw, Af and Aa and the factors α and γ, and returns Aw. */
  public static double section(Working w, Row frame) {
    double web = Member.shearArea(w, frame);
    w.step("Af", "Flange area", "bf tf / 100", Unit.CM2);
    w.step("Aa", "Area of web and flange", "Aw + Af", Unit.CM2);
    double ratio = w.step("ratio", "Flange area over web area", "Af / Aw", Unit.NONE);
    w.value("α", "Shear factor for that ratio", EvenTable.at(ratio, 0, 0.2, ALPHA), Unit.NONE);
    w.value("γ", "Bending factor for that ratio", EvenTable.at(ratio, 0, 0.2, GAMMA), Unit.NONE);
    return web;
  }

  /**
   * Compares the modulus, unless the required shear area A leaves the section no strength in
   * bending.
   */
  public static Outcome modulus(Working w, DoubleSupplier required) {
    if (w.step("η", "Share of the section that shear takes", "γ A / Aa", Unit.NONE) >= 1) {
      return w.fail(
          "Shear alone exhausts the section, so no section modulus is enough. Enlarge the web.");
    }
    return w.atLeast(Member.MODULUS, required.getAsDouble());
  }
}
