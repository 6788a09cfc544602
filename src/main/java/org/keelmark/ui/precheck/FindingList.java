package org.keelmark.ui.precheck;

import static org.keelmark.ui.precheck.Parts.box;
import static org.keelmark.ui.precheck.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Names;
import org.keelmark.rules.Verdict;

/** Findings, the gravest first, with a filter. Only one page of them exists as components. */
final class FindingList extends Div {
  private static final long serialVersionUID = 1L;
  private static final int PAGE = 30;

  private final TextField search = new TextField();
  private final Select<Verdict> verdict = new Select<>();
  private final Checkbox differing = new Checkbox();
  private final Div rows = box("finding-rows");
  private final transient Reused<Finding, FindingRow> reused = new Reused<>(rows);
  private final Div pager = box("finding-pager");
  private final Map<String, FindingRow> shown = new HashMap<>();
  private final Set<String> opened = new HashSet<>();
  private transient Function<Finding, Optional<Component>> action = finding -> Optional.empty();
  private transient Consumer<Finding> picked = finding -> {};
  private List<Finding> findings = List.of();
  private String book = "";
  private String selected = "";
  private int page;

  FindingList() {
    search.setPlaceholder("Filter by item, check or clause");
    search.setAriaLabel("Filter findings");
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addThemeName("small");
    search.addValueChangeListener(change -> turnTo(0));
    verdict.setItems(Verdict.values());
    verdict.setEmptySelectionAllowed(true);
    verdict.setEmptySelectionCaption("All verdicts");
    verdict.setItemLabelGenerator(each -> each == null ? "All verdicts" : each.label());
    verdict.setAriaLabel("Verdict");
    verdict.addThemeName("small");
    verdict.addValueChangeListener(change -> turnTo(0));
    differing.addValueChangeListener(change -> turnTo(0));
    add(box("finding-filter", search, verdict, differing), rows, pager);
  }

  void show(List<Finding> all, String bookAndEdition) {
    long failedBefore = failures();
    findings = all.stream().sorted(Finding.GRAVEST_FIRST).toList();
    book = bookAndEdition;
    differing.setVisible(findings.stream().anyMatch(each -> each.rule() != null));
    differing.setLabel(
        "Only where the rules differ (%d)"
            .formatted(findings.stream().filter(each -> each.other() != null).count()));
    turnTo(failures() > failedBefore ? 0 : page);
  }

  void setAction(Function<Finding, Optional<Component>> perFinding) {
    action = perFinding;
    reused.forget();
    turnTo(page);
  }

  void onPick(Consumer<Finding> listener) {
    picked = listener;
  }

  void select(String key) {
    if (position(findings, key) < 0) {
      return;
    }
    if (position(matching(), key) < 0) {
      search.clear();
      verdict.clear();
      differing.clear();
    }
    selected = key;
    opened.add(key);
    turnTo(position(matching(), key) / PAGE);
    Objects.requireNonNull(shown.get(key))
        .getElement()
        .executeJs("setTimeout(() => this.scrollIntoView({block: 'nearest', behavior: 'smooth'}))");
  }

  private long failures() {
    return findings.stream().filter(each -> each.verdict() == Verdict.FAIL).count();
  }

  private static int position(List<Finding> among, String key) {
    return among.stream().map(Finding::key).toList().indexOf(key);
  }

  private List<Finding> matching() {
    String wanted = Names.fold(search.getValue());
    return findings.stream()
        .filter(each -> !differing.isVisible() || !differing.getValue() || each.other() != null)
        .filter(each -> verdict.isEmpty() || each.verdict() == verdict.getValue())
        .filter(
            each ->
                wanted.isEmpty()
                    || Names.fold(each.heading() + "|" + each.citedClause()).contains(wanted))
        .toList();
  }

  private void turnTo(int wanted) {
    List<Finding> matching = matching();
    page = Math.max(0, Math.min(wanted, (matching.size() - 1) / PAGE));
    int from = page * PAGE;
    int to = Math.min(from + PAGE, matching.size());
    shown.clear();
    reused.show(matching.subList(from, to), this::row).forEach(this::mark);
    if (matching.isEmpty()) {
      rows.add(
          text(
              "precheck-empty",
              findings.isEmpty()
                  ? "No check applies to these values."
                  : "No finding matches. Clear the filter to see them all."));
    }
    Button previous = Parts.tool("Previous", VaadinIcon.ANGLE_LEFT, () -> leaf(-1));
    Button next = Parts.tool("Next", VaadinIcon.ANGLE_RIGHT, () -> leaf(1));
    previous.setEnabled(from > 0);
    next.setEnabled(to < matching.size());
    next.setIconAfterText(true);
    pager.removeAll();
    pager.add(
        previous,
        new Span((from + 1) + "–" + to + " of " + Parts.count(matching.size(), "finding")),
        next);
    pager.setVisible(matching.size() > PAGE);
  }

  private void leaf(int pages) {
    turnTo(page + pages);
    scrollIntoView();
  }

  private FindingRow row(Finding finding) {
    return new FindingRow(finding, book, action.apply(finding), () -> toggle(finding));
  }

  private void mark(FindingRow row) {
    row.setOpen(opened.contains(row.key()));
    row.setClassName("selected", row.key().equals(selected));
    shown.put(row.key(), row);
  }

  private void toggle(Finding finding) {
    String key = finding.key();
    boolean open = !opened.remove(key) && opened.add(key);
    Objects.requireNonNull(shown.get(key)).setOpen(open);
    if (open) {
      picked.accept(finding);
    }
  }
}
