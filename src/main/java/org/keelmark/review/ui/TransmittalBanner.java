package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.review.JointDecisions;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;

/** Offers to decide a revision together with the others that came with it. */
@SpringComponent
class TransmittalBanner implements RevisionBanner {
  private final JointDecisions decisions;
  private final JointDecisionDialog dialog;

  TransmittalBanner(JointDecisions decisions, JointDecisionDialog dialog) {
    this.decisions = decisions;
    this.dialog = dialog;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    return revision
        .transmittalId()
        .filter(id -> actor.isReviewer() && revision.status() == Revision.Status.IN_REVIEW)
        .filter(
            id -> {
              List<Revision> waiting = decisions.waiting(actor, id).revisions();
              return waiting.size() > 1 && waiting.contains(revision);
            })
        .map(id -> Ui.quiet("Decide together", () -> dialog.open(id)));
  }

  @Override
  public boolean isInHeading() {
    return true;
  }
}
