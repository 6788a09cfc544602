package org.keelmark.project;

import java.util.Set;
import java.util.UUID;
import org.keelmark.identity.Person;
import org.keelmark.rules.register.Selection;

/**
 * A project's notations were changed, and its register with them. Published within its transaction.
 *
 * @param widened the entries that ask for more than they did, so that their approvals are in doubt
 */
public record NotationsChanged(
    UUID projectId, Selection before, Selection after, Set<UUID> widened, Person lead) {}
