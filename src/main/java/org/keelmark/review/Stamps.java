package org.keelmark.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Role;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.StampPlan;
import org.keelmark.pdf.StampProof;
import org.keelmark.pdf.UnreadablePdfException;
import org.keelmark.storage.DrawingChecks;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Shows reviewers the stamp before it is issued, and keeps where they want it. */
@Service
public class Stamps {
  private static final String PLACED = "stamp.placed";

  private final Database db;
  private final Revisions revisions;
  private final Comments comments;
  private final CommentPlaces places;
  private final DrawingChecks checks;
  private final FileStore store;
  private final Directory directory;
  private final AuditTrail audit;
  private final TransactionTemplate transaction;

  Stamps(
      Database db,
      Revisions revisions,
      Comments comments,
      CommentPlaces places,
      DrawingChecks checks,
      FileStore store,
      Directory directory,
      AuditTrail audit,
      TransactionTemplate transaction) {
    this.db = db;
    this.revisions = revisions;
    this.comments = comments;
    this.places = places;
    this.checks = checks;
    this.store = store;
    this.directory = directory;
    this.audit = audit;
    this.transaction = transaction;
  }

  public StampPlan plan(Actor actor, UUID revisionId) {
    return issued(reviewed(actor, revisionId));
  }

  /** For the making of the stamped copy, which no user asks for. */
  public StampPlan issued(Revision revision) {
    return choice(revision).map(StampChoice::plan).orElse(StampPlan.AUTOMATIC);
  }

  public int pages(Actor actor, UUID revisionId) {
    return checks.of(reviewed(actor, revisionId).drawing().orElseThrow()).pages();
  }

  /** Renders a page, counted from 1, which can take seconds. */
  public StampProof proof(Actor actor, UUID revisionId, int page) {
    Revision revision = reviewed(actor, revisionId);
    requirePage(page, pages(actor, revisionId));
    List<Markup> marks =
        requireNonNull(
            transaction.execute(
                status ->
                    comments.unclosed(revision).stream()
                        .flatMap(comment -> places.marks(comment, revision).stream())
                        .toList()));
    try {
      return StampProof.of(
          store.read(revision.drawing().orElseThrow().sha256()),
          page,
          marks,
          directory.societyName(),
          revision.number() + ", revision " + revision.label());
    } catch (UnreadablePdfException e) {
      throw RefusedException.conflict("It cannot be stamped. " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Open to every reviewer until the decision is issued. */
  public StampPlan choose(Actor actor, UUID revisionId, StampPlan plan) {
    int pages = pages(actor, revisionId);
    StampPlan checked = new StampPlan(plan.firstPageOnly(), List.of());
    for (StampPlan.Position position : plan.positions()) {
      requirePage(position.page(), pages);
      if (!(position.x() >= 0 && position.x() <= 1 && position.y() >= 0 && position.y() <= 1)) {
        throw RefusedException.invalid(
            "x and y are parts of the sheet, from 0 at its top left to 1 at its bottom right.");
      }
      checked = checked.with(position);
    }
    StampPlan chosen = checked;
    transaction.executeWithoutResult(status -> keep(actor, revisionId, chosen));
    return chosen;
  }

  private void keep(Actor actor, UUID revisionId, StampPlan plan) {
    Revision revision = revisions.lock(actor, revisionId);
    revision.requireInReview();
    if (!plan.equals(issued(revision))) {
      choice(revision).orElseGet(() -> db.add(new StampChoice(revision))).choose(plan);
      int moved = plan.positions().size();
      audit.record(
          actor.person(),
          revision.subject(),
          PLACED,
          Audience.SOCIETY,
          "Set the stamp of %s to go on %s%s."
              .formatted(
                  revision.name(),
                  plan.firstPageOnly() ? "the first page alone" : "every page",
                  moved == 0
                      ? ""
                      : ", and placed it on " + (moved == 1 ? "one page" : moved + " pages")));
    }
  }

  private Revision reviewed(Actor actor, UUID revisionId) {
    Revision revision = revisions.submitted(actor, revisionId);
    actor.require("place the stamp", Role.SURVEYOR, Role.LEAD);
    return revision;
  }

  private Optional<StampChoice> choice(Revision revision) {
    return db.first(StampChoice.class, "from StampChoice where revisionId = ?1", revision.id());
  }

  private static void requirePage(int page, int pages) {
    if (page < 1 || page > pages) {
      throw RefusedException.invalid(
          "The drawing has no page %d; its last is %d.".formatted(page, pages));
    }
  }
}
