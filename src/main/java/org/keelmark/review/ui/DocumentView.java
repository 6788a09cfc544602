package org.keelmark.review.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.keelmark.core.Links;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.ui.Ui;

/** A document's address, which leads to its newest revision. */
@Route("documents/:id")
@PermitAll
public class DocumentView extends Div implements BeforeEnterObserver {
  private final transient Revisions revisions;

  DocumentView(Revisions revisions) {
    this.revisions = revisions;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    List<Revision> sent = revisions.ofDocument(Ui.actor(), Ui.id(event));
    event.forwardTo(
        Links.revision(
            sent.stream().filter(Revision::isLatest).findFirst().orElse(sent.get(0)).id()));
  }
}
