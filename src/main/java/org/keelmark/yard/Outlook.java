package org.keelmark.yard;

import java.util.List;
import org.keelmark.submission.Revision;

/**
 * What sending a draft would do, and what is in doubt about it.
 *
 * @param files the names of its sheets and attachments
 * @param replaces in words, each revision that it would take the place of
 * @param doubts signs of a wrong or missing file, which the sender must confirm
 * @param remarks what was assumed
 * @param choices how its file's name could be meant, while that is open
 * @param loose whether it holds nothing but attachments
 */
public record Outlook(
    Revision draft,
    List<String> files,
    List<String> replaces,
    List<String> doubts,
    List<String> remarks,
    List<FileName> choices,
    boolean loose) {}
