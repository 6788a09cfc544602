package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.Optional;
import java.util.function.Predicate;
import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.steel.SteelGrade;

/** The table of shell plates. {@link Plating} checks their thickness. */
public final class Plates {
  public static final Field<String> GRADE = SteelGrade.FIELD.optional();
  static final Table TABLE = table(region -> true);

  public static final Check THICKNESS = Check.of("plate-thickness", "Plate thickness", "", MM);

  public static final Check GRADE_YIELD =
      Check.of("grade-yield-stress", "Yield stress against the steel grade", "", Unit.N_MM2);

  private Plates() {}

  /** A yield stress above the grade's own makes the required thickness come out too thin. */
  public static void checkYieldOfGrade(HullRules rules, Row plate, Findings findings) {
    Double nominal =
        plate.find(GRADE).map(grade -> SteelGrade.of(grade).nominalYield()).orElse(null);
    if (nominal != null && plate.get(Member.YIELD) > nominal) {
      findings.check(
          rules.cite(GRADE_YIELD),
          plate,
          w -> {
            w.get(GRADE);
            return w.atMost(Member.YIELD, nominal)
                .orReview(
                    "The thickness is checked with a higher yield stress than the grade has. Correct one of the two.");
          });
    }
  }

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

  /**
   * The pressure on a plate, or on the plating of a frame; none outside the strengthened areas.
   *
   * @deprecated {@link Plating} has the whole check.
   */
  @Deprecated
  public static Optional<IcePressure> pressure(HullRules rules, Row row) {
    String length =
        row.get(Member.FRAMING) == Framing.TRANSVERSE ? "s" : rules.longitudinalLoadLength();
    return rules
        .loadRegion(row.get(Member.REGION))
        .map(region -> new IcePressure(rules, region, length));
  }

  /**
   * Records K and the ratio q, which it returns.
   *
   * @deprecated {@link Plating} has the whole check.
   */
  @Deprecated
  public static double begin(Working w, HullRules rules) {
    rules.plateConstant(w);
    return w.step("q", "Load height over spacing", "h / s", NONE);
  }

  /**
   * Records t_net for transverse framing.
   *
   * @deprecated {@link Plating} has the whole check.
   */
  @Deprecated
  public static void transverse(Working w) {
    w.step("p_PL", "Pressure on the plating", "0.75 p", Unit.KN_M2);
    Plating.transverse(w);
  }

  /**
   * The formula of f2 for q up to 1.8.
   *
   * @deprecated {@link Plating} has the whole check.
   */
  @Deprecated
  public static String longitudinalFactor(double q) {
    return q <= 1 ? "0.6 + 0.4 / q" : "1.4 − 0.4 q";
  }

  /**
   * Adds the abrasion allowance to t_net.
   *
   * @deprecated {@link Plating} has the whole check.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static double gross(Working w) {
    return Plating.withAbrasion(w);
  }
}
