package org.keelmark.rules.common.gas;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVRecord;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;

/** A book's list of products, read from a resource. */
public final class ProductList {
  /** The product of a row, as free text, so that one which no list has can still be named. */
  public static final Field<String> PRODUCT =
      Field.text("product", "Product")
          .help(
              "By its name in the product list, a usual name or its formula: propane, LNG, VCM, NH3.");

  private final Map<String, Product> products = new LinkedHashMap<>();

  /** The path is below {@code org/keelmark/rules/}. */
  public ProductList(String path) {
    for (CSVRecord row : GasNames.rows(path)) {
      Product product = read(row);
      products.put(product.id(), product);
    }
  }

  public List<String> ids() {
    return List.copyOf(products.keySet());
  }

  /** The row's product, if it names one that is listed. */
  public Optional<Product> find(Row row) {
    return Optional.ofNullable(products.get(idOf(row)));
  }

  /**
   * The id of the row's product, or an empty text if it names none. Its usual names are understood
   * too, so that a spelling cannot lose a product its special rules.
   */
  public String idOf(Row row) {
    return idOf(row.find(PRODUCT).orElse(""));
  }

  /** The id of the listed product of this name, or the name itself if there is none. */
  public String idOf(String name) {
    return GasNames.find(name)
        .flatMap(gas -> gas.ids().stream().filter(products::containsKey).findFirst())
        .orElse(name);
  }

  /** Warns of each row that names a product outside the list. */
  public void warnOfUnlisted(List<Row> rows, Problems problems) {
    for (Row row : rows) {
      if (row.has(PRODUCT) && find(row).isEmpty()) {
        problems.warn(row, PRODUCT, "is not in the product list, so no special rule is applied");
      }
    }
  }

  private static Product read(CSVRecord row) {
    Map<Product.Cell, String> notes = new EnumMap<>(Product.Cell.class);
    for (Product.Cell cell : Product.Cell.values()) {
      String note = row.get(cell.id() + "-note");
      if (!note.isEmpty()) {
        notes.put(cell, note);
      }
    }
    String quantity = row.get("max-quantity");
    return new Product(
        row.get("id"),
        row.get("name"),
        Choice.find(ShipType.class, row.get("ship-type")).orElseThrow(),
        Choice.find(Product.TankNeed.class, row.get("tank")).orElseThrow(),
        Boolean.parseBoolean(row.get("full-vapour-pressure")),
        quantity.isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(Double.parseDouble(quantity)),
        row.get("detection"),
        row.get("gauging"),
        Arrays.stream(row.get("requirements").split(" ", -1)).filter(s -> !s.isEmpty()).toList(),
        Collections.unmodifiableMap(notes));
  }
}
