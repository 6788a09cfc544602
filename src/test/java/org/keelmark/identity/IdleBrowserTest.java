package org.keelmark.identity;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import java.time.Duration;
import java.util.Map;
import org.apache.catalina.Context;
import org.apache.catalina.Session;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.context.ConfigurableApplicationContext;

/** A tab that is left open, whose heartbeat comes every ten seconds. */
@Tag("browser")
class IdleBrowserTest {
  @Test
  void goesIdleAndKeepsWhatWasTyped() {
    try (ConfigurableApplicationContext server =
            TestServer.start(
                TestServer.temporaryDirectory(), true, Map.of("vaadin.heartbeatInterval", 10));
        Visitor lead = new Visitor(TestServer.url(server, ""))) {
      lead.go("login").enterAs("Lead").go("letterhead").sees("Standing words");
      lead.page().waitForFunction("() => import('/bundle/idle.js').then(() => true)");
      lead.page().getByLabel("Standing words").clear();
      lead.page().getByLabel("Standing words").pressSequentially("Not saved");

      // Typing alone reaches the server, once a minute.
      passInBrowser(lead, Duration.ofMinutes(2));
      lead.page()
          .waitForRequest(
              (Request request) -> String.valueOf(request.postData()).contains("km-active"),
              () -> lead.page().keyboard().type(" yet"));

      Page second = lead.page().context().newPage();
      second.navigate(TestServer.url(server, "calculators/intlreg-baltic-hull"));
      second.getByText("Load example").click();
      assertThat(second.locator(".km-shape").first()).isVisible();
      second.close();

      leaveIdle(server, lead);
      lead.enterAs("Lead").sees("Standing words");
      assertThat(lead.page().getByLabel("Standing words")).hasValue("Not saved yet");
      lead.go("calculators/intlreg-baltic-hull")
          .sees("Fill in the datasheet")
          .shoot("calculator-restore");
      lead.click("Restore my last datasheet").sees("PDF report");
    }
  }

  private static void leaveIdle(ConfigurableApplicationContext server, Visitor visitor) {
    passInBrowser(visitor, Duration.ofMinutes(31));
    TomcatWebServer tomcat =
        (TomcatWebServer) ((WebServerApplicationContext) server).getWebServer();
    Context application = (Context) tomcat.getTomcat().getHost().findChildren()[0];
    for (Session session : application.getManager().findSessions()) {
      session.setMaxInactiveInterval(15);
    }
    visitor.sees("Try the demo");
  }

  private static void passInBrowser(Visitor visitor, Duration time) {
    visitor
        .page()
        .evaluate(
            "ms => { const now = Date.now; Date.now = () => now() + ms; }", (int) time.toMillis());
  }
}
