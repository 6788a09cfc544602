package org.keelmark.notification;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Settings;
import org.keelmark.identity.Account;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Sends notices as one plain-text mail, through the server that {@code spring.mail} names. */
@Component
class Mailer {
  private final @Nullable MailServer server;
  private final Settings settings;

  Mailer(
      ObjectProvider<JavaMailSenderImpl> sender,
      Settings settings,
      @Value("${keelmark.mail.from}") String from) {
    JavaMailSenderImpl named = sender.getIfAvailable();
    this.server =
        named != null && StringUtils.hasText(named.getHost()) ? new MailServer(named, from) : null;
    this.settings = settings;
  }

  boolean isConfigured() {
    return server != null;
  }

  void send(Account to, List<Notice> notices) throws NotSentException {
    Notice first = notices.get(0);
    String subject =
        notices.size() == 1
            ? first.heading() + ": " + first.text()
            : notices.size() + " things have happened";
    String line = subject.replaceAll("[\\s\\p{Cntrl}]+", " ");
    String body =
        notices.stream()
            .map(
                notice ->
                    notice.heading() + "\n" + notice.text() + "\n" + settings.url(notice.path()))
            .collect(
                joining(
                    "\n\n",
                    "",
                    "\n\n-- \nChoose how these are mailed: "
                        + settings.url("notifications")
                        + "\n"));
    requireNonNull(server)
        .send(
            to.email(),
            "[Keelmark] " + (line.length() > 140 ? line.substring(0, 140) + "…" : line),
            body);
  }
}
