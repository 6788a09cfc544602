package org.keelmark.rules.iacs;

import org.keelmark.rules.Commencement;

/** What the calculators of UR I2 have in common. */
final class UrI2 {
  static final Commencement COMMENCEMENT = Commencement.contracts(2021, 1, 1);

  static final String REVISION =
      "Rev.5 of UR I2 (June 2025). These checks follow Rev.4; what Rev.5 changes, and from which contract date, is not known here.";

  private UrI2() {}
}
