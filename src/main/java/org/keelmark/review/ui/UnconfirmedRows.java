package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.keelmark.core.Paging;
import org.keelmark.drawing.DrawingCheck;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** The rows that the drawing does not confirm by itself, for the surveyor to check by eye. */
final class UnconfirmedRows extends Details {
  private static final int PAGE = 15;

  private final DataTable<Finding> table = new DataTable<>("");
  private final transient List<Finding> rows;

  /** {@code finder} gives the control that shows a finding's place, if it has one. */
  UnconfirmedRows(
      Report report, Set<String> pointedRows, Function<Finding, Optional<Component>> finder) {
    rows =
        report.findings().stream()
            .filter(finding -> finding.check().equals(DrawingCheck.CHECK) && finding.item() != null)
            .filter(
                finding ->
                    finding.verdict() == Verdict.PASS
                        ? pointedRows.contains(finding.item())
                        : finding.verdict() != Verdict.FAIL)
            .toList();
    table
        .text("Row", finding -> Objects.requireNonNullElse(finding.item(), ""))
        .column(
            "Why",
            finding -> {
              var why = Ui.div("km-lines", Ui.prose(String.join(" ", finding.notes())));
              finder.apply(finding).ifPresent(why::add);
              return why;
            });
    setSummaryText("To check by eye: " + rows.size() + (rows.size() == 1 ? " row" : " rows"));
    setVisible(!rows.isEmpty());
    add(table);
    addOpenedChangeListener(change -> turnTo(new Paging(0, PAGE)));
  }

  private void turnTo(Paging paging) {
    table.show(paging.of(rows), this::turnTo);
  }
}
