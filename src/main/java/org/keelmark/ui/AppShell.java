package org.keelmark.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The page that hosts every view. */
@Push
public class AppShell implements AppShellConfigurator {
  private static final long serialVersionUID = 1L;

  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle("Keelmark");
    settings.addLink("stylesheet", Bundle.path("keelmark.css"));
    settings.addFavIcon("icon", "icons/keelmark.svg", "any");
  }
}
