package org.keelmark.review.ui;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keelmark.core.Links;
import org.keelmark.identity.Actor;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.DatasheetEditor;
import org.keelmark.ui.precheck.FindingsPanel;

/** The findings as they were stored at submission, and the figures behind them. */
final class PrecheckPanel extends Panel {
  PrecheckPanel(Desk desk, Revisions revisions, CommentCards cards) {
    Actor actor = Ui.actor();
    Revision revision = desk.revision();
    List<RevisionSheet> sheets = revisions.sheets(actor, desk.id());
    if (!revision.justification().isEmpty()) {
      add(
          Ui.div(
              "km-card", Ui.muted("The yard's justification"), Ui.prose(revision.justification())));
    }
    Set<String> given = sheets.stream().map(RevisionSheet::calculator).collect(toSet());
    revisions.requirements(actor, desk.id()).stream()
        .flatMap(entry -> entry.calculators().stream())
        .distinct()
        .filter(id -> !given.contains(id))
        .forEach(
            id ->
                add(
                    Ui.warning(
                        "Not pre-checked, as no datasheet was sent: "
                            + Calculators.get(id).declaration().title()
                            + ".")));
    if (sheets.isEmpty()) {
      add(Ui.empty("No figures of this revision have been pre-checked."));
    }
    boolean reviewing = actor.isReviewer() && revision.status() == Revision.Status.IN_REVIEW;
    for (RevisionSheet sheet : sheets) {
      Report report = sheet.report().orElseThrow();
      FindingsPanel panel = new FindingsPanel();
      panel.setAction(
          finding ->
              reviewing && finding.verdict().needsAttention()
                  ? Optional.of(
                      Ui.quiet(
                          "Make a comment", () -> cards.fromFinding(desk.id(), report, finding)))
                  : Optional.empty());
      panel.show(report);
      add(
          panel,
          Ui.row(
              Ui.button("Show the datasheet", () -> showInput(sheet)),
              Ui.download(
                  Links.revision(desk.id(), "prechecks/" + sheet.calculator() + "/report"),
                  "Calculation report (PDF)")));
    }
  }

  @Override
  public void refresh() {
    // A stored pre-check never changes.
  }

  private static void showInput(RevisionSheet sheet) {
    DatasheetEditor editor = new DatasheetEditor(Calculators.get(sheet.calculator()));
    editor.setValues(sheet.input());
    editor.setReadOnly(true);
    Ui.display("The datasheet as submitted", editor).open();
  }
}
