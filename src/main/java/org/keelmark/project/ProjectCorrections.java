package org.keelmark.project;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Role;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The lead's acts on a project as a whole. The record keeps what stood before. */
@Service
@Transactional
public class ProjectCorrections {
  private final ProjectAccess access;
  private final Projects projects;
  private final Hulls hulls;
  private final ObjectProvider<ArchiveGuard> guards;
  private final AuditTrail audit;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  ProjectCorrections(
      ProjectAccess access,
      Projects projects,
      Hulls hulls,
      ObjectProvider<ArchiveGuard> guards,
      AuditTrail audit,
      ApplicationEventPublisher events,
      Clock clock) {
    this.access = access;
    this.projects = projects;
    this.hulls = hulls;
    this.guards = guards;
    this.audit = audit;
    this.events = events;
    this.clock = clock;
  }

  /** Issued letters keep what they say. A party that is replaced no longer sees the project. */
  public Project correct(Actor actor, UUID projectId, ProjectCorrection wanted) {
    // Ships change their names and owners after delivery too.
    Project project = access.lockEvenIfArchived(actor, projectId);
    actor.require("correct a project", Role.LEAD);
    String name =
        wanted.name() == null ? project.name() : Texts.line(wanted.name(), "The project's name");
    Organisation yard =
        wanted.yardId() == null
            ? project.yard()
            : projects.party(wanted.yardId(), Organisation.Kind.YARD);
    Organisation owner =
        wanted.ownerId() == null
            ? project.owner()
            : projects.party(wanted.ownerId(), Organisation.Kind.OWNER);
    LocalDate contract = requireNonNullElse(wanted.contractDate(), project.contractDate());
    String reason = Texts.paragraphs(wanted.reason(), "The reason");
    String changes =
        Stream.of(
                change("name", project.name(), name),
                change("yard", project.yard().name(), yard.name()),
                change("owner", project.owner().name(), owner.name()),
                change("contract date", Texts.day(project.contractDate()), Texts.day(contract)))
            .flatMap(Optional::stream)
            .collect(joining("; "));
    if (!changes.isEmpty()) {
      project.correct(name, yard, owner, contract);
      record(actor, project, "project.corrected", "Changed " + changes + ": " + reason);
      events.publishEvent(new ProjectCorrected(project, actor.person()));
    }
    return project;
  }

  /** What stands against archiving, a sentence for each thing. */
  @Transactional(readOnly = true)
  public List<String> unfinished(Actor actor, UUID projectId) {
    Project project = access.read(actor, projectId);
    actor.require("archive a project", Role.LEAD);
    LocalDate today = LocalDate.now(clock);
    return Stream.concat(
            hulls.of(projectId).stream()
                .filter(
                    hull ->
                        hull.dateOf(Milestone.BEFORE_DELIVERY)
                            .filter(day -> !day.isAfter(today))
                            .isEmpty())
                .map(
                    hull ->
                        "Hull "
                            + hull.number()
                            + " is not delivered. Enter her delivery date, or cancel her."),
            guards.orderedStream().flatMap(guard -> guard.unfinished(project).stream()))
        .toList();
  }

  /** Closes plan approval. All stays readable, and conditions of class run on. */
  public Project archive(Actor actor, UUID projectId, @Nullable String reason) {
    Project project = access.lock(actor, projectId);
    List<String> unfinished = unfinished(actor, projectId);
    if (!unfinished.isEmpty()) {
      throw RefusedException.conflict(
          project.name() + " cannot be archived yet.\n" + String.join("\n", unfinished));
    }
    record(
        actor,
        project,
        "project.archived",
        "Archived the project: " + Texts.paragraphs(reason, "The reason"));
    project.archive();
    return project;
  }

  public Project restore(Actor actor, UUID projectId, @Nullable String reason) {
    Project project = access.lockEvenIfArchived(actor, projectId);
    actor.require("bring a project back from the archive", Role.LEAD);
    if (!project.isArchived()) {
      throw RefusedException.conflict(project.name() + " is not archived.");
    }
    record(
        actor,
        project,
        "project.restored",
        "Brought the project back from the archive: " + Texts.paragraphs(reason, "The reason"));
    project.restore();
    return project;
  }

  private static Optional<String> change(String what, String before, String after) {
    return before.equals(after)
        ? Optional.empty()
        : Optional.of("the %s from %s to %s".formatted(what, before, after));
  }

  private void record(Actor actor, Project project, String action, String text) {
    audit.record(actor.person(), project.subject(), action, Audience.EVERYONE, text);
  }
}
