package org.keelmark.notation;

import org.keelmark.rules.Choice;

/** Where a notation stands. The first three are derived from the plans; the rest a lead records. */
public enum NotationStatus implements Choice {
  NOT_STARTED,
  IN_PROGRESS,
  PLANS_APPROVED,
  ASSIGNED,
  SUSPENDED,
  WITHDRAWN;

  /** Whether the hull holds the notation, in force or suspended. */
  public boolean isHeld() {
    return this == ASSIGNED || this == SUSPENDED;
  }
}
