package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.submission.DrawingReadings;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;
import org.springframework.core.annotation.Order;

/** Warns where the drawing's title block is not what the revision was sent as. */
@SpringComponent
@Order(16)
class TitleBlockBanner implements RevisionBanner {
  private final DrawingReadings readings;

  TitleBlockBanner(DrawingReadings readings) {
    this.readings = readings;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    return Optional.of(readings.titleWarnings(actor, revision.id()))
        .filter(warnings -> !warnings.isEmpty())
        .map(warnings -> Ui.warning(String.join("\n", warnings)));
  }
}
