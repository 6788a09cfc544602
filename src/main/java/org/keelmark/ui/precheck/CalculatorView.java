package org.keelmark.ui.precheck;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.splitlayout.SplitLayout;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.identity.Actor;
import org.keelmark.pdf.ReportPdf;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.ui.Ui;

/** One calculator outside any project: its form beside the findings, which follow each edit. */
@Route(CalculatorsView.PATH + "/:id")
@PermitAll
public class CalculatorView extends Div implements BeforeEnterObserver, HasDynamicTitle {
  private static final long serialVersionUID = 1L;

  /** The session keeps the last datasheet, so that reloading the page loses nothing. */
  private record Draft(String calculator, Worksheet sheet) {}

  private String title = "";

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Calculator calculator =
        event
            .getRouteParameters()
            .get("id")
            .flatMap(Calculators::find)
            .orElseThrow(RefusedException::notFound);
    Declaration declaration = calculator.declaration();
    title = declaration.title();
    DatasheetEditor editor = new DatasheetEditor(calculator);
    FindingsPanel findings = new FindingsPanel();
    findings.attachTo(editor);
    DownloadLink report = reportLink(calculator, editor);
    report.setVisible(false);
    Actor actor = Ui.actor();
    LastSheets lastSheets =
        VaadinService.getCurrent().getInstantiator().getOrCreate(LastSheets.class);
    Div offer = Ui.row();
    Consumer<Map<String, Object>> check =
        values -> {
          VaadinSession.getCurrent()
              .setAttribute(Draft.class, new Draft(calculator.id(), editor.worksheet()));
          offer.setVisible(false);
          lastSheets.keep(actor, calculator.id(), editor.worksheet());
          report.setVisible(check(calculator, values, editor, findings));
        };
    editor.onChange(check);
    Consumer<Worksheet> open =
        sheet -> {
          editor.open(sheet, (before, after) -> after);
          check.accept(editor.getValues());
        };
    Optional<Worksheet> last = lastSheets.of(actor, calculator.id());
    offer.setVisible(last.isPresent());
    last.ifPresent(
        sheet -> offer.add(Ui.button("Restore my last datasheet", () -> open.accept(sheet))));
    Draft draft = VaadinSession.getCurrent().getAttribute(Draft.class);
    if (draft != null && draft.calculator().equals(calculator.id())) {
      open.accept(draft.sheet());
    }

    SplitLayout split = new SplitLayout(Ui.div("km-scroll", editor), Ui.div("km-scroll", findings));
    split.addClassNames("km-split", "calculator-split");
    split.setSplitterPosition(58);
    removeAll();
    addClassNames("km-page", "km-full");
    add(
        Ui.heading(
            title + " (" + declaration.rules().label() + ")",
            offer,
            report,
            Ui.link(CalculatorsView.PATH, "All calculators")),
        split);
  }

  @Override
  public String getPageTitle() {
    return title;
  }

  /** Whether the values gave a report. */
  private static boolean check(
      Calculator calculator,
      Map<String, Object> values,
      DatasheetEditor editor,
      FindingsPanel findings) {
    try {
      findings.show(calculator.run(values));
      editor.showProblems(List.of());
      return true;
    } catch (InvalidDatasheetException invalid) {
      findings.showProblems(invalid.problems());
      editor.showProblems(invalid.problems());
      return false;
    }
  }

  private static DownloadLink reportLink(Calculator calculator, DatasheetEditor editor) {
    return new DownloadLink(
        "PDF report",
        calculator.id() + ".pdf",
        "application/pdf",
        () -> {
          Map<String, Object> values = editor.getValues();
          return out -> ReportPdf.write(calculator.run(values), "", values, out);
        });
  }
}
