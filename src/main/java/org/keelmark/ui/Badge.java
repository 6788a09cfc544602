package org.keelmark.ui;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Locale;

/** A status as a word, an icon and a colour. */
public enum Badge {
  GOOD(VaadinIcon.CHECK_CIRCLE),
  BAD(VaadinIcon.CLOSE_CIRCLE),
  ATTENTION(VaadinIcon.EXCLAMATION_CIRCLE),
  UNDER_WAY(VaadinIcon.CLOCK),
  DRAFT(VaadinIcon.PENCIL),
  IDLE(VaadinIcon.MINUS_CIRCLE_O);

  private final VaadinIcon icon;

  Badge(VaadinIcon icon) {
    this.icon = icon;
  }

  public Span of(String word) {
    Span span = new Span(icon.create(), new Span(word));
    span.addClassNames("km-badge", "km-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    return span;
  }
}
