package org.keelmark.yard.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.net.URLEncoder;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.keelmark.core.Texts;
import org.keelmark.rules.Discipline;
import org.keelmark.yard.DocumentFilter;
import org.keelmark.yard.DocumentLine;

/** The fields that narrow the document list. */
final class DocumentFilters extends Div {
  private final TextField text = new TextField();
  private final Select<DocumentLine.Status> status =
      select("Status", "Any status", DocumentLine.Status::label);
  private final Select<Discipline> discipline =
      select("Discipline", "Any discipline", Discipline::label);
  private final Select<String> hull = select("Hull", "Any hull", number -> "Hull " + number);
  private final Checkbox overdue = new Checkbox("Late or overdue");
  private List<String> hulls = List.of();

  DocumentFilters(Runnable changed) {
    addClassNames("km-row", "km-document-filters");
    text.setAriaLabel("Filter the documents");
    text.setPlaceholder("Number, title or reviewer");
    text.setMaxLength(Texts.LINE);
    text.setClearButtonVisible(true);
    text.setValueChangeMode(ValueChangeMode.LAZY);
    status.setItems(DocumentLine.Status.values());
    discipline.setItems(Discipline.values());
    for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(text, status, discipline, hull, overdue)) {
      field.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              changed.run();
            }
          });
    }
    add(text, status, discipline, hull, overdue);
  }

  void offer(List<String> building) {
    if (!building.equals(hulls)) {
      hulls = building;
      hull.setItems(building);
    }
    hull.setVisible(building.size() > 1);
  }

  DocumentFilter value() {
    return new DocumentFilter(
        text.getValue().strip(),
        status.getValue(),
        discipline.getValue(),
        requireNonNullElse(hull.getValue(), ""),
        overdue.getValue());
  }

  /** The same filter as the query of an address. */
  String query() {
    DocumentFilter filter = value();
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    add(query, "q", filter.text());
    add(query, "status", filter.status() == null ? "" : filter.status().id());
    add(query, "discipline", filter.discipline() == null ? "" : filter.discipline().id());
    add(query, "hull", filter.hull());
    add(query, "overdue", filter.overdue() ? "true" : "");
    return query.toString();
  }

  private static void add(StringJoiner query, String name, String value) {
    if (!value.isEmpty()) {
      query.add(name + "=" + URLEncoder.encode(value, UTF_8));
    }
  }

  private static <T> Select<T> select(String name, String any, Function<T, String> labels) {
    Select<T> select = new Select<>();
    select.setAriaLabel(name);
    select.setPlaceholder(any);
    select.setItemLabelGenerator(item -> item == null ? any : labels.apply(item));
    select.setEmptySelectionAllowed(true);
    select.setEmptySelectionCaption(any);
    return select;
  }
}
