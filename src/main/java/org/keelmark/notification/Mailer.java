package org.keelmark.notification;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.mail.internet.MimeMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Settings;
import org.keelmark.identity.Account;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Sends notices as one plain-text mail, through the server that {@code spring.mail} names. */
@Component
class Mailer {
  private final @Nullable JavaMailSender sender;
  private final Settings settings;
  private final String from;

  Mailer(
      ObjectProvider<JavaMailSender> sender,
      Settings settings,
      @Value("${keelmark.mail.from}") String from) {
    this.sender = sender.getIfAvailable();
    this.settings = settings;
    this.from = from;
  }

  boolean isConfigured() {
    return sender != null;
  }

  void send(Account to, List<Notice> notices) {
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
    requireNonNull(sender)
        .send(
            (MimeMessage message) -> {
              MimeMessageHelper mail = new MimeMessageHelper(message, "UTF-8");
              mail.setFrom(from);
              mail.setTo(to.email());
              mail.setSubject(
                  "[Keelmark] " + (line.length() > 140 ? line.substring(0, 140) + "…" : line));
              mail.setText(body);
              message.setHeader("Auto-Submitted", "auto-generated");
            });
  }
}
