package org.keelmark.letter;

import org.keelmark.core.RefusedException;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.StampPlan;
import org.keelmark.pdf.StampedCopy;
import org.keelmark.pdf.UnreadablePdfException;
import org.keelmark.review.Stamps;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Component;

/** Makes and stores a revision's stamped copy. It can take long, so call it outside any lock. */
@Component
class StampedCopies {
  private final FileStore store;
  private final Uploads uploads;
  private final SocietyKey key;
  private final Stamps stamps;

  StampedCopies(FileStore store, Uploads uploads, SocietyKey key, Stamps stamps) {
    this.stamps = stamps;
    this.store = store;
    this.uploads = uploads;
    this.key = key;
  }

  StoredFile make(Revision revision, LetterContent content) {
    String drawing = revision.drawing().orElseThrow().sha256();
    StampPlan plan = stamps.issued(revision);
    try {
      return uploads.made(
          revision.name() + " stamped.pdf",
          out -> StampedCopy.write(store.read(drawing), content, plan, key.get(), out));
    } catch (UnreadablePdfException e) {
      throw RefusedException.conflict(
          "No stamped copy of " + revision.name() + " can be made. " + e.getMessage());
    }
  }
}
