package org.keelmark.rules.intlreg.towing;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** The notations that bring rules for towing gear. */
enum TowingNotation implements Choice {
  TUG("Tug"),
  TOWING("Towing"),
  ANCHOR_HANDLING("Anchor Handling or AHTS"),
  ESCORT("Escort Vessel"),
  STANDBY("Standby Vessel"),
  BARGE("Barge");

  static final Field<TowingNotation> FIELD =
      Field.choice("notation", "Notation", TowingNotation.class);

  private final String label;

  TowingNotation(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Whether the gear is sized by the bollard pull, and not by a towline's strength. */
  boolean tows() {
    return this != STANDBY && this != BARGE;
  }
}
