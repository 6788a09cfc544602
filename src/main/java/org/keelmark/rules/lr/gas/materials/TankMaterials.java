package org.keelmark.rules.lr.gas.materials;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.safety.Cargo;
import org.keelmark.rules.lr.gas.LrProducts;

/** The grades, impact tests and stress relief of cargo tanks and their like. */
public final class TankMaterials implements Calculator {
  private static final Table PRODUCTS = Cargo.table(LrProducts.LIST);

  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-tank-materials", "Cargo tank materials and stress relief", Book.LR)
          .document("Material specification of the cargo tanks")
          .section("Ammonia", Products.AMMONIA_TEMPERATURE, Products.WATER)
          .tables(PRODUCTS, Item.TABLE)
          .checksIn(
              Grades.class, Chemistry.class, ImpactTests.class, StressRelief.class, Products.class)
          .readings(ImpactTests.AMMONIA, Products.WARM_AMMONIA)
          .notChecked(
              "That every part is listed, and that its design temperature is the lowest that it can meet (4.2.7, LR 6.1-01).",
              "Pipes, castings and hull steel (Table 6.1 for pipes, Tables 6.4 and 6.5), and welding (6.3).",
              "The grades of the Rules for Materials, optional alloying elements, and the composition of steels outside Table 6.2.",
              "How often tests are made, single impact values and retests (6.1.4), and tests in the heat-treated condition (6.1.8).",
              "Impact tests of austenitic steel, which the society does not generally ask, and of critical forgings (Table 6.3, notes 1 and 7).",
              "Soaking temperature and time, and the other conditions of mechanical stress relief (4.11.1, 4.11.2).",
              "Fittings, barred materials other than aluminium, and the steel types barred for ethylene oxide (17.2, 17.16.3).",
              "Welding consumables and oxygen content with ammonia (17.13.5, 17.13.8), and LPG that holds hydrogen sulphide.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> items = sheet.rows(Item.TABLE);
    items.forEach(item -> Item.scrutinise(item, doubts));
    Products.scrutinise(sheet, sheet.rows(PRODUCTS), doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Cargo cargo = Cargo.of(sheet.rows(PRODUCTS), LrProducts.LIST);
    boolean ammonia = cargo.includes(Product.AMMONIA);
    List<Row> items = sheet.rows(Item.TABLE);
    findings.remark(GasFindings.EDITION);
    if (items.stream()
        .noneMatch(item -> Item.isTank(item) && item.get(Item.FORM) == Item.Form.PLATE)) {
      findings.lacks(Item.TABLE, "List the plating of the cargo tanks.");
    }
    for (Row item : items) {
      Grades.check(item, ammonia, findings);
      Chemistry.check(item, findings);
      ImpactTests.check(item, ammonia, findings);
      StressRelief.check(item, cargo.includes(Product.CHLORINE), findings);
      Products.check(item, cargo, findings);
    }
  }
}
