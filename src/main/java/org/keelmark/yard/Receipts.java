package org.keelmark.yard;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Transmittal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Transmittals, and what each one held. */
@Service
@Transactional(readOnly = true)
public class Receipts {
  /** One revision of a transmittal, with its drawing and then its attachments. */
  public record Line(Revision revision, List<StoredFile> files) {}

  /** The society's acknowledgement of a transmittal. */
  public record Receipt(
      String society, Project project, Transmittal transmittal, List<Line> lines) {}

  private final Database db;
  private final ProjectAccess access;
  private final Directory directory;

  Receipts(Database db, ProjectAccess access, Directory directory) {
    this.db = db;
    this.access = access;
    this.directory = directory;
  }

  /** Transmittals are correspondence between yard and society. */
  public static boolean concern(Actor actor) {
    return actor.isSociety() || actor.is(Role.YARD);
  }

  /** The project's transmittals, the newest first. */
  public Paged<Transmittal> of(Actor actor, UUID projectId, Paging paging) {
    return db.page(
        Transmittal.class,
        paging,
        "from Transmittal where projectId = ?1",
        "sentAt desc, number desc",
        project(actor, projectId).id());
  }

  public Receipt get(Actor actor, UUID transmittalId) {
    Transmittal transmittal = db.get(Transmittal.class, transmittalId);
    Project project = project(actor, transmittal.projectId());
    Map<UUID, List<Attachment>> attachments =
        db
            .list(
                Attachment.class,
                "select a from Attachment a join Revision r on r.id = a.revisionId where r.transmittalId = ?1 order by a.file.name",
                transmittalId)
            .stream()
            .collect(groupingBy(Attachment::revisionId));
    List<Line> lines =
        db
            .list(
                Revision.class,
                "from Revision where transmittalId = ?1 order by number",
                transmittalId)
            .stream()
            .map(
                each ->
                    new Line(
                        each,
                        Stream.concat(
                                each.drawing().stream(),
                                attachments.getOrDefault(each.id(), List.of()).stream()
                                    .map(Attachment::file))
                            .toList()))
            .toList();
    return new Receipt(directory.societyName(), project, transmittal, lines);
  }

  private Project project(Actor actor, UUID projectId) {
    Project project = access.read(actor, projectId);
    if (!concern(actor)) {
      throw RefusedException.notFound();
    }
    return project;
  }
}
