package org.keelmark.rules.common.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M3;

import java.util.List;
import org.keelmark.rules.Field;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;

/** The products that a ship may carry. What any one of them asks, the ship must have. */
public record Cargo(List<Product> products) {
  public static final Field<Double> CAPACITY =
      number("cargoCapacity", "Total cargo capacity", M3, 1, 500_000).usual(50, 300_000);

  /** The table in which a datasheet names products of this list. */
  public static Table table(ProductList list) {
    return Table.ofPoints(
            "products",
            "Products",
            Field.choice("product", "Product", list.ids()).knownAs(list::idOf))
        .required();
  }

  public static Cargo of(List<Row> rows, ProductList list) {
    return new Cargo(rows.stream().map(row -> list.find(row).orElseThrow()).toList());
  }

  public boolean includes(String product) {
    return products.stream().anyMatch(each -> each.id().equals(product));
  }

  public boolean isFlammable() {
    return products.stream().anyMatch(Product::isFlammable);
  }

  boolean isToxic() {
    return products.stream().anyMatch(Product::isToxic);
  }

  public boolean refersTo(String clause) {
    return products.stream().anyMatch(product -> product.refersTo(clause));
  }
}
