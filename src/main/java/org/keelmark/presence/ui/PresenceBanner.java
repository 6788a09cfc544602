package org.keelmark.presence.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.keelmark.identity.Actor;
import org.keelmark.presence.Presence;
import org.keelmark.presence.Visit;
import org.keelmark.review.ui.RevisionBanner;
import org.keelmark.review.ui.RevisionView;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Shutdown;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** Follows each browser tab on to and off a revision's page, and names the others there. */
@SpringComponent
@Order(0)
class PresenceBanner implements RevisionBanner, VaadinServiceInitListener {
  private static final long serialVersionUID = 1L;

  private final transient Presence presence;
  private final transient Shutdown shutdown;

  PresenceBanner(Presence presence, Shutdown shutdown) {
    this.shutdown = shutdown;
    this.presence = presence;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    List<String> others = presence.others(actor, revision.id());
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(Ui.muted("Also looking: " + String.join(", ", others)));
  }

  @Override
  public boolean isInHeading() {
    return true;
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.getSource().addUIInitListener(init -> follow(init.getUI()));
  }

  private void follow(UI ui) {
    AtomicReference<@Nullable Visit> current = new AtomicReference<>();
    // A visit that outlasts the server lapses by itself.
    Runnable leave =
        () ->
            Optional.ofNullable(current.getAndSet(null))
                .filter(visit -> !shutdown.hasBegun())
                .ifPresent(presence::leave);
    ui.addAfterNavigationListener(
        navigation -> {
          leave.run();
          if (navigation.getActiveChain().stream().anyMatch(RevisionView.class::isInstance)) {
            current.set(
                presence.arrive(
                    Ui.actor(),
                    UUID.fromString(navigation.getRouteParameters().get("id").orElseThrow())));
          }
        });
    ui.addHeartbeatListener(beat -> Optional.ofNullable(current.get()).ifPresent(presence::stay));
    ui.addDetachListener(detach -> leave.run());
  }
}
