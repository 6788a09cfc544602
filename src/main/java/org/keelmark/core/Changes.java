package org.keelmark.core;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/**
 * Tells open pages that a project has changed. Only the project's id travels; each page then
 * reloads as its own user.
 */
@Component
public class Changes {
  private static final int NAME_BASED = 3;

  private final Set<Consumer<UUID>> listeners = ConcurrentHashMap.newKeySet();
  private volatile Consumer<UUID> otherNodes = projectId -> {};

  /**
   * The id under which to announce changes to something that only its own page shows, such as a
   * draft. Pages that watch every project are then spared its keystrokes.
   */
  public static UUID aside(UUID id) {
    return UUID.nameUUIDFromBytes(id.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Whether an announced id is a project's, which is random, and not made by {@link #aside}. */
  public static boolean isProject(UUID announced) {
    return announced.version() != NAME_BASED;
  }

  /** Listens until the returned action is run. The listener must not block. */
  public Runnable listen(Consumer<UUID> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Tells the pages on every node. */
  public void announce(UUID projectId) {
    otherNodes.accept(projectId);
    announceHere(projectId);
  }

  /** Tells the pages on this node only. */
  public void announceHere(UUID projectId) {
    listeners.forEach(listener -> listener.accept(projectId));
  }

  /** Sets the way to the other nodes, which must not block. */
  public void relayThrough(Consumer<UUID> relay) {
    otherNodes = relay;
  }

  @TransactionalEventListener(fallbackExecution = true)
  void on(ProjectChanged changed) {
    announce(changed.projectId());
  }
}
