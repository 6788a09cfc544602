package org.keelmark.ui;

import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Tells pages that the server is stopping: their sessions outlive the database. */
@Component
public class Shutdown {
  private volatile boolean begun;

  public boolean hasBegun() {
    return begun;
  }

  @EventListener(ContextClosedEvent.class)
  void begin() {
    begun = true;
  }
}
