package org.keelmark.submission;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Reading;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * The files from which a revision's datasheets were filled, and all that was said in reading them.
 */
@Service
public class SheetSources {
  /** A file, by the id of its download. */
  public record File(UUID id, String name, String sha256, long bytes) {}

  /**
   * Files that were read together.
   *
   * @param revision the label of the revision into which they were loaded, which may be an earlier
   *     one
   * @param values how many they gave
   * @param unchanged how many of those the datasheet still has from them
   */
  public record Source(
      String calculator,
      String revision,
      List<File> files,
      String loadedBy,
      Instant loadedAt,
      int values,
      int unchanged,
      List<String> warnings) {}

  /** Files that are in the store, and wait to be joined to a revision. */
  public record Staged(String calculator, List<StoredFile> files, Reading reading) {}

  private final Database db;
  private final ProjectAccess access;
  private final Revisions revisions;
  private final Uploads uploads;
  private final Clock clock;

  SheetSources(
      Database db, ProjectAccess access, Revisions revisions, Uploads uploads, Clock clock) {
    this.db = db;
    this.access = access;
    this.revisions = revisions;
    this.uploads = uploads;
    this.clock = clock;
  }

  /** Stores the files. This is slow, and so comes before the project is locked. */
  public Staged stage(String calculator, List<DatasheetFile> files, Reading reading) {
    return new Staged(
        calculator,
        files.stream().map(file -> uploads.attachment(file.name(), file.open())).toList(),
        reading);
  }

  /** Keeps the files with a draft. */
  @Transactional
  public void keep(Actor actor, UUID draftId, Staged staged) {
    Revision draft = Revisions.seen(actor, access.lock(actor, Revision.class, draftId));
    actor.require("change a draft", Role.YARD);
    if (draft.status() != Revision.Status.DRAFT) {
      throw RefusedException.conflict(
          draft.name() + " has been submitted, and takes no more files.");
    }
    join(actor, draft, staged);
  }

  /** Keeps the files with the revision that is submitted, in one act. */
  @Transactional
  public Revision keepWith(Actor actor, List<Staged> staged, Supplier<Revision> submit) {
    Revision revision = submit.get();
    staged.forEach(each -> join(actor, revision, each));
    return revision;
  }

  /**
   * The sources of the figures that the revision has, the latest first. A file of which no figure
   * is left, as after an undo, is no source and is not shown. Nor is any shown to the owner, since
   * a yard's workbook may hold more than was read.
   */
  @Transactional(readOnly = true)
  public List<Source> of(Actor actor, UUID revisionId) {
    Revision revision = revisions.open(actor, revisionId);
    if (actor.is(Role.OWNER)) {
      return List.of();
    }
    List<Revision> line =
        revision.status() == Revision.Status.DRAFT
            ? List.of(revision)
            : revisions.ofDocument(revision.documentId()).stream()
                .filter(each -> each.position() <= revision.position())
                .toList();
    Map<String, Set<String>> unclaimed = new HashMap<>();
    revisions
        .sheets(revision)
        .forEach(sheet -> unclaimed.put(sheet.calculator(), cells(sheet.input())));
    List<Source> sources = new ArrayList<>();
    for (Revision each : line) {
      for (List<SheetSource> batch :
          stored(each).stream()
              .collect(
                  Collectors.groupingBy(
                      SheetSource::batch, LinkedHashMap::new, Collectors.toList()))
              .values()) {
        SheetSource first =
            batch.stream()
                .filter(source -> !source.figures().isEmpty())
                .findFirst()
                .orElse(batch.get(0));
        Set<String> read = cells(first.figures());
        Set<String> left = unclaimed.getOrDefault(first.calculator(), new HashSet<>());
        int before = left.size();
        left.removeAll(read);
        if (left.size() < before) {
          List<File> files =
              batch.stream()
                  .map(
                      source ->
                          new File(
                              source.id(),
                              source.file().name(),
                              source.file().sha256(),
                              source.file().bytes()))
                  .toList();
          sources.add(
              new Source(
                  first.calculator(),
                  each.label(),
                  files,
                  first.loadedBy(),
                  first.loadedAt(),
                  read.size(),
                  before - left.size(),
                  first.warnings()));
        }
      }
    }
    return sources;
  }

  /** One of the files that {@link #of} lists. */
  @Transactional(readOnly = true)
  public StoredFile file(Actor actor, UUID revisionId, UUID fileId) {
    return of(actor, revisionId).stream()
        .flatMap(source -> source.files().stream())
        .filter(file -> file.id().equals(fileId))
        .map(file -> new StoredFile(file.name(), file.sha256(), file.bytes()))
        .findFirst()
        .orElseThrow(RefusedException::notFound);
  }

  private void join(Actor actor, Revision revision, Staged staged) {
    int batch = stored(revision).stream().mapToInt(SheetSource::batch).max().orElse(0) + 1;
    List<SheetSource> sources =
        staged.files().stream()
            .map(
                file ->
                    new SheetSource(
                        revision, staged.calculator(), batch, file, actor, clock.instant()))
            .toList();
    sources.get(0).note(staged.reading());
    sources.forEach(db::add);
  }

  private List<SheetSource> stored(Revision revision) {
    return db.list(
        SheetSource.class,
        "from SheetSource where revisionId = ?1 order by batch desc, file.name",
        revision.id());
  }

  /** Each value with its place. A row without an id, such as a curve's point, counts as one. */
  private static Set<String> cells(Map<String, Object> datasheet) {
    Set<String> cells = new HashSet<>();
    datasheet.forEach(
        (key, value) ->
            Json.rows(value)
                .ifPresentOrElse(
                    rows ->
                        rows.forEach(
                            row -> {
                              List<String> values =
                                  row.entrySet().stream()
                                      .filter(cell -> !cell.getKey().equals("id"))
                                      .map(
                                          cell -> cell.getKey() + "=" + Cells.text(cell.getValue()))
                                      .sorted()
                                      .toList();
                              (row.containsKey("id") ? values : List.of(values.toString()))
                                  .forEach(
                                      cell -> cells.add(key + "\n" + row.get("id") + "\n" + cell));
                            }),
                    () -> cells.add(key + "=" + Cells.text(value))));
    return cells;
  }
}
