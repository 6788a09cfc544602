package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import java.util.Optional;
import org.keelmark.identity.Actor;

/** Something that a feature puts in the top bar of every page, declared as a bean. */
public interface HeaderWidget {
  Optional<Component> create(Actor actor);
}
