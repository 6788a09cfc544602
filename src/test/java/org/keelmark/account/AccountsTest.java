package org.keelmark.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.account.People.PASSWORD;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.AdjustableClock;
import org.keelmark.core.Hashes;
import org.keelmark.core.Paging;
import org.keelmark.identity.Account;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Role;
import org.keelmark.identity.SignInThrottle;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class AccountsTest {
  private final Administration admin = bean(Administration.class);
  private final PasswordLinks links = bean(PasswordLinks.class);
  private final OwnAccount own = bean(OwnAccount.class);

  @AfterEach
  void returnToThePresent() {
    pass(Duration.ZERO);
  }

  @Test
  void anInvitationWorksOnceAndSurvivesAWeakPassword() {
    String name = People.newName();
    String secret = People.secret(People.invite(name).url());
    assertThat(signIn(name, "").page()).endsWith("/login?error");

    for (String weak :
        List.of("short", "aaaaaaaaaaaaaaaa", "å".repeat(30) + "bilge keel at dawn")) {
      assertThatThrownBy(() -> links.use(secret, weak)).hasMessageStartingWith("The password");
    }
    links.use(secret, PASSWORD);

    assertThatThrownBy(() -> links.use(secret, "another long password"))
        .hasMessageContaining("has been used");
    assertThat(signIn(name.toUpperCase(Locale.ROOT), PASSWORD).isOpen()).isTrue();
    assertThat(
            bean(JdbcTemplate.class)
                .queryForObject(
                    "select password_hash from account where username = ?", String.class, name))
        .startsWith("{bcrypt}");
  }

  @Test
  void aLinkEndsWhenReplacedOrOld() {
    PasswordLink first = People.invite(People.newName());
    String second = People.secret(admin.newLink(as("admin"), first.accountId()).url());

    assertThat(links.holder(People.secret(first.url()))).isEmpty();
    pass(Duration.ofDays(6));
    assertThat(links.holder(second)).isPresent();
    pass(Duration.ofDays(8));
    assertThat(links.holder(second)).isEmpty();
  }

  @Test
  void aResetEndsTheOldPasswordWithItsSessionsAndTokens() {
    String name = People.withPassword();
    Session session = signIn(name, PASSWORD);
    Client program = bearer(own.addToken(as(name), "PLM", 30));
    String secret = People.secret(admin.newLink(as("admin"), as(name).id()).url());
    assertThat(session.isOpen()).isTrue();

    links.use(secret, "a new long password");

    assertThat(session.isOpen()).isFalse();
    program.get("/account").expect(401);
    assertThat(signIn(name, PASSWORD).isOpen()).isFalse();
    assertThat(signIn(name, "a new long password").isOpen()).isTrue();
  }

  @Test
  void changingOnesPasswordNeedsTheOldOneAndEndsSessions() {
    String name = People.withPassword();
    Session session = signIn(name, PASSWORD);

    assertThatThrownBy(
            () -> own.changePassword(as(name), "not the password", "a new long password"))
        .hasMessage("The current password is wrong.");
    assertThat(session.isOpen()).isTrue();
    own.changePassword(as(name), PASSWORD, "a new long password");

    assertThat(session.isOpen()).isFalse();
    assertThat(signIn(name, "a new long password").isOpen()).isTrue();
  }

  @Test
  void reactivationRevivesNoSessionTokenOrLink() {
    String name = People.withPassword();
    UUID id = as(name).id();
    Session used = signIn(name, PASSWORD);
    Session idle = signIn(name, PASSWORD);
    Client program = bearer(own.addToken(as(name), "PLM", 30));
    String link = People.secret(admin.newLink(as("admin"), id).url());
    String path = "/admin/accounts/" + id + "/deactivation";

    assertThat(Client.of("admin").post(path, "").expect(200).get("status").asText())
        .isEqualTo("deactivated");
    assertThat(used.isOpen()).isFalse();
    program.get("/account").expect(401);
    assertThat(signIn(name, PASSWORD).isOpen()).isFalse();

    Client.of("admin").send("DELETE", path, new byte[0]).expect(200);
    assertThat(idle.isOpen()).isFalse();
    program.get("/account").expect(401);
    assertThat(links.holder(link)).isEmpty();
    assertThat(signIn(name, PASSWORD).isOpen()).isTrue();
  }

  @Test
  void tenWrongPasswordsShutANameForAWhileWhetherOrNotItExists() {
    String name = People.withPassword();
    for (String each : List.of(name, People.newName())) {
      List<String> pages =
          IntStream.range(0, 12)
              .parallel()
              .mapToObj(attempt -> signIn(each, "wrong " + attempt).page())
              .toList();
      assertThat(pages).filteredOn(page -> page.endsWith("/login?error")).hasSize(10);
      assertThat(signIn(each, PASSWORD).page()).endsWith("/login?error=throttled");
    }
    assertThat(signIn("yard", "demo").isOpen()).isTrue();

    pass(SignInThrottle.WINDOW);
    assertThat(signIn(name, PASSWORD).isOpen()).isTrue();
  }

  @Test
  void oddSignInsAreSimplyWrong() {
    assertThat(signIn("a\0b", "x").page()).endsWith("/login?error");
    assertThat(signIn(People.withPassword(), "x".repeat(5000)).page()).endsWith("/login?error");
    assertThat(signIn("yard", "demo", "Sec-Fetch-Site", "cross-site").isOpen()).isFalse();
  }

  @Test
  void aTokenIsHashedExpiresAndIsRevokedOnlyByItsOwner() {
    Actor actor = as(People.withPassword());
    String secret = own.addToken(actor, "PLM", 2);
    Client program = bearer(secret);
    String path =
        "/account/tokens/" + program.get("/account/tokens").expect(200).at("/items/0/id").asText();
    assertThat(
            bean(JdbcTemplate.class)
                .queryForObject(
                    "select token_hash from api_token where account_id = ?",
                    String.class,
                    actor.id()))
        .isEqualTo(Hashes.sha256(secret));
    assertThatThrownBy(() -> own.addToken(actor, "For ever", 366)).hasMessageContaining("1 to 365");

    pass(Duration.ofDays(2));
    program.get("/account").expect(401);
    pass(Duration.ZERO);
    Client.of("admin").send("DELETE", path, new byte[0]).expect(404);
    assertThat(program.send("DELETE", path, new byte[0]).status()).isEqualTo(204);
    program.get("/account").expect(401);
  }

  @Test
  void theAdminAloneManagesAccountsAndEachActIsChained() {
    Client api = Client.of("admin");
    String name = People.newName();
    String organisation = "{\"name\": \"Owner " + name + "\", \"kind\": \"owner\"}";
    Client.of("lead").post("/admin/organisations", organisation).expect(403);
    Client.of("yard").get("/admin/accounts").expect(403);
    Client.of("lead").get("/admin/history").expect(403);
    String home = api.post("/admin/organisations", organisation).expect(201).get("id").asText();
    api.post("/admin/organisations", organisation).expect(409);
    String invitation =
        "{\"username\": \"%s\", \"name\": \"Nora Test\", \"organisationId\": \"%s\", \"roles\": [\"%s\"]}";
    api.post("/admin/accounts", invitation.formatted(name, home, "lead")).expect(422);
    api.post("/admin/accounts", invitation.formatted("two words", home, "owner")).expect(422);
    api.post("/admin/accounts", invitation.formatted(name, as("lead").organisationId(), "surveyor"))
        .expect(422);
    String link =
        api.post("/admin/accounts", invitation.formatted(name, home, "owner"))
            .expect(201)
            .get("url")
            .asText();
    api.post("/admin/accounts", invitation.formatted(name, home, "owner")).expect(409);

    JsonNode found = api.get("/admin/accounts?search=owner%20" + name).expect(200);
    assertThat(found.get("total").asInt()).isEqualTo(1);
    assertThat(found.at("/items/0/status").asText()).isEqualTo("invited");
    List<AuditEntry> acts = admin.history(as("admin"), new Paging(0, 3)).items();
    assertThat(acts)
        .extracting(AuditEntry::action)
        .containsExactly("account.link-issued", "account.invited", "organisation.added");
    assertThat(acts.get(0).hashAfter(acts.get(1).hash())).isEqualTo(acts.get(0).hash());
    assertThat(api.get("/admin/history").text()).doesNotContain(People.secret(link));
  }

  @Test
  void aChangedRoleHoldsFromTheNextRequest() {
    Account lead = Fixtures.account(as("lead").organisationId(), Role.LEAD);
    Client program = Client.of(lead.username());
    assertThat(program.get("/projects").expect(200).get("total").asInt()).isPositive();

    admin.change(as("admin"), lead.id(), lead.name(), "", Set.of(), Set.of());

    assertThat(program.get("/projects").expect(200).get("total").asInt()).isZero();
  }

  private static void pass(Duration time) {
    bean(AdjustableClock.class).setOffset(time);
  }

  private static Client bearer(String token) {
    return new Client(TestServer.url("api/v1"), token);
  }

  /** Where the sign-in form led, and the cookie that it left. */
  private record Session(String page, String cookie) {
    boolean isOpen() {
      return new Client(TestServer.url(""), null).get("account", "Cookie", cookie).status() == 200;
    }
  }

  private static Session signIn(String username, String password, String... headers) {
    String form =
        "username="
            + URLEncoder.encode(username, UTF_8)
            + "&password="
            + URLEncoder.encode(password, UTF_8);
    String[] all =
        Stream.concat(
                Stream.of("Content-Type", "application/x-www-form-urlencoded"), Stream.of(headers))
            .toArray(String[]::new);
    var answer =
        new Client(TestServer.url(""), null)
            .send("POST", "login", form.getBytes(UTF_8), all)
            .headers();
    return new Session(
        answer.firstValue("Location").orElse(""),
        answer.firstValue("Set-Cookie").orElse("none=").replaceAll(";.*", ""));
  }
}
