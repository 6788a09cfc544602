package org.keelmark.rules.common.baltic.hull;

import org.keelmark.rules.Choice;

/** Where on the hull a plate or member is. */
public enum Region implements Choice {
  BOW,
  MIDBODY,
  STERN,
  UPPER_BOW,
  FORE_FOOT,
  TRANSOM,
  RUDDER,
  OUTSIDE,
  LOWER_BOW,
  BOW_BOTTOM,
  STERN_BOTTOM,
  BOSSING;

  /** One of the three regions of the ice belt. */
  public boolean isMain() {
    return this == BOW || this == MIDBODY || this == STERN;
  }

  /** This region's entry in a row of a rule table. */
  public double pick(double bow, double midbody, double stern) {
    return switch (this) {
      case BOW -> bow;
      case MIDBODY -> midbody;
      case STERN -> stern;
      default -> throw new IllegalStateException(this + " is not a region of the belt");
    };
  }
}
