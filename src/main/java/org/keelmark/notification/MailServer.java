package org.keelmark.notification;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.util.StringUtils;

/** Speaks SMTP to the server that {@code spring.mail} names. A password travels only over TLS. */
final class MailServer {
  private static final int IMPLICIT_TLS_PORT = 465;

  private final JavaMailSenderImpl settings;
  private final String from;

  MailServer(JavaMailSenderImpl settings, String from) {
    this.settings = settings;
    this.from = from;
  }

  void send(String address, String subject, String text) throws NotSentException {
    Mailbox to = Mailbox.of(address);
    try {
      InternetAddress sender = sender();
      boolean utf8 = to.needsUtf8() || Mailbox.of(sender.getAddress()).needsUtf8();
      Session session = Session.getInstance(properties(utf8));
      MimeMessage mail = new MimeMessage(session);
      mail.setFrom(sender);
      mail.setRecipient(Message.RecipientType.TO, to.toInternetAddress());
      mail.setSubject(subject, "UTF-8");
      mail.setText(text, "UTF-8");
      mail.setHeader("Auto-Submitted", "auto-generated");
      transmit(session, mail, to, utf8);
    } catch (MessagingException e) {
      throw explain(e);
    }
  }

  private void transmit(Session session, MimeMessage mail, Mailbox to, boolean utf8)
      throws MessagingException, NotSentException {
    SMTPTransport transport = (SMTPTransport) session.getTransport("smtp");
    try {
      transport.connect(
          settings.getHost(),
          settings.getPort(),
          hasPassword() ? settings.getUsername() : null,
          hasPassword() ? settings.getPassword() : null);
      if (utf8 && !transport.supportsExtension("SMTPUTF8")) {
        throw NotSentException.forGood(
            "The mail server lacks SMTPUTF8, so it cannot carry %s. Use an address in a to z."
                .formatted(to.needsUtf8() ? to : from));
      }
      transport.sendMessage(mail, new Address[] {to.toInternetAddress()});
    } finally {
      try {
        transport.close();
      } catch (MessagingException ignored) {
        // A failed farewell must not have a mail that was accepted sent again.
      }
    }
  }

  private InternetAddress sender() throws NotSentException {
    try {
      InternetAddress given = new InternetAddress(from);
      InternetAddress sender = Mailbox.of(given.getAddress()).toInternetAddress();
      sender.setPersonal(given.getPersonal(), "UTF-8");
      return sender;
    } catch (AddressException | NotSentException | UnsupportedEncodingException e) {
      throw NotSentException.forNow("KEELMARK_MAIL_FROM cannot be used: " + e.getMessage());
    }
  }

  private Properties properties(boolean utf8) {
    Properties all = new Properties();
    all.putAll(settings.getJavaMailProperties());
    if ("smtps".equals(settings.getProtocol())) {
      settings
          .getJavaMailProperties()
          .forEach((key, value) -> all.put(key.toString().replace(".smtps.", ".smtp."), value));
      all.put("mail.smtp.ssl.enable", "true");
    }
    all.putIfAbsent("mail.smtp.ssl.enable", "" + (settings.getPort() == IMPLICIT_TLS_PORT));
    all.put("mail.smtp.socketFactory.fallback", "false");
    all.put("mail.mime.allowutf8", "" + utf8);
    if (hasPassword()) {
      all.put("mail.smtp.starttls.required", "" + !isOn(all, "ssl.enable"));
      all.put("mail.smtp.ssl.checkserveridentity", "true");
    } else if (!isOn(all, "ssl.enable")
        && !isOn(all, "starttls.required")
        && !all.containsKey("mail.smtp.starttls.enable")) {
      // Plain text would be accepted, so any encryption is a gain (RFC 7435).
      all.put("mail.smtp.starttls.enable", "true");
      all.putIfAbsent("mail.smtp.ssl.trust", "*");
      all.putIfAbsent("mail.smtp.ssl.checkserveridentity", "false");
    }
    return all;
  }

  private boolean hasPassword() {
    return StringUtils.hasLength(settings.getPassword());
  }

  private static boolean isOn(Properties all, String name) {
    return Boolean.parseBoolean(all.getProperty("mail.smtp." + name));
  }

  /**
   * A 5xx reply to the mail itself is final (RFC 5321, 4.2.1). A failure to connect or sign in says
   * nothing of the mail, which waits for the settings to be mended.
   */
  private static NotSentException explain(MessagingException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      int code =
          cause instanceof SMTPAddressFailedException recipient
              ? recipient.getReturnCode()
              : cause instanceof SMTPSendFailedException mail ? mail.getReturnCode() : 0;
      if (code >= 400) {
        String reply = "The mail server answered: " + cause.getMessage();
        return code >= 500 ? NotSentException.forGood(reply) : NotSentException.forNow(reply);
      }
    }
    if (failure instanceof AuthenticationFailedException) {
      return NotSentException.forNow(
          "The mail server did not take the user name and password: " + failure.getMessage());
    }
    Throwable root = NestedExceptionUtils.getRootCause(failure);
    return NotSentException.forNow(
        "The connection to the mail server failed: "
            + failure.getMessage()
            + (root == null ? "" : " (" + requireNonNullElse(root.getMessage(), root) + ")"));
  }
}
