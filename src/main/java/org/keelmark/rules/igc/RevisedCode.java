package org.keelmark.rules.igc;

import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.ProductList;
import org.keelmark.rules.common.gas.plan.Carriage;
import org.keelmark.rules.common.gas.plan.Containment;

/** What the three calculators have in common. */
final class RevisedCode {
  static final Commencement COMMENCEMENT = Commencement.keels(2016, 7, 1);
  static final ProductList PRODUCTS = new ProductList("igc/products.csv");
  static final String EDITION =
      "Checked against the IGC Code as revised in 2014, as a classification society reprints it; the lowest level of a clause number may differ. The ship's own society's rules apply besides.";
  static final String PRODUCT_LIST =
      "Chapter 19 was read in a transcription, and not in the Code's own print.";

  static final Check TYPE_PRESSURE =
      at("4.21.1.1, 4.22.1.1, 4.24.1.4, 4.25.1, 4.26.1.2", Containment.TYPE_PRESSURE)
          .reading(
              "The text on integral tanks was lacking. Their ceiling of 0.7 bar is carried over from the Code of 1983, unverified.");
  static final Check LISTED = at("Ch 19", Carriage.LISTED).reading(PRODUCT_LIST);

  private RevisedCode() {}

  static Check at(String clause, Check check) {
    return GasFindings.restate(check, clause);
  }
}
