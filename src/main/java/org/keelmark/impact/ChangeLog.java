package org.keelmark.impact;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.project.NotationsChanged;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectAccess;
import org.keelmark.project.RuleBooks;
import org.keelmark.submission.Revision;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Enters changes and their outcomes, and flags what they put in doubt. Its callers authorise. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
class ChangeLog {
  private final Database db;
  private final ProjectAccess access;
  private final RuleBooks books;
  private final Assessor assessor;
  private final Reappraisals reappraisals;
  private final AuditTrail audit;
  private final Clock clock;

  ChangeLog(
      Database db,
      ProjectAccess access,
      RuleBooks books,
      Assessor assessor,
      Reappraisals reappraisals,
      AuditTrail audit,
      Clock clock) {
    this.db = db;
    this.access = access;
    this.books = books;
    this.assessor = assessor;
    this.reappraisals = reappraisals;
    this.audit = audit;
    this.clock = clock;
  }

  DesignChange propose(Project project, Design after, String reason, Person proposer) {
    DesignChange change = add(project, Design.of(project), after, reason, proposer);
    record(
        proposer,
        project,
        "change.proposed",
        "Proposed change %d. %s %s"
            .formatted(change.number(), summary(project, change), change.reason()));
    return change;
  }

  /** A lead's direct change is recorded, and flags, as an accepted proposal does. */
  @EventListener
  void on(NotationsChanged event) {
    Project project = access.lock(event.projectId());
    List<DesignChange> accepted = accepted(project.id());
    if (!accepted.isEmpty()
        && accepted.get(accepted.size() - 1).after().selection().equals(event.after())) {
      // It comes from an acceptance, which has done all this.
      return;
    }
    Design before = new Design(event.before(), project.particulars());
    Design after = Design.of(project);
    DesignChange change =
        add(project, before, after, "Made by the lead without a proposal.", event.lead());
    carryOut(
        project,
        change,
        assessor.assess(project, before, after, event.widened()),
        event.lead(),
        "",
        Set.of());
  }

  void carryOut(
      Project project,
      DesignChange change,
      Impact impact,
      Person lead,
      String remark,
      Set<UUID> alsoFlag) {
    if (!impact.drawings().stream()
        .map(Impact.Drawing::revisionId)
        .toList()
        .containsAll(alsoFlag)) {
      throw RefusedException.invalid(
          "Only this project's approved revisions and those under review can be flagged.");
    }
    int last = accepted(project.id()).stream().mapToInt(DesignChange::position).max().orElse(0);
    change.accept(lead, remark, last + 1, impact, clock.instant());
    List<String> approvals = new ArrayList<>();
    for (Impact.Drawing drawing : impact.drawings()) {
      boolean found = drawing.effect().flags();
      if (found || alsoFlag.contains(drawing.revisionId())) {
        String why = found ? drawing.why() : "The lead asks for it to be looked at again.";
        reappraisals.flag(
            lead, db.get(Revision.class, drawing.revisionId()), change.name() + ": " + why);
        if (drawing.approved()) {
          approvals.add(drawing.name());
        }
      }
    }
    String flags =
        approvals.isEmpty()
            ? "No approval was flagged."
            : "To be re-appraised: " + String.join(", ", approvals) + ".";
    record(
        lead,
        project,
        "change.accepted",
        "Accepted change %d. %s %s %s"
            .formatted(change.number(), summary(project, change), flags, remark));
  }

  DesignChange close(
      Actor actor, DesignChange change, DesignChange.Status outcome, @Nullable String reason) {
    change.close(outcome, actor.person(), Texts.paragraphs(reason, "The reason"), clock.instant());
    record(
        actor.person(),
        access.lock(change.projectId()),
        "change." + outcome.id(),
        "%s was %s: %s".formatted(change.name(), outcome.id(), change.remark()));
    return change;
  }

  /** The oldest first. */
  List<DesignChange> accepted(UUID projectId) {
    return db.list(
        DesignChange.class,
        "from DesignChange where projectId = ?1 and position > 0 order by position",
        projectId);
  }

  private DesignChange add(
      Project project, Design before, Design after, String reason, Person proposer) {
    return db.add(
        new DesignChange(
            project.id(),
            Counter.next(db, "change/" + project.id()),
            before,
            after,
            reason,
            proposer,
            clock.instant()));
  }

  private String summary(Project project, DesignChange change) {
    return change.before().differences(change.after(), books.of(project)).stream()
        .map(Design.Difference::sentence)
        .collect(Collectors.joining(" "));
  }

  private void record(Person person, Project project, String action, String text) {
    audit.record(person, project.subject(), action, Audience.EVERYONE, text.strip());
  }
}
