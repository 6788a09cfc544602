package org.keelmark.review;

import java.util.List;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;

/** A comment with all that followed it, and the revision that it was written on. */
public record CommentThread(
    Comment comment, Revision revision, List<Reply> replies, List<SiteLine> lines) {

  /** Its picture, if the actor may open the drawing that the picture may show. */
  public Optional<StoredFile> pictureFor(Actor actor) {
    return comment.picture().filter(picture -> Revisions.mayOpen(actor, revision));
  }
}
