package org.keelmark.ui.precheck;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.edit.Line;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.support.Spreadsheet;
import org.keelmark.ui.viewer.ComponentSite;

/** The browser's grid against the server's half of it, which answers only when a test says so. */
@Tag("browser")
class GridTest {
  private static final Table PLATES =
      Table.of(
          "plates",
          "Plates",
          Field.choice("region", "Region", List.of("bow", "midbody", "stern")),
          Field.number("span", "Span", Unit.M, 0, 10),
          Field.number("thickness", "Thickness", Unit.MM, 0, 100));

  private ComponentSite site;
  private Page page;
  private Spreadsheet grid;
  private GridFeed feed;
  private List<Line> lines;
  private Map<String, RowMarks> marks = Map.of();
  private int serial;

  @BeforeEach
  void openTwoThousandRows() throws IOException {
    lines =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(
                i ->
                    new Line(
                        "k" + i,
                        Map.of("id", "P" + i, "region", "bow", "span", 1, "thickness", 10 + i % 7)))
            .toList();
    site = new ComponentSite();
    page = site.open("grid", Map.of());
    begin();
  }

  private void begin() {
    page.evaluate(
        "() => { window.changes = []; subject.addEventListener('grid-change', e => changes.push(e.detail)) }");
    grid = new Spreadsheet(page.locator("#subject"));
    feed = new GridFeed("plates", PLATES, false);
    serial = 0;
    tell();
  }

  @AfterEach
  void close() {
    site.close();
  }

  private void tell() {
    Map<String, Object> message = feed.message(lines, marks);
    message.putAll(Map.of("serial", serial, "idle", List.of()));
    page.evaluate("message => subject.take(JSON.parse(message))", Json.write(message));
  }

  /** Stores the oldest changes that are waiting, and answers. */
  private void answer(int most) {
    for (Object text : (List<?>) page.evaluate("most => changes.splice(0, most)", most)) {
      GridChange change = Json.read((String) text, GridChange.class);
      lines = change.applyTo(PLATES, lines, feed::lastSent);
      serial = change.serial();
    }
    tell();
  }

  /** Some stored rows, from 1, once everything has been answered. */
  private List<String> stored(int from, int to) {
    answer(1000);
    return lines.subList(from - 1, to).stream()
        .map(
            line ->
                String.join(
                    " ",
                    PLATES.columns().stream()
                        .map(column -> Cells.text(line.cells().get(column.id())))
                        .toList()))
        .toList();
  }

  @Test
  void anAnswerAtAnyMomentLosesNoKey() {
    grid.cell("Span", 1).click();
    for (String key : "2.25\t14.50\n2.25\t2 cm\n2.25\t16\n".split("", 0)) {
      answer(". ".contains(key) ? 1 : 0);
      grid.type(key);
    }
    assertThat(grid.cell("Thickness", 3)).hasText("16");

    Assertions.assertThat(stored(1, 4))
        .containsExactly("P1 bow 2.25 14.5", "P2 bow 2.25 20", "P3 bow 2.25 16", "P4 bow 1 14");
    assertThat(grid.cell("Thickness", 2)).hasText("20");
  }

  @Test
  void aColleaguesEditsLeaveTheTypingInItsCellEvenIfTheyDeleteItsRow() {
    grid.type("Thickness", 3, "1");
    lines = new ArrayList<>(lines.subList(1, lines.size()));
    lines.set(1, lines.get(1).with("thickness", 99));
    tell();
    grid.type("8\n2");
    lines.remove(2);
    tell();
    grid.type("1\n");

    Assertions.assertThat(stored(2, 3)).containsExactly("P3 bow 1 18", "P5 bow 1 15");
    Assertions.assertThat(stored(1999, 1999)).containsExactly("P4 bow 1 21");
  }

  @Test
  void rowsAreTypedInAtTheEndAndChoicesByTheirFirstLetters() {
    grid.cell("Id", 1).click();
    grid.press("Control+ArrowDown", "ArrowDown").type("N1\tm\t3\t12\nN2\t");
    grid.press("F2", "ArrowDown", "ArrowDown", "ArrowDown", "Tab").type("9").press("Escape");
    grid.press("Control+Home", "End", "F2", "ArrowLeft").type(".\n");

    Assertions.assertThat(stored(2001, 2002)).containsExactly("N1 midbody 3 12", "N2 stern  ");
    Assertions.assertThat(stored(1, 1)).containsExactly("P1 bow 1 1.1");
  }

