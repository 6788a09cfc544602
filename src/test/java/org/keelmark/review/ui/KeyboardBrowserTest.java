package org.keelmark.review.ui;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;
import org.keelmark.ui.Notices;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.StringUtils;

/**
 * A whole review with key presses alone. It has its own server, so that the inbox is the demo's.
 */
@Tag("browser")
class KeyboardBrowserTest {
  private static final String ROW = "tr:has-text('310-430 rev. B')";
  private static final int MOST_STOPS = 40;

  @Test
  void reviewGoesFromInboxToLetterAndTheServerStopsQuietlyUnderOpenPages() {
    ListAppender<ILoggingEvent> failures = new ListAppender<>();
    Logger log = (Logger) LoggerFactory.getLogger(Notices.class);
    try (ConfigurableApplicationContext server =
        TestServer.start(TestServer.temporaryDirectory(), true, Map.of())) {
      failures.start();
      log.addAppender(failures);
      try (Visitor surveyor = signedIn(server, "surveyor");
          Visitor lead = signedIn(server, "lead")) {
        review(surveyor);
        verify(lead);
        surveyor.sees("Approved with comments");
        assertThat(surveyor.consoleErrors()).isEmpty();
        assertThat(lead.consoleErrors()).isEmpty();
      }
    } finally {
      log.detachAppender(failures);
    }
    assertThat(failures.list).isEmpty();
  }

  private static void review(Visitor surveyor) {
    tabTo(surveyor, ROW + " vaadin-button:text-is('Take')", "Enter");
    // The table is drawn afresh, and the keyboard keeps its row.
    hasFocus(surveyor, ROW + ":has-text('Release')");
    press(surveyor, "Tab", "Enter");
    surveyor.sees("Decide");
    hasFocus(surveyor, "main");

    tabTo(surveyor, "vaadin-tab[selected]", "ArrowRight", "Enter");
    tabTo(surveyor, button("Add a comment"), "Enter");
    hasFocus(surveyor, "keelmark-unsent textarea");
    surveyor.page().keyboard().type("State the grade of the staple.");
    press(surveyor, "Control+Enter");
    hasFocus(surveyor, button("Add a comment"));

    reach(surveyor, "Shift+Tab", button("Decide"));
    press(surveyor, "Enter");
    chooseTheFirstAndConfirm(surveyor, "Approve");
    surveyor.sees("A second person must verify it.");
  }

  private static void verify(Visitor lead) {
    PlaywrightAssertions.assertThat(lead.page().locator(ROW)).containsText("Verification");
    tabTo(lead, ROW + " a", "Enter");
    tabTo(lead, button("Verify"), "Enter");
    lead.sees("C4: State the grade of the staple.");
    chooseTheFirstAndConfirm(lead, "Agree and issue");
    lead.sees("Approved with comments").sees("Letter P-");
  }

  private static void chooseTheFirstAndConfirm(Visitor visitor, String choice) {
    hasFocus(visitor, "vaadin-radio-button:has-text('" + choice + "') input");
    press(visitor, "Space", "Control+Enter");
  }

  private static Visitor signedIn(ConfigurableApplicationContext server, String username) {
    Visitor visitor = new Visitor(TestServer.url(server, "")).go("login");
    hasFocus(visitor, "input[name=username]");
    reach(visitor, "Shift+Tab", button(StringUtils.capitalize(username)));
    visitor.page().keyboard().press("Enter");
    return visitor.sees("Held by").settle();
  }

  private static String button(String label) {
    return "vaadin-button:text-is('" + label + "')";
  }

  private static void tabTo(Visitor visitor, String selector, String... keys) {
    reach(visitor, "Tab", selector);
    press(visitor, keys);
  }

  private static void reach(Visitor visitor, String key, String selector) {
    Page page = visitor.page();
    Locator target = page.locator(selector);
    target.waitFor();
    Locator focused = target.and(page.locator(":focus"));
    for (int stops = 0; stops < MOST_STOPS && focused.count() == 0; stops++) {
      page.keyboard().press(key);
    }
    hasFocus(visitor, selector);
  }

  private static void press(Visitor visitor, String... keys) {
    for (String key : keys) {
      visitor.page().keyboard().press(key);
      visitor.settle();
    }
  }

  private static void hasFocus(Visitor visitor, String selector) {
    PlaywrightAssertions.assertThat(visitor.page().locator(selector)).isFocused();
  }
}
