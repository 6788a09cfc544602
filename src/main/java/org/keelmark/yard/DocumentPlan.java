package org.keelmark.yard;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.Register;
import org.keelmark.submission.Document;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The documents that the yard means to send, and when. The owner is not shown them. */
@Service
@Transactional
public class DocumentPlan {
  private static final String CHANGED = "plan.changed";

  /** What is planned under one drawing number. */
  public record Entry(
      String number, String title, List<UUID> requirements, @Nullable LocalDate planned) {
    public Entry {
      number = Texts.line(number, "The drawing number");
      title = Texts.optionalLine(title, "The title");
      requirements = requirements.stream().distinct().toList();
      if (planned != null && (planned.getYear() < 1990 || planned.getYear() > 2100)) {
        throw RefusedException.invalid("The planned date must be from 1990 to 2100.");
      }
    }
  }

  private final Database db;
  private final ProjectAccess access;
  private final Register register;
  private final AuditTrail audit;

  DocumentPlan(Database db, ProjectAccess access, Register register, AuditTrail audit) {
    this.db = db;
    this.access = access;
    this.register = register;
    this.audit = audit;
  }

  public static boolean isKeptBy(Actor actor, Project project) {
    return actor.is(Role.YARD) && project.isBuiltBy(actor);
  }

  /** Plans a document, or restates what is planned under its number. */
  public Entry set(Actor actor, UUID projectId, Entry entry) {
    Project project = keeper(actor, access.lock(actor, projectId));
    register.named(projectId, entry.requirements());
    put(projectId, byNumber(projectId), entry);
    String when = entry.planned() == null ? "without a date" : "for " + Texts.day(entry.planned());
    record(actor, project, "Planned %s %s.".formatted(entry.number(), when));
    return entry;
  }

  /** As {@link #set}, unless the plan under that number is no longer the one that was seen. */
  public void change(Actor actor, UUID projectId, @Nullable Entry seen, Entry entry) {
    keeper(actor, access.lock(actor, projectId));
    PlannedDocument stored = byNumber(projectId).get(Document.key(entry.number()));
    if (stored != null && !stored.entry().equals(seen)) {
      throw RefusedException.conflict(
          entry.number()
              + (seen == null ? " is planned already." : " was planned anew meanwhile.")
              + " Cancel, and change it from its line in the list.");
    }
    set(actor, projectId, entry);
  }

  /** What was sent under the number stays. */
  public void remove(Actor actor, UUID projectId, String number) {
    Project project = keeper(actor, access.lock(actor, projectId));
    PlannedDocument planned =
        Optional.ofNullable(byNumber(projectId).get(Document.key(number.strip())))
            .orElseThrow(() -> RefusedException.conflict(number + " is not in the plan."));
    db.remove(planned);
    record(actor, project, "Took " + planned.number() + " out of the plan.");
  }

  /** Refuses early, before a file is read, someone who does not keep the plan. */
  @Transactional(readOnly = true)
  public void requireKeeper(Actor actor, UUID projectId) {
    keeper(actor, access.read(actor, projectId));
  }

  void setAll(Actor actor, UUID projectId, List<Entry> entries) {
    Project project = keeper(actor, access.lock(actor, projectId));
    Map<String, PlannedDocument> planned = byNumber(projectId);
    entries.forEach(entry -> put(projectId, planned, entry));
    if (!entries.isEmpty()) {
      record(
          actor,
          project,
          "Planned " + Texts.count(entries.size(), "document") + " from a drawing list.");
    }
  }

  /** By {@link Document#key}. The caller has authorised the project. */
  Map<String, PlannedDocument> byNumber(UUID projectId) {
    return db
        .list(PlannedDocument.class, "from PlannedDocument where projectId = ?1", projectId)
        .stream()
        .collect(toMap(PlannedDocument::key, each -> each));
  }

  private void put(UUID projectId, Map<String, PlannedDocument> planned, Entry entry) {
    planned
        .computeIfAbsent(
            Document.key(entry.number()),
            key -> db.add(new PlannedDocument(projectId, entry.number())))
        .plan(entry);
  }

  private static Project keeper(Actor actor, Project project) {
    if (!isKeptBy(actor, project)) {
      throw RefusedException.forbidden("Only the yard that builds the ship plans its documents.");
    }
    return project;
  }

  private void record(Actor actor, Project project, String text) {
    audit.record(actor.person(), project.subject(), CHANGED, Audience.YARD_AND_SOCIETY, text);
  }
}
