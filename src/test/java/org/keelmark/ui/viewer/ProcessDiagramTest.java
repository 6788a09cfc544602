package org.keelmark.ui.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ProcessDiagramTest {
  private static final String XML =
      Bpmn.convertToString(
          Bpmn.createExecutableProcess("review")
              .startEvent("start")
              .serviceTask("check")
              .name("Pre-check")
              .userTask("review-task")
              .name("Review")
              .serviceTask("issue")
              .name("Issue the letter")
              .endEvent("end")
              .done());

  @AutoClose private final ComponentSite site = new ComponentSite();

  ProcessDiagramTest() throws IOException {}

  @Test
  void showsWhereTheProcessStandsAndFitsItsBox() {
    Page page =
        site.open(
            "process-diagram",
            Map.of(
                "xml",
                XML,
                "done",
                List.of("check", "review-task", "unknown"),
                "active",
                List.of("review-task")));
    assertThat(page.getByRole(AriaRole.STATUS)).hasText("Under way: Review. Done: Pre-check.");

    page.evaluate("Object.assign(subject, { active: ['issue'], failed: ['issue'] }) && 0");
    assertThat(page.getByRole(AriaRole.STATUS))
        .hasText("Failed: Issue the letter. Done: Pre-check, Review.");
    assertThat(page.locator(".djs-shape.failed")).hasAttribute("data-element-id", "issue");
    assertThat(page.locator(".djs-shape.active")).hasCount(0);
    assertThat(page.locator(".paper .badge")).hasCount(3);

    page.evaluate("subject.hidden = true");
    page.setViewportSize(360, 400);
    page.evaluate("subject.hidden = false");
    assertThat(page.locator("[data-element-id=start]")).isInViewport();
    assertThat(page.locator("[data-element-id=end]")).isInViewport();
    assertThat(page.locator(".bjs-powered-by")).isInViewport();
  }

  @Test
  void unreadableBpmnIsExplained() {
    Page page = site.open("process-diagram", Map.of("xml", "<nonsense"));
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("cannot be shown");
  }
}
