package org.keelmark.rules.common.gas;

import static org.keelmark.rules.Unit.BAR;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;

/** The relief valve settings, in bar, that some products must have. */
public final class ProductSettings {
  public static final String RESTORED =
      "The printed 17.20.12 has lost a word. It is read as a floor of 0.2 bar for every tank and ceilings for type C tanks, as INTLREG prints it.";

  private static final Map<String, Double> LEAST =
      Map.of(
          Product.CHLORINE, 13.5,
          Product.ETHYLENE_OXIDE, 5.5,
          Product.PROPYLENE_OXIDE, 0.2,
          Product.MIXED_OXIDES, 0.2);
  private static final Map<String, Double> GREATEST =
      Map.of(Product.PROPYLENE_OXIDE, 7.0, Product.MIXED_OXIDES, 5.3);

  private ProductSettings() {}

  public static boolean hasLeast(String product) {
    return LEAST.containsKey(product);
  }

  /** Chlorine's valves must also be set no lower than the tank's {@code designPressure}. */
  public static double least(Working w, String product, Row tank, Field<Double> designPressure) {
    double floor =
        w.value(
            "p_min",
            "Least setting for the product",
            Objects.requireNonNull(LEAST.get(product)),
            BAR);
    if (!product.equals(Product.CHLORINE)) {
      return floor;
    }
    w.get("p_d", tank, designPressure);
    return w.step("p", "Least setting for this tank", "max(p_min, p_d)", BAR);
  }

  /** The ceiling in a type C tank, if the product has one. */
  public static Optional<Double> greatest(String product) {
    return Optional.ofNullable(GREATEST.get(product));
  }
}
