package org.keelmark.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.keelmark.core.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Short messages at the foot of the window. Any refusal that a listener lets through becomes one.
 */
@Component
public class Notices implements VaadinServiceInitListener {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(Notices.class);

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event
        .getSource()
        .addSessionInitListener(
            init -> init.getSession().setErrorHandler(error -> failed(error.getThrowable())));
  }

  public static void done(String message) {
    Notification.show(message, 4000, Notification.Position.BOTTOM_START);
  }

  public static void failed(Throwable failure) {
    // A browser that went away mid-response is no fault of ours.
    if (UI.getCurrent() != null) {
      problem(explain(failure));
    }
  }

  public static void problem(String message) {
    Notification.show(message, 9000, Notification.Position.BOTTOM_START)
        .addThemeVariants(NotificationVariant.LUMO_ERROR);
  }

  /** A refusal's own words; any other failure is logged and told in general terms. */
  public static String explain(Throwable failure) {
    return RefusedException.explain(failure)
        .orElseGet(
            () -> {
              LOG.error("A page failed", failure);
              return "Something went wrong on the server, and nothing was changed. Try again in a moment.";
            });
  }
}
