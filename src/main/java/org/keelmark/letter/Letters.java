package org.keelmark.letter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.LetterPdf;
import org.keelmark.pdf.StampedCopy;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Prints letters and stamped copies, and hands them out. */
@Service
public class Letters {
  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final FileStore store;
  private final Uploads uploads;
  private final SocietyKey key;
  private final AuditTrail audit;
  private final TransactionTemplate transaction;

  Letters(
      Database db,
      ProjectAccess access,
      Revisions revisions,
      FileStore store,
      Uploads uploads,
      SocietyKey key,
      AuditTrail audit,
      TransactionTemplate transaction) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
    this.store = store;
    this.uploads = uploads;
    this.key = key;
    this.audit = audit;
    this.transaction = transaction;
  }

  /** The revision's letter, once its decision is issued. */
  @Transactional(readOnly = true)
  public Optional<Letter> of(Actor actor, UUID revisionId) {
    return find(revisions.submitted(actor, revisionId).id());
  }

  /** The project's letters, the newest first. */
  @Transactional(readOnly = true)
  public Paged<Letter> ofProject(Actor actor, UUID projectId, Paging paging) {
    return db.page(
        Letter.class,
        paging,
        "from Letter where projectId = ?1",
        "length(number) desc, number desc",
        access.read(actor, projectId).id());
  }

  /** How these letters stand today, by the id of their revision. */
  @Transactional(readOnly = true)
  public Map<UUID, Validity> standings(List<Letter> letters) {
    return db
        .list(
            Revision.class,
            "from Revision where id in ?1",
            letters.stream().map(Letter::revisionId).toList())
        .stream()
        .collect(toMap(Revision::id, Validity::of));
  }

  public StoredFile letter(Actor actor, UUID revisionId) {
    return print(revisions.submitted(actor, revisionId).id()).file().orElseThrow();
  }

  public StoredFile stampedCopy(Actor actor, UUID revisionId) {
    return print(revisions.open(actor, revisionId).id()).stamped().orElseThrow();
  }

  /**
   * Makes the two PDFs unless they exist. The process calls this after issue, and a download that
   * comes first calls it too; the first to finish is kept, so each letter has one pair of hashes.
   */
  public Letter print(UUID revisionId) {
    Letter letter =
        find(revisionId)
            .orElseThrow(
                () ->
                    new RefusedException(
                        HttpStatus.NOT_FOUND, "No decision has been issued on this revision."));
    if (letter.file().isPresent()) {
      return letter;
    }
    Revision revision = db.get(Revision.class, revisionId);
    LetterContent content = letter.content();
    // Stamping can take long, so the project is locked only afterwards.
    StoredFile file =
        uploads.made(letter.number() + ".pdf", out -> LetterPdf.write(content, key.get(), out));
    StoredFile stamped =
        uploads.made(
            revision.name() + " stamped.pdf",
            out ->
                StampedCopy.write(
                    store.read(revision.drawing().orElseThrow().sha256()),
                    content,
                    key.get(),
                    out));
    return requireNonNull(
        transaction.execute(status -> keep(letter.id(), revision, file, stamped)));
  }

  private Letter keep(UUID letterId, Revision revision, StoredFile file, StoredFile stamped) {
    Letter letter = access.lock(Letter.class, letterId);
    db.refresh(letter);
    if (letter.file().isEmpty()) {
      letter.printed(file, stamped);
      audit.record(
          Person.SYSTEM,
          revision.subject(),
          "letter.signed",
          Audience.EVERYONE,
          "Signed letter %s (SHA-256 %s) and the stamped copy (SHA-256 %s)."
              .formatted(letter.number(), file.sha256(), stamped.sha256()));
    }
    return letter;
  }

  private Optional<Letter> find(UUID revisionId) {
    return db.first(Letter.class, "from Letter where revisionId = ?1", revisionId);
  }
}
