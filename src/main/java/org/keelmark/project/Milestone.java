package org.keelmark.project;

import org.keelmark.rules.Choice;

/** A point in a hull's building by which a condition can be due. */
public enum Milestone implements Choice {
  BEFORE_SEA_TRIALS,
  BEFORE_DELIVERY
}
