package org.keelmark.notation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.keelmark.identity.Person;
import org.keelmark.project.Hull;
import org.keelmark.project.OfProject;

/** A notation on one hull, from the first time that a lead assigns it. */
@Entity
public class Assignment extends OfProject {
  @ManyToOne private Hull hull;
  private String notation;
  private String designation = "";

  @Enumerated(EnumType.STRING)
  private NotationStatus status = NotationStatus.PLANS_APPROVED;

  @Embedded private Person lead;
  private String reason = "";
  private Instant changedAt;

  protected Assignment() {}

  Assignment(Hull hull, String notation, Person lead, Instant now) {
    super(hull.projectId());
    this.hull = hull;
    this.notation = notation;
    this.lead = lead;
    this.changedAt = now;
  }

  /** Notes who is acting and why, for the step of the process that follows. */
  void order(String written, Person by, String why, Instant now) {
    designation = written;
    lead = by;
    reason = why;
    changedAt = now;
  }

  /** Carries the order out, and says so in words. */
  String undergo(NotationAct act) {
    status = act.result();
    return "%s %s for hull %s. %s"
        .formatted(designation, act.participle(), hull.number(), reason)
        .strip();
  }

  Hull hull() {
    return hull;
  }

  String notation() {
    return notation;
  }

  String designation() {
    return designation;
  }

  NotationStatus status() {
    return status;
  }

  Person lead() {
    return lead;
  }

  Instant changedAt() {
    return changedAt;
  }
}
