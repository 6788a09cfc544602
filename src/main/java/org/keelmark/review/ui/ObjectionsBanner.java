package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.submission.Objections;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.ui.ObjectionWarning;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** Keeps a passing or absent pre-check from being read as the whole story. */
@SpringComponent
@Order(13)
class ObjectionsBanner implements RevisionBanner {
  private final Objections objections;

  ObjectionsBanner(Objections objections) {
    this.objections = objections;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    if (revision.status() != Revision.Status.IN_REVIEW || !Revisions.mayOpen(actor, revision)) {
      return Optional.empty();
    }
    return ObjectionWarning.of(revision, objections.besidesPrecheck(actor, revision.id()))
        .map(warning -> Ui.div("km-banner", warning));
  }
}
