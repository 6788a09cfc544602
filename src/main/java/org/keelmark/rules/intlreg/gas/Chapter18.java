package org.keelmark.rules.intlreg.gas;

import org.keelmark.rules.Check;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.ProductList;

/** The chapter's list of products, and its numbering of the Code's requirements. */
final class Chapter18 {
  static final ProductList PRODUCTS = new ProductList("intlreg/gas/products.csv");

  private Chapter18() {}

  static Check at(String clause, Check check) {
    return GasFindings.restate(check, "Ch 18, " + clause);
  }
}
