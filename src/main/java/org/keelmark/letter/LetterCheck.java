package org.keelmark.letter;

import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Answers anyone who holds a letter's token. It tells nothing of the ship or the document. */
@Service
@Transactional(readOnly = true)
public class LetterCheck {
  private static final long LEAST_LIMIT = 25 << 20;

  /** A letter's number and standing, and its two PDFs once they are signed. */
  public record Result(
      String number, Validity standing, Optional<StoredFile> letter, Optional<StoredFile> stamped) {
    /** The largest copy that is looked at. Anything larger cannot be one of the two. */
    public long limit() {
      return Stream.concat(letter.stream(), stamped.stream())
          .map(StoredFile::bytes)
          .reduce(LEAST_LIMIT, Math::max);
    }

    /** Which of the issued files has this hash, in words. */
    public Optional<String> identify(String sha256) {
      return letter
          .filter(file -> file.sha256().equals(sha256))
          .map(file -> "letter")
          .or(
              () ->
                  stamped
                      .filter(file -> file.sha256().equals(sha256))
                      .map(file -> "stamped drawing"));
    }
  }

  private final Database db;

  LetterCheck(Database db) {
    this.db = db;
  }

  public Optional<Result> of(String token) {
    return db.first(Letter.class, "from Letter where token = ?1", token)
        .map(
            letter ->
                new Result(
                    letter.number(),
                    Validity.of(db.get(Revision.class, letter.revisionId())),
                    letter.file(),
                    letter.stamped()));
  }
}
