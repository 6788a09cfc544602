package org.keelmark.rules.lr.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M3;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.lr.gas.LrProducts;

/** The products that a ship may carry. What any one of them asks, the ship must have. */
record Cargo(List<Product> products) {
  static final Field<Double> CAPACITY =
      number("cargoCapacity", "Total cargo capacity", M3, 1, 500_000).usual(50, 300_000);
  static final Table PRODUCTS =
      Table.ofPoints(
              "products",
              "Products",
              Field.choice("product", "Product", LrProducts.LIST.ids())
                  .knownAs(LrProducts.LIST::idOf))
          .required();

  static Cargo of(Datasheet sheet) {
    return new Cargo(
        sheet.rows(PRODUCTS).stream().map(row -> LrProducts.LIST.find(row).orElseThrow()).toList());
  }

  boolean isFlammable() {
    return products.stream().anyMatch(Product::isFlammable);
  }

  boolean isToxic() {
    return products.stream().anyMatch(Product::isToxic);
  }

  boolean refersTo(String clause) {
    return products.stream().anyMatch(product -> product.refersTo(clause));
  }
}
