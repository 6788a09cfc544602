package org.keelmark.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.keelmark.identity.Account;
import org.keelmark.support.Client;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

/** An installation's first hour, from an empty directory. */
@Tag("browser")
@Tag("system")
@ExtendWith(OutputCaptureExtension.class)
class FirstStartTest {
  @Test
  void theOperatorSetsUpInvitesAndRecovers(CapturedOutput log) {
    Path data = TestServer.temporaryDirectory();
    String database;
    try (ConfigurableApplicationContext server = TestServer.start(data, false, Map.of());
        Visitor operator = new Visitor(TestServer.url(server, ""))) {
      database = server.getEnvironment().getRequiredProperty("spring.datasource.url");
      new Client(TestServer.url(server, "api/v1"), "demo-admin").get("/account").expect(401);
      String key = printed(log, "set-up key (\\S+)");
      setUp(operator, key);
      assertThatThrownBy(
              () ->
                  server
                      .getBean(Setup.class)
                      .complete(
                          key, new Setup.Founding("Other", "Eve", "eve", ""), People.PASSWORD))
          .hasMessageContaining("set up already");

      signIn(operator.go("setup"), "ada").sees("Accounts and organisations");
      operator
          .tab("Organisations")
          .click("Add an organisation")
          .fill("Name", "Test <b>Yard</b>")
          .click("Add")
          .sees("Test <b>Yard</b>")
          .shoot("admin-organisations");
      operator
          .tab("Accounts")
          .click("Invite someone")
          .choose("Organisation", "Test Register")
          .fill("User name", "bo")
          .fill("Name", "Bo Test")
          .tick("Surveyor")
          .tick("Hull")
          .tick("Admin")
          .shoot("admin-invite")
          .click("Invite")
          .sees("Pass this link on")
          .shoot("admin-link");
      String link =
          "password/" + People.secret(operator.page().locator("input[readonly]").inputValue());
      operator.click("Done").sees("Surveyor (hull), Admin").shoot("admin-accounts");
      operator
          .click("Deactivate", "Ada Test")
          .click("Deactivate")
          .sees("is the last admin")
          .click("Cancel");
      operator
          .click("Change", "Ada Test")
          .tick("Admin")
          .click("Save")
          .sees("is the last admin")
          .click("Cancel");

      try (Visitor bo = new Visitor(TestServer.url(server, ""))) {
        choosePassword(bo.go(link).sees("Bo Test").shoot("password-link"))
            .click("Set password")
            .sees("Your password is set");
        bo.go(link).sees("This link no longer works").follow("Sign in");
        signIn(bo, "bo")
            .follow("Accounts")
            .click("Deactivate", "Ada Test")
            .click("Deactivate")
            .sees("Deactivated");
        bo.tab("History").sees("Deactivated ada").shoot("admin-history");
        assertThat(bo.consoleErrors()).isEmpty();
      }
      operator.go("admin").sees("Password");
      assertThat(operator.page().url()).endsWith("/login");
    }

    try (ConfigurableApplicationContext server =
        TestServer.start(
            data, false, Map.of("keelmark.recover", "ada", "spring.datasource.url", database))) {
      assertThat(server.getBean(PasswordLinks.class).holder(printed(log, "/password/(\\S+)")))
          .map(Account::username)
          .contains("ada");
    }
    assertThat(log.getAll())
        .containsOnlyOnce("set-up key")
        .doesNotContain(People.PASSWORD)
        .doesNotContain("generated security password");
  }

  private static void setUp(Visitor operator, String key) {
    operator
        .go("")
        .sees("Set up this installation")
        .fill("Set-up key", "a guess")
        .fill("Society's name", "Test Register")
        .fill("Your name", "Ada Test")
        .fill("User name", "ada");
    choosePassword(operator).shoot("setup").click("Set up").sees("The set-up key is wrong");
    operator.fill("Set-up key", key).click("Set up").sees("Keelmark is set up");
  }

  private static Visitor choosePassword(Visitor visitor) {
    return visitor
        .fill("New password", People.PASSWORD)
        .fill("New password again", People.PASSWORD);
  }

  private static Visitor signIn(Visitor visitor, String username) {
    return visitor.signIn(username, People.PASSWORD).sees("My account");
  }

  private static String printed(CapturedOutput log, String pattern) {
    return Pattern.compile(pattern)
        .matcher(log.getAll())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
