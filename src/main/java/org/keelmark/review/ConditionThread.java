package org.keelmark.review;

import java.util.List;
import org.keelmark.submission.Revision;

/** A condition with all that followed it, and the revision whose approval it is attached to. */
public record ConditionThread(Condition condition, Revision revision, List<Reply> replies) {}
