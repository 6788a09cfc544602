package org.keelmark.identity;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.rules.Discipline;

/** Who is acting. Every service method that a user can reach takes one, and authorises it. */
public record Actor(
    UUID id,
    String name,
    UUID organisationId,
    String organisationName,
    Set<Role> roles,
    Set<Discipline> disciplines) {

  /** Whether the actor has any of these roles. */
  public boolean is(Role... anyOf) {
    return Arrays.stream(anyOf).anyMatch(roles::contains);
  }

  /** Whether the actor works on projects for the society. */
  public boolean isSociety() {
    return is(Role.SURVEYOR, Role.SITE_SURVEYOR, Role.LEAD);
  }

  /** Whether the actor reviews plans, in any discipline. */
  public boolean isReviewer() {
    return is(Role.SURVEYOR, Role.LEAD);
  }

  /** The disciplines in which the actor may review and verify. */
  public Set<Discipline> qualifications() {
    if (is(Role.LEAD)) {
      return EnumSet.allOf(Discipline.class);
    }
    return is(Role.SURVEYOR) ? disciplines : Set.of();
  }

  /** Refuses the act, as "Only a lead may …", unless the actor has one of the roles. */
  public void require(String act, Role... anyOf) {
    if (!is(anyOf)) {
      String who =
          Arrays.stream(anyOf)
              .map(role -> "the " + role.label().toLowerCase(Locale.ROOT))
              .collect(joining(" or "));
      throw RefusedException.forbidden("Only " + who + " may " + act + ".");
    }
  }

  public Person person() {
    return new Person(id, name);
  }
}
