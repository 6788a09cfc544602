package org.keelmark.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.sql.SQLTransientConnectionException;
import org.keelmark.core.Outage;

/**
 * What a page shows while the database is away. It has no layout, because that needs the database.
 */
@AnonymousAllowed
@PageTitle("Keelmark")
public class OutageView extends Div implements HasErrorParameter<SQLTransientConnectionException> {
  @Override
  public int setErrorParameter(
      BeforeEnterEvent event, ErrorParameter<SQLTransientConnectionException> parameter) {
    Outage outage = Outage.behind(parameter.getException()).orElse(Outage.DATABASE);
    Anchor again = Ui.link("./" + event.getLocation().getPathWithQueryParameters(), "Try again");
    again.setRouterIgnore(true);
    EntrancePage page = new EntrancePage() {};
    page.show("Keelmark cannot answer just now", Ui.prose(outage.message()), again);
    removeAll();
    add(page);
    return outage.status().value();
  }
}
