package org.keelmark.project;

import org.keelmark.identity.Person;

/** A hull will not be built. Published within its transaction. */
public record HullCancelled(Hull hull, Person lead, String reason) {}
