package org.keelmark.review.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keelmark.core.Paging;
import org.keelmark.drawing.DrawingText;
import org.keelmark.drawing.Place;
import org.keelmark.drawing.WordChanges;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.Ui;
import org.keelmark.ui.viewer.DrawingViewer;
import org.keelmark.ui.viewer.Flag;

/** The words and figures that changed on the sheets. Each and its place select each other. */
final class WordChangeList extends Div {
  private static final String FLAG = "change/";
  private static final int PAGE = 10;
  private static final int MOST_FLAGS = 500;

  private final DrawingViewer viewer;
  private transient List<WordChanges.Change> changes = List.of();
  private DataTable<Integer> table = new DataTable<>("");
  private Div picked = new Div();
  private int selected = -1;
  private int page;

  WordChangeList(DrawingViewer viewer) {
    this.viewer = viewer;
    addClassName("km-cards");
    viewer.onFlagSelected(
        id -> {
          if (id.startsWith(FLAG)) {
            selected = Integer.parseInt(id.substring(FLAG.length()));
            turnTo(selected / PAGE);
          }
        });
  }

  void compare(DrawingText earlier, String earlierName, DrawingText later, String laterName) {
    removeAll();
    add(new H2("Words and figures on the sheets"));
    warn(earlier, earlierName);
    warn(later, laterName);
    boolean read = hasText(earlier) && hasText(later);
    changes = read ? WordChanges.between(earlier, later) : List.of();
    selected = -1;
    table =
        new DataTable<Integer>("No text that can be read has changed. Lines are not compared here.")
            .text(earlierName, index -> orDash(changes.get(index).before()))
            .text(laterName, index -> after(changes.get(index)))
            .column("Place", this::place);
    table.setVisible(read);
    add(table);
    turnTo(0);
  }

  /** Boxes the first changes on the drawing, and those that the list shows. */
  void showFlags() {
    List<Flag> flags = new ArrayList<>();
    for (int index = 0; index < changes.size(); index++) {
      WordChanges.Change change = changes.get(index);
      Place place = change.place();
      if (place != null && (index < MOST_FLAGS || index / PAGE == page)) {
        String label = orDash(change.before()) + " → " + after(change);
        flags.add(Flag.at(FLAG + index, label, Flag.Tone.CHANGED, List.of(place)));
      }
    }
    viewer.setFlags(flags);
  }

  private void turnTo(int wanted) {
    page = wanted;
    table.show(
        new Paging(page, PAGE).of(IntStream.range(0, changes.size()).boxed().toList()),
        next -> turnTo(next.page()));
    showFlags();
  }

  private Component place(int index) {
    WordChanges.Change change = changes.get(index);
    Div cell = Ui.div("km-lines");
    if (!change.beside().isEmpty()) {
      cell.add(new Span("Beside " + change.beside()));
    }
    cell.add(Ui.muted(change.where()));
    if (change.place() != null) {
      cell.add(
          Ui.quiet(
              "Show",
              () -> {
                pick(index, cell);
                viewer.showFlag(FLAG + index);
              }));
    }
    if (index == selected) {
      pick(index, cell);
      cell.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    }
    return cell;
  }

  private void pick(int index, Div cell) {
    selected = index;
    picked.removeClassName("km-picked");
    picked = cell;
    cell.addClassName("km-picked");
  }

  private void warn(DrawingText text, String name) {
    text.whyUnread().ifPresent(why -> add(Ui.warning(name + " could not be read. " + why)));
    List<Integer> pages = WordChanges.unreadPages(text);
    if (!pages.isEmpty()) {
      add(
          Ui.warning(
              "%s has next to no text on sheet %s. Compare that by eye."
                  .formatted(name, pages.stream().map(String::valueOf).collect(joining(", ")))));
    }
  }

  private static boolean hasText(DrawingText text) {
    return !text.words().isEmpty();
  }

  private static String after(WordChanges.Change change) {
    return change.before().equals(change.after())
        ? change.after() + " (moved)"
        : change.after().isEmpty() ? "(removed)" : change.after();
  }

  private static String orDash(String text) {
    return text.isEmpty() ? "–" : text;
  }
}
