package org.keelmark.project;

import java.util.Set;
import java.util.UUID;
import org.keelmark.identity.Person;

/**
 * After a change of notations these entries ask for more than they did, so what was approved
 * against them is in doubt. Published within its transaction, after {@link NotationsChanged}.
 */
public record RequirementsWidened(UUID projectId, Set<UUID> entryIds, Person lead) {}
