package org.keelmark.impact.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.ocx.Ocx;
import org.keelmark.datasheet.ocx.OcxModel;
import org.keelmark.datasheet.ocx.Origin;
import org.keelmark.datasheet.ocx.PlateRows;
import org.keelmark.datasheet.ocx.ShellPlate;
import org.keelmark.datasheet.ocx.Side;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Field;
import org.keelmark.rules.Figures;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Unit;
import org.keelmark.storage.FileStore;
import org.keelmark.ui.Badge;
import org.keelmark.ui.DataTable;
import org.keelmark.ui.FileField;
import org.keelmark.ui.FormDialog;
import org.keelmark.ui.Notices;
import org.keelmark.ui.Ui;

/**
 * Reads the shell plates of an OCX model, and has the yard confirm them before they enter the
 * datasheet.
 */
final class ModelImport {
  private static final String BOTH = "Both sides";
  private static final List<String> JUDGED = List.of("region", "framing", "spacing");

  private final Project project;
  private final Calculator calculator;
  private final Map<String, Object> datasheet;
  private final Block result = new Block();
  private final Checkbox confirmed =
      new Checkbox("I have checked the derived values against the drawing");
  private @Nullable PlateRows rows;

  ModelImport(Project project, Calculator calculator, Map<String, Object> datasheet) {
    this.project = project;
    this.calculator = calculator;
    this.datasheet = datasheet;
  }

  void open(FileStore files, Optional<SampleModel> sample, Consumer<Map<String, Object>> replace) {
    Div sources =
        Ui.row(
            FileField.attachment(
                "Choose a model",
                file -> read(file.name(), () -> Files.newInputStream(files.read(file.sha256())))));
    sample.ifPresent(
        model ->
            sources.add(
                Ui.button("Use the sample model", () -> read(model.fileName(), model.content()))));
    result.add(
        Ui.empty(
            "Give a .3docx or .3docz file. Nothing enters the datasheet until you confirm it."));
    FormDialog dialog = new FormDialog("Import an OCX model", sources, result);
    dialog.setWidth("min(76rem, 96vw)");
    confirmed.setVisible(false);
    dialog.getFooter().add(confirmed);
    dialog.open("Fill the datasheet", () -> replace.accept(filled()));
  }

  private Map<String, Object> filled() {
    if (rows == null || rows.rows().isEmpty()) {
      throw RefusedException.invalid("Give a model that has shell plates.");
    }
    if (!confirmed.getValue()) {
      throw RefusedException.invalid("Check the derived values, and tick the box to confirm them.");
    }
    Map<String, Object> filled = new LinkedHashMap<>(datasheet);
    filled.put(PlateRows.TABLE, rows.values());
    return filled;
  }

  private void read(String name, Ocx.Source source) {
    rows = null;
    result.removeAll();
    confirmed.setVisible(false);
    try {
      show(Ocx.read(name, source));
    } catch (InvalidDatasheetException refusal) {
      result.add(Ui.warning(Notices.explain(refusal)));
    }
  }

  private void show(OcxModel model) {
    RadioButtonGroup<String> side =
        new RadioButtonGroup<>(
            "Plates of", List.of(BOTH, Side.PORT.label(), Side.STARBOARD.label()));
    Block plates = new Block();
    side.addValueChangeListener(
        change -> {
          Side one = change.getValue().equals(Side.PORT.label()) ? Side.PORT : Side.STARBOARD;
          showPlates(change.getValue().equals(BOTH) ? model : model.side(one), plates);
        });
    side.setValue(BOTH);
    side.setVisible(!model.plates().isEmpty());
    result.add(
        Ui.div(
            "km-facts",
            Ui.fact("Model", model.name()),
            Ui.fact("Exported by", model.exporter()),
            Ui.fact("Schema", model.schemaVersion()),
            Ui.fact("Shell plates", Integer.toString(model.plates().size())),
            side));
    for (OcxModel.Difference difference : model.differences(project.particulars())) {
      OcxModel.Particular figure = difference.model();
      result.add(
          Ui.warning(
              "%s is %s in the model and %s in the project. The model's figure is not used."
                  .formatted(
                      figure.label(),
                      Figures.format(figure.value(), figure.unit()),
                      Figures.format(difference.project(), figure.unit()))));
    }
    result.add(plates);
  }

