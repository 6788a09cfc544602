package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.impact.HullSheets;
import org.keelmark.review.ui.RevisionBanner;
import org.keelmark.submission.Revision;
import org.keelmark.ui.Ui;

/** Opens the table of ice classes from the heading of a revision that has a hull datasheet. */
@SpringComponent
class WhatIfButton implements RevisionBanner {
  private final HullSheets hulls;

  WhatIfButton(HullSheets hulls) {
    this.hulls = hulls;
  }

  @Override
  public Optional<Component> create(Actor actor, Revision revision) {
    return hulls.has(actor, revision)
        ? Optional.of(
            Ui.row(
                Ui.muted("Another ice class:"),
                Ui.quiet(ImpactPages.WHAT_IF, () -> open(revision))))
        : Optional.empty();
  }

  @Override
  public boolean isInHeading() {
    return true;
  }

  private void open(Revision revision) {
    new Block(
            hulls.whatIf(Ui.actor(), revision.id()).stream()
                .map(WhatIfTable::new)
                .toArray(Component[]::new))
        .openAs(ImpactPages.WHAT_IF);
  }
}
