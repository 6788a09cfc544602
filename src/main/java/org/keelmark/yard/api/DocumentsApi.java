package org.keelmark.yard.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.api.MadeFiles;
import org.keelmark.submission.Revision;
import org.keelmark.yard.DocumentFilter;
import org.keelmark.yard.DocumentLine;
import org.keelmark.yard.DocumentList;
import org.keelmark.yard.DocumentPlan;
import org.keelmark.yard.DocumentWorkbook;
import org.keelmark.yard.DrawingList;
import org.keelmark.yard.ListColumn;
import org.keelmark.yard.PlanImport;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The document list, its workbook, and the yard's plan. */
@RestController
class DocumentsApi {
  private static final String LIST = "/projects/{id}/documents";

  record DocumentQuery(
      @Nullable String q,
      @Schema(implementation = DocumentLine.Status.class) @Nullable String status,
      @Schema(implementation = Discipline.class) @Nullable String discipline,
      @Nullable String hull,
      @Nullable Boolean overdue) {
    DocumentFilter filter() {
      return new DocumentFilter(
          requireNonNullElse(q, ""),
          choice(DocumentLine.Status.class, status, "status").orElse(null),
          choice(Discipline.class, discipline, "discipline").orElse(null),
          requireNonNullElse(hull, ""),
          Boolean.TRUE.equals(overdue));
    }
  }

  record DocumentLineJson(
      String number,
      String revision,
      String title,
      DocumentLine.Status status,
      @Nullable UUID revisionId,
      List<String> hulls,
      List<DocumentLine.Requirement> requirements,
      Set<Discipline> disciplines,
      @Nullable LocalDate planned,
      boolean late,
      @Nullable Instant submittedAt,
      @Nullable Instant decidedAt,
      List<DocumentLine.OpenReview> reviews,
      List<DocumentLine.InForce> inForce,
      @Nullable Verdict precheck) {}

  record PlanJson(
      String number,
      @Nullable String title,
      @Nullable List<UUID> requirements,
      @Nullable LocalDate planned) {}

  private final DocumentList documents;
  private final DocumentPlan plan;
  private final PlanImport imports;
  private final Clock clock;

  DocumentsApi(DocumentList documents, DocumentPlan plan, PlanImport imports, Clock clock) {
    this.documents = documents;
    this.plan = plan;
    this.imports = imports;
    this.clock = clock;
  }

  @GetMapping(Api.V1 + LIST)
  Paged<DocumentLineJson> list(
      Actor actor, @PathVariable UUID id, @ParameterObject DocumentQuery query, Paging paging) {
    return paging.of(documents.of(actor, id, query.filter()).lines()).map(DocumentsApi::json);
  }

  @GetMapping({Api.V1 + LIST + "/workbook", Api.FILES + LIST + "/workbook"})
  ResponseEntity<byte[]> workbook(
      Actor actor, @PathVariable UUID id, @ParameterObject DocumentQuery query) throws IOException {
    DocumentList.Report report = documents.of(actor, id, query.filter());
    ZonedDateTime now = ZonedDateTime.now(clock);
    return MadeFiles.workbook(
        report.project().code() + " documents " + now.toLocalDate(),
        DocumentWorkbook.of(report, now));
  }

  @PutMapping(Api.V1 + LIST + "/plan")
  DocumentPlan.Entry plan(Actor actor, @PathVariable UUID id, @RequestBody PlanJson body) {
    plan.requireKeeper(actor, id);
    List<UUID> requirements = requireNonNullElse(body.requirements(), List.of());

    return plan.set(
        actor,
        id,
        new DocumentPlan.Entry(
            requireNonNullElse(body.number(), ""),
            requireNonNullElse(body.title(), ""),
            requirements,
            body.planned()));
  }

  @DeleteMapping(Api.V1 + LIST + "/plan")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void unplan(Actor actor, @PathVariable UUID id, @RequestParam String number) {
    plan.remove(actor, id, number);
  }

  @PostMapping(path = Api.V1 + LIST + "/plan", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  PlanImport.Result importList(
      Actor actor,
      @PathVariable UUID id,
      @RequestParam MultipartFile file,
      @RequestParam(defaultValue = "false") boolean apply,
      @RequestParam(defaultValue = "") String encoding,
      @RequestParam Optional<String> numberColumn,
      @RequestParam Optional<String> titleColumn,
      @RequestParam Optional<String> plannedColumn,
      @RequestParam Optional<String> requirementColumn)
      throws IOException {
    plan.requireKeeper(actor, id);
    Map<ListColumn, String> told = new EnumMap<>(ListColumn.class);
    numberColumn.ifPresent(heading -> told.put(ListColumn.NUMBER, heading));
    titleColumn.ifPresent(heading -> told.put(ListColumn.TITLE, heading));
    plannedColumn.ifPresent(heading -> told.put(ListColumn.PLANNED, heading));
    requirementColumn.ifPresent(heading -> told.put(ListColumn.REQUIREMENT, heading));
    try (InputStream content = file.getInputStream()) {
      DrawingList list = DrawingList.read(DatasheetFile.of("The list", content), told, encoding);
      return apply ? imports.apply(actor, id, list) : imports.preview(actor, id, list);
    }
  }

  private static <E extends Enum<E> & Choice> Optional<E> choice(
      Class<E> type, @Nullable String id, String name) {
    if (id == null || id.isEmpty()) {
      return Optional.empty();
    }
    String ids = Stream.of(type.getEnumConstants()).map(each -> each.id()).collect(joining(", "));
    return Optional.of(
        Choice.find(type, id)
            .orElseThrow(() -> RefusedException.invalid(name + " must be one of " + ids + ".")));
  }

  private static DocumentLineJson json(DocumentLine line) {
    Optional<Revision> revision = Optional.ofNullable(line.revision());
    return new DocumentLineJson(
        line.number(),
        line.label(),
        line.title(),
        line.status(),
        revision.map(Revision::id).orElse(null),
        line.hulls(),
        line.requirements(),
        line.disciplines(),
        line.planned(),
        line.late(),
        revision.flatMap(Revision::submittedAt).orElse(null),
        revision.flatMap(Revision::decidedAt).orElse(null),
        line.reviews(),
        line.inForce(),
        line.precheck());
  }
}
