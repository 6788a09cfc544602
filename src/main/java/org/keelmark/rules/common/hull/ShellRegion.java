package org.keelmark.rules.common.hull;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;

/** Where a plate lies in the girth of the shell. */
public enum ShellRegion implements Choice {
  BOTTOM,
  BILGE,
  SIDE,
  UPPER_SIDE,
  TOPSIDE;

  public static final Field<ShellRegion> FIELD =
      choice("region", "Region", ShellRegion.class)
          .help(
              "The side reaches up to the freeboard deck. The upper side and the topside lie above it.");

  /** Bottom and bilge. */
  public boolean isBelowSide() {
    return this == BOTTOM || this == BILGE;
  }
}
