package org.keelmark.notification.api;

import java.time.Instant;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Settings;
import org.keelmark.core.Texts;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.notification.MailChoice;
import org.keelmark.notification.Notifications;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The caller's own notices. */
@RestController
@RequestMapping(Api.V1)
class NotificationsApi {
  record NoticeJson(
      UUID id, UUID projectId, Instant at, String heading, String text, String url, boolean seen) {}

  record MailJson(MailChoice mail) {}

  private final Notifications notifications;
  private final Settings settings;

  NotificationsApi(Notifications notifications, Settings settings) {
    this.notifications = notifications;
    this.settings = settings;
  }

  @PostMapping("/notifications/seen")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void markSeen(Actor actor) {
    notifications.markSeen(actor);
  }

  @GetMapping("/notifications/mail")
  MailJson mail(Actor actor) {
    return new MailJson(notifications.mailChoice(actor));
  }

  @PutMapping("/notifications/mail")
  MailJson chooseMail(Actor actor, @RequestBody MailJson body) {
    notifications.choose(actor, Texts.given(body.mail(), "mail"));
    return mail(actor);
  }

  @GetMapping("/notifications")
  Paged<NoticeJson> list(Actor actor, Paging paging) {
    return notifications
        .of(actor, paging)
        .map(
            each ->
                new NoticeJson(
                    each.id(),
                    each.projectId(),
                    each.createdAt(),
                    each.heading(),
                    each.text(),
                    settings.url(each.path()),
                    each.isSeen()));
  }
}
