package org.keelmark.letter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Sealed;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.SignedLetter;
import org.keelmark.storage.FileStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ConcurrentLruCache;

/** Holds a letter's row to the record and to its signed PDF. */
@Component
@Transactional(readOnly = true)
class Authenticity {
  private static final int REMEMBERED = 256;

  private final AuditTrail audit;

  /** By the hash of the file, which never changes. */
  private final ConcurrentLruCache<String, Optional<SignedLetter>> signed;

  Authenticity(AuditTrail audit, FileStore store) {
    this.audit = audit;
    this.signed = new ConcurrentLruCache<>(REMEMBERED, sha256 -> read(store, sha256));
  }

  /** Whether it is the letter that the record holds. */
  public boolean isOnRecord(Letter letter) {
    LetterContent content = letter.content();
    return audit
        .intact(letter.projectId(), content.auditHead())
        .filter(
            entry ->
                entry.seal().containsKey(Sealed.LETTER.of(letter.id()))
                    || (Objects.equals(entry.subject().revisionId(), letter.revisionId())
                        && Lineage.announces(entry.text(), content)))
        .isPresent();
  }

  /** Whether it is on record and, once it has been signed, is what was signed. */
  public boolean isGenuine(Letter letter) {
    try {
      return isOnRecord(letter)
          && letter
              .file()
              .map(
                  file ->
                      signed
                          .get(file.sha256())
                          .filter(pdf -> pdf.says(letter.content()))
                          .isPresent())
              .orElse(true);
    } catch (UncheckedIOException unreadable) {
      return false;
    }
  }

  private static Optional<SignedLetter> read(FileStore store, String sha256) {
    try (InputStream pdf = store.open(sha256)) {
      return SignedLetter.read(pdf.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
