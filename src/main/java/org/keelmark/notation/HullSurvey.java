package org.keelmark.notation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Tags;
import org.keelmark.identity.Person;
import org.keelmark.project.Basis;
import org.keelmark.project.Hull;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Choice;
import org.keelmark.rules.register.SurveyItem;
import org.keelmark.storage.StoredFile;

/** A certificate, test or trial that is due on one hull. */
@Entity
public class HullSurvey extends OfProject {
  /** Where a survey item stands. */
  public enum Status implements Choice {
    OPEN,
    CLOSED,
    WAIVED,
    /** Settled once, but a new open item has taken its place. */
    REOPENED
  }

  private UUID hullId;
  private String ruleId;
  private int position;
  private String title;
  private String clause = "";
  private String notations = "";
  private String basis = "";

  @Enumerated(EnumType.STRING)
  private Status status = Status.OPEN;

  /** No longer asked for. It is kept with its remark and file, in case it comes back. */
  private boolean dropped;

  @Embedded private @Nullable Person closer;
  private String remark = "";
  @Embedded private @Nullable StoredFile file;
  private Instant changedAt;

  protected HullSurvey() {}

  HullSurvey(Hull hull, SurveyItem item, Instant now) {
    super(hull.projectId());
    this.hullId = hull.id();
    this.ruleId = item.id();
    this.title = item.title();
    this.changedAt = now;
  }

  /** A trial that was passed for one notation says nothing about a more demanding one. */
  boolean answers(SurveyItem item, Basis wanted) {
    return ruleId.equals(item.id())
        && status != Status.REOPENED
        && (isOpen() || new Basis(basis).covers(wanted));
  }

  void follow(SurveyItem item, Basis wanted, int place) {
    position = place;
    clause = item.clause();
    notations = Tags.join(item.notations());
    dropped = false;
    if (isOpen()) {
      basis = wanted.text();
    }
  }

  void drop() {
    dropped = true;
  }

  void settle(Status how, Person by, String words, @Nullable StoredFile evidence, Instant now) {
    if (dropped || !isOpen()) {
      throw RefusedException.conflict(
          title + (dropped ? " is no longer asked for." : " is " + status.id() + " already."));
    }
    status = how;
    closer = by;
    remark = words;
    file = evidence;
    changedAt = now;
  }

  /** An open item that takes the place of this settled one, which stays on record. */
  HullSurvey reopen(Hull hull, Instant now) {
    if (dropped || isOpen()) {
      throw RefusedException.conflict(title + " is open, or no longer asked for.");
    }
    SurveyItem item = new SurveyItem(ruleId, title, clause, new LinkedHashSet<>(notations()));
    HullSurvey fresh = new HullSurvey(hull, item, now);
    fresh.follow(item, new Basis(basis), position);
    dropped = true;
    status = Status.REOPENED;
    return fresh;
  }

  public boolean isOpen() {
    return status == Status.OPEN;
  }

  public UUID hullId() {
    return hullId;
  }

  public String ruleId() {
    return ruleId;
  }

  public String title() {
    return title;
  }

  public String clause() {
    return clause;
  }

  /** The ids of the notations that it counts for. */
  public List<String> notations() {
    return Tags.split(notations);
  }

  public Status status() {
    return status;
  }

  public Optional<Person> closer() {
    return Optional.ofNullable(closer);
  }

  public String remark() {
    return remark;
  }

  public Optional<StoredFile> file() {
    return Optional.ofNullable(file);
  }

  /** When it came into its present status. */
  public Instant changedAt() {
    return changedAt;
  }
}
