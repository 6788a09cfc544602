package org.keelmark.submission.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Names;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.api.FormFiles;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Objections;
import org.keelmark.submission.RepeatableSubmissions;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Scope;
import org.keelmark.submission.SheetSources;
import org.keelmark.submission.Submissions;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Submits a revision in one request. */
@RestController
@RequestMapping(Api.V1)
class SubmitApi {

  private final Drafts drafts;
  private final Revisions revisions;
  private final Drawings drawings;
  private final DrawingReadings readings;
  private final Objections objections;
  private final Submissions submissions;
  private final RepeatableSubmissions repeatable;
  private final FormFiles files;
  private final SubmittedDatasheets sheets;

  SubmitApi(
      SubmittedDatasheets sheets,
      Drafts drafts,
      Revisions revisions,
      Drawings drawings,
      DrawingReadings readings,
      Objections objections,
      Submissions submissions,
      RepeatableSubmissions repeatable,
      FormFiles files) {
    this.repeatable = repeatable;
    this.drafts = drafts;
    this.drawings = drawings;
    this.readings = readings;
    this.objections = objections;
    this.revisions = revisions;
    this.submissions = submissions;
    this.files = files;
    this.sheets = sheets;
  }

  /** The datasheet may come as files or as a text field that holds JSON. */
  @PostMapping(path = "/projects/{id}/revisions", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @ResponseStatus(HttpStatus.CREATED)
  @RequestBody(content = @Content(schema = @Schema(implementation = SubmissionForm.class)))
  ResponseEntity<RevisionJson> submit(
      Actor actor,
      @PathVariable UUID id,
      @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String key,
      MultipartHttpServletRequest form)
      throws IOException {
    drafts.requireYard(actor, id);
    DraftDetails details =
        new DraftDetails(
            Texts.line(form.getParameter("number"), "number"),
            Texts.line(form.getParameter("title"), "title"),
            Texts.line(form.getParameter("revision"), "revision"),
            ids(form, "requirement", "the register"),
            Texts.optionalParagraphs(form.getParameter("justification"), "justification"));
    List<String> warnings = new ArrayList<>();
    Scope scope = scope(form, details.requirements().isEmpty(), warnings);
    List<SheetSources.Staged> read = sheets.read(actor, id, form, warnings);
    Map<String, Map<String, Object>> datasheets = SubmittedDatasheets.values(read);
    StoredFile drawing = drawings.join(actor, id, files.drawings(form.getFiles("file")));
    readings.waitFor(drawing, datasheets.keySet());
    List<StoredFile> attachments = new ArrayList<>();
    for (MultipartFile file : form.getFiles("attachment")) {
      attachments.add(files.attachment(file));
    }
    Supplier<Revision> submit =
        sheets.keeping(
            actor,
            read,
            () -> submissions.submit(actor, id, details, scope, drawing, attachments, datasheets));
    // A key that was used before there were scopes must still find its request.
    List<Object> request = new ArrayList<>(List.of(details, drawing, attachments, datasheets));
    if (!scope.equals(Scope.USUAL)) {
      request.add(scope);
    }
    Revision revision =
        key == null ? submit.get() : repeatable.once(actor, id, key, request, submit);
    warnings.addAll(drawings.warnings(actor, revision.id()));
    objections
        .besidesPrecheck(actor, revision.id())
        .forEach(
            each -> warnings.add("Accepting it will take an equivalence. " + each.statement()));
    revisions
        .leftOut(actor, revision.id())
        .forEach(
            entry ->
                warnings.add(
                    "\"%s\" keeps this document, and is not met until a revision is accepted for it or a lead releases it."
                        .formatted(entry.title())));
    return ResponseEntity.created(URI.create(Api.V1 + "/" + Links.revision(revision.id())))
        .body(RevisionJson.of(actor, revision, warnings));
  }

  private static Scope scope(
      MultipartHttpServletRequest form, boolean outside, List<String> warnings) {
    Set<Discipline> disciplines = EnumSet.noneOf(Discipline.class);
    for (String value : values(form, "discipline")) {
      disciplines.add(
          Choice.find(Discipline.class, value)
              .orElseThrow(
                  () ->
                      RefusedException.invalid(
                          "discipline "
                              + Names.quote(value)
                              + Stream.of(Discipline.values())
                                  .map(Discipline::id)
                                  .collect(joining(", ", " is not one of ", ".")))));
    }
    if (outside) {
      warnings.add(
          "No requirement was named, so the drawing is outside the register and meets none.");
      if (disciplines.isEmpty()) {
        disciplines.add(Discipline.HULL);
        warnings.add("No discipline was named, so it goes to a hull surveyor.");
      }
    }
    List<UUID> hulls = ids(form, "hulls", "a hull");
    if (hulls.isEmpty() && form.getParameter("hulls") != null) {
      warnings.add("hulls is empty, so the revision is for all of them.");
    }
    return new Scope(hulls, disciplines, Boolean.parseBoolean(form.getParameter("confirmLabel")));
  }

  private static List<UUID> ids(MultipartHttpServletRequest form, String field, String of) {
    return values(form, field).stream()
        .map(
            value -> {
              try {
                return UUID.fromString(value);
              } catch (IllegalArgumentException e) {
                throw RefusedException.invalid(
                    field + " " + Names.quote(value) + " is not an id of " + of + ".");
              }
            })
        .toList();
  }

  /** A list may come as repeated fields, with commas, or as a JSON array. */
  private static List<String> values(MultipartHttpServletRequest form, String field) {
    return Stream.of(requireNonNullElse(form.getParameterValues(field), new String[0]))
        .flatMap(value -> Stream.of(value.split("[,\\s\\[\\]\"]+")))
        .filter(value -> !value.isEmpty())
        .toList();
  }
}
