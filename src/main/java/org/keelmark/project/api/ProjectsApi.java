package org.keelmark.project.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.project.Hull;
import org.keelmark.project.HullDetails;
import org.keelmark.project.Hulls;
import org.keelmark.project.Instrument;
import org.keelmark.project.Instruments;
import org.keelmark.project.NewProject;
import org.keelmark.project.Project;
import org.keelmark.project.ProjectCorrection;
import org.keelmark.project.ProjectCorrections;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.Selection;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Projects, their hulls and their record. */
@RestController
@RequestMapping(Api.V1)
class ProjectsApi {
  record Party(UUID id, String name) {
    static Party of(Organisation organisation) {
      return new Party(organisation.id(), organisation.name());
    }
  }

  record ProjectJson(
      UUID id,
      String code,
      String name,
      Party yard,
      Party owner,
      LocalDate contractDate,
      String rulebook,
      String edition,
      Map<String, Map<String, String>> notations,
      Map<String, Double> particulars,
      boolean archived,
      List<String> warnings) {}

  record ProjectReason(String reason) {}

  record OpenProject(
      String name,
      UUID yardId,
      UUID ownerId,
      LocalDate contractDate,
      String rulebook,
      @Nullable Map<String, Map<String, String>> notations,
      @Nullable Map<String, Boolean> answers,
      boolean mainClass,
      @Nullable Map<String, Double> particulars,
      List<HullDetails> hulls) {}

  record HullJson(UUID id, @JsonUnwrapped HullDetails details, @Nullable String cancellation) {
    static HullJson of(Hull hull) {
      return new HullJson(hull.id(), hull.details(), hull.cancellation().orElse(null));
    }
  }

  record EntryJson(
      long position,
      Instant at,
      String actor,
      String action,
      String text,
      @Nullable UUID revisionId,
      String hash) {
    static EntryJson of(AuditEntry entry) {
      return new EntryJson(
          entry.position(),
          entry.at(),
          entry.actor().name(),
          entry.action(),
          entry.text(),
          entry.subject().revisionId(),
          entry.hash());
    }
  }

  private final Projects projects;
  private final Hulls hulls;
  private final RuleBooks books;
  private final Instruments instruments;
  private final ProjectCorrections corrections;

  ProjectsApi(
      Projects projects,
      ProjectCorrections corrections,
      Hulls hulls,
      RuleBooks books,
      Instruments instruments) {
    this.instruments = instruments;
    this.projects = projects;
    this.hulls = hulls;
    this.books = books;
    this.corrections = corrections;
  }

  @GetMapping("/projects")
  Paged<ProjectJson> list(
      Actor actor, @RequestParam(required = false) @Nullable Boolean archived, Paging paging) {
    return (archived == null
            ? projects.list(actor, paging)
            : projects.list(actor, archived, paging))
        .map(project -> json(actor, project));
  }

  @GetMapping("/projects/{id}")
  ProjectJson get(Actor actor, @PathVariable UUID id) {
    return json(actor, projects.get(actor, id));
  }

  @PostMapping("/projects")
  @ResponseStatus(HttpStatus.CREATED)
  ProjectJson open(Actor actor, @RequestBody OpenProject body) {
    Selection selection =
        new Selection(
            requireNonNullElse(body.notations(), Map.of()),
            requireNonNullElse(body.answers(), Map.of()),
            body.mainClass());
    Project project =
        projects.open(
            actor,
            new NewProject(
                body.name(),
                body.yardId(),
                body.ownerId(),
                body.contractDate(),
                body.rulebook(),
                selection,
                requireNonNullElse(body.particulars(), Map.of()),
                requireNonNullElse(body.hulls(), List.of())));
    return json(actor, project, books.of(project).cautions(selection, project.particulars()));
  }

  @PatchMapping("/projects/{id}")
  ProjectJson correctProject(
      Actor actor, @PathVariable UUID id, @RequestBody ProjectCorrection body) {
    return json(actor, corrections.correct(actor, id, body));
  }

  @PostMapping("/projects/{id}/archiving")
  ProjectJson archiveProject(Actor actor, @PathVariable UUID id, @RequestBody ProjectReason body) {
    return json(actor, corrections.archive(actor, id, body.reason()));
  }

  @PostMapping("/projects/{id}/restoration")
  ProjectJson restoreProject(Actor actor, @PathVariable UUID id, @RequestBody ProjectReason body) {
    return json(actor, corrections.restore(actor, id, body.reason()));
  }

  @PostMapping("/projects/{id}/hulls")
  @ResponseStatus(HttpStatus.CREATED)
  HullJson addHull(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam(defaultValue = "true") boolean extend,
      @RequestBody HullDetails body) {
    return HullJson.of(extend ? hulls.add(actor, id, body) : hulls.addUncovered(actor, id, body));
  }

  @PutMapping("/hulls/{id}")
  HullJson changeHull(Actor actor, @PathVariable UUID id, @RequestBody HullDetails body) {
    return HullJson.of(hulls.change(actor, id, body));
  }

  @PostMapping("/hulls/{id}/cancellation")
  HullJson cancelHull(Actor actor, @PathVariable UUID id, @RequestBody ProjectReason body) {
    return HullJson.of(hulls.cancel(actor, id, body.reason()));
  }

  @GetMapping("/projects/{id}/hulls")
  Paged<HullJson> hulls(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(hulls.all(actor, id)).map(HullJson::of);
  }

  @GetMapping("/projects/{id}/history")
  Paged<EntryJson> history(Actor actor, @PathVariable UUID id, Paging paging) {
    return projects.history(actor, id, paging).map(EntryJson::of);
  }

  private ProjectJson json(Actor actor, Project project) {
    return json(actor, project, books.cautions(project));
  }

  private ProjectJson json(Actor actor, Project project, List<String> cautions) {
    return new ProjectJson(
        project.id(),
        project.code(),
        project.name(),
        Party.of(project.yard()),
        Party.of(project.owner()),
        project.contractDate(),
        project.rulebook(),
        books.of(project).citation(),
        project.selection().notations(),
        project.particulars(),
        project.isArchived(),
        Stream.of(
                books.editionWarning(books.of(project), project.contractDate()).stream(),
                instrumentsLeftOut(actor, project),
                cautions.stream())
            .flatMap(each -> each)
            .toList());
  }

  private Stream<String> instrumentsLeftOut(Actor actor, Project project) {
    return project.followsEveryInstrument()
        ? Stream.empty()
        : instruments.of(actor, project.id()).stream()
            .filter(Instrument::isLeftOut)
            .map(Instrument::statement);
  }
}
