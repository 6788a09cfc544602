package org.keelmark.review.api;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.StampPlan;
import org.keelmark.review.Stamps;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Where the stamp will stand. */
@RestController
@RequestMapping(Api.V1)
class StampApi {
  record PositionForm(Integer page, Double x, Double y) {
    StampPlan.Position position() {
      return new StampPlan.Position(
          Texts.given(page, "page"), Texts.given(x, "x"), Texts.given(y, "y"));
    }
  }

  record PlanForm(boolean firstPageOnly, @Nullable List<PositionForm> positions) {}

  private final Stamps stamps;

  StampApi(Stamps stamps) {
    this.stamps = stamps;
  }

  @GetMapping("/revisions/{id}/stamp")
  StampPlan plan(Actor actor, @PathVariable UUID id) {
    return stamps.plan(actor, id);
  }

  @PutMapping("/revisions/{id}/stamp")
  StampPlan choose(Actor actor, @PathVariable UUID id, @RequestBody PlanForm form) {
    List<PositionForm> positions = requireNonNullElse(form.positions(), List.of());
    return stamps.choose(
        actor,
        id,
        new StampPlan(
            form.firstPageOnly(), positions.stream().map(PositionForm::position).toList()));
  }

  /** A PNG of the page with a specimen of the stamp. */
  @GetMapping("/revisions/{id}/stamp/preview")
  ResponseEntity<byte[]> preview(
      Actor actor, @PathVariable UUID id, @RequestParam(defaultValue = "1") int page)
      throws IOException {
    return ResponseEntity.ok()
        .contentType(MediaType.IMAGE_PNG)
        .body(stamps.proof(actor, id, page).picture(stamps.plan(actor, id)));
  }
}
