package org.keelmark.notation.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.SiteWork;
import org.keelmark.notation.Surveys;
import org.keelmark.review.Comments;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.api.FormFiles;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** The work on site. */
@RestController
@RequestMapping(Api.V1)
class SurveysApi {
  record SurveyReason(String reason) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record SurveyForm(String remark, @Nullable MultipartFile file) {}

  record SurveyJson(
      UUID id,
      UUID hullId,
      String ruleId,
      String title,
      String clause,
      List<String> notations,
      HullSurvey.Status status,
      @Nullable Person closer,
      String remark,
      @Nullable StoredFile file,
      Instant since) {
    static SurveyJson of(HullSurvey item) {
      return new SurveyJson(
          item.id(),
          item.hullId(),
          item.ruleId(),
          item.title(),
          item.clause(),
          item.notations(),
          item.status(),
          item.closer().orElse(null),
          item.remark(),
          item.file().orElse(null),
          item.changedAt());
    }
  }

  record VisitJson(
      UUID id, UUID projectId, String hull, long surveyItems, long siteComments, long evidence) {}

  private final Surveys surveys;
  private final SiteWork site;
  private final Comments comments;
  private final FormFiles files;

  SurveysApi(Surveys surveys, SiteWork site, Comments comments, FormFiles files) {
    this.surveys = surveys;
    this.site = site;
    this.comments = comments;
    this.files = files;
  }

  @GetMapping("/site-work")
  Paged<VisitJson> siteWork(
      Actor actor, @RequestParam(defaultValue = "") String search, Paging paging) {
    return site.visits(actor, search, paging)
        .map(
            each ->
                new VisitJson(
                    each.hull().id(),
                    each.project().id(),
                    each.hull().label(),
                    each.surveyItems(),
                    each.siteComments(),
                    each.evidence()));
  }

  @GetMapping("/hulls/{id}/survey-items")
  Paged<SurveyJson> surveyItems(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(surveys.of(actor, id)).map(SurveyJson::of);
  }

  @PostMapping(path = "/survey-items/{id}/closure", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @io.swagger.v3.oas.annotations.parameters.RequestBody(
      content = @Content(schema = @Schema(implementation = SurveyForm.class)))
  SurveyJson closeSurvey(Actor actor, @PathVariable UUID id, MultipartHttpServletRequest form)
      throws IOException {
    surveys.requireCloser(actor, id);
    StoredFile stored = files.optionalAttachment(form.getFile("file"));
    return SurveyJson.of(surveys.close(actor, id, form.getParameter("remark"), stored));
  }

  @PostMapping("/survey-items/{id}/waiver")
  SurveyJson waiveSurvey(Actor actor, @PathVariable UUID id, @RequestBody SurveyReason body) {
    return SurveyJson.of(surveys.waive(actor, id, body.reason()));
  }

  @PostMapping("/survey-items/{id}/reopening")
  SurveyJson reopenSurvey(Actor actor, @PathVariable UUID id, @RequestBody SurveyReason body) {
    return SurveyJson.of(surveys.reopen(actor, id, body.reason()));
  }

  @PostMapping("/site-lines/{id}/waiver")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void waiveLine(Actor actor, @PathVariable UUID id, @RequestBody SurveyReason body) {
    comments.waiveLine(actor, id, body.reason());
  }
}
