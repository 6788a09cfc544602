package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Links;
import org.keelmark.core.Paging;
import org.keelmark.datasheet.FindingChanges;
import org.keelmark.datasheet.InputChanges;
import org.keelmark.review.Comparisons;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.VerdictBadge;

/**
 * Lays an earlier revision under the drawing, and lists the words, values and findings that
 * changed.
 */
final class ComparePanel extends Panel {
  private static final int PAGE = 50;

  private final transient Desk desk;
  private final transient Comparisons comparisons;
  private final transient DrawingReadings readings;
  private final WordChangeList words;
  private final Div changes = Ui.div("km-cards");

  ComparePanel(Desk desk, Comparisons comparisons, DrawingReadings readings) {
    this.readings = readings;
    words = new WordChangeList(desk.viewer());
    addDetachListener(event -> desk.viewer().setFlags(List.of()));
    this.desk = desk;
    this.comparisons = comparisons;
    List<Revision> earlier = comparisons.earlier(Ui.actor(), desk.id());
    if (earlier.isEmpty()) {
      add(Ui.empty("There is no earlier revision to compare with."));
      return;
    }
    Select<Revision> choice =
        Ui.select(
            "Compare with",
            earlier,
            each ->
                name(each)
                    + " ("
                    + each.outcome()
                        .map(Decision::label)
                        .orElse(each.status().label())
                        .toLowerCase(Locale.ROOT)
                    + ")");
    choice.addClassName("km-compare-with");
    choice.addValueChangeListener(change -> compare(change.getValue()));
    choice.setValue(earlier.get(0));
    add(choice, words, changes);
  }

  @Override
  public void refresh() {
    words.showFlags();
  }

  private void compare(Revision earlier) {
    List<Comparisons.SheetChanges> sheets =
        comparisons.between(Ui.actor(), earlier.id(), desk.id());
    desk.viewer().compareWith(Links.drawing(earlier.id()), name(earlier), name(desk.revision()));
    words.compare(
        readings.text(Ui.actor(), earlier.id()),
        name(earlier),
        readings.text(Ui.actor(), desk.id()),
        name(desk.revision()));
    changes.removeAll();
    if (earlier
        .drawing()
        .map(StoredFile::sha256)
        .equals(desk.revision().drawing().map(StoredFile::sha256))) {
      changes.add(Ui.warning("The drawing is the very same file in both revisions."));
    }
    if (sheets.isEmpty()) {
      changes.add(Ui.empty("Neither revision has a datasheet, so only the drawings are compared."));
    }
    sheets.forEach(sheet -> describe(sheet, name(earlier), name(desk.revision())));
  }

  private void describe(Comparisons.SheetChanges sheet, String earlier, String later) {
    changes.add(
        new H2(sheet.title()),
        Ui.row(
            Ui.muted(earlier),
            verdict(sheet.before()),
            Ui.muted("→ " + later),
            verdict(sheet.after())));
    if (sheet.before() == null || sheet.after() == null) {
      changes.add(
          Ui.warning(
              (sheet.before() == null ? earlier : later)
                  + " came without this datasheet, so no figures can be compared."));
      return;
    }
    if (sheet.recalculated()) {
      changes.add(
          Ui.warning("The calculator was updated between the two, which can also move a finding."));
    }
    DataTable<InputChanges.Change> values =
        new DataTable<InputChanges.Change>("No value of the datasheet has changed.")
            .text("Value", InputChanges.Change::label)
            .text(earlier, change -> change.before().isEmpty() ? "not given" : change.before())
            .text(later, change -> change.after().isEmpty() ? "not given" : change.after());
    DataTable<FindingChanges.Change> findings =
        new DataTable<FindingChanges.Change>("No finding has changed.")
            .text("Finding", change -> change.latest().heading())
            .column(earlier, change -> finding(change.before()))
            .column(later, change -> finding(change.after()));
    changes.add(
        page(values, sheet.values(), new Paging(0, PAGE)),
        page(findings, sheet.findings(), new Paging(0, PAGE)));
  }

  private static <T> DataTable<T> page(DataTable<T> table, List<T> rows, Paging paging) {
    return table.show(paging.of(rows), next -> page(table, rows, next));
  }

  private static Component finding(@Nullable Finding finding) {
    if (finding == null) {
      return Ui.muted("Not checked");
    }
    return Ui.div(
        "km-lines",
        VerdictBadge.of(finding.verdict()),
        new Span(finding.offeredText()),
        Ui.muted(finding.requiredText()));
  }

  private static Component verdict(@Nullable Verdict verdict) {
    return verdict == null ? Badge.IDLE.of("No datasheet") : VerdictBadge.of(verdict);
  }

  private static String name(Revision revision) {
    return "Rev. " + revision.label();
  }
}
