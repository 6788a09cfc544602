package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Locale;

/** Small elements that the form and the findings share. */
final class Parts {
  private Parts() {}

  static Div box(String className, Component... children) {
    Div box = new Div(children);
    box.addClassName(className);
    return box;
  }

  static Span text(String className, String text) {
    Span span = new Span(text);
    span.addClassName(className);
    return span;
  }

  static UnorderedList list(List<?> lines) {
    return new UnorderedList(
        lines.stream().map(line -> new ListItem(line.toString())).toArray(ListItem[]::new));
  }

  /** A tinted box with a heading and its lines; the tone is "error" or "warning". */
  static Div notice(String tone, String heading, List<?> lines) {
    Div notice = box("precheck-notice", text("precheck-notice-heading", heading), list(lines));
    notice.addClassName(tone);
    notice.getElement().setAttribute("role", tone.equals("error") ? "alert" : "status");
    return notice;
  }

  static Button tool(String label, VaadinIcon icon, Runnable action) {
    Button button = new Button(label, icon.create(), click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    return button;
  }

  static String count(long number, String noun) {
    return String.format(Locale.UK, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
