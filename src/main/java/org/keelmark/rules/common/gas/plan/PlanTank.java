package org.keelmark.rules.common.gas.plan;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.ShipType;
import org.keelmark.rules.common.gas.TankType;

/** A tank with its cargoes, and those of their products that the book lists. */
public record PlanTank(Row row, List<Row> cargoes, List<Product> products) {

  static PlanTank of(Row row, ProductList list) {
    List<Row> cargoes = row.sheet().rows(Cargoes.TABLE, GasTank.REFERENCE, row);
    return new PlanTank(
        row, cargoes, cargoes.stream().flatMap(cargo -> list.find(cargo).stream()).toList());
  }

  public TankType type() {
    return row.get(GasTank.TYPE);
  }

  /** The ship type whose distances the tank must keep: its most demanding product's. */
  ShipType locationType() {
    return products.stream()
        .map(Product::shipType)
        .min(Comparator.naturalOrder())
        .orElseGet(() -> row.sheet().get(PlanShip.TYPE));
  }

  public boolean is1G() {
    return locationType() == ShipType.TYPE_1G;
  }

  double lowestBoilingPoint() {
    return cargoes.stream()
        .mapToDouble(cargo -> cargo.get(Cargoes.BOILING_POINT))
        .min()
        .orElseThrow();
  }

  public boolean needsBarrier() {
    return lowestBoilingPoint() < -10 && type() != TankType.TYPE_C;
  }
}
