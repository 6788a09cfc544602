package org.keelmark.ui.precheck;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Check;
import org.keelmark.rules.Declaration;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** The calculators, by rule book. */
@Route(CalculatorsView.PATH)
@PageTitle("Calculators")
@PermitAll
@StyleSheet("context://styles/precheck.css")
public class CalculatorsView extends Div {
  static final String PATH = "calculators";
  private static final long serialVersionUID = 1L;

  private final Div books = Ui.div("km-cards");

  CalculatorsView() {
    addClassNames("km-page", "km-narrow");
    TextField search = new TextField();
    search.setPlaceholder("Ice, towing, gas…");
    search.setAriaLabel("Search calculators");
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setClearButtonVisible(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.setWidth("18rem");
    search.addValueChangeListener(change -> show(change.getValue()));
    add(
        Ui.heading("Calculators", search),
        Ui.muted(
            "Check a design against the rules before there is a drawing to send. Nothing here is saved to a project or seen by anyone else."),
        books);
    show("");
  }

  private void show(String query) {
    books.removeAll();
    Map<Book, List<Declaration>> found =
        Calculators.all().stream()
            .map(Calculator::declaration)
            .filter(each -> matches(each, query))
            .sorted(Comparator.comparing(Declaration::title, String.CASE_INSENSITIVE_ORDER))
            .collect(Collectors.groupingBy(Declaration::book, TreeMap::new, Collectors.toList()));
    found.forEach(
        (book, calculators) ->
            books.add(Ui.lines(new H2(book.label()), book.title()), table(calculators)));
    if (found.isEmpty()) {
      books.add(Ui.empty("No calculator matches. Try one word, such as ice or towing."));
    }
  }

  private static DataTable<Declaration> table(List<Declaration> calculators) {
    DataTable<Declaration> table =
        new DataTable<Declaration>("")
            .column("Calculator", each -> Ui.link(PATH + "/" + each.id(), each.title()))
            .text("Document", Declaration::document)
            .text("Checks", each -> String.valueOf(each.checks().size()));
    table.addClassName("calculator-list");
    return table.show(calculators);
  }

  /** Each word must begin a word of the calculator's names or of one of its checks. */
  private static boolean matches(Declaration calculator, String query) {
    List<String> words =
        Stream.concat(
                Stream.of(calculator.id(), calculator.title(), calculator.document()),
                calculator.checks().stream().map(Check::title))
            .flatMap(CalculatorsView::words)
            .toList();
    return words(query)
        .allMatch(wanted -> words.stream().anyMatch(word -> word.startsWith(wanted)));
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1));
  }
}
