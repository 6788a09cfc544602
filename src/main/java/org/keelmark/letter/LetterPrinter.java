package org.keelmark.letter;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Person;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.LetterPdf;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Revision;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Makes a letter's two PDFs, each unless it exists. The process asks after issue, and a download
 * that comes first asks too; the first to finish is kept, so each has one hash. Stamping can take
 * long, so the project is locked only afterwards.
 */
@Component
class LetterPrinter {
  private final Database db;
  private final ProjectAccess access;
  private final Uploads uploads;
  private final StampedCopies copies;
  private final SocietyKey key;
  private final Logos logos;
  private final Authenticity authenticity;
  private final AuditTrail audit;
  private final TransactionTemplate transaction;

  LetterPrinter(
      Database db,
      ProjectAccess access,
      Uploads uploads,
      StampedCopies copies,
      SocietyKey key,
      Logos logos,
      Authenticity authenticity,
      AuditTrail audit,
      TransactionTemplate transaction) {
    this.db = db;
    this.access = access;
    this.uploads = uploads;
    this.copies = copies;
    this.key = key;
    this.logos = logos;
    this.authenticity = authenticity;
    this.audit = audit;
    this.transaction = transaction;
  }

  StoredFile letter(Letter letter) {
    return letter
        .file()
        .orElseGet(() -> keep(new Print(letter, sign(letter), null)).file().orElseThrow());
  }

  StoredFile stampedCopy(Letter letter) {
    return letter
        .stamped()
        .orElseGet(() -> keep(new Print(letter, null, stamp(letter))).stamped().orElseThrow());
  }

  /** Within a job the first lock lasts to its end, so all files are made before any is kept. */
  void printAll(List<Letter> letters) {
    List<Print> prints =
        letters.stream()
            .filter(each -> each.file().isEmpty() || each.stamped().isEmpty())
            .map(
                each ->
                    new Print(
                        each,
                        each.file().isEmpty() ? sign(each) : null,
                        each.stamped().isEmpty() ? stamp(each) : null))
            .toList();
    prints.forEach(this::keep);
  }

  private record Print(Letter letter, @Nullable StoredFile file, @Nullable StoredFile stamped) {}

  private StoredFile sign(Letter letter) {
    LetterContent content = onRecord(letter);
    return uploads.made(
        letter.number() + ".pdf",
        out -> LetterPdf.write(content, logos.of(content), key.get(), out));
  }

  private StoredFile stamp(Letter letter) {
    return copies.make(
        db.get(Revision.class, requireNonNull(letter.revisionId())), onRecord(letter));
  }

  private LetterContent onRecord(Letter letter) {
    if (!authenticity.isOnRecord(letter)) {
      throw RefusedException.conflict(
          "Letter "
              + letter.number()
              + " does not agree with the record, so it is not signed. Ask the administrator to run verify.");
    }
    return letter.content();
  }

  private Letter keep(Print print) {
    return requireNonNull(
        transaction.execute(
            status -> {
              Letter letter = access.lock(Letter.class, print.letter().id());
              db.refresh(letter);
              if (print.file() != null && letter.file().isEmpty()) {
                letter.signed(print.file());
                record(letter, "letter.signed", "Signed letter %s (SHA-256 %s).", print.file());
              }
              if (print.stamped() != null && letter.stamped().isEmpty()) {
                letter.stampedOn(print.stamped());
                record(
                    letter,
                    "letter.stamped",
                    "Signed the stamped copy of letter %s (SHA-256 %s).",
                    print.stamped());
              }
              return letter;
            }));
  }

  private void record(Letter letter, String action, String text, StoredFile file) {
    UUID revisionId = letter.revisionId();
    Subject subject =
        revisionId == null
            ? Subject.project(letter.projectId())
            : db.get(Revision.class, revisionId).subject();
    audit.record(
        Person.SYSTEM,
        subject,
        action,
        Audience.EVERYONE,
        text.formatted(letter.number(), file.sha256()));
  }
}
