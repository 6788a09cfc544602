package org.keelmark.yard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RegisterEntry;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Turns a dropped file into a draft, or adds it to the draft that its name points to. */
@Service
public class Intake {
  /** As in "Rudder sheet 2 of 3.pdf" or "901-200_Sh1.pdf". */
  private static final Pattern SHEET =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:sheet|sht|sh)[\\s_.-]*\\d{1,3}(?:[\\s_-]*of[\\s_-]*\\d{1,3})?(?![\\p{L}\\d])");

  /** The draft for a file, and whether the file has yet to be joined to its drawing. */
  private record Taken(Revision draft, boolean furtherSheet) {}

  private final ProjectAccess access;
  private final Revisions revisions;
  private final Drafts drafts;
  private final Drawings drawings;
  private final TransactionTemplate transaction;

  Intake(
      ProjectAccess access,
      Revisions revisions,
      Drafts drafts,
      Drawings drawings,
      TransactionTemplate transaction) {
    this.access = access;
    this.revisions = revisions;
    this.drafts = drafts;
    this.drawings = drawings;
    this.transaction = transaction;
  }

  /** A PDF is taken as a drawing, and any other file as an attachment. */
  public static boolean isDrawing(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".pdf");
  }

  /** Everything is only proposed, for the yard to confirm. The same file twice changes nothing. */
  public Revision take(Actor actor, UUID projectId, StoredFile file) {
    Taken taken = requireNonNull(transaction.execute(status -> place(actor, projectId, file)));
    if (!taken.furtherSheet()) {
      return taken.draft();
    }
    // Joining can take long, so it waits until the project's lock is given up.
    drawings.addPart(actor, taken.draft().id(), file);
    return revisions.get(actor, taken.draft().id());
  }

  private Taken place(Actor actor, UUID projectId, StoredFile file) {
    access.lock(actor, projectId);
    drafts.requireYard(actor, projectId);
    List<Revision> latest = revisions.latest(actor, projectId);
    List<Revision> begun = drafts.of(actor, projectId);
    FileName name =
        FileName.parse(
            SHEET.matcher(file.name()).replaceFirst(""),
            Stream.concat(latest.stream(), begun.stream()).map(Revision::number).toList());
    for (Revision each : begun) {
      List<StoredFile> parts = drawings.parts(each);
      if (parts.contains(file)) {
        return new Taken(each, false);
      }
      List<StoredFile> held = parts.isEmpty() ? each.drawing().stream().toList() : parts;
      if (isNamed(each, name) && isFurtherSheet(file, held)) {
        return new Taken(each, true);
      }
    }
    Revision draft =
        begun.stream()
            .filter(each -> takes(each, name, file))
            .findFirst()
            .orElseGet(() -> start(actor, projectId, name, latest));
    if (isDrawing(file.name())) {
      // The drawing's name speaks for the draft, even if an attachment arrived before it.
      if (draft.drawing().isEmpty()
          && draft.requirementIds().isEmpty()
          && !name.title().isEmpty()) {
        drafts.describe(actor, draft.id(), proposal(actor, projectId, name));
      }
      drafts.setDrawing(actor, draft.id(), file);
    } else if (revisions.attachments(draft).stream().noneMatch(each -> each.file().equals(file))) {
      drafts.attach(actor, draft.id(), file);
    }
    return new Taken(draft, false);
  }

  /** All of them are named as sheets, and none has the file's name. */
  private static boolean isFurtherSheet(StoredFile file, List<StoredFile> held) {
    return !held.isEmpty()
        && isSheet(file)
        && held.stream().allMatch(other -> isSheet(other) && !other.name().equals(file.name()));
  }

  private static boolean isSheet(StoredFile file) {
    return isDrawing(file.name()) && SHEET.matcher(file.name()).find();
  }

  private static boolean isNamed(Revision draft, FileName name) {
    return !name.number().isEmpty()
        && draft.number().equalsIgnoreCase(name.number())
        && (name.label().isEmpty() || draft.label().equalsIgnoreCase(name.label()));
  }

  /** Another drawing never replaces the one that a draft has. */
  private static boolean takes(Revision draft, FileName name, StoredFile file) {
    return draft.drawing().equals(Optional.of(file))
        || (isNamed(draft, name) && (!isDrawing(file.name()) || draft.drawing().isEmpty()));
  }

  private Revision start(Actor actor, UUID projectId, FileName name, List<Revision> latest) {
    Optional<Revision> earlier =
        latest.stream()
            .filter(each -> each.number().equalsIgnoreCase(name.number()))
            .findFirst()
            .filter(each -> drafts.mayContinue(actor, each.id()));
    if (earlier.isPresent()) {
      return drafts.follow(actor, earlier.get(), name.label());
    }
    return drafts.start(actor, projectId, proposal(actor, projectId, name));
  }

  private DraftDetails proposal(Actor actor, UUID projectId, FileName name) {
    List<RegisterEntry> open =
        revisions.coverage(actor, projectId).stream()
            .filter(line -> line.state() == Coverage.State.NOT_SENT)
            .map(Coverage::entry)
            .toList();
    List<UUID> covers =
        TitleMatch.best(name.title(), open).map(RegisterEntry::id).stream().toList();
    return new DraftDetails(name.number(), name.title(), name.label(), covers, "");
  }
}
