package org.keelmark.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.datasheet.Json;
import org.keelmark.demo.DemoDrawing;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;

/** Whole sheets with planted differences: each is caught, and every other row is confirmed. */
class HabitsTest {
  private static final Duration LIMIT = Duration.ofMinutes(5);
  private static final List<String> GRADES = List.of("A", "B", "AH32", "AH36", "DH36");

  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource
  void everyHabitIsReadWithEveryPen(Habit habit) throws IOException {
    List<String> wrong = new ArrayList<>();
    for (Draughtsman.Pen pen : Draughtsman.Pen.values()) {
      Random random = new Random((habit.name() + pen).hashCode());
      List<Map<String, Object>> rows = new ArrayList<>();
      List<Habit.Plate> drawn = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        String id = "" + "ABCDE".charAt(i / 8) + (i % 8 + 1);
        double thickness = 14 + random.nextInt(6) / 2.0;
        int grade = random.nextInt(GRADES.size());
        rows.add(Map.of("id", id, "thickness", thickness, "grade", GRADES.get(grade)));
        String stated = new Habit.Plate(i, id, thickness, GRADES.get(grade), "").figures();
        int fault = random.nextInt(24);
        double slip = fault == 0 ? 0.5 : fault == 1 ? -0.5 : fault == 2 ? -2 : 0;
        drawn.add(
            new Habit.Plate(
                i,
                id,
                thickness + slip,
                GRADES.get((grade + (fault == 3 ? 1 : 0)) % GRADES.size()),
                stated));
      }
      Draughtsman sheet = new Draughtsman(pen);
      habit.draw.accept(sheet, drawn);
      List<Finding> findings =
          DrawingCheck.of(
                  Calculators.get("intlreg-baltic-hull").declaration(),
                  Map.of("plates", rows),
                  sheet.titleBlock("901-210", "B", "SHELL EXPANSION").read(folder),
                  List.of())
              .findings();
      assertThat(findings).hasSize(40);
      for (Habit.Plate plate : drawn) {
        Finding finding = findings.get(plate.index());
        // Outlines are followed only where they are level and upright.
        boolean beyondUs = habit == Habit.ID_IN_THE_CORNER && pen == Draughtsman.Pen.SLANTED;
        boolean same = plate.figures().equals(plate.stated());
        if (finding.verdict() != (!same ? Verdict.FAIL : beyondUs ? Verdict.INFO : Verdict.PASS)) {
          wrong.add(pen + " " + plate + " " + finding.verdict() + finding.notes());
        }
      }
    }
    assertThat(wrong.stream().limit(3)).as("%d wrong", wrong.size()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"labels", "plate-list", "shx-comments", "towing-list", "scan"})
  @SuppressWarnings("unchecked")
  void theSampleSheetsGiveTheirDifferences(String name) throws IOException {
    Map<String, Object> sample = Json.object(Files.readString(resource(name + ".json")));
    List<Finding> findings =
        DrawingCheck.of(
                Calculators.get(String.valueOf(sample.get("calculator"))).declaration(),
                (Map<String, ?>) Objects.requireNonNull(sample.get("input")),
                DrawingText.read(resource(name + ".pdf"), LIMIT),
                List.of())
            .findings();
    boolean readable = Objects.equals(sample.get("readable"), true);
    assertThat(items(findings, Verdict.FAIL))
        .isEqualTo(readable ? sample.get("differs") : List.of());
    assertThat(items(findings, Verdict.PASS)).isEqualTo(readable ? sample.get("same") : List.of());
    assertThat(items(findings, Verdict.REVIEW)).isEmpty();
  }

  @Test
  void noDemoDrawingIsAtOddsWithItsOwnDatasheet() throws IOException {
    List<String> objections = new ArrayList<>();
    for (Calculator calculator : Calculators.all()) {
      if (DrawingCheck.appliesTo(calculator.declaration())) {
        Map<String, Object> values = Json.object(Calculators.example(calculator.id()));
        Path file = folder.resolve("demo.pdf");
        try (OutputStream out = Files.newOutputStream(file)) {
          DemoDrawing.write(
              new DemoDrawing.TitleBlock("Yard", "Ship", "501-210", "A plan", "A"),
              calculator.id(),
              values,
              out);
        }
        DrawingText text = DrawingText.read(file, LIMIT);
        DrawingCheck check = DrawingCheck.of(calculator.declaration(), values, text, List.of());
        check.findings().stream()
            .filter(finding -> finding.verdict().needsAttention())
            .forEach(finding -> objections.add(calculator.id() + finding.item() + finding.notes()));
        assertThat(TitleBlock.of(text)).isEqualTo(new TitleBlock("501-210", "A", "A PLAN"));
      }
    }
    assertThat(objections).isEmpty();
  }

  private static List<String> items(List<Finding> findings, Verdict verdict) {
    return findings.stream()
        .filter(finding -> finding.verdict() == verdict)
        .map(finding -> String.valueOf(finding.item()))
        .toList();
  }

  private Path resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream("/drawings/" + name))) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }
}
