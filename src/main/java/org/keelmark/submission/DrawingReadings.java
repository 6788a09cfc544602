package org.keelmark.submission;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.Database;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.RowOnDrawing;
import org.keelmark.drawing.TitleBlock;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.storage.DrawingTexts;
import org.keelmark.storage.StoredFile;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What is written on a revision's drawing, and where its datasheets' rows are on it. */
@Service
public class DrawingReadings {
  private final Database db;
  private final Revisions revisions;
  private final DrawingTexts texts;
  private final ObjectProvider<FigureLinks> links;

  DrawingReadings(
      Database db, Revisions revisions, DrawingTexts texts, ObjectProvider<FigureLinks> links) {
    this.db = db;
    this.revisions = revisions;
    this.texts = texts;
    this.links = links;
  }

  /** The drawing's words; unread if a draft has no drawing yet. */
  public DrawingText text(Actor actor, UUID revisionId) {
    return revisions
        .open(actor, revisionId)
        .drawing()
        .map(texts::of)
        .orElseGet(() -> DrawingText.unread("There is no drawing yet."));
  }

  /** The rows of these values, which may be unfinished, as the revision's drawing shows them. */
  @Transactional(readOnly = true)
  public List<RowOnDrawing> rows(
      Actor actor, UUID revisionId, String calculator, Map<String, ?> input) {
    return check(
            revisions.open(actor, revisionId),
            Prechecks.calculator(calculator).declaration(),
            input)
        .map(DrawingCheck::rows)
        .orElse(List.of());
  }

  /**
   * Where the title block differs from what was typed. None while the drawing is being read, or for
   * someone who may not open it.
   */
  public List<String> titleWarnings(Actor actor, UUID revisionId) {
    Revision revision = revisions.get(actor, revisionId);
    return revision
        .drawing()
        .filter(drawing -> Revisions.mayOpen(actor, revision))
        .flatMap(texts::ifRead)
        .map(
            text ->
                TitleBlock.of(text)
                    .differences(revision.number(), revision.label(), revision.title()))
        .orElse(List.of());
  }

  /** Waits for a drawing that these calculators will be held to. Call it before taking a lock. */
  public void waitFor(StoredFile drawing, Collection<String> calculators) {
    if (calculators.stream().anyMatch(DrawingReadings::isDrawn)) {
      texts.waitFor(drawing.sha256());
    }
  }

  /** The same for drafts. It loads no entity, which would be stale once the lock is taken. */
  void waitFor(Actor actor, List<UUID> draftIds) {
    for (UUID id : draftIds) {
      db
          .list(
              Object[].class,
              "select r.drawing.sha256, s.calculator from Revision r join RevisionSheet s on s.revisionId = r.id"
                  + " where r.id = ?1 and r.organisationId = ?2 and r.drawing.sha256 is not null",
              id,
              actor.organisationId())
          .stream()
          .filter(found -> isDrawn((String) found[1]))
          .findFirst()
          .ifPresent(found -> texts.waitFor((String) found[0]));
    }
  }

  private static boolean isDrawn(String calculator) {
    return Calculators.find(calculator)
        .map(Calculator::declaration)
        .filter(DrawingCheck::appliesTo)
        .isPresent();
  }

  Optional<DrawingCheck> check(Revision revision, Declaration declaration, Map<String, ?> input) {
    return revision
        .drawing()
        .filter(drawing -> DrawingCheck.appliesTo(declaration))
        .map(
            drawing ->
                DrawingCheck.of(
                    declaration,
                    input,
                    texts.of(drawing),
                    links.stream()
                        .flatMap(each -> each.of(revision, declaration.id()).stream())
                        .toList()));
  }
}
