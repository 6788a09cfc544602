package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import org.keelmark.rules.Field;

/** The columns that describe a stiffened panel of a hatch cover or a coaming. */
final class Panel {
  static final Field<Double> SPACING =
      number("spacing", "Spacing of the secondary stiffeners", M, 0.05, 5)
          .usual(0.25, 1.2)
          .symbol("s");
  static final Field<Double> SPAN =
      number("span", "Span of the secondary stiffeners", M, 0.1, 30).usual(0.6, 8).symbol("l");
  static final Field<Double> THICKNESS =
      number("thickness", "Plate thickness as built", MM, 0, 100).usual(5, 40).drawn();
  static final Field<Double> MODULUS =
      number("stiffenerModulus", "Net section modulus of a stiffener", CM3, 0, 100_000)
          .usual(10, 3000);

  private Panel() {}
}
