package org.keelmark.ui.precheck;

import static java.util.Objects.requireNonNullElse;
import static org.keelmark.ui.precheck.Parts.box;
import static org.keelmark.ui.precheck.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Step;
import org.keelmark.rules.Verdict;

/** One finding. Its working is built only when someone opens it. */
final class FindingRow extends Div {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;
  private final NativeButton head = new NativeButton();
  private final Div working = box("finding-working");

  FindingRow(Finding finding, String book, Optional<Component> action, Runnable onToggle) {
    this.finding = finding;
    addClassNames("finding", "finding-" + finding.verdict().id());
    head.addClassName("finding-head");
    Span title = text("finding-title", finding.heading());
    if (!finding.clause().isEmpty()) {
      title.add(
          text(
              "finding-clause",
              requireNonNullElse(finding.rule(), book) + ", " + finding.clause()));
    }
    Finding.Other other = finding.other();
    if (other != null && !finding.clause().isEmpty()) {
      title.add(text("finding-other", other.statement()));
    }
    head.add(VerdictBadge.of(finding.verdict()), title, figures());
    head.addClickListener(click -> onToggle.run());
    Div foot = box("finding-foot");
    if (finding.advice() != null) {
      foot.add(text("finding-advice", "Would pass with " + finding.advice()));
    }
    if (finding.verdict().needsAttention()) {
      finding.notes().forEach(note -> foot.add(text("finding-note", note)));
    }
    finding.sources().forEach(source -> foot.add(new Anchor(source.path(), source.label())));
    action.ifPresent(foot::add);
    add(head, foot, working);
  }

  String key() {
    return finding.key();
  }

  void setOpen(boolean open) {
    head.getElement().setAttribute("aria-expanded", String.valueOf(open));
    if (open == hasClassName("open")) {
      return;
    }
    setClassName("open", open);
    working.removeAll();
    if (!open) {
      return;
    }
    finding.working().forEach(step -> working.add(line(step)));
    if (!finding.verdict().needsAttention()) {
      finding.notes().forEach(note -> working.add(text("finding-note", note)));
    }
    finding
        .readings()
        .forEach(each -> working.add(text("finding-reading", "Reading of the rule: " + each)));
    if (working.getComponentCount() == 0) {
      working.add(text("finding-note", "This check has no working."));
    }
  }

  private Span figures() {
    Span figures = text("finding-figures", "");
    figures.add(
        figure(finding.verdict() == Verdict.INFO ? "Value" : "Required", finding.requiredText()),
        figure("Offered", finding.offeredText()));
    Double utilisation = finding.utilisation();
    if (utilisation != null) {
      // Rounded away from 100 %, so that a narrow miss never reads as exactly met.
      double percent = utilisation * 100;
      long shown = finding.advice() != null ? (long) Math.ceil(percent) : Math.round(percent);
      Span bar = figure("Utilisation", shown + " %");
      bar.addClassName("finding-bar");
      bar.getStyle().set("--used", Math.min(100, shown) + "%");
      figures.add(bar);
    }
    return figures;
  }

  private static Span figure(String label, String value) {
    Span figure = text("finding-figure", value);
    if (!value.isEmpty()) {
      figure.getElement().setAttribute("data-label", label);
    }
    return figure;
  }

  private static Div line(Step step) {
    String label = step.clause() == null ? step.label() : step.label() + " [" + step.clause() + "]";
    return box(
        "finding-step",
        text("finding-step-label", label),
        text("finding-equation", step.equation()));
  }
}
