package org.keelmark.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import com.microsoft.playwright.BrowserContext;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.AdjustableClock;
import org.keelmark.core.Settings;
import org.keelmark.notification.Outbox;
import org.keelmark.project.HullDetails;
import org.keelmark.project.NewProject;
import org.keelmark.project.Projects;
import org.keelmark.rules.register.Selection;
import org.keelmark.support.Child;
import org.keelmark.support.Client;
import org.keelmark.support.Postgres;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Keelmark, PostgreSQL and Keycloak as docker-compose.yml sets them up, as native processes. */
@Tag("browser")
@Tag("system")
class KeycloakTest {
  private static final String PASSWORD = "bilge keel at dawn";
  private static final String SOCIETY = "Test Register";
  private static final String YARD = "Test Yard";
  private static final List<String> SCOPES = List.of("basic", "profile", "keelmark");

  private static GreenMail mail;
  private static KeycloakServer keycloak;
  private static ConfigurableApplicationContext server;
  private static String base;
  private static String realm;
  private static Account localAdmin;

  @BeforeAll
  static void start() throws IOException {
    int port = Child.freePort();
    int keycloakPort = Child.freePort();
    base = "http://127.0.0.1:" + port;
    realm = "http://localhost:" + keycloakPort + "/realms/keelmark";
    mail = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    mail.start();
    Compose compose =
        new Compose(
            Map.of(
                "KEELMARK_PUBLIC_URL",
                base,
                "KEYCLOAK_PUBLIC_URL",
                "http://localhost:" + keycloakPort,
                "KEELMARK_TIME_ZONE",
                "Asia/Seoul",
                "KEELMARK_MAIL_INTERVAL",
                "1h",
                "SPRING_MAIL_HOST",
                "127.0.0.1",
                "SPRING_MAIL_PORT",
                String.valueOf(mail.getSmtp().getPort())),
            Map.of(
                "jdbc:postgresql://postgres:5432/keelmark",
                Postgres.newDatabase(),
                "jdbc:postgresql://postgres:5432/keycloak",
                Postgres.newDatabase(),
                "keycloak:8080",
                "127.0.0.1:" + keycloakPort));
    keycloak = new KeycloakServer(compose, keycloakPort, Child.freePort());

    Map<String, Object> settings = new HashMap<>(Map.of("server.port", port));
    // Spring reads an underscore of the environment as a dot or a hyphen.
    compose
        .environment("keelmark")
        .forEach(
            (name, value) ->
                settings.put(
                    name.toLowerCase(Locale.ROOT)
                        .replace('_', '.')
                        .replaceAll("(public|internal|client|forward|headers|time)\\.", "$1-"),
                    value));
    server = TestServer.start(TestServer.temporaryDirectory(), false, settings);
    Provisioning provisioning = server.getBean(Provisioning.class);
    UUID society = provisioning.addOrganisation(SOCIETY, Organisation.Kind.SOCIETY).id();
    provisioning.addOrganisation(YARD, Organisation.Kind.YARD);
    localAdmin =
        provisioning.addAccount(
            new AccountDetails(
                "ada", "Ada Local", "ada@test.invalid", society, Set.of(Role.ADMIN), Set.of()),
            server.getBean(PasswordEncoder.class).encode(PASSWORD));
    provisioning.addToken(
        localAdmin.id(), "Test", "local-token", Instant.now().plusSeconds(86_400));
    keycloak.awaitReady();
  }

  @AfterAll
  static void stop() {
    if (keycloak != null) {
      keycloak.close();
    }
    if (server != null) {
      server.close();
    }
    mail.stop();
  }

  @AfterEach
  void returnToThePresent() {
    server.getBean(AdjustableClock.class).setOffset(Duration.ZERO);
  }

