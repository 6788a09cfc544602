package org.keelmark.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.datasheet.Cells;
import org.keelmark.drawing.WordChanges.Change;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.support.Lettering;

/** What a click, a box and a comparison make of the lettering on a sheet. */
class PointingTest {
  private static final String NOTE =
      "all butts and seams are welded with full penetration unless it is noted";

  @TempDir Path folder;

  private DrawingText read(Lettering... sheets) throws IOException {
    return DrawingText.read(
        Files.write(folder.resolve("a.pdf"), Lettering.pdf(sheets)), DrawingText.LIMIT);
  }

  private static Field<?> column(String id) {
    return Calculators.get("intlreg-baltic-hull")
        .declaration()
        .table("plates")
        .orElseThrow()
        .columns()
        .stream()
        .filter(field -> field.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** The value that a click on this letter of the last line gives the column. */
  private String click(String id, int letter, String... lines) throws IOException {
    DrawingText text = read(new Lettering().at(100, 500 + 13 * (lines.length - 1), lines));
    String entry = Pointing.at(text, 1, 103 + 6 * letter, 503, column(id)).entry();
    return Cells.text(Cells.typed(column(id), entry));
  }

  @Test
  void aClickTakesTheFigureUnderItInTheCellsUnit() throws IOException {
    assertThat(click("thickness", 0, "16 AH32")).isEqualTo("16");
    assertThat(click("thickness", 0, "16 A")).isEqualTo("16");
    assertThat(click("thickness", 0, "t=14,5")).isEqualTo("14.5");
    assertThat(click("thickness", 3, "PL.12")).isEqualTo("12");
    assertThat(click("thickness", 7, "HP200x10")).isEqualTo("10");
    assertThat(click("thickness", 3, "HP200x10")).isEqualTo("200");
    assertThat(click("spacing", 3, "s=350 mm")).isEqualTo("0.35");
    assertThat(click("spacing", 1, "s (mm)", "700", "350")).isEqualTo("0.35");
    assertThat(click("grade", 4, "16/AH32")).isEqualTo("AH32");
    assertThat(click("id", 0, "C7 16")).isEqualTo("C7");
  }

  @Test
  void theDigitsOfANameOrOfAnotherQuantityAreRefused() {
    assertThatThrownBy(() -> click("thickness", 1, "C7")).hasMessageContaining("“C7” is no value");
    assertThatThrownBy(() -> click("thickness", 6, "16 AH32")).hasMessageContaining("“AH32”");
    assertThatThrownBy(() -> click("thickness", 0, "16 kN")).hasMessageContaining("Thickness (mm)");
    assertThatThrownBy(() -> click("thickness", 0, "5/8")).hasMessageContaining("“5/8”");
    assertThatThrownBy(() -> click("thickness", 120, NOTE))
        .hasMessageContaining("No text is there");
  }

  @Test
  void aClickOnAScanGivesThePlaceAlone() throws IOException {
    Pointing found = Pointing.at(read(new Lettering()), 1, 300, 200, column("thickness"));

    assertThat(found.entry()).isEmpty();
    assertThat(found.place().middleX()).isCloseTo(300, within(0.01));
  }

  @Test
  void aBoxedTableKeepsItsEmptyCellsAndLosesItsTitle() throws IOException {
    DrawingText text =
        read(
            new Lettering()
                .at(100, 500, "PLATES", "Plate;t (mm);Grade", "C7;16;AH32", "C8;;DH36", "C9;12;A"));

    assertThat(BoxedTable.read(text, new Place(1, 90, 455, 300, 60)))
        .isEqualTo("Plate\tt (mm)\tGrade\nC7\t16\tAH32\nC8\t\tDH36");
    assertThatThrownBy(() -> BoxedTable.read(text, new Place(1, 600, 100, 50, 50)))
        .hasMessageContaining("no text");
  }

  @Test
  void aBoxedTablesHeadingsMayTakeSeveralLines() throws IOException {
    Draughtsman sheet = new Draughtsman();
    PlanHabit.write(sheet, 100, 500, "#Net;Tank#volume#Relief valve;No.#(m3)#setting;T1#1860#7");

    assertThat(BoxedTable.read(sheet.read(folder), new Place(1, 90, 440, 400, 80)))
        .isEqualTo("Tank No.\tNet volume (m3)\tRelief valve setting\nT1\t1860\t7");
  }

  private static Lettering plates(float x, String figures) {
    return new Lettering().at(x, 500, "C7;C8;C9", figures).at(x, 100, NOTE);
  }

  @Test
  void swappedFiguresAreChangesThoughTheSheetHasMovedBehindANewOne() throws IOException {
    DrawingText before = read(plates(100, "16;14;12").at(100, 300, "HOLD").at(100, 250, "DRAIN"));
    DrawingText after =
        read(new Lettering().at(100, 700, "COVER"), plates(130, "14;16;12").at(700, 250, "DRAIN"));

    assertThat(WordChanges.between(before, after))
        .extracting(Change::before, Change::after, Change::beside, change -> change.place().page())
        .containsExactly(
            tuple("", "COVER", "", 1),
            tuple("16", "14", "C7", 2),
            tuple("14", "16", "C8", 2),
            tuple("HOLD", "", "", 2),
            tuple("DRAIN", "DRAIN", "", 2));
    assertThat(WordChanges.between(after, after)).isEmpty();
    assertThat(WordChanges.unreadPages(after)).containsExactly(1);
  }

  @Test
  void aLinksPlaceIsNotKnownAgainWhereAnotherFigureHasSlidIntoIt() throws IOException {
    var landmarks = Landmark.around(read(plates(100, "16;14;12")), new Place(1, 180, 485, 12, 10));

    assertThat(Landmark.stand(landmarks, read(plates(100, "16;15;12")), 1)).isTrue();
    assertThat(Landmark.stand(landmarks, read(plates(180, "14;12;12")), 1)).isFalse();
  }
}
