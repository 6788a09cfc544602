package org.keelmark.datasheet.ocx;

import org.keelmark.rules.Choice;

/** Where an imported value comes from. */
public enum Origin implements Choice {
  /** The model states it. */
  READ,
  /** It is worked out from what the model states. */
  DERIVED,
  /** The model has nothing usable. */
  MISSING
}
