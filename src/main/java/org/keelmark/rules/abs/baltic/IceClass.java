package org.keelmark.rules.abs.baltic;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.common.baltic.Level;

/** The Baltic ice notations. */
enum IceClass implements Choice {
  I_AA(Level.IA_SUPER),
  I_A(Level.IA),
  I_B(Level.IB),
  I_C(Level.IC);

  static final Field<IceClass> FIELD = Field.choice("iceClass", "Ice class", IceClass.class);

  private final Level level;

  IceClass(Level level) {
    this.level = level;
  }

  @Override
  public String id() {
    return name().replace('_', ' ');
  }

  @Override
  public String label() {
    return id();
  }

  Level level() {
    return level;
  }
}
