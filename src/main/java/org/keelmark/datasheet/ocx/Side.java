package org.keelmark.datasheet.ocx;

import org.keelmark.rules.Choice;

/** The side of the ship that a plate is on. */
public enum Side implements Choice {
  PORT,
  STARBOARD,
  /** On or across the centreline, or of unknown extent. */
  CENTRE
}
