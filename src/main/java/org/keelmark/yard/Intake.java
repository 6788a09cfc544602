package org.keelmark.yard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.DrawingTexts;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Turns a dropped file into a draft, or adds it to the draft that its name points to. */
@Service
public class Intake {
  private static final Pattern LITTER =
      Pattern.compile("(?i)thumbs\\.db|desktop\\.ini|\\.?ds_store|(~\\$|\\._).*|.*\\.dwl2?");

  /**
   * @param sheets all that the draft's drawing is now to be joined from; none if it stays as it is
   */
  private record Taken(Revision draft, List<StoredFile> sheets) {}

  private final ProjectAccess access;
  private final Revisions revisions;
  private final Drafts drafts;
  private final Drawings drawings;
  private final Proposer.Source proposers;
  private final DrawingTexts texts;
  private final TransactionTemplate transaction;

  Intake(
      ProjectAccess access,
      Revisions revisions,
      Drafts drafts,
      Drawings drawings,
      Proposer.Source proposers,
      DrawingTexts texts,
      TransactionTemplate transaction) {
    this.access = access;
    this.revisions = revisions;
    this.drafts = drafts;
    this.drawings = drawings;
    this.proposers = proposers;
    this.texts = texts;
    this.transaction = transaction;
  }

  /** A PDF is taken as a drawing, and any other file as an attachment. */
  public static boolean isDrawing(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".pdf");
  }

  /** Everything is only proposed, for the yard to confirm. The same file twice changes nothing. */
  public Revision take(Actor actor, UUID projectId, StoredFile file) {
    if (LITTER.matcher(file.name()).matches()) {
      throw RefusedException.invalid(
          file.name() + " is a program's own working file, and was left out.");
    }
    if (isDrawing(file.name()) && FileName.parse(file.name(), List.of()).number().isEmpty()) {
      // Its title block is needed, and must not be waited for under the project's lock.
      texts.of(file);
    }
    Taken taken = requireNonNull(transaction.execute(status -> place(actor, projectId, file)));
    if (taken.sheets().isEmpty()) {
      return taken.draft();
    }
    // Joining can take long, so it waits until the project's lock is given up.
    StoredFile joined = drawings.join(actor, projectId, taken.sheets());
    UUID draftId = taken.draft().id();
    transaction.executeWithoutResult(
        status -> {
          access.lock(actor, projectId);
          if (!revisions.get(actor, draftId).drawing().equals(taken.draft().drawing())) {
            throw RefusedException.conflict(
                "The drawing was changed elsewhere meanwhile. Try this sheet again.");
          }
          drafts.setDrawing(actor, draftId, joined);
        });
    return revisions.get(actor, draftId);
  }

  /** Says how an unclear name is meant. Other names that this makes clear are settled with it. */
  @Transactional
  public void settle(Actor actor, UUID projectId, UUID draftId, FileName meant) {
    access.lock(actor, projectId);
    Proposer before = proposers.of(actor, projectId);
    rename(actor, before, among(before.begun(), draftId), meant);
    Proposer after = proposers.of(actor, projectId);
    for (Revision other : after.begun()) {
      if (other.number().isEmpty() || other.label().isEmpty()) {
        for (StoredFile file : namesake(other).stream().toList()) {
          FileName name = after.read(file).name();
          if (after.choices(other, file).contains(name) && !before.read(file).name().equals(name)) {
            rename(actor, after, other, name);
          }
        }
      }
    }
  }

  /** Moves the files of a draft that has nothing else to another, and deletes it. */
  @Transactional
  public void attachTo(Actor actor, UUID projectId, UUID draftId, UUID targetId) {
    access.lock(actor, projectId);
    List<Revision> begun = drafts.of(actor, projectId);
    Revision loose = among(begun, draftId);
    Revision target = among(begun, targetId);
    if (loose.equals(target) || loose.drawing().isPresent() || !revisions.sheets(loose).isEmpty()) {
      throw RefusedException.conflict(
          loose.name() + " has a drawing or a datasheet of its own, so its files stay with it.");
    }
    revisions.attachments(loose).forEach(each -> attach(actor, target, each.file()));
    drafts.discard(actor, draftId);
  }

  /** Deletes all of these drafts, or none. */
  @Transactional
  public void discard(Actor actor, Collection<UUID> draftIds) {
    draftIds.forEach(id -> drafts.discard(actor, id));
  }

  /** The file that a draft is named after: its first sheet, or else an attachment. */
  Optional<StoredFile> namesake(Revision draft) {
    return sheets(draft).stream()
        .findFirst()
        .or(() -> revisions.attachments(draft).stream().map(Attachment::file).findFirst());
  }

  List<StoredFile> sheets(Revision draft) {
    List<StoredFile> parts = drawings.parts(draft);
    return parts.isEmpty() ? draft.drawing().stream().toList() : parts;
  }

  private Taken place(Actor actor, UUID projectId, StoredFile file) {
    access.lock(actor, projectId);
    Proposer proposer = proposers.of(actor, projectId);
    FileName name = proposer.read(file).name();
    List<Revision> related =
        proposer.begun().stream().filter(each -> isRelated(each, name, file)).toList();
    for (Revision each : related) {
      if (sheets(each).contains(file)) {
        return new Taken(each, List.of());
      }
    }
    for (Revision each : related) {
      List<StoredFile> held = new ArrayList<>(sheets(each));
      if (isFurtherSheet(file, held)) {
        held.add(file);
        held.sort(Comparator.comparingInt(Intake::sheetNumber));
        return new Taken(each, held);
      }
    }
    boolean drawing = isDrawing(file.name());
    // Another drawing never replaces the one that a draft has.
    Optional<Revision> begun =
        related.stream().filter(each -> !drawing || each.drawing().isEmpty()).findFirst();
    Revision draft = begun.orElseGet(() -> start(actor, projectId, name, proposer));
    if (!drawing) {
      attach(actor, draft, file);
      return new Taken(draft, List.of());
    }
    if (begun.isPresent()) {
      rename(actor, proposer, draft, name);
    }
    drafts.setDrawing(actor, draft.id(), file);
    return new Taken(draft, List.of());
  }

  /** By its number and revision or, since those may be open or corrected, by its files' names. */
  private boolean isRelated(Revision draft, FileName name, StoredFile file) {
    boolean sameLabel =
        name.label().isEmpty()
            || draft.label().equalsIgnoreCase(name.label())
            || (draft.label().isEmpty() && draft.drawing().isEmpty());
    if (!name.number().isEmpty() && draft.number().equalsIgnoreCase(name.number()) && sameLabel) {
      return true;
    }
    // A joined drawing is named after its first sheet, so most drafts need no closer look.
    boolean mayBe =
        draft
            .drawing()
            .map(
                held ->
                    SheetMark.differOnlyInSheet(held.name(), file.name())
                        || (sheetNumber(file) > 0 && sheetNumber(held) > 0))
            .orElse(true);
    return mayBe
        && namesake(draft)
            .filter(held -> SheetMark.differOnlyInSheet(held.name(), file.name()))
            .isPresent();
  }

  /** All of them are named as sheets, and none as this one. */
  private static boolean isFurtherSheet(StoredFile file, List<StoredFile> held) {
    int sheet = sheetNumber(file);
    return sheet > 0
        && !held.isEmpty()
        && held.stream().map(Intake::sheetNumber).allMatch(other -> other > 0 && other != sheet);
  }

  /** 0 for a file that is not a drawing's sheet. */
  private static int sheetNumber(StoredFile file) {
    return isDrawing(file.name()) ? SheetMark.in(file.name()).map(SheetMark::sheet).orElse(0) : 0;
  }

  private Revision start(Actor actor, UUID projectId, FileName name, Proposer proposer) {
    return proposer
        .latest(name.number())
        .filter(earlier -> drafts.mayContinue(actor, earlier.id()))
        .map(earlier -> drafts.follow(actor, earlier, name.label()))
        .orElseGet(() -> drafts.start(actor, projectId, proposer.details(name)));
  }

  /** Proposes afresh, but for what a person has entered. */
  private void rename(Actor actor, Proposer proposer, Revision draft, FileName name) {
    DraftDetails proposed = proposer.details(name);
    boolean numberOpen = draft.number().isEmpty() || Proposer.isRunTogether(draft, name);
    boolean titleOpen =
        draft.title().isEmpty()
            || namesake(draft)
                .filter(file -> proposer.read(file).name().title().equals(draft.title()))
                .filter(file -> !proposed.title().isEmpty())
                .isPresent();
    drafts.describe(
        actor,
        draft.id(),
        new DraftDetails(
            numberOpen ? proposed.number() : draft.number(),
            titleOpen ? proposed.title() : draft.title(),
            draft.label().isEmpty() ? proposed.label() : draft.label(),
            draft.requirementIds().isEmpty() ? proposed.requirements() : draft.requirementIds(),
            draft.justification()));
  }

  private void attach(Actor actor, Revision draft, StoredFile file) {
    if (revisions.attachments(draft).stream().noneMatch(each -> each.file().equals(file))) {
      drafts.attach(actor, draft.id(), file);
    }
  }

  private static Revision among(List<Revision> begun, UUID draftId) {
    return begun.stream()
        .filter(each -> each.id().equals(draftId))
        .findFirst()
        .orElseThrow(() -> RefusedException.conflict("The draft has been sent or deleted."));
  }
}
