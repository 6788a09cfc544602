package org.keelmark.rules.intlreg.cold;

import org.keelmark.rules.Choice;

/** The structural categories of 7.2.1. */
enum Member implements Choice {
  SHEER_STRAKE("Sheer strake"),
  STRINGER_PLATE("Stringer plate"),
  DECK_STRAKE_AT_BULKHEAD("Deck strake at a longitudinal bulkhead"),
  HATCH_COAMING("Hatch coaming over 0.15 L, or its end bracket"),
  BILGE_STRAKE("Bilge strake"),
  CONTAINER_HATCH_CORNER("Hatch corner, container ship"),
  BULK_HATCH_CORNER("Hatch corner, bulk carrier"),
  PRIMARY("Primary member"),
  APPENDAGE_OR_FOUNDATION("Appendage, foundation or ice substructure"),
  SECONDARY("Secondary member"),
  GENERAL_STRUCTURE("General structure"),
  LOCAL("Local member");

  private final String label;

  Member(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** The single strakes to which note 1 of Table 7.2.1 gives a least width. */
  boolean isCrackArrestor() {
    return this == SHEER_STRAKE
        || this == STRINGER_PLATE
        || this == DECK_STRAKE_AT_BULKHEAD
        || this == BILGE_STRAKE;
  }
}
