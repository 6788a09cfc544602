package org.keelmark.review.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.Markup;
import org.keelmark.review.Comment;
import org.keelmark.ui.Ui;

/** The marks of the comment being written. They are drawn and moved on the drawing. */
final class MarksField extends Div {
  private final transient DrawingPins pins;
  private final transient @Nullable Comment comment;
  private final transient Consumer<String> keeper;
  private final transient List<Markup> start;
  private transient List<Markup> marks;
  private transient Runnable changed = () -> {};
  private String words = "";
  private boolean onDrawing;

  /** It starts with the comment's marks, or where they most likely belong if it is displaced. */
  MarksField(UnsentForm form, @Nullable Comment comment) {
    this.pins = form.pad.pins();
    this.comment = comment;
    start =
        comment == null || pins.placing(comment).isEmpty()
            ? List.of()
            : form.pad
                .services()
                .places()
                .suggested(Ui.actor(), form.pad.desk().id(), comment.id());
    marks = start;
    keeper = form.keeper("marks", this::restore);
    addClassNames("km-row", "km-marks");
    show();
  }

  List<Markup> value() {
    return marks;
  }

  boolean isChanged() {
    return !marks.equals(start);
  }

  void onChange(Runnable listener) {
    changed = listener;
  }

  void add(Markup mark) {
    List<Markup> more = new ArrayList<>(marks);
    more.add(mark);
    set(more);
  }

  /** What a callout shows. */
  void setWords(String text) {
    words = text;
    draw();
  }

  void setOnDrawing(boolean shown) {
    if (shown != onDrawing) {
      onDrawing = shown;
      if (shown) {
        draw();
        pins.showSketch();
      } else {
        pins.endSketch();
      }
    }
  }

  private void set(List<Markup> next) {
    marks = List.copyOf(next);
    keeper.accept(Json.write(marks));
    show();
    draw();
    changed.run();
  }

  private void restore(String kept) {
    try {
      set(List.of(Json.read(kept, Markup[].class)));
    } catch (UncheckedIOException unreadable) {
      // The words matter more, and come back all the same.
      set(start);
    }
  }

  private void draw() {
    if (onDrawing) {
      pins.sketch(comment, words, marks, this::set);
    }
  }

  private void show() {
    removeAll();
    for (int i = 0; i < marks.size(); i++) {
      int index = i;
      String name = marks.get(i).shape().label() + ", page " + marks.get(i).page();
      Button chip =
          Ui.button(
              name,
              () -> {
                List<Markup> others = new ArrayList<>(marks);
                others.remove(index);
                set(others);
              });
      chip.setSuffixComponent(VaadinIcon.CLOSE_SMALL.create());
      chip.setAriaLabel("Remove mark " + (i + 1) + ": " + name);
      add(chip);
    }
    add(
        Ui.muted(
            marks.isEmpty()
                ? "Draw on the sheet to give it a place."
                : "Draw more, or drag one to move it."));
  }
}
