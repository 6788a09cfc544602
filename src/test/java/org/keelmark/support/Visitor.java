package org.keelmark.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One person in a real browser, who finds things by their visible labels. */
public final class Visitor implements AutoCloseable {
  private final BrowserContext context;
  private final Page page;
  private final String base;
  private final List<String> consoleErrors = new ArrayList<>();

  /** Someone who has not signed in to the server at {@code base}, which ends in a slash. */
  public Visitor(String base) {
    this(base, new Browser.NewContextOptions().setViewportSize(1366, 768));
  }

  /** The same with another screen or time zone. */
  public Visitor(String base, Browser.NewContextOptions device) {
    this.base = base;
    context = Chromium.browser().newContext(device);
    context.setDefaultTimeout(Integer.getInteger("patience", 60_000));
    PlaywrightAssertions.setDefaultAssertionTimeout(Integer.getInteger("patience", 60_000));
    page = context.newPage();
    page.onPageError(consoleErrors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            consoleErrors.add(message.text() + " " + message.location());
          }
        });
  }

  /** Signs in to the {@link TestServer} by the demo's button: "Yard", "Surveyor", "Lead", …. */
  public static Visitor as(String role) {
    return new Visitor(TestServer.url("")).go("login").enterAs(role);
  }

  /** Presses the demo's button on the sign-in page. */
  public Visitor enterAs(String role) {
    click(role);
    page.locator(".km-user")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    return this;
  }

  /** Fills in and sends the sign-in form. */
  public Visitor signIn(String username, String password) {
    return fill("User name", username).fill("Password", password).click("Sign in");
  }

  public Page page() {
    return page;
  }

  public Visitor go(String path) {
    page.navigate(base + path);
    return this;
  }

  /** Clicks the button, in the open dialog if there is one. */
  public Visitor click(String button) {
    return click(
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
            .last());
  }

  /** Clicks a button of the table row or card that holds the text. */
  public Visitor click(String button, String nearText) {
    return click(
        page.locator("tr, .km-card")
            .filter(new Locator.FilterOptions().setHasText(nearText))
            .getByRole(
                AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(button).setExact(true))
            .first());
  }

  private Visitor click(Locator target) {
    target.click();
    return settle();
  }

  public Visitor follow(String link) {
    return click(page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).first());
  }

  public Visitor tab(String title) {
    return click(
        page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(title).setExact(true)));
  }

  /** Ticks a radio button or toggles a check box. */
  public Visitor tick(String label) {
    return click(
        page.locator("vaadin-radio-button label, vaadin-checkbox label")
            .getByText(label, new Locator.GetByTextOptions().setExact(true))
            .last());
  }

  public Visitor fill(String label, String text) {
    Locator field = field(label).and(page.locator("input, textarea")).last();
    field.fill(text);
    field.press(field.getAttribute("aria-haspopup") == null ? "Tab" : "Enter");
    return settle();
  }

  /** Picks an option of a select or a combo box. */
  public Visitor choose(String label, String option) {
    page.locator("vaadin-select, vaadin-combo-box, vaadin-multi-select-combo-box")
        .filter(new Locator.FilterOptions().setHas(page.locator("label:text-is('" + label + "')")))
        .last()
        .click();
    page.getByRole(AriaRole.OPTION)
        .getByText(option, new Locator.GetByTextOptions().setExact(true))
        .first()
        .click();
    if (page.locator("vaadin-multi-select-combo-box[opened]").count() > 0) {
      page.keyboard().press("Escape");
    }
    return settle();
  }

  /** Gives a file to the upload whose button says {@code button}. */
  public Visitor upload(String button, String name, byte[] content) {
    page.locator("vaadin-upload")
        .filter(new Locator.FilterOptions().setHasText(button))
        .last()
        .locator("input[type=file]")
        .setInputFiles(new FilePayload(name, "application/octet-stream", content));
    return this;
  }

  /** Waits until the text is visible. */
  public Visitor sees(String text) {
    try {
      PlaywrightAssertions.assertThat(
              page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first())
          .isVisible();
    } catch (AssertionError missing) {
      shoot("failed");
      throw missing;
    }
    return this;
  }

  /** Waits until the server has answered all that the page has asked. */
  public Visitor settle() {
    page.waitForFunction(
        "() => Object.values(window.Vaadin?.Flow?.clients ?? {}).every(client => !client.isActive?.())");
    return this;
  }

  /** Saves a screenshot in {@code target/screens}. */
  public Visitor shoot(String name) {
    settle();
    page.screenshot(
        new Page.ScreenshotOptions()
            .setPath(Path.of("target/screens", name + ".png"))
            .setAnimations(ScreenshotAnimations.DISABLED));
    return this;
  }

  public List<String> consoleErrors() {
    return consoleErrors;
  }

  @Override
  public void close() {
    context.close();
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }
}
