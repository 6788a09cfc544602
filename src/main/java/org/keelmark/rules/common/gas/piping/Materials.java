package org.keelmark.rules.common.gas.piping;

import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Check;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.Product;

/** Whether a pipe's material suits its temperature and its product. */
public final class Materials {
  public static final Check TEMPERATURE =
      Check.of("material-temperature", "Design temperature for the material", "Table 6.4", CELSIUS);
  public static final Check THICKNESS =
      Check.of("material-thickness", "Greatest thickness below 0 °C", "Table 6.4", MM);
  public static final Check PRODUCT =
      Check.of(
          "product-material",
          "Material for the product",
          "17.2, 17.13, 17.14.3.1, 17.20.3.1, LR 5.4-01");
  public static final Check MELTING_POINT =
      Check.of("melting-point", "Material of low melting point", "5.2.6.2");
  public static final Check CHLORINE =
      Check.of(
          "chlorine-design-temperature",
          "Design temperature of a chlorine line",
          "17.14.3.1",
          CELSIUS);

  private Materials() {}

  static void check(GasPiping book, Row pipe, GasFindings findings) {
    boolean chlorine = book.carries(pipe, Product.CHLORINE);
    findings.check(
        TEMPERATURE,
        pipe,
        w -> {
          int lowest = w.get(Pipe.MATERIAL).lowestTemperature;
          return w.atLeast(Pipe.TEMPERATURE, lowest)
              .orReviewIf(
                  lowest == -165, "Below −165 °C the material is to be agreed with the society.");
        });
    if (pipe.get(Pipe.TEMPERATURE) < 0) {
      findings.check(
          THICKNESS,
          pipe,
          w -> w.atMost(Pipe.THICKNESS, 25).orReview("The table does not cover a thicker wall."));
    }
    if (chlorine
        || book.clauses().noAluminium().stream()
            .anyMatch(clause -> book.productRefersTo(pipe, clause))) {
      findings.check(
          PRODUCT,
          pipe,
          w ->
              w.holds(
                  w.get(Pipe.MATERIAL) != Pipe.Material.ALUMINIUM,
                  "Aluminium may not be used with this product."));
    } else if (book.carries(pipe, Product.AMMONIA)) {
      findings.check(PRODUCT, pipe, w -> ammonia(w, book));
    }
    if (pipe.get(Pipe.MATERIAL) == Pipe.Material.ALUMINIUM) {
      findings.check(
          MELTING_POINT,
          pipe,
          w ->
              w.holds(w.get(Pipe.INSIDE_TANK), "Aluminium piping belongs inside the tanks.")
                  .orReview(
                      "Outside them, only short lengths at a tank with fire-resisting insulation are allowed."));
    }
    if (chlorine) {
      findings.check(CHLORINE, pipe, w -> w.atMost(Pipe.TEMPERATURE, -40));
    }
  }

  private static Outcome ammonia(Working w, GasPiping book) {
    String measures =
        "With ammonia this steel needs further measures against stress corrosion cracking.";
    return switch (w.get(Pipe.MATERIAL)) {
      case NICKEL_9 -> w.fail("Steel with more than 5 % nickel may not be used with ammonia.");
      case NICKEL_2_25, NICKEL_3_5 -> w.review(measures);
      case CARBON_MANGANESE ->
          w.get(Pipe.YIELD) <= 355 && w.get(Pipe.TENSILE) <= 410
              ? w.pass(
                  "The steel is within the strength that needs no further measure with ammonia.")
              : book.strongSteelWithAmmonia(w);
      case AUSTENITIC, ALUMINIUM -> w.pass("The material may be used with ammonia.");
    };
  }
}
