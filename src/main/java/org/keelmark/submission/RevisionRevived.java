package org.keelmark.submission;

/**
 * A revision counts again, reopened or reinstated, and may have missed what changed meanwhile.
 * Published within its transaction, once the act is complete.
 */
public record RevisionRevived(Revision revision) {}
