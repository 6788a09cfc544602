package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.Optional;
import java.util.function.Predicate;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.shell.Rectangle;

/** Shell plating under ice pressure. */
public final class Plates {
  static final Table TABLE = table(region -> true);

  public static final Check THICKNESS = Check.of("plate-thickness", "Plate thickness", "", MM);

  private Plates() {}

  /** The table of plates, with the regions that a book knows and its further columns. */
  public static Table table(Predicate<Region> regions, Field<?>... more) {
    Field<Region> region =
        Field.choice("region", "Region", Region.class)
            .only(regions)
            .help(
                "Bow, midbody and stern are the ice belt itself. The upper bow lies above it and the fore foot below it. Choose \"outside\" for a plate that is not ice-strengthened.");
    return Rectangle.columnsOn(
            Table.of(
                    "plates",
                    "Shell plates",
                    region,
                    Member.FRAMING,
                    Member.SPACING,
                    Member.THICKNESS,
                    Member.YIELD)
                .plus(more))
        .help(
            "The plates of one side. With coordinates they are drawn, and checked to cover the ice belt.")
        .essential();
  }

  /** The pressure on a plate, or on the plating of a frame; none outside the strengthened areas. */
  public static Optional<IcePressure> pressure(HullRules rules, Row row) {
    String length =
        row.get(Member.FRAMING) == Framing.TRANSVERSE ? "s" : rules.longitudinalLoadLength();
    return rules
        .loadRegion(row.get(Member.REGION))
        .map(region -> new IcePressure(rules, region, length));
  }

  /** Records K and the ratio q, which it returns. */
  public static double begin(Working w, HullRules rules) {
    rules.plateConstant(w);
    return w.step("q", "Load height over spacing", "h / s", NONE);
  }

  /** Records t_net for transverse framing. */
  public static void transverse(Working w) {
    w.step("p_PL", "Pressure on the plating", "0.75 p", Unit.KN_M2);
    transverseUnderPlatePressure(w);
  }

  static void transverseUnderPlatePressure(Working w) {
    w.step("f1", "Factor for transverse framing", "min(1, 1.3 − 4.2 / (q + 1.8)²)", NONE);
    w.step("t_net", "Net thickness", "K s √(f1 p_PL / σ)", MM);
  }

  /** The formula of f2 for q up to 1.8. */
  public static String longitudinalFactor(double q) {
    return q <= 1 ? "0.6 + 0.4 / q" : "1.4 − 0.4 q";
  }

  /** Adds the abrasion allowance to t_net. */
  public static double gross(Working w) {
    return w.step("t_req", "Required thickness", "t_net + tc", MM);
  }
}
