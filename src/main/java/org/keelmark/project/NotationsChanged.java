package org.keelmark.project;

import java.util.UUID;
import org.keelmark.rules.register.Selection;

/**
 * A project's notations were changed, and its register with them. Published within its transaction.
 */
public record NotationsChanged(UUID projectId, Selection before, Selection after) {}
