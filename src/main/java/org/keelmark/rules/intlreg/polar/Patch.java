package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/**
 * A design load patch.
 *
 * @param outOfRange whether it comes from a bow form that the load formulas do not cover
 */
record Patch(String name, double pressure, double width, double height, boolean outOfRange) {
  static final String OUT_OF_RANGE =
      "The bow loads hold only for a normal frame angle above 10° and a buttock angle below 80° (8.2.1.5). Other bow forms are specially considered.";

  /** The patch that a working has just arrived at. */
  static Patch of(String name, Working w, boolean outOfRange) {
    return new Patch(name, w.symbol("Pavg"), w.symbol("w"), w.symbol("b"), outOfRange);
  }

  void show(Working w) {
    w.under("Ch 1, 8.2.5");
    w.value("w", "Width of the " + name, width, Unit.M);
    w.value("b", "Height of the " + name, height, Unit.M);
    w.under("Ch 1, 8.2.6.1");
    w.value("Pavg", "Average pressure in the " + name, pressure, Unit.MPA);
  }
}
