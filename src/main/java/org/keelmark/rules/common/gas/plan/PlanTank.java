package org.keelmark.rules.common.gas.plan;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.Gas;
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

  public double lowestBoilingPoint() {
    return cargoes.stream().mapToDouble(PlanTank::boilingPoint).min().orElseThrow();
  }

  /** The one stated, unless the product is known to boil colder: a slip must waive no barrier. */
  static double boilingPoint(Row cargo) {
    double stated = cargo.get(Cargoes.BOILING_POINT);
    return Gas.of(cargo)
        .filter(gas -> stated > gas.boilingPoint().max())
        .map(Gas::highestBoilingPoint)
        .orElse(stated);
  }

  public double lowestCargoTemperature() {
    return cargoes.stream()
        .mapToDouble(cargo -> cargo.get(Cargoes.TEMPERATURE))
        .min()
        .orElseThrow();
  }

  public boolean needsBarrier() {
    return lowestBoilingPoint() < -10 && type() != TankType.TYPE_C;
  }

  /** The height above the moulded bottom, which for a membrane is that of the inner bottom. */
  public double height(Working w) {
    double stated = w.get(Tanks.BOTTOM_DISTANCE);
    if ((type() == TankType.MEMBRANE || type() == TankType.SEMI_MEMBRANE)
        && row.sheet().get(PlanShip.DOUBLE_BOTTOM) < stated) {
      return w.note(
              "This type of tank is measured to the inner bottom, which lies lower than the height entered.")
          .get(PlanShip.DOUBLE_BOTTOM);
    }
    return stated;
  }
}
