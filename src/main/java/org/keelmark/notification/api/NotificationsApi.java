package org.keelmark.notification.api;

import java.time.Instant;
import java.util.UUID;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.Settings;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.notification.Notifications;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The caller's own notices. */
@RestController
@RequestMapping(Api.V1)
class NotificationsApi {
  record NoticeJson(
      UUID id, UUID projectId, Instant at, String heading, String text, String url, boolean seen) {}

  private final Notifications notifications;
  private final Settings settings;

  NotificationsApi(Notifications notifications, Settings settings) {
    this.notifications = notifications;
    this.settings = settings;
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
