package org.keelmark.yard;

import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Tags;
import org.keelmark.project.OfProject;
import org.keelmark.submission.Document;

/** A line of the yard's drawing list. It meets no requirement; only a revision does. */
@Entity
class PlannedDocument extends OfProject {
  private String number;
  private String numberKey;
  private String title = "";
  private String requirements = "";
  private @Nullable LocalDate plannedFor;

  protected PlannedDocument() {}

  PlannedDocument(UUID projectId, String number) {
    super(projectId);
    this.number = number;
    this.numberKey = Document.key(number);
  }

  void plan(DocumentPlan.Entry entry) {
    title = entry.title();
    requirements = Tags.join(entry.requirements());
    plannedFor = entry.planned();
  }

  DocumentPlan.Entry entry() {
    return new DocumentPlan.Entry(number, title, requirementIds(), plannedFor);
  }

  String number() {
    return number;
  }

  String key() {
    return numberKey;
  }

  String title() {
    return title;
  }

  List<UUID> requirementIds() {
    return Tags.split(requirements).stream().map(UUID::fromString).toList();
  }

  Optional<LocalDate> plannedFor() {
    return Optional.ofNullable(plannedFor);
  }
}
