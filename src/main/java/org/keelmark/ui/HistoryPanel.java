package org.keelmark.ui;

import com.vaadin.flow.component.Text;
import java.util.function.Function;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;

/** A chain of the record, page by page. */
public final class HistoryPanel extends Panel {
  private final transient Function<Paging, Paged<AuditEntry>> entries;
  private final DataTable<AuditEntry> table =
      new DataTable<AuditEntry>("Nothing has happened yet.")
          .column("When", entry -> Ui.div("km-nowrap", new Text(Times.moment(entry.at()))))
          .column("Who", entry -> Ui.div("km-nowrap", new Text(entry.actor().name())))
          .column("What", Timeline::text);
  private transient Paging paging = new Paging(0, 50);

  public HistoryPanel(Function<Paging, Paged<AuditEntry>> entries) {
    this.entries = entries;
    add(table);
  }

  @Override
  public void refresh() {
    table.show(
        entries.apply(paging),
        next -> {
          paging = next;
          refresh();
        });
  }
}
