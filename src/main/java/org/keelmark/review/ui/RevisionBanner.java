package org.keelmark.review.ui;

import com.vaadin.flow.component.Component;
import java.util.Optional;
import org.keelmark.identity.Actor;
import org.keelmark.submission.Revision;

/** Something that a feature shows above a revision's tabs, declared as a bean. */
public interface RevisionBanner {
  /** Called again whenever the project changes. */
  Optional<Component> create(Actor actor, Revision revision);

  /** Whether it is a few words that go in the page's heading, and take no room from the tabs. */
  default boolean isInHeading() {
    return false;
  }
}
