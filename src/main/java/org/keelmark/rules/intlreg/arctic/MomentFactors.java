package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.common.ice.Polyline;

/** The bending moment factors of Table 4.6.1, by the loaded share r of a panel or span. */
final class MomentFactors {
  static final double LEAST_SHARE = 0.05;
  static final String BELOW_TABLE = "The loaded share is below 0.05, where Table 4.6.1 begins.";

  static final Polyline PLATE =
      Polyline.of(
          0.05, 27.4, 0.10, 14.25, 0.15, 9.87, 0.20, 7.69, 0.25, 6.40, 0.30, 5.57, 0.35, 4.95, 0.40,
          4.50, 0.45, 4.09, 0.50, 3.77, 0.60, 3.31, 0.70, 3.02, 0.80, 2.83, 0.90, 2.72, 1.00, 2.68);
  static final Polyline FRAME =
      Polyline.of(
          0.05, 132.3, 0.10, 67.9, 0.15, 46.5, 0.20, 35.8, 0.25, 29.5, 0.30, 25.3, 0.35, 22.3, 0.40,
          20.2, 0.45, 18.5, 0.50, 17.2, 0.60, 15.4, 0.70, 14.1, 0.80, 13.4, 0.90, 13.0, 1.00, 12.9);

  private MomentFactors() {}
}
