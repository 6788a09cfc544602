package org.keelmark.review;

import java.util.List;
import org.keelmark.submission.Revision;

/** A comment with all that followed it, and the revision that it was written on. */
public record CommentThread(
    Comment comment, Revision revision, List<Reply> replies, List<SiteLine> lines) {}