  @Test
  void signsInReturnsToThePageSignsOutAndFollowsKeycloak() {
    String id =
        keycloak.addUser(
            "sam",
            PASSWORD,
            Map.of(
                "organisation", List.of("test register"), "disciplines", List.of("hull", "safety")),
            "surveyor");
    try (Visitor sam = new Visitor(base + "/")) {
      signIn(sam.go("account").sees("Single sign-on").shoot("login-keycloak"), "sam")
          .sees("Surveyor (hull, safety)")
          .sees("Kim sam");

      sam.page()
          .context()
          .clearCookies(new BrowserContext.ClearCookiesOptions().setName("JSESSIONID"));
      sam.page().reload();
      sam.click("Continue with Keycloak").sees("Surveyor (hull, safety)");

      // Keycloak asks for the password again, so its own session has ended too.
      signIn(sam.click("Sign out").sees("Single sign-on"), "sam").sees("My account");

      keycloak.map("POST", id, "lead");
      server.getBean(AdjustableClock.class).setOffset(Duration.ofMinutes(10));
      sam.go("account").sees("Surveyor (hull, safety), Lead");
      keycloak.change(id, "enabled", false);
      sam.go("account").sees("Single sign-on");
      assertThat(sam.consoleErrors()).noneMatch(error -> error.contains("Content Security Policy"));
    }
  }

  @Test
  void takesItsSettingsFromTheEnvFileButNotTheOtherServicesPasswords() {
    assertThat(server.getBean(Clock.class).getZone().getId()).isEqualTo("Asia/Seoul");
    assertThat(Stream.of("postgres.password", "keycloak.db.password", "keycloak.admin.password"))
        .map(server.getEnvironment()::getProperty)
        .containsOnly("");
  }

  @Test
  void noProjectMailGoesToAUserWhoIsDisabledDeletedOrMoved() {
    Provisioning provisioning = server.getBean(Provisioning.class);
    UUID owner = provisioning.addOrganisation("Test Owner", Organisation.Kind.OWNER).id();
    keycloak.addProgram(
        "door", "s", List.of("basic", "profile", "email", "keelmark"), YARD, "yard");
    Map<String, String> ids = new HashMap<>();
    for (String name : List.of("stays", "disabled", "deleted", "moved")) {
      ids.put(
          name,
          keycloak.addUser(name, PASSWORD, Map.of("organisation", List.of("Test Owner")), "owner"));
      JsonNode tokens =
          keycloak.tokens(
              "keelmark",
              "grant_type=password&client_id=door&client_secret=s&username=%s&password=%s"
                  .formatted(name, URLEncoder.encode(PASSWORD, UTF_8)));
      api(tokens.get("access_token").asText()).get("/account").expect(200);
    }
    Actor lead =
        provisioning
            .addAccount(
                new AccountDetails(
                    "lea", "Lea", "", localAdmin.organisation().id(), Set.of(Role.LEAD), Set.of()),
                null)
            .actor();
    server
        .getBean(Projects.class)
        .open(
            lead,
            new NewProject(
                "Mailed ship",
                server.getBean(Directory.class).organisations(Organisation.Kind.YARD).get(0).id(),
                owner,
                LocalDate.of(2022, 1, 1),
                "intlreg",
                new Selection(Map.of("ice-1a", Map.of()), Map.of(), false),
                Map.of(),
                List.of(HullDetails.numbered("1"))));
    keycloak.change(ids.get("disabled"), "enabled", false);
    keycloak.change(ids.get("moved"), "attributes", Map.of("organisation", List.of(YARD)));
    keycloak.delete(ids.get("deleted"));

    assertThat(
            server
                .getBean(KeycloakStanding.class)
                .upholds(server.getBean(Directory.class).account("stays").orElseThrow()))
        .as("the shipped realm lets Keelmark ask")
        .isTrue();

    // A realm made by release 0.1.0 does not let Keelmark ask.
    keycloak.allowServiceAccount(false);
    server.getBean(Outbox.class).deliver();
    assertThat(mail.getReceivedMessages()).isEmpty();
    assertThat(api("local-token").get("/admin/undelivered-mail").text())
        .contains("stays@test.invalid", "view-users");

    keycloak.allowServiceAccount(true);
    server.getBean(AdjustableClock.class).setOffset(Duration.ofMinutes(3));
    server.getBean(Outbox.class).deliver();
    assertThat(mail.getReceivedMessages())
        .extracting(each -> each.getHeader("To", ""))
        .containsExactly("stays@test.invalid");
    assertThat(api("local-token").get("/admin/undelivered-mail").expect(200)).isEmpty();
  }

