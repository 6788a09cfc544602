package org.keelmark.rules.lr.gas;

import org.keelmark.rules.common.gas.ProductList;

/** The products of chapter 19. */
public final class LrProducts {
  public static final ProductList LIST = new ProductList("lr/gas/products.csv");

  private LrProducts() {}
}
