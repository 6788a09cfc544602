package org.keelmark.submission;

import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.keelmark.project.Hull;
import org.keelmark.project.HullAdded;
import org.keelmark.project.HullCancelled;
import org.keelmark.project.Hulls;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** What a hull that joins or leaves a project does to its revisions. */
@Component
class Sisters {
  private final Revisions revisions;
  private final Hulls hulls;
  private final Submissions submissions;

  Sisters(Revisions revisions, Hulls hulls, Submissions submissions) {
    this.revisions = revisions;
    this.hulls = hulls;
    this.submissions = submissions;
  }

  /**
   * She needs each document of the series, and joins the reviews under way. A decision that was
   * issued before she came holds for her only once it is extended.
   */
  @EventListener
  @Order(Ordered.HIGHEST_PRECEDENCE)
  void on(HullAdded added) {
    UUID sister = added.hull().id();
    for (Succession document : Succession.of(revisions.history(added.hull().projectId()))) {
      List<Revision> series =
          document.revisions().stream().filter(each -> each.hulls().isSeries()).toList();
      series.forEach(each -> each.hulls().ask(sister));
      series.stream()
          .filter(each -> each.status() == Revision.Status.IN_REVIEW)
          .findFirst()
          .ifPresent(each -> each.hulls().add(sister));
      document.settle();
    }
  }

  /** A review that is for no other hull ends. */
  @EventListener
  void on(HullCancelled cancelled) {
    UUID projectId = cancelled.hull().projectId();
    List<UUID> building = hulls.of(projectId).stream().map(Hull::id).toList();
    for (Revision revision : revisions.history(projectId)) {
      if (revision.status() == Revision.Status.IN_REVIEW && revision.isFor(cancelled.hull().id())) {
        if (Collections.disjoint(revision.hullIds(), building)) {
          submissions.end(
              cancelled.lead(), revision, "Hull " + cancelled.hull().number() + " is cancelled.");
        } else {
          revision.hulls().remove(List.of(cancelled.hull().id()));
          revisions.succession(revision).settle();
        }
      }
    }
  }
}
