package org.keelmark.review.ui;

import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keelmark.core.Links;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.drawing.Link;
import org.keelmark.drawing.Place;
import org.keelmark.drawing.RowOnDrawing;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.Markup;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetLinks;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.DatasheetEditor;
import org.keelmark.ui.precheck.DrawnFindings;
import org.keelmark.ui.precheck.FindingsPanel;
import org.keelmark.ui.viewer.Flag;

/** The findings as they were stored at submission, laid over the drawing, and their figures. */
final class PrecheckPanel extends Panel {
  /** Keeps a comment's box clear of the lettering, in points. */
  private static final double MARGIN = 4;

  private final transient Desk desk;
  private final transient CommentCards cards;
  private final transient List<Flag> flags = new ArrayList<>();
  private final boolean reviewing;

  PrecheckPanel(
      Desk desk,
      Revisions revisions,
      CommentCards cards,
      DrawingReadings readings,
      SheetLinks links) {
    this.desk = desk;
    this.cards = cards;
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
    reviewing = actor.isReviewer() && revision.status() == Revision.Status.IN_REVIEW;
    for (RevisionSheet sheet : sheets) {
      Report report = sheet.report().orElseThrow();
      // A pre-check that was not held to the drawing has no places on it.
      List<RowOnDrawing> rows =
          DrawingCheck.remarkIn(report).isPresent()
              ? readings.rows(actor, desk.id(), sheet.calculator(), sheet.input())
              : List.of();
      add(
          findings(
              report,
              new DrawnFindings(sheet.calculator(), sheet.input(), report.findings(), rows),
              links.standing(actor, desk.id(), sheet.calculator()).stream()
                  .map(Link::row)
                  .collect(toSet())),
          Ui.row(
              Ui.button("Show the datasheet", () -> showInput(sheet)),
              Ui.download(
                  Links.revision(desk.id(), "prechecks/" + sheet.calculator() + "/report"),
                  "Calculation report (PDF)")));
    }
    addDetachListener(event -> desk.viewer().setFlags(List.of()));
  }

  @Override
  public void refresh() {
    // A stored pre-check never changes, but another tab may have had the drawing.
    desk.viewer().setFlags(flags);
  }

  private FindingsPanel findings(Report report, DrawnFindings drawn, Set<String> pointedRows) {
    FindingsPanel panel = new FindingsPanel();
    panel.foldPictures();
    flags.addAll(drawn.flags(pointedRows));
    panel.setAction(finding -> actions(report, finding, drawn));
    panel.onPick(finding -> drawn.flagOf(finding).ifPresent(desk.viewer()::showFlag));
    panel.addAboveFindings(
        new UnconfirmedRows(report, pointedRows, finding -> finder(finding, drawn)));
    desk.viewer()
        .onFlagSelected(id -> drawn.findingAt(id).map(Finding::key).ifPresent(panel::select));
    panel.show(report);
    return panel;
  }

  private Optional<Component> actions(Report report, Finding finding, DrawnFindings drawn) {
    if (!finding.verdict().needsAttention()) {
      return Optional.empty();
    }
    Div actions = Ui.row();
    finder(finding, drawn).ifPresent(actions::add);
    if (reviewing) {
      List<Markup> marks = drawn.placeOf(finding).map(PrecheckPanel::around).stream().toList();
      actions.add(
          Ui.quiet(
              "Make a comment",
              () -> {
                cards.fromFinding(desk.id(), report, finding, marks);
                drawn.flagOf(finding).ifPresent(desk.viewer()::showFlag);
              }));
    }
    return Optional.<Component>of(actions).filter(row -> actions.getComponentCount() > 0);
  }

  private Optional<Component> finder(Finding finding, DrawnFindings drawn) {
    return drawn
        .flagOf(finding)
        .map(flag -> Ui.quiet("Show on the drawing", () -> desk.viewer().showFlag(flag)));
  }

  private static Markup around(Place place) {
    return Markup.of(
        Markup.Shape.BOX,
        place.page(),
        place.x() - MARGIN,
        place.y() - MARGIN,
        place.x() + place.width() + MARGIN,
        place.y() + place.height() + MARGIN);
  }

  private static void showInput(RevisionSheet sheet) {
    DatasheetEditor editor = new DatasheetEditor(Calculators.get(sheet.calculator()));
    editor.setValues(sheet.input());
    editor.setReadOnly(true);
    Ui.display("The datasheet as submitted", editor).open();
  }
}
