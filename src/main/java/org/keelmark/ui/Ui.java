package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.keelmark.core.Links;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.CurrentActor;
import org.keelmark.rules.Choice;

/** Makers of the plain parts of a page. All of them set text, never markup. */
public final class Ui {
  private Ui() {}

  /** The signed-in user, read afresh. */
  public static Actor actor() {
    return bean(CurrentActor.class).get();
  }

  static <T> T bean(Class<T> type) {
    return VaadinService.getCurrent().getInstantiator().getOrCreate(type);
  }

  /** A route's {@code :id}; one that is not an id is "not found". */
  public static UUID id(BeforeEnterEvent event) {
    try {
      return UUID.fromString(event.getRouteParameters().get("id").orElse(""));
    } catch (IllegalArgumentException e) {
      throw RefusedException.notFound();
    }
  }

  public static void go(String path) {
    UI.getCurrent().navigate(path);
  }

  public static Div div(String className, Component... children) {
    Div div = new Div(children);
    div.setClassName(className);
    return div;
  }

  /** Side by side, wrapping when narrow. */
  public static Div row(Component... children) {
    return div("km-row", children);
  }

  /** A main line with a quieter one under it. */
  public static Div lines(Component first, String second) {
    return div("km-lines", first, muted(second));
  }

  /** A page's heading, with its actions at the right. */
  public static Div heading(String title, Component... actions) {
    return div("km-heading", new H1(title), row(actions));
  }

  public static Span muted(String text) {
    Span span = new Span(text);
    span.setClassName("km-muted");
    return span;
  }

  /** Someone's text, with its line breaks. */
  public static Div prose(String text) {
    return div("km-prose", new Text(text));
  }

  /** What an empty list says. */
  public static Div empty(String whatToDo) {
    return div("km-empty", new Text(whatToDo));
  }

  public static Div warning(String text) {
    return div("km-warning", VaadinIcon.WARNING.create(), prose(text));
  }

  /** A label above its value, for a {@code km-facts} block. */
  public static Div fact(String label, String value) {
    return div("km-lines", muted(label), new Span(value));
  }

  public static Anchor link(String path, String text) {
    return new Anchor(path, text);
  }

  /** A link to a download of the API, by its path there. */
  public static Anchor download(String apiPath, String text) {
    Anchor anchor =
        new Anchor(Links.download(apiPath), VaadinIcon.DOWNLOAD_ALT.create(), new Span(text));
    anchor.setRouterIgnore(true);
    anchor.getElement().setAttribute("download", true);
    anchor.addClassName("km-download");
    return anchor;
  }

  public static Button button(String label, Runnable action) {
    Button button = new Button(label, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    return button;
  }

  /** The one thing that the page most expects. */
  public static Button primary(String label, Runnable action) {
    Button button = button(label, action);
    button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    return button;
  }

  public static Button quiet(String label, Runnable action) {
    Button button = button(label, action);
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    return button;
  }

  /** A wide dialog that only shows something. */
  public static Dialog display(String title, Component content) {
    Dialog dialog = new Dialog(title, content);
    dialog.setWidth("min(80rem, 96vw)");
    dialog.getFooter().add(button("Close", dialog::close));
    return dialog;
  }

  public static <E extends Choice> RadioButtonGroup<E> radios(String label, List<E> choices) {
    RadioButtonGroup<E> group = new RadioButtonGroup<>(label, choices);
    group.setItemLabelGenerator(Choice::label);
    group.setValue(choices.get(0));
    return group;
  }

  public static <T> Select<T> select(String label, List<T> items, Function<T, String> names) {
    Select<T> select = new Select<>();
    select.setLabel(label);
    select.setItemLabelGenerator(item -> item == null ? "" : names.apply(item));
    select.setItems(items);
    return select;
  }

  /**
   * Vaadin marks a select's button {@code aria-required}, which ARIA forbids, so a select gets only
   * the dot.
   */
  public static void markRequired(HasValue<?, ?> field, boolean required) {
    if (field instanceof Select<?> select) {
      select.setClassName("km-required", required);
    } else {
      field.setRequiredIndicatorVisible(required);
    }
  }

  public static TextArea textArea(String label) {
    TextArea area = new TextArea(label);
    area.setMaxLength(Texts.PARAGRAPHS);
    area.setMinRows(3);
    area.setWidthFull();
    return area;
  }

  /** A {@link DateField}. */
  public static DatePicker datePicker(String label) {
    return new DateField(label);
  }
}
