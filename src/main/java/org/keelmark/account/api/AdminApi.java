package org.keelmark.account.api;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.account.Administration;
import org.keelmark.account.PasswordLink;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Role;
import org.keelmark.rules.Discipline;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Organisations and accounts, for the admin. */
@RestController
@RequestMapping(Api.V1 + "/admin")
class AdminApi {
  record AdminOrganisation(UUID id, String name, Organisation.Kind kind) {
    static AdminOrganisation of(Organisation organisation) {
      return new AdminOrganisation(organisation.id(), organisation.name(), organisation.kind());
    }
  }

  record NewOrganisation(String name, Organisation.Kind kind) {}

  record NewName(String name) {}

  record Invitation(
      String username,
      String name,
      @Nullable String email,
      UUID organisationId,
      Set<Role> roles,
      @Nullable Set<Discipline> disciplines) {}

  record AccountChange(
      String name,
      @Nullable String email,
      Set<Role> roles,
      @Nullable Set<Discipline> disciplines) {}

  record AccountAct(
      long position, Instant at, String actor, String action, String text, String hash) {}

  private final Administration admin;

  AdminApi(Administration admin) {
    this.admin = admin;
  }

  @GetMapping("/organisations")
  Paged<AdminOrganisation> allOrganisations(Actor actor, Paging paging) {
    return paging.of(admin.organisations(actor)).map(AdminOrganisation::of);
  }

  @PostMapping("/organisations")
  @ResponseStatus(HttpStatus.CREATED)
  AdminOrganisation addOrganisation(Actor actor, @RequestBody NewOrganisation body) {
    return AdminOrganisation.of(
        admin.addOrganisation(actor, body.name(), Texts.given(body.kind(), "kind")));
  }

  @PutMapping("/organisations/{id}")
  AdminOrganisation renameOrganisation(
      Actor actor, @PathVariable UUID id, @RequestBody NewName body) {
    return AdminOrganisation.of(admin.rename(actor, id, body.name()));
  }

  @GetMapping("/accounts")
  Paged<AccountJson> accounts(
      Actor actor, @RequestParam(defaultValue = "") String search, Paging paging) {
    return admin.accounts(actor, search, paging).map(AccountJson::of);
  }

  @PostMapping("/accounts")
  @ResponseStatus(HttpStatus.CREATED)
  PasswordLink inviteAccount(Actor actor, @RequestBody Invitation body) {
    return admin.invite(
        actor,
        new AccountDetails(
            body.username(),
            body.name(),
            requireNonNullElse(body.email(), ""),
            Texts.given(body.organisationId(), "organisationId"),
            Texts.given(body.roles(), "roles"),
            requireNonNullElse(body.disciplines(), Set.of())));
  }

  @PutMapping("/accounts/{id}")
  AccountJson changeAccount(Actor actor, @PathVariable UUID id, @RequestBody AccountChange body) {
    return AccountJson.of(
        admin.change(
            actor,
            id,
            body.name(),
            requireNonNullElse(body.email(), ""),
            Texts.given(body.roles(), "roles"),
            requireNonNullElse(body.disciplines(), Set.of())));
  }

  @PostMapping("/accounts/{id}/password-link")
  @ResponseStatus(HttpStatus.CREATED)
  PasswordLink passwordLink(Actor actor, @PathVariable UUID id) {
    return admin.newLink(actor, id);
  }

  @PostMapping("/accounts/{id}/deactivation")
  AccountJson deactivate(Actor actor, @PathVariable UUID id) {
    return AccountJson.of(admin.deactivate(actor, id));
  }

  @DeleteMapping("/accounts/{id}/deactivation")
  AccountJson reactivate(Actor actor, @PathVariable UUID id) {
    return AccountJson.of(admin.reactivate(actor, id));
  }

  @GetMapping("/history")
  Paged<AccountAct> accountHistory(Actor actor, Paging paging) {
    return admin
        .history(actor, paging)
        .map(
            act ->
                new AccountAct(
                    act.position(),
                    act.at(),
                    act.actor().name(),
                    act.action(),
                    act.text(),
                    act.hash()));
  }
}
