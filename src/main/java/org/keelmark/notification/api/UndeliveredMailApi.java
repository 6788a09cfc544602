package org.keelmark.notification.api;

import java.util.List;
import java.util.UUID;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.notification.UndeliveredMail;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Mail that did not go, for the admin. */
@RestController
@RequestMapping(Api.V1 + "/admin")
class UndeliveredMailApi {
  private final UndeliveredMail mail;

  UndeliveredMailApi(UndeliveredMail mail) {
    this.mail = mail;
  }

  @GetMapping("/undelivered-mail")
  List<UndeliveredMail.Failure> list(Actor actor) {
    return mail.list(actor);
  }

  @PostMapping("/accounts/{id}/undelivered-mail/retry")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void retry(Actor actor, @PathVariable UUID id) {
    mail.retry(actor, id);
  }

  @DeleteMapping("/accounts/{id}/undelivered-mail")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void dismiss(Actor actor, @PathVariable UUID id) {
    mail.dismiss(actor, id);
  }
}
