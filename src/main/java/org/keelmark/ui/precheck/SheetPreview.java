package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.keelmark.datasheet.Question;
import org.keelmark.datasheet.SheetMatch;
import org.keelmark.ui.Ui;

/** The first and last rows of a sheet, under what each column is taken for. */
final class SheetPreview extends Div {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 80;

  /**
   * @param open the ids of the questions that wait for an answer
   */
  SheetPreview(SheetMatch sheet, Set<String> open, Consumer<Map<String, String>> answer) {
    addClassName("match-sheet");
    getElement()
        .setAttribute("tabindex", "0")
        .setAttribute("role", "region")
        .setAttribute("aria-label", "Rows of " + sheet.place());
    NativeTable table = new NativeTable();
    NativeTableRow head = table.getHead().addRow();
    head.add(new NativeTableHeaderCell("Row"));
    sheet
        .columns()
        .forEach(
            column -> head.add(heading(sheet, column, open.contains(column.fieldId()), answer)));
    int last = 0;
    for (SheetMatch.Line line : sheet.rows()) {
      NativeTableRow row = table.getBody().addRow();
      row.addClassName(line.use().name().toLowerCase(Locale.ROOT).replace('_', '-'));
      row.setClassName("after-gap", line.number() > last + 2 && last > 0);
      last = line.number();
      row.add(
          new NativeTableHeaderCell(
              line.number()
                  + (line.use() == SheetMatch.Use.LEFT_OUT && !sheet.table().isEmpty()
                      ? " not read"
                      : "")));
      for (SheetMatch.Column column : sheet.columns()) {
        String text = column.index() < line.cells().size() ? line.cells().get(column.index()) : "";
        NativeTableCell cell =
            new NativeTableCell(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
        cell.getElement().setAttribute("title", cell.getText());
        cell.setClassName("unread", column.field().isEmpty());
        row.add(cell);
      }
    }
    add(table);
  }

  private static Component heading(
      SheetMatch sheet,
      SheetMatch.Column column,
      boolean waits,
      Consumer<Map<String, String>> answer) {
    NativeTableHeaderCell cell = new NativeTableHeaderCell();
    Div top = Parts.box("match-column", new Span(column.letter()));
    cell.add(top);
    if (sheet.targets().isEmpty()) {
      return cell;
    }
    Map<String, String> targets = new LinkedHashMap<>(Map.of(Question.NONE, "Not read"));
    targets.putAll(sheet.targets());
    String chosen = column.field().isEmpty() && !waits ? Question.NONE : column.field();
    Select<String> field =
        select(
            "Column " + column.letter(),
            targets,
            chosen,
            target -> {
              Map<String, String> answers = new HashMap<>();
              // The column that had this field gives it up.
              sheet.columns().stream()
                  .filter(other -> other.field().equals(target))
                  .forEach(other -> answers.put(other.fieldId(), SheetMatch.DISPLACED));
              answers.put(column.fieldId(), target);
              answer.accept(answers);
            });
    field.setPlaceholder("Choose…");
    cell.setClassName("open", waits);
    cell.add(field);
    if (column.units().size() > 1) {
      Map<String, String> units = new LinkedHashMap<>();
      column.units().forEach(unit -> units.put(unit, unit));
      top.add(
          select(
              "Unit of column " + column.letter(),
              units,
              column.unit(),
              unit -> answer.accept(Map.of(column.unitId(), unit))));
    } else {
      top.add(Ui.muted(column.unit()));
    }
    return cell;
  }

  /**
   * @param choices labels by their values
   */
  static Select<String> select(
      String name, Map<String, String> choices, String chosen, Consumer<String> onChoice) {
    Select<String> select = new Select<>();
    select.setAriaLabel(name);
    select.addThemeVariants(SelectVariant.LUMO_SMALL);
    select.setItemLabelGenerator(value -> choices.getOrDefault(value, ""));
    select.setItems(choices.keySet());
    if (choices.containsKey(chosen)) {
      select.setValue(chosen);
    }
    select.addValueChangeListener(
        picked -> Optional.ofNullable(picked.getValue()).ifPresent(onChoice));
    return select;
  }
}
