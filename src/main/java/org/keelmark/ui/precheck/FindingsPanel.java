package org.keelmark.ui.precheck;

import static org.keelmark.ui.precheck.Parts.box;
import static org.keelmark.ui.precheck.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Report;

/** A pre-check: its verdict, pictures and findings, or the reasons why it could not be made. */
public final class FindingsPanel extends Div {
  private static final long serialVersionUID = 1L;

  private final Div summary = box("findings-summary");
  private final Div top = box("findings-top");
  private final QuestionList questions = new QuestionList();
  private final FindingList list = new FindingList();
  private final PictureGallery pictures = new PictureGallery(this::select);
  private final Div bottom = box("findings-bottom");
  private @Nullable DatasheetEditor form;

  public FindingsPanel() {
    addClassName("findings-panel");
    add(summary, top, questions, pictures, list, bottom);
    reset(false);
    top.add(
        text(
            "precheck-empty",
            "Fill in the datasheet, or load a file or the example, to see the findings."));
  }

  /** Shows a report. The filter and the opened findings stay, so that a re-check is not a jolt. */
  public void show(Report report) {
    reset(true);
    summary.add(VerdictBadge.of(report.verdict()), text("findings-counts", report.summary()));
    if (!report.covers().isEmpty()) {
      top.add(text("findings-covers", "Covers: " + String.join("; ", report.covers())));
    }
    Optional<String> confirmed = DrawingCheck.remarkIn(report);
    confirmed.ifPresent(remark -> top.add(text("findings-covers", remark)));
    Optional<String> later = Optional.ofNullable(report.later()).map(Report.Later::statement);
    later.ifPresent(
        statement ->
            top.add(
                text(
                    report.includesLaterRule() ? "findings-covers" : "findings-outlook",
                    statement)));
    questions.show(report.questions());
    Optional.ofNullable(form)
        .ifPresent(editor -> editor.showFindings(report.findings(), report.questions()));
    if (!report.warnings().isEmpty()) {
      top.add(
          Parts.notice(
              "warning", Parts.count(report.warnings().size(), "warning"), report.warnings()));
    }
    pictures.show(report);
    list.show(
        report.findings(),
        Calculators.find(report.calculator())
            .map(each -> each.declaration().rules().label())
            .orElse(report.rulebook()));
    addLines(
        "Remarks",
        report.remarks().stream()
            .filter(
                remark ->
                    !confirmed.equals(Optional.of(remark)) && !later.equals(Optional.of(remark)))
            .toList());
    addLines("Not checked here, and left to the surveyor", report.notChecked());
    bottom.add(text("findings-citation", report.citation()));
  }

  /** Replaces the findings, which would be stale, with what must be mended first. */
  public void showProblems(List<Problem> problems) {
    reset(false);
    Optional.ofNullable(form).ifPresent(editor -> editor.showFindings(List.of(), List.of()));
    top.add(
        Parts.notice(
            "error",
            "Not checked yet: " + Parts.count(problems.size(), "problem") + " to mend",
            problems.stream().map(FindingsPanel::describe).toList()));
  }

  /** Lets the open questions be answered in this form, and leads from a finding to its row. */
  public void attachTo(DatasheetEditor editor) {
    form = editor;
    questions.answerIn(editor);
    setAction(editor::rowButton);
  }

  /** Gives findings a control of their own, such as a button that makes a comment. */
  public void setAction(Function<Finding, Optional<Component>> action) {
    list.setAction(action);
  }

  /** Tells the listener of each finding that the user opens. */
  public void onPick(Consumer<Finding> listener) {
    list.onPick(listener);
  }

  /** Puts a part of the page's own above the pictures and findings. */
  public void addAboveFindings(Component part) {
    addComponentAtIndex(indexOf(questions), part);
  }

  /** Folds the pictures away until they are asked for, where a drawing stands beside the panel. */
  public void foldPictures() {
    pictures.fold();
  }

  /** Opens the finding with this {@link Finding#key()} and brings it into view. */
  public void select(String findingKey) {
    list.select(findingKey);
    pictures.mark(findingKey);
  }

  /** The message names the field by its label, so the field's id is left out of the place. */
  private static String describe(Problem problem) {
    String field = problem.field();
    if (field == null || !problem.place().endsWith(field)) {
      return problem.toString();
    }
    return problem.row() == null
        ? problem.message()
        : problem.place().replaceFirst(", " + Pattern.quote(field) + "$", ": ") + problem.message();
  }

  private void reset(boolean hasFindings) {
    summary.removeAll();
    top.removeAll();
    bottom.removeAll();
    questions.setVisible(hasFindings);
    list.setVisible(hasFindings);
    pictures.setVisible(hasFindings);
  }

  private void addLines(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      bottom.add(new H4(heading), Parts.list(lines));
    }
  }
}
