package org.keelmark.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.submission.Revision;

/**
 * A condition with all that followed it.
 *
 * @param revision that whose approval it is attached to; null if it is on the ship herself
 */
public record ConditionThread(
    Condition condition, @Nullable Revision revision, List<Reply> replies) {}
