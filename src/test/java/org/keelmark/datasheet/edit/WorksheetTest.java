package org.keelmark.datasheet.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.NoneFitted;
import org.keelmark.rules.Calculators;

class WorksheetTest {
  private static final Worksheet BASE =
      sheet(
          "{'speed': 15, 'plates': [{'id': 'A', 't': 10}, {'id': 'B', 't': 11}, {'id': 'C', 't': 12}]}");

  private static Map<String, Object> json(String text) {
    return Json.object(text.replace('\'', '"'));
  }

  private static Worksheet sheet(String text) {
    return Worksheet.of(json(text), Map.of(), false);
  }

  private static Worksheet set(Worksheet sheet, int row, String column, Object value) {
    List<Line> lines = new ArrayList<>(sheet.lines("plates"));
    lines.set(row, lines.get(row).with(column, value));
    return sheet.withLines("plates", lines);
  }

  private static Worksheet delete(Worksheet sheet, int row) {
    List<Line> lines = new ArrayList<>(sheet.lines("plates"));
    lines.remove(row);
    return sheet.withLines("plates", lines);
  }

  @Test
  void anEditFindsItsRowAfterAColleagueHasRenamedItAndDeletedAnother() {
    Worksheet theirs =
        delete(set(BASE, 2, "id", "Z"), 0).withFields(fields -> fields.put("speed", 16));

    assertThat(theirs.edited(BASE, set(BASE, 2, "t", 14.5)).values())
        .isEqualTo(json("{'speed': 16, 'plates': [{'id': 'B', 't': 11}, {'id': 'Z', 't': 14.5}]}"));
  }

  @Test
  void aRowThatOneTypesIntoAndAnotherDeletesIsKeptInEitherOrder() {
    Worksheet typed = set(BASE, 1, "t", 20);

    assertThat(delete(BASE, 1).edited(BASE, typed)).isEqualTo(typed);
    assertThat(typed.edited(BASE, delete(BASE, 1))).isEqualTo(typed);
  }

  @Test
  void undoPutsARowBackInItsPlaceAndSparesAColleaguesLaterFigure() {
    Worksheet mine = delete(set(BASE, 0, "t", 20), 1);

    assertThat(set(mine, 0, "t", 25).undone(BASE, mine)).isEqualTo(set(BASE, 0, "t", 25));
  }

  @Test
  void twoPeoplesTicksBothStand() {
    Worksheet mine = BASE.withFields(fields -> NoneFitted.mark(fields, "stringers", true));
    Worksheet theirs = BASE.withFields(fields -> NoneFitted.mark(fields, "webs", true));

    assertThat(NoneFitted.in(theirs.edited(BASE, mine).fields()))
        .containsExactly("webs", "stringers");
  }

  @Test
  void aLoadedTableHasItsOwnOrderAndLeavesAColleaguesFieldAlone() {
    String plates = "'plates': [{'id': 'C', 't': 1}, {'id': 'A', 't': 2}, {'id': 'A', 't': 3}]";
    Worksheet theirs = BASE.withFields(fields -> fields.put("speed", 16));

    assertThat(theirs.edited(BASE, BASE.withValues(json("{'speed': 15, " + plates + "}"))).values())
        .isEqualTo(json("{'speed': 16, " + plates + "}"));
  }

  @Test
  void anyEditIsUndoneExactlyBesideAColleaguesAndSurvivesStorage() {
    Random random = new Random(16);
    for (int round = 0; round < 300; round++) {
      List<Map<String, Object>> rows = new ArrayList<>();
      for (int row = random.nextInt(6); row > 0; row--) {
        rows.add(Map.of("id", "" + (char) ('A' + random.nextInt(5)), "t", 10L + random.nextInt(3)));
      }
      Worksheet mine = BASE.withValues(Map.of("speed", 15, "plates", rows));
      Worksheet theirs = BASE.withFields(fields -> fields.put("speed", 16));
      Worksheet both = theirs.edited(BASE, mine);
      Worksheet stored = Worksheet.of(Json.object(Json.write(both.values())), both.keys(), false);

      assertThat(stored.lines("plates")).isEqualTo(mine.lines("plates"));
      assertThat(stored.undone(BASE, mine)).isEqualTo(theirs);
    }
  }

  @Test
  void everyExampleIsKnownUntilItIsClearedAway() {
    for (String id : Calculators.ids()) {
      Example example = new Example(Calculators.get(id).declaration());
      Worksheet loaded = example.loadedOver(Worksheet.EMPTY);

      assertThat(example.leftIn(loaded)).as(id).isNotEmpty();
      assertThat(example.removedFrom(loaded)).as(id).isEqualTo(Worksheet.EMPTY);
    }
  }

  @Test
  void aRowIsTheExamplesUntilMoreThanOneFigureOfItChanges() {
    Example example = new Example(Calculators.get("intlreg-baltic-hull").declaration());
    Worksheet loaded = example.loadedOver(Worksheet.EMPTY);
    int rows = loaded.lines("plates").size();

    Worksheet touched = set(set(loaded, 0, "id", "Ours"), 1, "thickness", 13.7);

    assertThat(example.leftIn(touched)).contains("Shell plates (" + rows + " rows)");
    assertThat(example.leftIn(set(touched, 1, "spacing", 0.61)))
        .contains("Shell plates (" + (rows - 1) + " rows)");
  }
}
