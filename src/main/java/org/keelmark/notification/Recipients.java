package org.keelmark.notification;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Database;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Role;
import org.keelmark.project.Guests;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectGuest;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Round;
import org.springframework.stereotype.Component;

/** Decides whom each kind of act concerns. */
@Component
class Recipients {
  private enum Group {
    YARD,
    OWNER,
    LEADS,
    SITE,
    /** The guest whom the act invited. */
    INVITED,
    /** Those who hold the revision's open tasks, or could take them. */
    TO_ACT,
    /** As {@link #TO_ACT}, for a verification alone. */
    TO_VERIFY,
    /** Those who could be the second person to what was just proposed. */
    TO_SECOND,
    /** Those who have held a review of the revision. */
    REVIEWERS
  }

  private final Database db;
  private final Directory directory;

  Recipients(Database db, Directory directory) {
    this.db = db;
    this.directory = directory;
  }

  static boolean concernsAnyone(AuditEntry entry) {
    return !groups(entry.action()).isEmpty();
  }

  /** Never the one who acted, and never someone who may not read the entry. */
  List<Account> of(Project project, AuditEntry entry) {
    return groups(entry.action()).stream()
        .flatMap(group -> members(group, project, entry))
        .distinct()
        .filter(account -> !account.id().equals(entry.actor().id()))
        .filter(account -> Audience.of(account.actor()).contains(entry.audience()))
        .toList();
  }

  private static List<Group> groups(String action) {
    return switch (action) {
      case "revision.submitted",
          "verification.refused",
          "verification.voided",
          "review.voided",
          "task.reassigned",
          "task.reminded" ->
          List.of(Group.TO_ACT);
      case Guests.INVITED -> List.of(Group.INVITED);
      case Guests.DECLINED -> List.of(Group.YARD, Group.LEADS);
      case "review.decided" -> List.of(Group.TO_VERIFY);
      case "reappraisal.proposed" -> List.of(Group.TO_SECOND);
      case "reappraisal.refused" -> List.of(Group.REVIEWERS, Group.LEADS);
      case "revision.reopened" -> List.of(Group.YARD, Group.OWNER, Group.TO_ACT, Group.LEADS);
      case "survey.reopened" -> List.of(Group.SITE, Group.YARD, Group.LEADS);
      case "finding.raised" -> List.of(Group.YARD, Group.OWNER, Group.LEADS);
      case "hull.cancelled", "hull.extended" -> List.of(Group.YARD, Group.OWNER, Group.SITE);
      case "task.escalated", "task.orphaned" -> List.of(Group.TO_ACT, Group.LEADS);
      case "revision.superseded", "revision.narrowed", "comment.answered" ->
          List.of(Group.REVIEWERS);
      case "decision.issued" -> List.of(Group.YARD, Group.OWNER, Group.REVIEWERS);
      // An assigned notation may rest on it, and only a lead can suspend that.
      case "revision.withdrawn", "revision.reinstated" ->
          List.of(Group.YARD, Group.OWNER, Group.REVIEWERS, Group.LEADS);
      case "comment.replied",
          "comment.closed",
          "requirement.added",
          "requirement.reinstated",
          "requirement.released",
          "requirement.waived" ->
          List.of(Group.YARD);
      case "condition.evidence-given" -> List.of(Group.REVIEWERS, Group.SITE);
      case "condition.overdue" -> List.of(Group.YARD, Group.OWNER, Group.LEADS);
      case "precheck.outdated" -> List.of(Group.YARD, Group.LEADS);
      case "reappraisal.raised" -> List.of(Group.YARD, Group.OWNER, Group.REVIEWERS);
      case "change.proposed", "revision.questioned", "change.withdrawn" -> List.of(Group.LEADS);
      default ->
          Stream.of("project.", "condition.", "notation", "change.", "reappraisal.")
                  .anyMatch(action::startsWith)
              ? List.of(Group.YARD, Group.OWNER)
              : List.of();
    };
  }

  private Stream<Account> members(Group group, Project project, AuditEntry entry) {
    return switch (group) {
      case YARD ->
          Stream.concat(
              having(directory.members(project.yard().id()), Role.YARD),
              guests("projectId = ?1", project.id()));
      case INVITED -> guests("projectId = ?1 and invitationId = ?2", project.id(), entry.id());
      case OWNER -> having(directory.members(project.owner().id()), Role.OWNER);
      case LEADS -> having(directory.staff(), Role.LEAD);
      case SITE -> having(directory.staff(), Role.SITE_SURVEYOR);
      case TO_ACT -> round(entry).open().stream().flatMap(task -> takers(round(entry), task));
      case TO_VERIFY ->
          round(entry).pendingVerification().stream().flatMap(task -> takers(round(entry), task));
      case TO_SECOND ->
          directory.staff().stream().filter(account -> isQualified(account.actor(), round(entry)));
      case REVIEWERS ->
          round(entry).tasks().stream()
              .filter(task -> task.kind() == ReviewTask.Kind.REVIEW)
              .flatMap(this::holder);
    };
  }

  private Stream<Account> guests(String condition, Object... arguments) {
    return db.list(ProjectGuest.class, "from ProjectGuest where " + condition, arguments).stream()
        .flatMap(guest -> directory.account(guest.guest().id()).stream());
  }

  /**
   * A free review goes to the surveyors who may do it, and a verification to all who may. Where
   * nobody is left, the leads must find someone.
   */
  private Stream<Account> takers(Round round, ReviewTask task) {
    List<Account> staff = directory.staff();
    List<Account> able =
        task.holder().isPresent()
            ? holder(task).toList()
            : staff.stream()
                .filter(
                    each ->
                        task.kind() == ReviewTask.Kind.VERIFICATION
                            || each.actor().is(Role.SURVEYOR))
                .filter(each -> round.obstacle(each.actor(), task).isEmpty())
                .toList();
    return able.isEmpty() ? having(staff, Role.LEAD) : able.stream();
  }

  private static boolean isQualified(Actor actor, Round round) {
    return actor.isReviewer()
        && round.decided().stream()
            .allMatch(task -> actor.qualifications().contains(task.discipline()));
  }

  private Stream<Account> holder(ReviewTask task) {
    return task.holder().flatMap(person -> directory.account(person.id())).stream();
  }

  private Round round(AuditEntry entry) {
    UUID revisionId = entry.subject().revisionId();
    return revisionId == null ? new Round(List.of()) : Round.of(db, revisionId);
  }

  private static Stream<Account> having(List<Account> accounts, Role role) {
    return accounts.stream().filter(account -> account.actor().is(role));
  }
}
