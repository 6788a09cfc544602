package org.keelmark.review;

/** What a surveyor enters for a condition: what must be done, by whom, and by when. */
public record NewCondition(String text, Condition.Party party, Deadline deadline) {}
