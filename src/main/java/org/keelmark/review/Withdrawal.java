package org.keelmark.review;

import org.jspecify.annotations.Nullable;

/**
 * A withdrawal, with what becomes of all that hung on the revision. Only a lead may say yes to any
 * of the three questions.
 *
 * @param cancelConditions whether the open conditions imposed with it end; by default they stay
 * @param reinstate whether the approval that it replaced holds again; by default it does not
 * @param release whether its requirements let go of it; by default they do for a lead
 */
public record Withdrawal(
    @Nullable String reason,
    @Nullable Boolean cancelConditions,
    @Nullable Boolean reinstate,
    @Nullable Boolean release) {}
