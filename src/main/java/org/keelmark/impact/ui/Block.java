package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.keelmark.core.Paging;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;

/** A column of parts. */
class Block extends Div {
  private static final int PAGE = 50;

  Block(Component... parts) {
    super(parts);
    addClassName("impact-block");
  }

  /** Shows a list of any length a page at a time. */
  static <T> DataTable<T> paged(DataTable<T> table, List<T> rows) {
    return turn(table, rows, new Paging(0, PAGE));
  }

  /** Opens it in a wide dialog. */
  void openAs(String title) {
    Ui.display(title, this).open();
  }

  private static <T> DataTable<T> turn(DataTable<T> table, List<T> rows, Paging paging) {
    return table.show(paging.of(rows), next -> turn(table, rows, next));
  }
}
