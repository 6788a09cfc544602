package org.keelmark.impact.api;

import java.util.List;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.impact.Impact;
import org.keelmark.impact.LaterRuleWatch;
import org.keelmark.project.Hull;
import org.keelmark.project.Instrument;
import org.keelmark.project.Instruments;
import org.keelmark.project.Stance;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A project's later instruments. */
@RestController
@RequestMapping(Api.V1 + "/projects/{id}/instruments")
class InstrumentsApi {
  record SettingAside(String reason) {}

  record InstrumentJson(
      String id,
      String label,
      String citation,
      String binds,
      List<UUID> hullIds,
      Stance.Kind stance,
      String reason,
      boolean applied) {
    static InstrumentJson of(Instrument instrument) {
      return new InstrumentJson(
          instrument.book().id(),
          instrument.book().label(),
          instrument.book().citation(),
          instrument.binds(),
          instrument.hulls().stream().map(Hull::id).toList(),
          instrument.stance().kind(),
          instrument.stance().reason(),
          instrument.isApplied());
    }
  }

  private final Instruments instruments;
  private final LaterRuleWatch watch;

  InstrumentsApi(Instruments instruments, LaterRuleWatch watch) {
    this.instruments = instruments;
    this.watch = watch;
  }

  @GetMapping
  Paged<InstrumentJson> instruments(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(instruments.of(actor, id).stream().map(InstrumentJson::of).toList());
  }

  @GetMapping("/{instrument}/impact")
  Impact instrumentImpact(Actor actor, @PathVariable UUID id, @PathVariable String instrument) {
    return watch.preview(actor, id, instrument);
  }

  @PostMapping("/{instrument}/take-up")
  InstrumentJson takeUpInstrument(
      Actor actor, @PathVariable UUID id, @PathVariable String instrument) {
    return InstrumentJson.of(instruments.takeUp(actor, id, instrument));
  }

  @PostMapping("/{instrument}/set-aside")
  InstrumentJson setInstrumentAside(
      Actor actor,
      @PathVariable UUID id,
      @PathVariable String instrument,
      @RequestBody SettingAside body) {
    return InstrumentJson.of(instruments.setAside(actor, id, instrument, body.reason()));
  }
}
