package org.keelmark.notification;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.AdjustableClock;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.project.HullDetails;
import org.keelmark.project.NewProject;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.Register;
import org.keelmark.rules.register.Selection;
import org.keelmark.support.Child;
import org.keelmark.support.TestServer;
import org.springframework.context.ConfigurableApplicationContext;

/** The outbox, against a real SMTP server. */
@Tag("database")
class MailTest {
  @Test
  void mailWaitsForTheServerSurvivesARestartAndFollowsEachChoice() throws Exception {
    int port = Child.freePort();
    Path data = TestServer.temporaryDirectory();
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "spring.mail.host",
                "127.0.0.1",
                "spring.mail.port",
                port,
                "keelmark.mail.interval",
                "1h"));
    try (ConfigurableApplicationContext server = TestServer.start(data, false, settings)) {
      settings.put(
          "spring.datasource.url", server.getEnvironment().getProperty("spring.datasource.url"));
      openProject(server);
      server.getBean(Outbox.class).deliver();
    }

    GreenMail smtp = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
    smtp.start();
    try (ConfigurableApplicationContext server = TestServer.start(data, false, settings)) {
      Outbox outbox = server.getBean(Outbox.class);
      server.getBean(AdjustableClock.class).setOffset(Duration.ofMinutes(3));
      outbox.deliver();
      outbox.deliver();
      assertThat(to(smtp, "prompt")).hasSize(1);
      MimeMessage mail = to(smtp, "prompt").get(0);
      assertThat(mail.getSubject()).startsWith("[Keelmark] Łódź <b> Bcc: x@test.invalid");
      assertThat(mail.getContentType()).startsWith("text/plain");
      assertThat(mail.getContent().toString()).contains("Opened Łódź <b>", "/projects/");

      server.getBean(AdjustableClock.class).setOffset(Duration.ofDays(1));
      outbox.deliver();
      assertThat(to(smtp, "daily"))
          .singleElement()
          .extracting(MailTest::subject)
          .isEqualTo("[Keelmark] 2 things have happened");
      assertThat(smtp.getReceivedMessages()).hasSize(2);
    } finally {
      smtp.stop();
    }
  }

  static void openProject(ConfigurableApplicationContext server) {
    Provisioning provisioning = server.getBean(Provisioning.class);
    Map<Organisation.Kind, UUID> homes = new EnumMap<>(Organisation.Kind.class);
    Stream.of(Organisation.Kind.values())
        .forEach(kind -> homes.put(kind, provisioning.addOrganisation(kind.label(), kind).id()));
    BiFunction<String, Role, Actor> account =
        (name, role) ->
            provisioning
                .addAccount(
                    new AccountDetails(
                        name,
                        name,
                        name + "@test.invalid",
                        homes.get(role.home()),
                        Set.of(role),
                        Set.of()),
                    null)
                .actor();
    Actor lead = account.apply("lead", Role.LEAD);
    assertThat(server.getBean(Notifications.class).mailChoice(account.apply("prompt", Role.OWNER)))
        .isEqualTo(MailChoice.AT_ONCE);
    server
        .getBean(Notifications.class)
        .choose(account.apply("daily", Role.YARD), MailChoice.DAILY_DIGEST);
    server.getBean(Notifications.class).choose(account.apply("never", Role.YARD), MailChoice.NEVER);
    Project project =
        server
            .getBean(Projects.class)
            .open(
                lead,
                new NewProject(
                    "Łódź <b>\r\nBcc: x@test.invalid",
                    homes.get(Organisation.Kind.YARD),
                    homes.get(Organisation.Kind.OWNER),
                    LocalDate.of(2022, 1, 1),
                    "intlreg",
                    new Selection(Map.of("ice-1a", Map.of()), Map.of(), false),
                    Map.of(),
                    List.of(HullDetails.numbered("1"))));
    Register register = server.getBean(Register.class);
    register.waive(lead, register.of(lead, project.id()).get(0).id(), "Not fitted.");
  }

  private static List<MimeMessage> to(GreenMail smtp, String name) {
    return Stream.of(smtp.getReceivedMessages())
        .filter(mail -> GreenMailUtil.getHeaders(mail).contains("To: " + name + "@"))
        .toList();
  }

  private static String subject(MimeMessage mail) {
    try {
      return mail.getSubject();
    } catch (MessagingException e) {
      throw new AssertionError(e);
    }
  }
}
