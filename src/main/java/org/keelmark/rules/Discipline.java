package org.keelmark.rules;

/** A field in which a surveyor is qualified to review. */
public enum Discipline implements Choice {
  HULL,
  STABILITY,
  MACHINERY,
  ELECTRICAL,
  SAFETY
}
