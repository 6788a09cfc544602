package org.keelmark.ui.precheck;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.function.Consumer;
import org.keelmark.datasheet.edit.Example;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Declaration;

/**
 * What a form says above its fields: how the last act came out, and what is amiss with the sheet.
 */
final class SheetNotices {
  private final Div outcome = Parts.box("datasheet-outcome");
  private final Div standing = new Div();
  private final Declaration declaration;
  private final Example example;

  SheetNotices(Declaration declaration, Example example) {
    this.declaration = declaration;
    this.example = example;
  }

  void addTo(Div form) {
    form.add(outcome, standing);
  }

  void clear() {
    outcome.removeAll();
  }

  void done(String message, List<String> warnings, Runnable undo) {
    say(warnings.isEmpty() ? "success" : "warning", message, warnings)
        .addComponentAtIndex(1, Parts.tool("Undo", VaadinIcon.ARROW_BACKWARD, undo));
  }

  void unsaved(String reason, Runnable retry) {
    say("error", "Your last changes are not saved", List.of(reason))
        .addComponentAtIndex(1, Parts.tool("Try again", VaadinIcon.REFRESH, retry));
  }

  Div say(String tone, String message, List<?> lines) {
    Div notice = Parts.notice(tone, message, lines);
    notice.addComponentAtIndex(1, Parts.tool("Dismiss", VaadinIcon.CLOSE_SMALL, this::clear));
    clear();
    outcome.add(notice);
    return notice;
  }

  void show(Worksheet sheet, boolean readOnly, Consumer<Worksheet> edit) {
    standing.removeAll();
    List<String> left = example.leftIn(sheet);
    if (!left.isEmpty()) {
      Div notice =
          Parts.notice(
              "warning",
              "Still the example's figures" + (readOnly ? "" : ", and marked so in a submission"),
              List.of(String.join("; ", left)));
      if (!readOnly) {
        notice.addComponentAtIndex(
            1,
            Parts.tool(
                "Clear them", VaadinIcon.ERASER, () -> edit.accept(example.removedFrom(sheet))));
      }
      notice.addClassName("datasheet-example");
      standing.add(notice);
    }
    Strays strays = new Strays(declaration, sheet);
    List<String> names = strays.names();
    if (!names.isEmpty()) {
      Div notice =
          Parts.notice(
              "error",
              "These are not fields of this datasheet. Enter their values where they belong.",
              names);
      if (!readOnly) {
        notice.add(
            Parts.tool("Remove them", VaadinIcon.TRASH, () -> edit.accept(strays.removed())));
      }
      standing.add(notice);
    }
  }
}
