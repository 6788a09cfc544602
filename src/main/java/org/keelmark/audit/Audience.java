package org.keelmark.audit;

import java.util.EnumSet;
import java.util.Set;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;

/** Who may read an entry of the record, among those who may see its project. */
public enum Audience {
  EVERYONE,
  YARD_AND_SOCIETY,
  SOCIETY;

  /** The audiences that the actor belongs to. */
  public static Set<Audience> of(Actor actor) {
    if (actor.isSociety()) {
      return EnumSet.allOf(Audience.class);
    }
    return actor.is(Role.YARD) ? EnumSet.of(EVERYONE, YARD_AND_SOCIETY) : EnumSet.of(EVERYONE);
  }
}
