package org.keelmark.rules.common.baltic;

import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The four Finnish-Swedish ice classes, to which each book gives its own names. */
public enum Level {
  IA_SUPER,
  IA,
  IB,
  IC;

  /** This level's entry in a row of a rule table. */
  public double pick(double iaSuper, double ia, double ib, double ic) {
    return switch (this) {
      case IA_SUPER -> iaSuper;
      case IA -> ia;
      case IB -> ib;
      case IC -> ic;
    };
  }

  /** IA Super and IA. */
  public boolean isHeavy() {
    return this == IA_SUPER || this == IA;
  }

  /** Records h0, the thickness of level ice. */
  public double iceThickness(Working w) {
    return w.value("h0", "Level ice thickness for the ice class", pick(1.0, 0.8, 0.6, 0.4), Unit.M);
  }
}
