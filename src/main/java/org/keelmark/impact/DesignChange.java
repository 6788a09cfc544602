package org.keelmark.impact;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;
import org.keelmark.project.OfProject;
import org.keelmark.project.Project;
import org.keelmark.rules.Choice;

/**
 * A proposal of new particulars or notations. The accepted ones are the project's earlier versions.
 */
@Entity
public class DesignChange extends OfProject {
  /** Where a proposal stands. */
  public enum Status implements Choice {
    PROPOSED,
    ACCEPTED,
    DECLINED,
    WITHDRAWN
  }

  private int number;

  @Enumerated(EnumType.STRING)
  private Status status = Status.PROPOSED;

  private String designBefore;
  private String designAfter;
  private String reason;
  @Embedded private Person proposer;
  private Instant proposedAt;
  @Embedded private @Nullable Person decider;
  private @Nullable Instant decidedAt;
  private String remark = "";

  /** Its place among the project's accepted changes, from 1; 0 until then. */
  private int position;

  private @Nullable String impact;

  protected DesignChange() {}

  DesignChange(
      UUID projectId,
      int number,
      Design before,
      Design after,
      String reason,
      Person proposer,
      Instant now) {
    super(projectId);
    this.number = number;
    this.designBefore = Json.write(before);
    this.designAfter = Json.write(after);
    this.reason = reason;
    this.proposer = proposer;
    this.proposedAt = now;
  }

  void accept(Person lead, String words, int place, Impact found, Instant now) {
    close(Status.ACCEPTED, lead, words, now);
    position = place;
    impact = Json.write(found);
  }

  void close(Status outcome, Person person, String words, Instant now) {
    requireOpen();
    status = outcome;
    decider = person;
    remark = words;
    decidedAt = now;
  }

  void requireOpen() {
    if (status != Status.PROPOSED) {
      throw RefusedException.conflict(name() + " is " + status.id() + " already.");
    }
  }

  /** The project's yard withdraws any proposal, and a guest only their own. */
  public boolean isWithdrawableBy(Actor actor, Project project) {
    return project.isBuiltBy(actor) || (actor.is(Role.YARD) && proposer.is(actor));
  }

  /** As "Change 2". */
  public String name() {
    return "Change " + number;
  }

  public int number() {
    return number;
  }

  int position() {
    return position;
  }

  public Status status() {
    return status;
  }

  public Design before() {
    return Json.read(designBefore, Design.class);
  }

  public Design after() {
    return Json.read(designAfter, Design.class);
  }

  public String reason() {
    return reason;
  }

  public Person proposer() {
    return proposer;
  }

  public Instant proposedAt() {
    return proposedAt;
  }

  public Optional<Person> decider() {
    return Optional.ofNullable(decider);
  }

  public Optional<Instant> decidedAt() {
    return Optional.ofNullable(decidedAt);
  }

  public String remark() {
    return remark;
  }

  /** The report as it was at acceptance. */
  Optional<Impact> impact() {
    return Optional.ofNullable(impact).map(json -> Json.read(json, Impact.class));
  }
}
