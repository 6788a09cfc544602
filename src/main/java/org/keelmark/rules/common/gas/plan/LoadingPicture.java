package org.keelmark.rules.common.gas.plan;

import static org.keelmark.rules.Unit.PERCENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.Product;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.Shape;

/** Draws the listed loading limits against the greatest allowed. */
final class LoadingPicture {

  private LoadingPicture() {}

  /** A bar for each cargo, with those of one product together. */
  static Picture of(ProductList products, Map<Row, Finding> limits) {
    List<Row> cargoes = new ArrayList<>(limits.keySet());
    cargoes.sort(Comparator.comparing(products::idOf));
    List<Shape> shapes = new ArrayList<>();
    double top = 0;
    String previous = "";
    for (Row cargo : cargoes) {
      String product =
          products.find(cargo).map(Product::name).orElse(cargo.get(ProductList.PRODUCT));
      top -= product.equals(previous) ? 1 : 1.4;
      previous = product;
      double listed = cargo.get(Cargoes.LOADING_LIMIT);
      shapes.add(
          Shape.box(Shape.Style.ITEM, "", 0, top - 0.9, listed, top)
              .about(cargo.id(), Loading.LIMIT.id()));
      String label =
          product + " in " + cargo.get(GasTank.REFERENCE) + ": " + PERCENT.format(listed);
      shapes.add(Shape.text(label, listed < 40 ? listed + 20 : listed / 2, top - 0.45));
      Double allowed = Objects.requireNonNull(limits.get(cargo)).required();
      if (allowed != null) {
        shapes.add(
            Shape.line(
                Shape.Style.DEMAND,
                "Greatest loading limit",
                allowed,
                top - 0.95,
                allowed,
                top + 0.05));
      }
    }
    shapes.add(Shape.line(Shape.Style.LIMIT, "Tank full", 100, top - 1, 100, -1.3));
    return new Picture("Loading limits", "Share of the tank's volume (%)", "", false, shapes);
  }
}
