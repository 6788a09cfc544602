package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.keelmark.rules.Verdict;

/** A verdict as a word, an icon and a colour. */
public final class VerdictBadge extends Span {
  private static final long serialVersionUID = 1L;

  private VerdictBadge(Verdict verdict) {
    addClassNames("verdict", "verdict-" + verdict.id());
    add(icon(verdict).create(), new Span(verdict.label()));
  }

  public static Component of(Verdict verdict) {
    return new VerdictBadge(verdict);
  }

  private static VaadinIcon icon(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> VaadinIcon.CLOSE_CIRCLE;
      case MISSING_DATA -> VaadinIcon.QUESTION_CIRCLE;
      case REVIEW -> VaadinIcon.EYE;
      case PASS -> VaadinIcon.CHECK_CIRCLE;
      case INFO -> VaadinIcon.INFO_CIRCLE;
    };
  }
}
