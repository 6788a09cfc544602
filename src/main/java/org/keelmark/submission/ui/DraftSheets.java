package org.keelmark.submission.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.rules.Calculators;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Prechecks;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/** A draft's datasheets, and those that its requirements offer. */
final class DraftSheets extends Div {
  private final transient Project project;
  private final UUID draftId;
  private final transient Drafts drafts;
  private final transient Revisions revisions;
  private final transient Prechecks prechecks;
  private final transient List<SheetTool> tools;
  private final Div offers = Ui.row();
  private final Div editors = Ui.div("km-form");
  private final Div none =
      Ui.empty(
          "This draft has no datasheet, so nothing is pre-checked. Where a requirement has one, add it at the left.");
  private final Div findings = Ui.div("km-form", none);
  private final PointingPane drawing;
  private final DraftSide side;
  private final Map<String, DraftSheet> sheets = new LinkedHashMap<>();
  private transient Set<RegisterEntry> requirements;

  DraftSheets(
      Project project,
      Revision draft,
      Set<RegisterEntry> requirements,
      Drafts drafts,
      Revisions revisions,
      Prechecks prechecks,
      List<SheetTool> tools,
      PointingPane drawing) {
    this.project = project;
    this.draftId = draft.id();
    this.requirements = requirements;
    this.drafts = drafts;
    this.revisions = revisions;
    this.prechecks = prechecks;
    this.tools = tools;
    this.drawing = drawing;
    side = new DraftSide(findings, drawing);
    drawing.serve(sheets.values());
    drawing.show(draft.drawing());
    add(editors, offers);
    refresh();
    showOffers();
  }

  /** The pre-checks and the drawing, for the other half of the page. */
  Component side() {
    return side;
  }

  /** Holds the datasheets to the draft's drawing again, if it is another than before. */
  void follow(Revision draft) {
    if (drawing.show(draft.drawing())) {
      sheets.values().forEach(DraftSheet::check);
    }
  }

  /**
   * Offers the datasheets that these requirements can be pre-checked with, and asks for their
   * parts.
   */
  void offer(Set<RegisterEntry> covered) {
    if (!covered.equals(requirements)) {
      requirements = covered;
      showOffers();
      sheets.values().forEach(DraftSheet::check);
    }
  }

  /** Refuses if an edit that is on the screen cannot be stored. */
  void requireSaved() {
    sheets.values().forEach(sheet -> sheet.editor().save());
  }

  /** Shows the datasheets as they are stored, and says whether that is news. */
  boolean refresh() {
    List<DraftSheet> outdated =
        sheets.values().stream().filter(DraftSheet::isUnderOtherRules).toList();
    outdated.forEach(sheet -> close(sheet.calculator()));
    Set<String> before = Set.copyOf(sheets.keySet());
    Set<String> gone = new HashSet<>(before);
    boolean edited = false;
    for (RevisionSheet stored : revisions.sheets(Ui.actor(), draftId)) {
      gone.remove(stored.calculator());
      edited |= sheets.computeIfAbsent(stored.calculator(), id -> open(stored)).show(stored);
    }
    gone.forEach(this::close);
    none.setVisible(sheets.isEmpty());
    if (before.equals(sheets.keySet())) {
      return edited;
    }
    showOffers();
    drawing.refresh();
    return true;
  }

  private void close(String calculator) {
    DraftSheet sheet = requireNonNull(sheets.remove(calculator));
    editors.remove(sheet);
    findings.remove(sheet.findings());
  }

  private DraftSheet open(RevisionSheet stored) {
    String calculator = stored.calculator();
    DraftSheet sheet =
        new DraftSheet(stored, drafts, prechecks, () -> remove(calculator), drawing::refresh);
    sheet.editor().onChoice(cell -> drawing.choose(sheet));
    sheet.editor().addTool(Ui.quiet("Point at the drawing", side::showDrawing));
    tools.forEach(tool -> sheet.addTool(tool, project));
    editors.add(sheet);
    findings.add(sheet.findings());
    return sheet;
  }

  private void showOffers() {
    offers.removeAll();
    requirements.stream()
        .flatMap(entry -> entry.calculators().stream())
        .distinct()
        .sorted()
        .filter(id -> !sheets.containsKey(id))
        .forEach(
            id ->
                offers.add(
                    Ui.button(
                        "Add the datasheet: " + Calculators.get(id).declaration().title(),
                        () -> {
                          drafts.addSheet(Ui.actor(), draftId, id);
                          refresh();
                        })));
  }

  private void remove(String calculator) {
    new FormDialog(
            "Remove the datasheet?",
            Ui.prose(
                "Its figures are lost, and the surveyor will see that they were not pre-checked."))
        .open(
            "Remove it",
            () -> {
              drafts.removeSheet(Ui.actor(), draftId, calculator);
              refresh();
            });
  }
}