  @Test
  void rangesAreCopiedPastedFilledAndCleared() {
    grid.cell("Span", 1).click();
    grid.press(
        "Shift+ArrowRight", "Shift+ArrowDown", "Control+c", "ArrowDown", "ArrowLeft", "Control+v");
    Assertions.assertThat(stored(3, 5))
        .containsExactly("P3 bow 1 11", "P4 bow 1 12", "P5 bow 1 15");

    grid.cell("Id", 4).click();
    grid.press("Shift+End", "Shift+ArrowDown", "Shift+ArrowDown", "Control+d");
    grid.cell("Span", 7).dragTo(grid.cell("Span", 8));
    grid.paste("2,5\r\n");
    grid.cell("Region", 8).click();
    grid.press("Delete");
    Assertions.assertThat(stored(5, 8))
        .containsExactly("P5 bow 1 12", "P6 bow 1 12", "P7 bow 2.5 10", "P8  2.5 11");

    grid.press("Control+ArrowDown", "Home").paste("\"X \"\"1\"\"\"\tstern\t2\t3\r\nX2\t\t4\t5\r\n");
    Assertions.assertThat(stored(2000, 2001)).containsExactly("X \"1\" stern 2 3", "X2  4 5");
    Assertions.assertThat(grid.copy()).isEqualTo("\"X \"\"1\"\"\"\tstern\t2\t3\nX2\t\t4\t5");
  }

  @Test
  void aPasteThatWouldBeCutOrMisreadIsRefused() {
    Locator note = page.locator("#note");
    grid.cell("Span", 1).click();
    grid.paste("1\t2\t3");
    assertThat(note).containsText("3 columns wide, and there is room for 2");
    grid.paste("Span\tThickness\n1\t2");
    assertThat(note).containsText("the first row holds headings");
    grid.paste("1.250\t12,5");
    assertThat(note).containsText("1.250 may mean thousands");

    Assertions.assertThat(page.evaluate("changes.length")).isEqualTo(0);
  }

  @Test
  void sortingAndFilteringChangeTheViewAndEditsReachOnlyWhatIsShown() {
    page.getByLabel("Filter Plates").fill("p199");
    assertThat(page.getByText("11 of 2000 shown")).isVisible();
    page.getByText("Thickness (mm)").click();
    page.getByText("Thickness (mm)").click();
    grid.type("5\n6\n");
    grid.press("Shift+ArrowDown").tool("Delete rows");

    Assertions.assertThat(stored(1989, 1998))
        .containsExactly(
            "P1989 bow 1 11",
            "P1990 bow 1 12",
            "P1991 bow 1 13",
            "P1993 bow 1 6",
            "P1994 bow 1 5",
            "P1995 bow 1 10",
            "P1996 bow 1 11",
            "P1997 bow 1 12",
            "P1998 bow 1 13",
            "P2000 bow 1 15");
  }

  @Test
  void aReloadKeepsWhatWasUnconfirmedButYieldsToAColleague() {
    grid.type("Thickness", 1, "21\n22\n23.");
    page.reload();
    lines = new ArrayList<>(lines);
    lines.set(1, lines.get(1).with("thickness", 99));
    page.evaluate("async () => { await import('/bundle/grid.js'); subject.hidden = false }");
    begin();

    Assertions.assertThat(stored(1, 3))
        .containsExactly("P1 bow 1 21", "P2 bow 1 99", "P3 bow 1 23");
  }

  @Test
  void theKeyboardCanLeaveAndAxeFindsNothing() throws IOException {
    RowMarks.Mark fails = new RowMarks.Mark("fail", "Fail: too thin");
    marks = Map.of("k2", new RowMarks(fails, Map.of(3, fails)));
    tell();
    page.evaluate(Files.readString(Path.of("frontend/node_modules/axe-core/axe.min.js")));
    String violations =
        "async () => (await axe.run(subject)).violations.map(each => each.id + each.nodes[0].html)";
    grid.cell("Thickness", 2).click();
    assertThat(page.locator("#note")).hasText("Fail: too thin");
    Assertions.assertThat((List<?>) page.evaluate(violations)).isEmpty();
    grid.press("Home", "ArrowRight", "F2");
    Assertions.assertThat((List<?>) page.evaluate(violations)).isEmpty();

    grid.press("Escape", "Escape", "Shift+Tab");
    assertThat(page.getByLabel("Redo")).isFocused();
    grid.tool("Only rows that need attention");
    assertThat(page.getByText("1 of 2000 shown")).isVisible();
  }
}
