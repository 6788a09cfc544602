package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.review.Stamps;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;

/** The button with which a reviewer sees the stamp before it is issued. */
@SpringComponent
class StampBanner implements RevisionBanner {
  private final Stamps stamps;

  StampBanner(Stamps stamps) {
    this.stamps = stamps;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    return actor.isReviewer() && revision.status() == Revision.Status.IN_REVIEW
        ? Optional.of(Ui.quiet("Preview the stamp", () -> new StampDialog(revision, stamps).show()))
        : Optional.empty();
  }

  @Override
  public boolean isInHeading() {
    return true;
  }
}
