package org.keelmark.submission;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.RowOnDrawing;
import org.keelmark.drawing.TitleBlock;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Declaration;
import org.keelmark.storage.DrawingTexts;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What is written on a revision's drawing, and where its datasheets' rows are on it. */
@Service
public class DrawingReadings {
  private final Revisions revisions;
  private final DrawingTexts texts;
  private final ObjectProvider<FigureLinks> links;

  DrawingReadings(Revisions revisions, DrawingTexts texts, ObjectProvider<FigureLinks> links) {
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
