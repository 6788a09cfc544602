package org.keelmark.precheck.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.FrameTable;
import org.keelmark.project.FrameTables;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.submission.ui.SheetTool;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Ui;

/**
 * Shows and changes the project's frame table, beside a datasheet that has positions along the
 * ship.
 */
@org.springframework.stereotype.Component
class FrameTableTool implements SheetTool {
  private static final int[] SHOWN = {0, 10, 50, 100, 150, 200};

  private final FrameTables frames;

  FrameTableTool(FrameTables frames) {
    this.frames = frames;
  }

  @Override
  public Optional<Component> create(
      Project project,
      Calculator calculator,
      Supplier<Map<String, Object>> values,
      Consumer<Map<String, Object>> replace) {
    return FrameTable.serves(calculator.declaration())
        ? Optional.of(Ui.quiet("Frame table", () -> open(project)))
        : Optional.empty();
  }

  private void open(Project project) {
    TextField spacings = new TextField("Frame spacings");
    spacings.setHelperText(FrameTable.HOW);
    spacings.setValueChangeMode(ValueChangeMode.EAGER);
    Span positions = new Span();
    spacings.addValueChangeListener(typed -> positions.setText(positions(typed.getValue())));
    spacings.setValue(frames.of(Ui.actor(), project.id()).map(FrameTable::toString).orElse(""));
    new FormDialog(
            "Frame table of " + project.name(),
            spacings,
            positions,
            Ui.muted(
                "Frame numbers in the files that you load become metres by this table. After a change, load those files again."))
        .open("Save", () -> frames.set(Ui.actor(), project.id(), spacings.getValue()));
  }

  private static String positions(String text) {
    try {
      FrameTable table = FrameTable.parse(text);
      return IntStream.of(SHOWN)
          .mapToObj(frame -> "Fr " + frame + " at " + Cells.text(table.metres(frame)) + " m")
          .collect(joining(", ", "From the aft perpendicular: ", "."));
    } catch (InvalidDatasheetException unfinished) {
      return "";
    }
  }
}
