package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.DatasheetEditor;
import org.keelmark.ui.precheck.FindingsPanel;

/** A draft's datasheets, each checked again as it is edited. */
final class DraftSheets extends Div {
  private final transient Project project;
  private final UUID draftId;
  private final transient Drafts drafts;
  private final transient Revisions revisions;
  private final transient Prechecks prechecks;
  private final transient List<SheetTool> tools;
  private final Div offers = Ui.row();
  private final Div editors = Ui.div("km-form");
  private final Div findings = Ui.div("km-form");
  private final Set<String> present = new HashSet<>();
  private final Set<String> failing = new HashSet<>();
  private final transient List<Runnable> rechecks = new ArrayList<>();
  private List<String> offered = List.of();

  DraftSheets(
      Project project,
      Revision draft,
      Drafts drafts,
      Revisions revisions,
      Prechecks prechecks,
      List<SheetTool> tools) {
    this.project = project;
    this.draftId = draft.id();
    this.drafts = drafts;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.tools = tools;
    add(editors, offers);
    showSheets();
  }

  /** The pre-checks, for the other half of the page. */
  Component findings() {
    return findings;
  }

  boolean fails() {
    return !failing.isEmpty();
  }

  /**
   * Offers the datasheets that these requirements can be pre-checked with, and asks for their
   * parts.
   */
  void offer(Set<RegisterEntry> requirements) {
    offered =
        requirements.stream()
            .flatMap(entry -> entry.calculators().stream())
            .distinct()
            .sorted()
            .toList();
    showOffers();
    rechecks.forEach(Runnable::run);
  }

  private void showOffers() {
    offers.removeAll();
    offered.stream()
        .filter(id -> !present.contains(id))
        .forEach(
            id ->
                offers.add(
                    Ui.button(
                        "Add the datasheet: " + Calculators.get(id).declaration().title(),
                        () -> {
                          drafts.addSheet(Ui.actor(), draftId, id);
                          showSheets();
                        })));
  }

  private void showSheets() {
    editors.removeAll();
    findings.removeAll();
    present.clear();
    rechecks.clear();
    failing.clear();
    findings.add(new H2("Pre-check"));
    revisions.sheets(Ui.actor(), draftId).forEach(this::show);
    if (present.isEmpty()) {
      findings.add(
          Ui.empty(
              "This draft has no datasheet, so nothing is pre-checked. Where a requirement has one, add it at the left."));
    }
    showOffers();
  }

  private void show(RevisionSheet sheet) {
    Calculator calculator = Calculators.get(sheet.calculator());
    DatasheetEditor editor = new DatasheetEditor(calculator);
    FindingsPanel panel = new FindingsPanel();
    panel.attachTo(editor);
    Consumer<Map<String, Object>> changed =
        values -> {
          drafts.saveSheet(Ui.actor(), draftId, calculator.id(), values);
          check(calculator.id(), values, editor, panel);
        };
    Consumer<Map<String, Object>> replace = editor::setValues;
    editor.setValues(sheet.input());
    editor.onChange(changed);
    tools.forEach(
        tool ->
            tool.create(project, calculator, editor::getValues, replace.andThen(changed))
                .ifPresent(editor::addTool));
    present.add(calculator.id());
    editors.add(
        Ui.div(
            "km-heading",
            new H2("Datasheet: " + calculator.declaration().title()),
            Ui.quiet("Remove the datasheet", () -> remove(calculator))),
        editor);
    findings.add(panel);
    rechecks.add(() -> check(calculator.id(), editor.getValues(), editor, panel));
    check(calculator.id(), sheet.input(), editor, panel);
  }

  private void remove(Calculator calculator) {
    new FormDialog(
            "Remove the datasheet?",
            Ui.prose(
                "Its figures are lost, and the surveyor will see that they were not pre-checked."))
        .open(
            "Remove it",
            () -> {
              drafts.removeSheet(Ui.actor(), draftId, calculator.id());
              showSheets();
            });
  }

  private void check(
      String calculator, Map<String, Object> values, DatasheetEditor editor, FindingsPanel panel) {
    failing.remove(calculator);
    try {
      Report report = prechecks.preview(Ui.actor(), draftId, calculator, values);
      if (report.verdict() == Verdict.FAIL) {
        failing.add(calculator);
      }
      editor.showProblems(List.of());
      panel.show(report);
    } catch (InvalidDatasheetException refusal) {
      editor.showProblems(refusal.problems());
      panel.showProblems(refusal.problems());
    }
  }
}
