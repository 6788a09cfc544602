package org.keelmark.account.api;

import java.time.Instant;
import java.util.UUID;
import org.keelmark.account.OwnAccount;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The caller's account. No token can make another, so a stolen one ends when it expires. */
@RestController
@RequestMapping(Api.V1 + "/account")
class OwnAccountApi {
  record TokenJson(UUID id, String name, Instant expiresAt) {}

  private final OwnAccount own;

  OwnAccountApi(OwnAccount own) {
    this.own = own;
  }

  @GetMapping
  AccountJson ownAccount(Actor actor) {
    return AccountJson.of(own.get(actor));
  }

  @GetMapping("/tokens")
  Paged<TokenJson> tokens(Actor actor, Paging paging) {
    return paging
        .of(own.tokens(actor))
        .map(token -> new TokenJson(token.id(), token.label(), token.expiresAt()));
  }

  @DeleteMapping("/tokens/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void revokeToken(Actor actor, @PathVariable UUID id) {
    own.revokeToken(actor, id);
  }
}
