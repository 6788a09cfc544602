package org.keelmark.submission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.DrawingChecks;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * What a revision's drawing holds, and the PDFs of which it is made. Several are joined into one
 * when they arrive, so that what is viewed, marked and stamped is always a single file.
 */
@Service
public class Drawings {
  private static final int MOST_PARTS = 200;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  /** Sheet 2 comes before sheet 10. */
  private static final Comparator<StoredFile> BY_NAME =
      Comparator.comparing(
          file ->
              DIGITS
                  .matcher(file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.pdf$", ""))
                  .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group()));

  private final Database db;
  private final ProjectAccess access;
  private final Drafts drafts;
  private final Revisions revisions;
  private final Uploads uploads;
  private final DrawingChecks checks;
  private final TransactionTemplate transaction;

  Drawings(
      Database db,
      ProjectAccess access,
      Drafts drafts,
      Revisions revisions,
      Uploads uploads,
      DrawingChecks checks,
      TransactionTemplate transaction) {
    this.db = db;
    this.access = access;
    this.drafts = drafts;
    this.revisions = revisions;
    this.uploads = uploads;
    this.checks = checks;
    this.transaction = transaction;
  }

  /** What the drawing holds besides its pages. None for someone who may not open it. */
  public List<String> warnings(Actor actor, UUID revisionId) {
    Revision revision = revisions.get(actor, revisionId);
    return revision
        .drawing()
        .filter(drawing -> Revisions.mayOpen(actor, revision))
        .map(drawing -> checks.of(drawing).warnings())
        .orElse(List.of());
  }

  /** The PDFs from which the drawing was joined, in order; none if it came as one. */
  @Transactional(readOnly = true)
  public List<StoredFile> parts(Actor actor, UUID revisionId) {
    return parts(revisions.open(actor, revisionId));
  }

  /** For services that have authorised the revision already. */
  @Transactional(propagation = Propagation.MANDATORY)
  public List<StoredFile> parts(Revision revision) {
    return revision.drawing().map(file -> parts(revision.projectId(), file)).orElse(List.of());
  }

  /**
   * The drawing that these PDFs make, in this order. Call it before the transaction that will name
   * it.
   */
  public StoredFile join(Actor actor, UUID projectId, List<StoredFile> parts) {
    drafts.requireYard(actor, projectId);
    if (parts.isEmpty()) {
      throw RefusedException.invalid("file is missing.");
    }
    if (parts.size() > MOST_PARTS) {
      throw RefusedException.invalid(
          "A drawing is joined from at most " + MOST_PARTS + " PDFs. Combine some of them first.");
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    for (int i = 1; i < parts.size(); i++) {
      StoredFile part = parts.get(i);
      if (parts.subList(0, i).stream().anyMatch(other -> other.sha256().equals(part.sha256()))) {
        throw RefusedException.invalid(part.name() + " is among the sheets already.");
      }
    }
    StoredFile joined = uploads.joined(parts);
    transaction.executeWithoutResult(
        status -> {
          access.lock(actor, projectId);
          if (parts(projectId, joined).isEmpty()) {
            for (int i = 0; i < parts.size(); i++) {
              db.add(new DrawingPart(projectId, joined, i + 1, parts.get(i)));
            }
          }
        });
    return joined;
  }

  /**
   * Adds a PDF to a draft's drawing, in place of one of the same name if there is one. Sheets stay
   * in the order of their names unless they were moved.
   */
  public void addPart(Actor actor, UUID draftId, StoredFile file) {
    change(
        actor,
        draftId,
        parts -> {
          boolean sorted = parts.equals(parts.stream().sorted(BY_NAME).toList());
          if (parts.stream().anyMatch(part -> part.name().equals(file.name()))) {
            parts.replaceAll(part -> part.name().equals(file.name()) ? file : part);
          } else {
            parts.add(file);
          }
          if (sorted) {
            parts.sort(BY_NAME);
          }
        });
  }

  public void removePart(Actor actor, UUID draftId, StoredFile part) {
    change(actor, draftId, parts -> parts.remove(place(parts, part)));
  }

  public void movePartUp(Actor actor, UUID draftId, StoredFile part) {
    change(
        actor,
        draftId,
        parts -> Collections.swap(parts, place(parts, part), Math.max(0, place(parts, part) - 1)));
  }

  private void change(Actor actor, UUID draftId, Consumer<List<StoredFile>> change) {
    Revision draft = revisions.get(actor, draftId);
    Optional<StoredFile> before = draft.drawing();
    List<StoredFile> parts =
        new ArrayList<>(before.map(file -> parts(draft.projectId(), file)).orElse(List.of()));
    if (parts.isEmpty()) {
      before.ifPresent(parts::add);
    }
    change.accept(parts);
    StoredFile joined = join(actor, draft.projectId(), parts);
    transaction.executeWithoutResult(
        status -> {
          if (!drafts.edit(actor, draftId).drawing().equals(before)) {
            throw changedElsewhere();
          }
          drafts.setDrawing(actor, draftId, joined);
        });
  }

  private static int place(List<StoredFile> parts, StoredFile part) {
    if (parts.size() < 2 || !parts.contains(part)) {
      throw changedElsewhere();
    }
    return parts.indexOf(part);
  }

  private static RefusedException changedElsewhere() {
    return RefusedException.conflict(
        "The drawing was changed elsewhere meanwhile. Reload the page and try again.");
  }

  private List<StoredFile> parts(UUID projectId, StoredFile drawing) {
    return db
        .list(
            DrawingPart.class,
            "from DrawingPart where projectId = ?1 and joined = ?2 order by position",
            projectId,
            drawing.sha256())
        .stream()
        .map(DrawingPart::file)
        .toList();
  }
}
