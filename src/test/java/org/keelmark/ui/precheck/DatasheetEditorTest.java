package org.keelmark.ui.precheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import elemental.json.Json;
import elemental.json.JsonObject;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.keelmark.core.RefusedException;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Sheets;

class DatasheetEditorTest {
  private static final String HULL = "intlreg-baltic-hull";

  private final UI page = new UI();
  private final AtomicBoolean down = new AtomicBoolean();
  private final AtomicReference<Worksheet> stored =
      new AtomicReference<>(Worksheet.of(Sheets.example(HULL).values(), Map.of(), false));
  private DatasheetEditor editor;

  @AfterEach
  void leave() {
    UI.setCurrent(null);
  }

  @BeforeEach
  void open() {
    UI.setCurrent(page);
    editor = new DatasheetEditor(Calculators.get(HULL));
    editor.open(
        stored.get(),
        (before, after) -> {
          if (down.get()) {
            throw RefusedException.conflict("The database is away.");
          }
          return stored.updateAndGet(sheet -> sheet.edited(before, after));
        });
  }

  private static Stream<Element> within(Element element) {
    return Stream.concat(
        Stream.of(element), element.getChildren().flatMap(DatasheetEditorTest::within));
  }

  private Element marked(String attribute, String id) {
    return within(editor.getElement())
        .filter(each -> !each.isTextNode() && id.equals(each.getAttribute(attribute)))
        .findFirst()
        .orElseThrow();
  }

  private static void fire(Element element, String type, JsonObject data) {
    element
        .getNode()
        .getFeature(ElementListenerMap.class)
        .fireEvent(new DomEvent(element, type, data));
  }

  @Test
  void theChosenCellIsNamedAndTakesAValue() {
    JsonObject cell = Json.createObject();
    cell.put("event.detail.row", stored.get().lines("plates").get(14).key());
    cell.put("event.detail.column", 4);
    assertThat(editor.chosenCell()).isEmpty();
    fire(marked("data-table", "plates").getChild(0), "grid-choice", cell);
    editor.fillChosen("2,15 cm");

    assertThat(editor.chosenCell().map(ChosenCell::name)).contains("Thickness of B7");
    assertThat(stored.get().values())
        .isEqualTo(Sheets.example(HULL).with("plates", "B7", "thickness", 21.5).values());
  }

  @Test
  void anEditThatCannotBeStoredStaysOnTheScreenAndGoesLater() {
    fire(marked("data-field", "serviceSpeed"), "focusin", Json.createObject());
    down.set(true);
    editor.fillChosen("13");
    editor.follow(
        stored.updateAndGet(sheet -> sheet.withFields(fields -> fields.put("ruleLength", 136))));

    assertThat(editor.getElement().getTextRecursively())
        .contains("not saved", "The database is away.");
    assertThat(editor.getValues())
        .containsEntry("serviceSpeed", 13)
        .containsEntry("ruleLength", 136);
    assertThatThrownBy(editor::save).isInstanceOf(RefusedException.class);
    down.set(false);
    editor.save();
    assertThat(stored.get().values()).isEqualTo(editor.getValues());
  }

  @Test
  void aToolsValuesDoNotUndoWhatWasEditedWhileItWasOpen() {
    Worksheet lent = editor.worksheet();
    editor.follow(
        stored.updateAndGet(sheet -> sheet.withFields(fields -> fields.put("ruleLength", 136))));
    editor.load(lent, Sheets.example(HULL).with("serviceSpeed", 13).values(), "Filled in.");

    assertThat(stored.get().fields())
        .containsEntry("serviceSpeed", 13)
        .containsEntry("ruleLength", 136);
  }
}
