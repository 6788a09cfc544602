package org.keelmark.project.ui;

import com.vaadin.flow.component.Text;
import java.util.UUID;
import org.keelmark.audit.AuditEntry;
import org.keelmark.core.Paging;
import org.keelmark.project.Projects;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Panel;
import org.keelmark.ui.Times;
import org.keelmark.ui.Ui;

/** The project's record. */
final class HistoryPanel extends Panel {
  private final UUID projectId;
  private final transient Projects projects;
  private final DataTable<AuditEntry> table =
      new DataTable<AuditEntry>("Nothing has happened yet.")
          .column("When", entry -> Ui.div("km-nowrap", new Text(Times.moment(entry.at()))))
          .column("Who", entry -> Ui.div("km-nowrap", new Text(entry.actor().name())))
          .column("What", entry -> Ui.prose(entry.text()));
  private transient Paging paging = new Paging(0, 50);

  HistoryPanel(UUID projectId, Projects projects) {
    this.projectId = projectId;
    this.projects = projects;
    add(table);
  }

  @Override
  public void refresh() {
    table.show(
        projects.history(Ui.actor(), projectId, paging),
        next -> {
          paging = next;
          refresh();
        });
  }
}
