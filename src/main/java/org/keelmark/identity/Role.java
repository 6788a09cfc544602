package org.keelmark.identity;

import org.keelmark.rules.Choice;

/** What an account may do. Each role belongs to one kind of organisation. */
public enum Role implements Choice {
  YARD(Organisation.Kind.YARD),
  SURVEYOR(Organisation.Kind.SOCIETY),
  SITE_SURVEYOR(Organisation.Kind.SOCIETY),
  /** Assigns work, verifies and assigns notations; qualified in every discipline. */
  LEAD(Organisation.Kind.SOCIETY),
  OWNER(Organisation.Kind.OWNER),
  /** Manages accounts; sees no project and decides nothing. */
  ADMIN(Organisation.Kind.SOCIETY);

  private final Organisation.Kind home;

  Role(Organisation.Kind home) {
    this.home = home;
  }

  public Organisation.Kind home() {
    return home;
  }
}
