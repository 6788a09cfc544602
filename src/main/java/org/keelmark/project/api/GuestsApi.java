package org.keelmark.project.api;

import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.project.Guests;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The designers and makers who are invited to a project. */
@RestController
@RequestMapping(Api.V1 + "/projects/{id}")
class GuestsApi {
  record GuestJson(UUID id, String name, String organisation) {
    static GuestJson of(Account account) {
      return new GuestJson(account.id(), account.name(), account.organisation().name());
    }
  }

  record NewGuest(String username) {}

  private final Guests guests;

  GuestsApi(Guests guests) {
    this.guests = guests;
  }

  @GetMapping("/guests")
  Paged<GuestJson> guests(Actor actor, @PathVariable UUID id, Paging paging) {
    return paging.of(guests.of(actor, id)).map(GuestJson::of);
  }

  @PostMapping("/guests")
  @ResponseStatus(HttpStatus.CREATED)
  GuestJson inviteGuest(Actor actor, @PathVariable UUID id, @RequestBody NewGuest body) {
    return GuestJson.of(guests.invite(actor, id, body.username()));
  }

  @DeleteMapping("/invitation")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void decline(Actor actor, @PathVariable UUID id) {
    guests.decline(actor, id);
  }

  @DeleteMapping("/guests/{accountId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void endGuest(Actor actor, @PathVariable UUID id, @PathVariable UUID accountId) {
    guests.end(actor, id, accountId);
  }
}
