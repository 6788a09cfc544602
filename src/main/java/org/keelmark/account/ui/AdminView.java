package org.keelmark.account.ui;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.keelmark.account.Administration;
import org.keelmark.audit.Subject;
import org.keelmark.ui.HistoryPanel;
import org.keelmark.ui.LivePage;
import org.keelmark.ui.PanelTabs;
import org.keelmark.ui.Ui;

/** The admin's landing page. */
@Route("admin/:tab?")
@PageTitle("Accounts · Keelmark")
@PermitAll
public class AdminView extends LivePage implements BeforeEnterObserver {
  private final PanelTabs tabs = new PanelTabs("admin");

  AdminView(Administration admin) {
    watch(Subject.ACCOUNTS.projectId());
    tabs.add("accounts", "Accounts", () -> new AccountsPanel(admin));
    tabs.add("organisations", "Organisations", () -> new OrganisationsPanel(admin));
    tabs.add(
        "history", "History", () -> new HistoryPanel(paging -> admin.history(Ui.actor(), paging)));
    add(Ui.heading("Accounts and organisations"), tabs);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    tabs.show(event.getRouteParameters().get("tab").orElse(""));
  }

  @Override
  protected void refresh() {
    tabs.refresh();
  }
}
