package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.register.Catalogue;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** The calculators, by ship type and document. */
@Route(CalculatorsView.PATH)
@PageTitle("Calculators")
@PermitAll
public class CalculatorsView extends Div {
  static final String PATH = "calculators";
  private static final long serialVersionUID = 1L;
  private static final int DOCUMENTS_NAMED = 3;

  private final transient Catalogue catalogue;
  private final ComboBox<String> shipType = new ComboBox<>("Ship type");
  private final ComboBox<String> document = new ComboBox<>("Document");
  private final TextField search = new TextField("Words");
  private final Div found = Ui.div("km-cards");

  CalculatorsView(Catalogue catalogue) {
    this.catalogue = catalogue;
    addClassNames("km-page", "km-narrow");
    shipType.setItems(catalogue.shipTypes());
    shipType.setPlaceholder("Every type");
    shipType.setClearButtonVisible(true);
    shipType.addValueChangeListener(change -> offerDocuments());
    document.setPlaceholder("Every document");
    document.setClearButtonVisible(true);
    document.getStyle().set("--vaadin-combo-box-overlay-width", "32rem");
    document.addValueChangeListener(change -> show());
    search.setPlaceholder("Propeller, relief valve, ABS…");
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.addValueChangeListener(change -> show());
    add(
        Ui.heading("Calculators"),
        Ui.muted(
            "Check a design against the rules before there is a drawing to send. Nothing here is saved to a project or seen by anyone else."),
        Ui.div("calculator-filter", shipType, document, search),
        found);
    offerDocuments();
  }

  private List<String> shipTypes() {
    return shipType.getOptionalValue().map(List::of).orElse(catalogue.shipTypes());
  }

  private void offerDocuments() {
    Optional<String> chosen = document.getOptionalValue();
    List<String> titles =
        shipTypes().stream()
            .flatMap(type -> catalogue.of(type).stream())
            .flatMap(entry -> entry.documents().stream())
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    document.setItems(titles);
    chosen.filter(titles::contains).ifPresent(document::setValue);
    show();
  }

  private void show() {
    found.removeAll();
    for (String type : shipTypes()) {
      List<Catalogue.Entry> entries =
          catalogue.of(type).stream()
              .filter(
                  entry -> document.isEmpty() || entry.documents().contains(document.getValue()))
              .filter(entry -> search.isEmpty() || entry.matches(search.getValue()))
              .toList();
      if (!entries.isEmpty()) {
        found.add(new H2(type), table(entries));
      }
    }
    if (found.getComponentCount() == 0) {
      found.add(
          Ui.empty(
              "No calculator matches. Clear a filter, or try one word, such as ice or towing."));
    }
  }

  private static DataTable<Catalogue.Entry> table(List<Catalogue.Entry> entries) {
    DataTable<Catalogue.Entry> table =
        new DataTable<Catalogue.Entry>("")
            .column(
                "Calculator",
                each -> Ui.link(PATH + "/" + each.calculator().id(), each.calculator().title()))
            .column("Rules", CalculatorsView::rules)
            .text("Pre-checks", each -> some(each.documents()));
    table.addClassName("calculator-list");
    return table.show(entries);
  }

  private static Component rules(Catalogue.Entry entry) {
    Calculator calculator = Calculators.get(entry.calculator().id());
    Span book = new Span(entry.calculator().rules().label());
    book.setTitle(entry.calculator().rules().citation());
    if (calculator instanceof LaterRule rule) {
      return Ui.lines(book, "In force for " + rule.commencement().ships());
    }
    return calculator
        .laterRule()
        .<Component>map(rule -> Ui.lines(book, "Later rule: " + rule.declaration().rules().label()))
        .orElse(book);
  }

  private static String some(List<String> titles) {
    int more = titles.size() - DOCUMENTS_NAMED;
    return more <= 0
        ? String.join("; ", titles)
        : String.join("; ", titles.subList(0, DOCUMENTS_NAMED)) + "; and " + more + " more";
  }
}
