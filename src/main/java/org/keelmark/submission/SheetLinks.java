package org.keelmark.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.Landmark;
import org.keelmark.drawing.Link;
import org.keelmark.drawing.Place;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Names;
import org.keelmark.storage.DrawingTexts;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The links from a datasheet's cells to figures on the drawing. On another file than its own, a
 * link counts only while the lettering around it stands where it stood.
 */
@Service
@Transactional(readOnly = true)
public class SheetLinks implements FigureLinks {
  private final Revisions revisions;
  private final Drafts drafts;
  private final DrawingTexts texts;

  SheetLinks(Revisions revisions, Drafts drafts, DrawingTexts texts) {
    this.revisions = revisions;
    this.drafts = drafts;
    this.texts = texts;
  }

  /** The links that count on the revision's drawing. */
  public List<Link> standing(Actor actor, UUID revisionId, String calculator) {
    return of(revisions.open(actor, revisionId), calculator);
  }

  /** The links whose place this drawing no longer has. */
  public List<Link> adrift(Actor actor, UUID revisionId, String calculator) {
    return links(revisions.open(actor, revisionId), calculator, false);
  }

  /**
   * Links a cell, in place of any link that it had.
   *
   * @param drawing the file that was pointed at, which must still be the draft's
   */
  @Transactional
  public RevisionSheet link(
      Actor actor, UUID draftId, String calculator, StoredFile drawing, Link link) {
    texts.waitFor(drawing.sha256());
    Revision draft = drafts.edit(actor, draftId);
    if (draft.drawing().filter(now -> now.sha256().equals(drawing.sha256())).isEmpty()) {
      throw RefusedException.conflict("The drawing has just been replaced. Point at it again.");
    }
    RevisionSheet sheet = unlink(actor, draftId, calculator, link);
    DrawingText text = texts.of(drawing);
    requireDrawn(sheet, link);
    requireOn(text, link.place());
    List<KeptLink> kept = new ArrayList<>(sheet.links());
    kept.add(new KeptLink(link, drawing.sha256(), Landmark.around(text, link.place())));
    sheet.keepLinks(kept);
    return sheet;
  }

  private static void requireDrawn(RevisionSheet sheet, Link link) {
    if (Prechecks.calculator(sheet.calculator()).declaration().table(link.table()).stream()
        .flatMap(table -> table.columns().stream())
        .noneMatch(field -> field.id().equals(link.field()) && field.isDrawn())) {
      throw RefusedException.invalid(
          "%s of %s is not a column that is read from drawings."
              .formatted(Names.quote(link.field()), Names.quote(link.table())));
    }
    if (sheet.worksheet().lines(link.table()).stream()
        .noneMatch(line -> line.id().strip().equals(link.row()))) {
      throw RefusedException.invalid("The datasheet has no row " + Names.quote(link.row()) + ".");
    }
  }

  private static void requireOn(DrawingText text, Place place) {
    if (place.page() < 1 || (text.whyUnread().isEmpty() && place.page() > text.pages())) {
      throw RefusedException.invalid("The drawing has no sheet " + place.page() + ".");
    }
    if (!(place.width() > 0 && place.height() > 0)
        || !Double.isFinite(place.x() + place.y() + place.width() + place.height())) {
      throw RefusedException.invalid("The place needs a width and a height above zero.");
    }
  }

  /** Takes away whatever link this link's cell has. */
  @Transactional
  public RevisionSheet unlink(Actor actor, UUID draftId, String calculator, Link link) {
    RevisionSheet sheet =
        sheet(drafts.edit(actor, draftId), calculator)
            .orElseThrow(
                () -> RefusedException.conflict("This datasheet has been removed from the draft."));
    sheet.keepLinks(
        sheet.links().stream()
            .filter(each -> !each.isOf(link.table(), link.row(), link.field()))
            .toList());
    return sheet;
  }

  @Override
  @Transactional(propagation = Propagation.MANDATORY)
  public List<Link> of(Revision revision, String calculator) {
    return links(revision, calculator, true);
  }

  private List<Link> links(Revision revision, String calculator, boolean standing) {
    List<KeptLink> all = sheet(revision, calculator).map(RevisionSheet::links).orElse(List.of());
    StoredFile drawing = revision.drawing().orElse(null);
    if (all.isEmpty() || drawing == null) {
      return List.of();
    }
    DrawingText text = texts.of(drawing);
    return all.stream()
        .filter(kept -> kept.standsOn(drawing.sha256(), text) == standing)
        .map(KeptLink::link)
        .toList();
  }

  private Optional<RevisionSheet> sheet(Revision revision, String calculator) {
    return revisions.sheets(revision).stream()
        .filter(sheet -> sheet.calculator().equals(calculator))
        .findFirst();
  }
}
