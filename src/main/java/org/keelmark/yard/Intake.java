package org.keelmark.yard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.identity.Actor;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RegisterEntry;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Turns a dropped file into a draft, or adds it to the draft that its name points to. */
@Service
@Transactional
public class Intake {
  private final ProjectAccess access;

  private final Revisions revisions;
  private final Drafts drafts;

  Intake(ProjectAccess access, Revisions revisions, Drafts drafts) {
    this.access = access;

    this.revisions = revisions;
    this.drafts = drafts;
  }

  /** A PDF is taken as a drawing, and any other file as an attachment. */
  public static boolean isDrawing(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".pdf");
  }

  /** Everything is only proposed, for the yard to confirm. The same file twice changes nothing. */
  public Revision take(Actor actor, UUID projectId, StoredFile file) {
    access.lock(actor, projectId);
    drafts.requireYard(actor, projectId);
    List<Revision> latest = revisions.latest(actor, projectId);
    List<Revision> begun = drafts.of(actor, projectId);
    FileName name =
        FileName.parse(
            file.name(),
            Stream.concat(latest.stream(), begun.stream()).map(Revision::number).toList());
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
    return draft;
  }

  /** Another drawing never replaces the one that a draft has. */
  private static boolean takes(Revision draft, FileName name, StoredFile file) {
    boolean named =
        !name.number().isEmpty()
            && draft.number().equalsIgnoreCase(name.number())
            && (name.label().isEmpty() || draft.label().equalsIgnoreCase(name.label()));
    return draft.drawing().equals(Optional.of(file))
        || (named && (!isDrawing(file.name()) || draft.drawing().isEmpty()));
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
