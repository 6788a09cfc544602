package org.keelmark.submission;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Reading;
import org.keelmark.identity.Actor;
import org.keelmark.project.OfProject;
import org.keelmark.storage.StoredFile;

/** A file from which a revision's datasheet was filled. */
@Entity
class SheetSource extends OfProject {
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private UUID revisionId;

  private String calculator;
  private int batch;
  @Embedded private StoredFile file;
  private String figures = "{}";
  private String warnings = "[]";
  private String loadedBy;
  private Instant loadedAt;

  protected SheetSource() {}

  SheetSource(
      Revision revision, String calculator, int batch, StoredFile file, Actor actor, Instant now) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.calculator = calculator;
    this.batch = batch;
    this.file = file;
    this.loadedBy = actor.name();
    this.loadedAt = now;
  }

  void note(Reading reading) {
    figures = Json.write(reading.read());
    warnings = Json.write(reading.warnings());
  }

  String calculator() {
    return calculator;
  }

  int batch() {
    return batch;
  }

  StoredFile file() {
    return file;
  }

  Map<String, Object> figures() {
    return Json.object(figures);
  }

  List<String> warnings() {
    return List.of(Json.read(warnings, String[].class));
  }

  String loadedBy() {
    return loadedBy;
  }

  Instant loadedAt() {
    return loadedAt;
  }
}
