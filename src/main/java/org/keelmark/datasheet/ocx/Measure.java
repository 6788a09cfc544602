package org.keelmark.datasheet.ocx;

import org.keelmark.rules.Names;
import org.keelmark.rules.Unit;

/**
 * A quantity as the model writes it: a number, which may be a placeholder, and the id of a unit.
 */
record Measure(String number, String unit) {
  static Measure of(Xml xml) {
    return new Measure(xml.label("numericvalue"), xml.label("unit"));
  }

  /** NaN for anything but a finite number. */
  static double parse(String number) {
    try {
      double value = Double.parseDouble(number);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Takes away the binary noise of a conversion, to a millionth of the unit. */
  static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  /** NaN if the number is not finite, or the unit is unknown or of another dimension. */
  double in(Unit target, ModelUnits units) {
    return tidy(parse(number) * units.factor(unit, target));
  }

  /** For a warning. */
  String describe(Unit target, ModelUnits units) {
    if (Double.isNaN(parse(number))) {
      return Names.quote(number);
    }
    double value = in(target, units);
    return Double.isNaN(value)
        ? number + " in the unusable unit " + Names.quote(unit)
        : target.format(value);
  }
}
