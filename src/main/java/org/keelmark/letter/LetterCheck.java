package org.keelmark.letter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.pdf.LetterContent;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Answers anyone who holds a letter's token. It tells nothing of the ship or the document but the
 * numbers of hulls.
 */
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

  /**
   * The result with its standing on each hull.
   *
   * @param lines none if it is for all of its project's hulls alike
   * @param head the hash of the record that the paper must show; empty if the letter cannot be
   *     confirmed
   */
  public record Answer(Result result, List<LetterStanding.Line> lines, String head) {}

  private final Database db;
  private final Authenticity authenticity;
  private final LetterStandings standings;

  LetterCheck(Database db, Authenticity authenticity, LetterStandings standings) {
    this.db = db;
    this.authenticity = authenticity;
    this.standings = standings;
  }

  public Optional<Result> of(String token) {
    return answer(token).map(Answer::result);
  }

  public Optional<Answer> answer(String token) {
    return db.first(Letter.class, "from Letter where token = ?1", token).map(this::answer);
  }

  private Answer answer(Letter letter) {
    if (!authenticity.isGenuine(letter)) {
      return new Answer(
          new Result(letter.number(), Validity.UNCONFIRMED, Optional.empty(), Optional.empty()),
          List.of(),
          "");
    }
    LetterStanding standing = requireNonNull(standings.of(List.of(letter)).get(letter.id()));
    LetterContent content = letter.content();
    return new Answer(
        new Result(content.number(), standing.overall(), letter.file(), letter.stamped()),
        standing.plain() ? List.of() : standing.lines(),
        content.auditHead());
  }
}
