package org.keelmark.identity;

import java.util.Set;
import java.util.UUID;
import org.keelmark.rules.Discipline;

/** What is entered to make an account. */
public record AccountDetails(
    String username,
    String name,
    String email,
    UUID organisationId,
    Set<Role> roles,
    Set<Discipline> disciplines) {}
