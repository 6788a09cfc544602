package org.keelmark.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.Cookie;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.project.Project;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

@Tag("browser")
class AccountBrowserTest {
  @Test
  void aUserMakesAndRevokesATokenAndChangesTheirPassword() {
    String name = People.withPassword();
    try (Visitor user = new Visitor(TestServer.url(""))) {
      user.go("account")
          .signIn(name, "not the password")
          .sees("the password is wrong")
          .shoot("login-wrong");
      user.signIn(name, People.PASSWORD).sees("You have no token");
      user.click("New token").fill("Name", "Our PLM").click("Make token").sees("shown only now");
      Client program =
          new Client(TestServer.url("api/v1"), user.page().locator("input[readonly]").inputValue());
      user.click("Done").sees("Valid").shoot("own-account");
      assertThat(program.get("/account").expect(200).get("username").asText()).isEqualTo(name);
      user.click("Revoke", "Our PLM").click("Revoke").sees("You have no token");
      program.get("/account").expect(401);

      user.click("Change password")
          .fill("Current password", People.PASSWORD)
          .fill("New password", "a new long password")
          .fill("New password again", "a new long password")
          .click("Change");
      user.sees("Try the demo").signIn(name, "a new long password").sees("You have no token");

      // A click in a session that has expired leads to the sign-in page, and then back.
      user.page()
          .context()
          .addCookies(List.of(new Cookie("JSESSIONID", "expired").setUrl(TestServer.url(""))));
      user.click("New token").sees("Try the demo");
      user.signIn(name, "a new long password").sees("You have no token");

      user.go("admin").sees("Only the admin may manage accounts.");
      user.click("Sign out").sees("Try the demo");
    }
  }

  @Test
  void theYardInvitesAGuestWhoseOpenPageClosesWithTheirAccess() {
    String name = People.withPassword();
    Project project = Fixtures.iceShip();
    try (Visitor yard = Visitor.as("Yard");
        Visitor guest = new Visitor(TestServer.url(""))) {
      yard.go(Links.project(project.id(), "guests"))
          .click("Invite a guest")
          .fill("User name", name)
          .click("Invite")
          .sees("Another Example Yard")
          .shoot("guests");
      guest.go(Links.project(project.id())).signIn(name, People.PASSWORD).sees(project.name());
      yard.click("End access").sees("There is no guest");
      guest.sees("not yours to see");
    }
  }

  @Test
  void thePolicyLetsOurPagesWorkAndStopsAnInlineScript() {
    Revision revision = Fixtures.submit(Fixtures.iceShip());
    try (Visitor lead = Visitor.as("Lead")) {
      lead.go(Links.revision(revision.id())).page().locator(".main[aria-busy=false]").waitFor();
      lead.go(Links.revision(revision.id(), "process"))
          .page()
          .locator(".djs-shape")
          .first()
          .waitFor();
      lead.go("swagger-ui.html").sees("/api/v1/projects");
      assertThat(lead.consoleErrors()).isEmpty();

      lead.go("projects").sees("Open a project");
      lead.page()
          .evaluate(
              "document.body.insertAdjacentHTML('beforeend', '<button id=probe onclick=\"window.ran = true\">'); probe.click()");
      assertThat(lead.page().evaluate("window.ran ?? false")).isEqualTo(false);
    }
    var headers = Client.of("yard").get("/projects").headers();
    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("frame-ancestors 'none'");
    assertThat(headers.firstValue("X-Content-Type-Options")).contains("nosniff");
  }
}
