package org.keelmark.rules.common.ice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** The direction of the shell frames. */
public enum Framing implements Choice {
  TRANSVERSE,
  LONGITUDINAL,
  OBLIQUE;

  public static final Field<Framing> ANY = Field.choice("framing", "Framing", Framing.class);

  /** For rules that do not provide for oblique frames. */
  public static final Field<Framing> SQUARE = ANY.only(framing -> framing != OBLIQUE);
}
