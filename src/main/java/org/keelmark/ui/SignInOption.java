package org.keelmark.ui;

import com.vaadin.flow.component.Component;

/** Another way to sign in, shown beside the form and declared as a bean. */
public interface SignInOption {
  Component create();
}