  private void showPlates(OcxModel model, Block place) {
    PlateRows found = model.rows(calculator, datasheet);
    rows = found;
    confirmed.setValue(false);
    confirmed.setVisible(!found.rows().isEmpty());
    List<String> warnings = new ArrayList<>(model.warnings());
    if (!found.rows().isEmpty()) {
      warnings.addAll(found.warnings());
    }
    long outside =
        found.rows().stream().filter(row -> "outside".equals(row.values().get("region"))).count();
    if (outside > 0) {
      warnings.add(
          "By the datasheet's ice class and waterlines, %s outside the ice belt, where no thickness is checked."
              .formatted(outside == 1 ? "1 plate lies" : outside + " plates lie"));
    }
    partOfShip(model).ifPresent(warning -> warnings.add(0, warning));
    place.removeAll();
    if (!warnings.isEmpty()) {
      place.add(Ui.warning(String.join("\n", warnings)));
    }
    Set<String> partly =
        model.plates().stream()
            .filter(ShellPlate::partlyFramed)
            .map(ShellPlate::id)
            .collect(Collectors.toSet());
    DataTable<PlateRows.PlateRow> table =
        new DataTable<>("The model has no shell plates to import.");
    for (Field<?> column : found.table().columns()) {
      String unit = column.unit().symbol();
      if (column.isRequired()
          || JUDGED.contains(column.id())
          || found.rows().stream().anyMatch(row -> row.values().containsKey(column.id()))) {
        table.column(
            column.label() + (unit.isEmpty() ? "" : ", " + unit), row -> cell(row, column, partly));
      }
    }
    if (!found.rows().isEmpty()) {
      int present = Json.rows(datasheet.get(PlateRows.TABLE)).map(List::size).orElse(0);
      place.add(
          new H3(
              Texts.count(found.rows().size(), "plate")
                  + (present == 0 ? " to fill in" : " to replace the datasheet's " + present)));
    }
    place.add(Block.paged(table, found.rows()));
  }

  /** A block that is modelled about an origin of its own would be taken for the stern. */
  private Optional<String> partOfShip(OcxModel model) {
    DoubleSummaryStatistics ends =
        model.plates().stream()
            .flatMap(plate -> Stream.of(plate.xAft(), plate.xFwd()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    if (ends.getCount() > 0
        && datasheet.get(Particulars.RULE_LENGTH.id()) instanceof Number length
        && ends.getMax() - ends.getMin() < 0.8 * length.doubleValue()) {
      return Optional.of(
          "The plates run only from x = %s to %s. If the model is a block with an origin of its own, the regions are wrong and may be too weak: correct the extents and regions."
              .formatted(Unit.M.format(ends.getMin()), Unit.M.format(ends.getMax())));
    }
    return Optional.empty();
  }

  private static Component cell(PlateRows.PlateRow row, Field<?> column, Set<String> partlyFramed) {
    Origin origin = row.origins().getOrDefault(column.id(), Origin.MISSING);
    Object value = row.values().get(column.id());
    Span text =
        new Span(
            value instanceof Number number
                ? Figures.format(number.doubleValue())
                : Objects.toString(value, "–"));
    if (value != null
        && column.id().equals("spacing")
        && partlyFramed.contains(String.valueOf(row.values().get("id")))) {
      return Ui.lines(Badge.ATTENTION.of(text.getText()), "derived from a part only");
    }
    text.addClassName("impact-" + origin.id());
    return Ui.lines(text, origin.id());
  }
}
