package org.keelmark.notation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.UUID;
import org.keelmark.audit.AuditEntry;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;

/** One line in the history of a notation on a hull. */
@Entity
public class AssignmentAct extends OfProject {
  private UUID hullId;
  private String notation;

  /** That of its entry in the project's record. */
  @SuppressWarnings("UnusedVariable") // Queries order by it.
  private long position;

  private String text;
  @Embedded private Person lead;
  private Instant happenedAt;

  protected AssignmentAct() {}

  AssignmentAct(Assignment assignment, AuditEntry entry) {
    super(assignment.projectId());
    this.hullId = assignment.hull().id();
    this.notation = assignment.notation();
    this.position = entry.position();
    this.text = entry.text();
    this.lead = entry.actor();
    this.happenedAt = entry.at();
  }

  UUID hullId() {
    return hullId;
  }

  String notation() {
    return notation;
  }

  Happening happening() {
    return new Happening(happenedAt, lead.name(), text);
  }
}
