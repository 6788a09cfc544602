package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableBody;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;

/** A plain table whose cells wrap, and which becomes a list of cards on a phone. */
public final class DataTable<T> extends Div {
  private record Column<T>(String title, Function<T, Component> cell) {}

  private final transient List<Column<T>> columns = new ArrayList<>();
  private final String whenEmpty;

  /** With no rows, the table says {@code whenEmpty}, which tells what to do. */
  public DataTable(String whenEmpty) {
    this.whenEmpty = whenEmpty;
    addClassName("km-table");
  }

  /** A column titled "Actions" is set at the right, without a visible title. */
  public DataTable<T> column(String title, Function<T, Component> cell) {
    columns.add(new Column<>(title, cell));
    return this;
  }

  public DataTable<T> text(String title, Function<T, String> cell) {
    return column(title, row -> new Text(cell.apply(row)));
  }

  public DataTable<T> show(List<T> rows) {
    removeAll();
    if (rows.isEmpty()) {
      add(Ui.empty(whenEmpty));
      return this;
    }
    NativeTable table = new NativeTable();
    NativeTableRow head = table.getHead().addRow();
    for (Column<T> column : columns) {
      NativeTableHeaderCell cell = new NativeTableHeaderCell(new Span(column.title()));
      cell.getElement().setAttribute("data-label", column.title());
      head.add(cell);
    }
    NativeTableBody body = table.getBody();
    for (T row : rows) {
      NativeTableRow line = body.addRow();
      for (Column<T> column : columns) {
        NativeTableCell cell = new NativeTableCell(column.cell().apply(row));
        cell.getElement().setAttribute("data-label", column.title());
        line.add(cell);
      }
    }
    add(table);
    return this;
  }

  /** Shows one page, with buttons that pass the page wanted next to {@code turn}. */
  public DataTable<T> show(Paged<T> page, Consumer<Paging> turn) {
    show(page.items());
    if (page.total() > page.size() || page.page() > 0) {
      long first = (long) page.page() * page.size();
      Button back =
          Ui.quiet("Previous", () -> turn.accept(new Paging(page.page() - 1, page.size())));
      Button next = Ui.quiet("Next", () -> turn.accept(new Paging(page.page() + 1, page.size())));
      back.setEnabled(page.page() > 0);
      next.setEnabled(first + page.size() < page.total());
      add(
          Ui.row(
              back,
              Ui.muted(
                  (first + 1) + " to " + (first + page.items().size()) + " of " + page.total()),
              next));
    }
    return this;
  }
}
