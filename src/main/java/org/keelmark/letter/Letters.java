package org.keelmark.letter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Projects;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revisions;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Prints letters and stamped copies, and hands them out. */
@Service
public class Letters {
  private final Database db;
  private final ProjectAccess access;
  private final Projects projects;
  private final Revisions revisions;
  private final LetterStandings standings;
  private final LetterPrinter printer;

  Letters(
      Database db,
      ProjectAccess access,
      Projects projects,
      Revisions revisions,
      LetterStandings standings,
      LetterPrinter printer) {
    this.db = db;
    this.access = access;
    this.projects = projects;
    this.revisions = revisions;
    this.standings = standings;
    this.printer = printer;
  }

  /** The revision's newest letter, once a decision is issued. */
  @Transactional(readOnly = true)
  public Optional<Letter> of(Actor actor, UUID revisionId) {
    return newest(db, revisions.submitted(actor, revisionId).id());
  }

  /** The project's letters, the newest first. */
  @Transactional(readOnly = true)
  public Paged<Letter> ofProject(Actor actor, UUID projectId, Paging paging) {
    return db.page(
        Letter.class,
        paging,
        "from Letter where projectId = ?1",
        Letter.NEWEST_FIRST,
        access.read(actor, projectId).id());
  }

  /** The letters that extended approvals to the hull, the newest first. */
  @Transactional(readOnly = true)
  public List<Letter> extensions(Actor actor, UUID hullId) {
    return db
        .list(
            Letter.class,
            "from Letter where projectId = ?1 and revisionId is null order by "
                + Letter.NEWEST_FIRST,
            access.read(actor, Hull.class, hullId).projectId())
        .stream()
        .filter(letter -> letter.content().hullIds().contains(hullId))
        .toList();
  }

  /** How these letters stand today, by their own ids. */
  public Map<UUID, LetterStanding> today(List<Letter> letters) {
    return standings.of(letters);
  }

  /**
   * How these letters stand today, by the id of their revision.
   *
   * @deprecated a revision can have several letters; use {@link #today}
   */
  @Deprecated
  public Map<UUID, Validity> standings(List<Letter> letters) {
    Map<UUID, LetterStanding> today = today(letters);
    return letters.stream()
        .filter(letter -> letter.revisionId() != null)
        .collect(
            toMap(
                letter -> requireNonNull(letter.revisionId()),
                letter -> requireNonNull(today.get(letter.id())).overall(),
                (one, other) -> one == Validity.REPLACED ? other : one));
  }

  /** It never waits for the stamped copy. */
  public StoredFile letter(Actor actor, UUID revisionId) {
    return printer.letter(issued(revisions.submitted(actor, revisionId).id()));
  }

  public StoredFile stampedCopy(Actor actor, UUID revisionId) {
    return printer.stampedCopy(issued(revisions.open(actor, revisionId).id()));
  }

  /** Any letter's PDF, a replaced one's or an extension's too. */
  public StoredFile file(Actor actor, UUID letterId) {
    return printer.letter(seen(actor, letterId));
  }

  public StoredFile stampedFile(Actor actor, UUID letterId) {
    Letter letter = seen(actor, letterId);
    revisions.open(
        actor, Optional.ofNullable(letter.revisionId()).orElseThrow(RefusedException::notFound));
    return printer.stampedCopy(letter);
  }

  /**
   * For the process: makes whichever PDFs the revision's letters lack, and gives the newest letter.
   */
  public Letter print(UUID revisionId) {
    printer.printAll(db.list(Letter.class, "from Letter where revisionId = ?1", revisionId));
    return issued(revisionId);
  }

  static Optional<Letter> newest(Database db, UUID revisionId) {
    return db.first(
        Letter.class,
        "from Letter where revisionId = ?1 order by " + Letter.NEWEST_FIRST,
        revisionId);
  }

  private Letter seen(Actor actor, UUID letterId) {
    Letter letter = db.get(Letter.class, letterId);
    projects.get(actor, letter.projectId());
    return letter;
  }

  private Letter issued(UUID revisionId) {
    return newest(db, revisionId)
        .orElseThrow(
            () ->
                new RefusedException(
                    HttpStatus.NOT_FOUND, "No decision has been issued on this revision."));
  }
}
