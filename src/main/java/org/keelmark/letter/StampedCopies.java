package org.keelmark.letter;

import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.StampedCopy;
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

  StampedCopies(FileStore store, Uploads uploads, SocietyKey key) {
    this.store = store;
    this.uploads = uploads;
    this.key = key;
  }

  StoredFile make(Revision revision, LetterContent content) {
    String drawing = revision.drawing().orElseThrow().sha256();
    return uploads.made(
        revision.name() + " stamped.pdf",
        out -> StampedCopy.write(store.read(drawing), content, key.get(), out));
  }
}
