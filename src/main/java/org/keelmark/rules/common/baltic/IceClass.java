package org.keelmark.rules.common.baltic;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** The basic and Baltic ice classes, by the names that INTLREG gives them. */
public enum IceClass implements Choice {
  ICE_1A_SUPER_F("ICE-1A*F", Level.IA_SUPER),
  ICE_1A_SUPER("ICE-1A*", Level.IA_SUPER),
  ICE_1A("ICE-1A", Level.IA),
  ICE_1B("ICE-1B", Level.IB),
  ICE_1C("ICE-1C", Level.IC),
  ICE_C("ICE-C", Level.IC),
  ICE_E("ICE-E", Level.IC);

  public static final Field<IceClass> FIELD = Field.choice("iceClass", "Ice class", IceClass.class);

  private final String notation;
  private final Level level;

  IceClass(String notation, Level level) {
    this.notation = notation;
    this.level = level;
  }

  @Override
  public String id() {
    return notation;
  }

  @Override
  public String label() {
    return notation;
  }

  public Level level() {
    return level;
  }

  /** The light classes, which strengthen the bow only and have no Finnish-Swedish equal. */
  public boolean isBasic() {
    return this == ICE_C || this == ICE_E;
  }
}
