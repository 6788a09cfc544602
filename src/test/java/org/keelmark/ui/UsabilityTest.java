package org.keelmark.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Links;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Spreadsheet;
import org.keelmark.support.TestServer;
import org.keelmark.support.Visitor;

/**
 * The main pages of each role: accessible, within the screen, quiet in the console, and in local
 * time.
 */
@Tag("browser")
class UsabilityTest {
  private static final Path AXE = Path.of("frontend/node_modules/axe-core/axe.min.js");
  private static final ZoneId ZONE = ZoneId.of("Asia/Kathmandu");
  private static final String VIOLATIONS =
      """
      async () => (await axe.run({resultTypes: ['violations']})).violations
          .filter(each => ['serious', 'critical'].includes(each.impact))
          .map(each => `${each.id}: ${each.nodes[0].html.slice(0, 200)}`)
      """;
  private static final String OVERFLOWS =
      """
      () => [...document.querySelectorAll('html, main, .km-bar, .km-tab-content')]
          .filter(each => each.scrollWidth > each.clientWidth + 1)
          .map(each => `${each.localName} ${each.className} overflows sideways`)
      """;

  private static Revision revision;

  private final List<String> faults = new ArrayList<>();

  @BeforeAll
  static void submit() {
    String hull = "intlreg-baltic-hull";
    revision =
        Fixtures.submit(
            Fixtures.iceShip(),
            "U-210",
            "A",
            Map.of(hull, Json.object(Calculators.example(hull))),
            "shell-expansion");
  }

  @AfterEach
  void noPageHasAFault() {
    assertThat(faults).isEmpty();
  }

  @Test
  void yardMendsARowFromItsFinding() throws IOException {
    Revision draft = TestServer.bean(Drafts.class).revise(Fixtures.as("yard"), revision.id());
    try (Visitor yard = arriving(1366, 768)) {
      inspect(yard, "Try the demo");
      inspect(yard.enterAs("Yard"), "Drafts not yet sent");
      inspect(yard.go(Links.project(revision.projectId())), "Only what is outstanding");
      inspect(yard.tab("Drawings").tab("Send files"), "Open the draft");
      inspectTabs(yard);
      inspect(yard.follow("Calculators"), "Check a design");
      inspect(yard.go("search?q=U-210"), "No comment holds");
      inspect(yard.go("notifications"), "By mail");
      inspect(yard.go("propose-change/" + revision.projectId()), "Show the impact");
      yard.go(Links.draft(draft.id())).sees("Shell plates");
      Spreadsheet plates = new Spreadsheet(yard.page(), "plates");
      Locator thickness = plates.cell("Thickness", 10);
      plates.type("Thickness", 10, "5\n");
      yard.sees("Would pass with").click("Go to its row");
      PlaywrightAssertions.assertThat(thickness).isInViewport();
      inspect(yard, "Would pass with");
    }
  }

  @Test
  void surveyorSeesLocalTime() throws IOException {
    String submitted =
        DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH)
            .format(revision.submittedAt().orElseThrow().atZone(ZONE));
    try (Visitor surveyor = arriving(1366, 768).enterAs("Surveyor")) {
      inspect(surveyor, "Held by");
      inspect(surveyor.go(Links.revision(revision.id(), "pre-check")), "Decide");
      inspectTabs(surveyor);
      inspect(surveyor.tab("Timeline"), submitted);
      inspect(surveyor.click("Decide"), "Record the decision");
      inspect(surveyor.go("standard-texts"), "Add a text");
    }
  }

  @Test
  void leadAtADesk() throws IOException {
    try (Visitor lead = arriving(1366, 768).enterAs("Lead")) {
      inspect(lead.follow("Workload"), "Open tasks");
      inspect(lead.follow("Fleet"), "requirements met");
      inspect(lead.go("change-notations/" + revision.projectId()), "Preview the change");
      inspect(lead.follow("Projects"), "Contract");
      inspect(lead.click("Open a project"), "Hull numbers");
    }
  }

  @Test
  void ownerOnAPhone() throws IOException {
    try (Visitor owner = arriving(360, 740)) {
      inspect(owner.go("password/used"), "This link no longer works");
      inspect(owner.go("login"), "Try the demo");
      inspect(owner.enterAs("Owner"), "requirements met");
      inspect(owner.go(Links.project(revision.projectId())), "Notations requested");
      inspect(owner.follow("Hull "), "Class notation");
      inspectTabs(owner);
    }
  }

  @Test
  void siteSurveyorOnAPhone() throws IOException {
    try (Visitor site = arriving(360, 740).enterAs("Site surveyor")) {
      inspect(site, "survey item");
      inspect(site.go(Links.revision(revision.id(), "comments")), "Add an internal note");
    }
  }

  @Test
  void adminAtADesk() throws IOException {
    try (Visitor admin = arriving(1366, 768).enterAs("Admin")) {
      inspect(admin, "Invite someone");
      inspect(admin.follow("My account"), "API tokens");
    }
  }

  private static Visitor arriving(int width, int height) {
    var device =
        new Browser.NewContextOptions().setViewportSize(width, height).setTimezoneId(ZONE.getId());
    return new Visitor(TestServer.url(""), device).go("login");
  }

  private void inspectTabs(Visitor visitor) throws IOException {
    List<String> groups =
        visitor.page().locator(".km-grouped-tabs > vaadin-tabs vaadin-tab").allInnerTexts();
    for (String group : groups) {
      inspect(visitor.tab(group), group);
      inspectShownTabs(visitor);
    }
    if (groups.isEmpty()) {
      inspectShownTabs(visitor);
    }
  }

  private void inspectShownTabs(Visitor visitor) throws IOException {
    for (String title : visitor.page().locator(".km-tabs vaadin-tab:visible").allInnerTexts()) {
      inspect(visitor.tab(title), title);
    }
  }

  /** Notes the page's faults, once it shows the text. */
  private void inspect(Visitor visitor, String text) throws IOException {
    Page page = visitor.sees(text).settle().page();
    // Colours are not final while a dialog fades in.
    page.waitForFunction("() => !document.querySelector('[opening], [closing]')");
    if (Boolean.FALSE.equals(page.evaluate("'axe' in window"))) {
      page.evaluate(Files.readString(AXE));
    }
    Stream.of(page.evaluate(VIOLATIONS), page.evaluate(OVERFLOWS), visitor.consoleErrors())
        .flatMap(found -> ((List<?>) found).stream())
        .forEach(fault -> faults.add(page.url() + " (" + text + "): " + fault));
  }
}
