package org.keelmark.project;

import org.keelmark.identity.Actor;

/** A lead wants the approvals that all of her sisters share extended to a new hull. */
public record ExtensionOrdered(Hull hull, Actor lead) {}
