package org.keelmark.ui;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Changes;
import org.keelmark.core.RefusedException;

/** A page that reloads its content, as its own user, when a project that it shows has changed. */
public abstract class LivePage extends Div {
  /** Pages of other sessions are redrawn off the thread that made the change. */
  private static final Executor REDRAWS =
      Executors.newFixedThreadPool(
          2,
          task -> {
            Thread thread = new Thread(task, "live-pages");
            thread.setDaemon(true);
            return thread;
          });

  private final AtomicBoolean stale = new AtomicBoolean();
  private volatile @Nullable UUID projectId;
  private transient @Nullable Runnable stopListening;

  /** The user's own arrival is news to the others who look at the page, but not to her. */
  private boolean arriving;

  protected LivePage() {
    addClassName("km-page");
  }

  /** Reads the content again. It must leave alone whatever the user may be typing. */
  protected abstract void refresh();

  /** Narrows the page from every project's changes to one's. */
  protected final void watch(UUID project) {
    projectId = project;
  }

  @Override
  protected void onAttach(AttachEvent event) {
    UI ui = event.getUI();
    Shutdown shutdown = Ui.bean(Shutdown.class);
    stopListening = Ui.bean(Changes.class).listen(changed -> changed(ui, changed, shutdown));
    arriving = true;
    ui.beforeClientResponse(this, response -> arriving = false);
    Times.learnZone(ui, this::refresh);
  }

  @Override
  protected void onDetach(DetachEvent event) {
    if (stopListening != null) {
      stopListening.run();
    }
  }

  private void changed(UI ui, UUID changed, Shutdown shutdown) {
    boolean watched = projectId == null ? Changes.isProject(changed) : changed.equals(projectId);
    boolean own = ui.equals(UI.getCurrent());
    if (watched && !(own && arriving) && stale.compareAndSet(false, true)) {
      Runnable redraw = ui.accessLater(() -> redraw(shutdown), () -> {});
      if (own) {
        redraw.run();
      } else {
        // A burst of changes then costs one redraw.
        CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS, REDRAWS).execute(redraw);
      }
    }
  }

  private void redraw(Shutdown shutdown) {
    stale.set(false);
    if (isAttached() && !shutdown.hasBegun()) {
      try {
        refresh();
      } catch (RefusedException gone) {
        ErrorView.show(this, Notices.explain(gone));
      }
    }
  }
}