  @Test
  void noRoleOrOrganisationGivesAPageThatSaysSoAndNoData() {
    keycloak.addUser("nowhere", PASSWORD, Map.of(), "lead");
    keycloak.addUser("misfit", PASSWORD, Map.of("organisation", List.of(YARD)), "lead");
    try (Visitor visitor = new Visitor(base + "/")) {
      signIn(visitor.go("projects"), "nowhere")
          .sees("belongs to no organisation")
          .shoot("no-access");
      visitor.go("admin").sees("belongs to no organisation");
      assertThat(
              visitor
                  .page()
                  .request()
                  .get(base + "/files/revisions/" + UUID.randomUUID() + "/file")
                  .status())
          .isEqualTo(401);

      signIn(visitor.click("Sign out"), "misfit").sees("has no role at Test Yard");

      visitor.click("Sign out").signIn("ada", PASSWORD).sees("Accounts and organisations");
      visitor.click("Sign out").sees("Single sign-on");
    }
  }

  @Test
  void aNamesakeGetsAnAccountOfTheirOwnAndCannotEditTheirClaims() {
    keycloak.addProgram(
        "console", "s", List.of("basic", "profile", "roles", "keelmark"), YARD, "yard");
    keycloak.addUser("ada", PASSWORD, Map.of("organisation", List.of(YARD)), "yard");
    JsonNode tokens =
        keycloak.tokens(
            "keelmark",
            "grant_type=password&scope=openid&client_id=console&client_secret=s&username=ada&password="
                + URLEncoder.encode(PASSWORD, UTF_8));
    String token = tokens.get("access_token").asText();

    JsonNode account = api(token).get("/account").expect(200);
    assertThat(account.get("username").asText()).isEqualTo("ada-2");
    assertThat(account.get("id").asText()).isNotEqualTo(localAdmin.id().toString());
    api(token).get("/admin/accounts").expect(403);
    api(tokens.get("id_token").asText()).get("/account").expect(401);

    Client.Answer edit =
        new Client(realm, token)
            .send(
                "POST",
                "/account",
                ("{\"attributes\": {\"organisation\": [\"" + SOCIETY + "\"]}}").getBytes(UTF_8),
                "Content-Type",
                "application/json",
                "Accept",
                "application/json");
    assertThat(edit.expect(400).toString()).contains("organisation", "read-only");
  }

  @Test
  void theApiTakesOnlyTokensOfTheRealmThatAreAddressedToIt() {
    keycloak.addProgram("plm", "s", SCOPES, YARD, "yard");
    keycloak.addProgram("elsewhere", "s", List.of("basic", "profile"), YARD, "yard");
    keycloak.addProgram("stranger", "s", SCOPES, "Unknown Yard", "yard");
    String token = programToken("plm");

    JsonNode account = api(token).get("/account").expect(200);
    assertThat(account.get("organisation").asText()).isEqualTo(YARD);
    api(programToken("elsewhere")).get("/account").expect(401);
    api(keycloak.adminToken()).get("/account").expect(401);
    api(token.substring(0, token.length() - 8) + "AAAAAAAA").get("/account").expect(401);
    assertThat(api(programToken("stranger")).get("/projects").expect(403).get("detail").asText())
        .contains("Unknown Yard");

    KeycloakSettings ours = server.getBean(KeycloakSettings.class);
    Keycloak otherIssuer =
        new Keycloak(
            new KeycloakSettings(
                realm + "2", ours.internalUrl(), ours.clientId(), "s", ours.audience()),
            server.getBean(Settings.class),
            server.getBean(KeycloakAccounts.class),
            Clock.systemUTC());
    assertThat(otherIssuer.bearerOf(token)).isEmpty();

    String path = "/admin/accounts/" + account.get("id").asText();
    api("local-token").post(path + "/password-link", "").expect(409);
    api("local-token").post(path + "/deactivation", "").expect(200);
    api(token).get("/projects").expect(403);
  }

  private static Visitor signIn(Visitor visitor, String username) {
    visitor.click("Continue with Keycloak");
    visitor.page().locator("#kc-form-login #username").fill(username);
    visitor.page().locator("#password").fill(PASSWORD);
    visitor.page().locator("#kc-login").click();
    return visitor;
  }

  private static String programToken(String clientId) {
    return keycloak
        .tokens("keelmark", "grant_type=client_credentials&client_secret=s&client_id=" + clientId)
        .get("access_token")
        .asText();
  }

  private static Client api(String token) {
    return new Client(base + "/api/v1", token);
  }
}
