package org.keelmark.submission.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Report;
import org.keelmark.rules.Table;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.DatasheetEditor;
import org.keelmark.ui.precheck.DrawnFindings;
import org.keelmark.ui.precheck.FindingsPanel;

/** One of a draft's datasheets: saved cell by cell, and checked again after anyone's edit. */
final class DraftSheet extends Div {
  private final UUID draftId;
  private final transient Calculator calculator;
  private final transient Drafts drafts;
  private final transient Prechecks prechecks;
  private final DatasheetEditor editor;
  private final FindingsPanel findings = new FindingsPanel();
  private final transient Runnable checked;
  private transient Optional<Report> report = Optional.empty();
  private String edition;
  private boolean checkDue;

  /** The sheet that a tool was last given. Its dialog may stay open while others edit. */
  private transient Worksheet lent = Worksheet.EMPTY;

  DraftSheet(
      RevisionSheet sheet, Drafts drafts, Prechecks prechecks, Runnable remove, Runnable checked) {
    this.checked = checked;
    this.draftId = sheet.revisionId();
    this.calculator = prechecks.calculator(Ui.actor(), draftId, sheet.calculator());
    this.drafts = drafts;
    this.prechecks = prechecks;
    edition = sheet.edition();
    editor = new DatasheetEditor(calculator);
    editor.open(sheet.worksheet(), this::store);
    editor.onChange(values -> checkSoon());
    findings.attachTo(editor);
    DraftImports.attach(editor, draftId, calculator.id());
    addClassName("km-form");
    add(
        Ui.div(
            "km-heading",
            new H2("Datasheet: " + calculator.declaration().title()),
            Ui.quiet("Remove the datasheet", remove)),
        editor);
    check();
  }

  DatasheetEditor editor() {
    return editor;
  }

  String calculator() {
    return calculator.id();
  }

  /** Whether a later rule has come to apply, or has ceased to, since it was opened. */
  boolean isUnderOtherRules() {
    Calculator bookAlone = Prechecks.calculator(calculator.id());
    return bookAlone.laterRule().isPresent()
        && prechecks.calculator(Ui.actor(), draftId, calculator.id()).equals(bookAlone)
            != calculator.equals(bookAlone);
  }

  List<Table> tables() {
    return calculator.declaration().tables();
  }

  /** Its findings on the drawing. An unfinished datasheet still has its rows found. */
  DrawnFindings drawn(DrawingReadings readings) {
    Map<String, Object> values = editor.getValues();
    return new DrawnFindings(
        calculator.id(),
        values,
        report.map(Report::findings).orElse(List.of()),
        readings.rows(Ui.actor(), draftId, calculator.id(), values));
  }

  /** Its pre-check in a line. */
  String summary() {
    return report
        .map(
            now ->
                ("Pre-check: "
                        + now.verdict().label()
                        + ". "
                        + DrawingCheck.remarkIn(now).orElse(""))
                    .strip())
        .orElse("Not pre-checked yet: the datasheet has problems to mend.");
  }

  FindingsPanel findings() {
    return findings;
  }

  void addTool(SheetTool tool, Project project) {
    tool.create(project, calculator, this::lend, this::takeBack).ifPresent(editor::addTool);
  }

  /** Shows the sheet as it is stored, and says whether that is news. */
  boolean show(RevisionSheet sheet) {
    if (sheet.edition().equals(edition)) {
      return false;
    }
    edition = sheet.edition();
    editor.follow(sheet.worksheet());
    check();
    return true;
  }

  private Worksheet store(Worksheet before, Worksheet after) {
    RevisionSheet stored = drafts.editSheet(Ui.actor(), draftId, calculator.id(), before, after);
    edition = stored.edition();
    return stored.worksheet();
  }

  private Map<String, Object> lend() {
    lent = editor.worksheet();
    return lent.values();
  }

  private void takeBack(Map<String, Object> values) {
    editor.load(
        lent.equals(Worksheet.EMPTY) ? editor.worksheet() : lent,
        values,
        "The datasheet was filled in.");
    lent = Worksheet.EMPTY;
  }

  /** The edits that a slow line delivers together are checked once. */
  private void checkSoon() {
    if (!checkDue) {
      checkDue = true;
      getElement()
          .getNode()
          .runWhenAttached(ui -> ui.beforeClientResponse(this, context -> checkNow()));
    }
  }

  private void checkNow() {
    checkDue = false;
    try {
      check();
    } catch (RuntimeException failure) {
      findings.showProblems(List.of(Problem.at("", Notices.explain(failure))));
    }
  }

  void check() {
    report = Optional.empty();
    try {
      Report now = prechecks.preview(Ui.actor(), draftId, calculator.id(), editor.getValues());
      editor.showProblems(List.of());
      findings.show(now);
      report = Optional.of(now);
    } catch (InvalidDatasheetException refusal) {
      editor.showProblems(refusal.problems());
      findings.showProblems(refusal.problems());
    }
    checked.run();
  }
}
