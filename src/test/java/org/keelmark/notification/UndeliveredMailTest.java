package org.keelmark.notification;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.AdjustableClock;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.support.Client;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.crypto.password.PasswordEncoder;

/** What the admin sees of mail that does not go. */
@Tag("database")
@Tag("browser")
class UndeliveredMailTest {
  private static final String GONE = "prompt@test.invalid";
  private static final String FULL = "daily@test.invalid";

  @Test
  void refusedAndAbandonedMailIsShownAndCanBeSentAgain() {
    try (PostOffice office = new PostOffice(it -> it);
        ConfigurableApplicationContext server =
            TestServer.start(
                TestServer.temporaryDirectory(),
                false,
                Map.of(
                    "spring.mail.host", "127.0.0.1",
                    "spring.mail.port", office.port(),
                    "keelmark.mail.interval", "1h"))) {
      office.refusals.putAll(Map.of(GONE, 550, FULL, 452));
      MailTest.openProject(server);
      Client admin = admin(server);
      Outbox outbox = server.getBean(Outbox.class);
      for (int day : new int[] {1, 2}) {
        server.getBean(AdjustableClock.class).setOffset(Duration.ofDays(day));
        outbox.deliver();
      }
      assertThat(office.attempts).containsExactlyInAnyOrder(GONE, FULL, FULL);
      assertThat(failures(admin))
          .containsExactlyInAnyOrder(GONE + " refused 1", FULL + " retrying 2");
      assertThat(admin.get("/undelivered-mail").text())
          .contains("550 No such")
          .doesNotContain("Łódź");

      try (Visitor ada = new Visitor(TestServer.url(server, ""))) {
        ada.go("admin").signIn("ada", PostOffice.PASSWORD).follow("Undelivered mail");
        ada.sees("550 No such <b>mailbox</b>").sees("Still trying").shoot("undelivered-mail");

        server.getBean(AdjustableClock.class).setOffset(Duration.ofDays(15));
        outbox.deliver();
        ada.sees("Given up");
        server.getBean(AdjustableClock.class).setOffset(Duration.ofDays(16));
        outbox.deliver();
        assertThat(office.attempts).containsExactlyInAnyOrder(GONE, FULL, FULL, FULL);

        office.refusals.clear();
        ada.click("Send again", FULL).click("Dismiss", GONE).sees("No mail has failed.");
      }
      outbox.deliver();
      assertThat(office.received).extracting(PostOffice.Mail::recipient).containsExactly(FULL);
      assertThat(failures(admin)).isEmpty();
    }
  }

  private static Client admin(ConfigurableApplicationContext server) {
    Provisioning provisioning = server.getBean(Provisioning.class);
    Organisation society =
        server.getBean(Directory.class).organisations(Organisation.Kind.SOCIETY).get(0);
    Account ada =
        provisioning.addAccount(
            new AccountDetails("ada", "Ada", "", society.id(), Set.of(Role.ADMIN), Set.of()),
            server.getBean(PasswordEncoder.class).encode(PostOffice.PASSWORD));
    provisioning.addToken(ada.id(), "Test", "token", Instant.now().plus(Duration.ofDays(99)));
    return new Client(TestServer.url(server, "api/v1/admin"), "token");
  }

  private static List<String> failures(Client admin) {
    JsonNode all = admin.get("/undelivered-mail").expect(200);
    return all.valueStream()
        .map(
            each ->
                each.get("address").asText()
                    + " "
                    + each.get("status").asText()
                    + " "
                    + each.get("notices"))
        .toList();
  }
}
