package org.keelmark.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;

/** Untidy sheets with planted differences: none is confirmed, and every other row is. */
class YardHabitsTest {
  private static final List<String> GRADES = List.of("A", "AH32", "AH36", "DH36");

  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource
  void noDifferenceIsConfirmed(YardHabit habit) throws IOException {
    Random random = new Random(habit.name().hashCode());
    List<Map<String, Object>> rows = new ArrayList<>();
    List<Habit.Plate> drawn = new ArrayList<>();
    double thickness = 0;
    double slip = 0;
    String grade = "";
    for (int i = 0; i < 40; i++) {
      if (!habit.isByStrake() || i % 8 == 0) {
        thickness = 14 + random.nextInt(6) / 2.0;
        grade = GRADES.get(random.nextInt(GRADES.size()));
        slip = (habit.isByStrake() ? i == 16 : i % 5 == 2) ? (random.nextBoolean() ? -2 : 0.5) : 0;
      }
      String id = "" + "ABCDE".charAt(i / 8) + (i % 8 + 1);
      rows.add(Map.of("id", id, "thickness", thickness, "grade", grade));
      String stated = new Habit.Plate(i, id, thickness, grade, "").figures();
      drawn.add(new Habit.Plate(i, id, thickness + slip, grade, stated));
    }
    Draughtsman sheet = new Draughtsman();
    habit.draw.accept(sheet, drawn);
    List<Finding> findings =
        DrawingCheck.of(
                Calculators.get("intlreg-baltic-hull").declaration(),
                Map.of("plates", rows),
                sheet.titleBlock("901-210", "B", "SHELL EXPANSION").read(folder),
                List.of())
            .findings();
    List<Verdict> different = new ArrayList<>();
    List<Verdict> same = new ArrayList<>();
    drawn.forEach(
        plate ->
            (YardHabit.differs(plate) ? different : same)
                .add(findings.get(plate.index()).verdict()));
    assertThat(different).hasSize(8).doesNotContain(Verdict.PASS);
    assertThat(same).containsOnly(Verdict.PASS);
    if (habit.reach == YardHabit.Reach.CAUGHT) {
      assertThat(different).containsOnly(Verdict.FAIL);
    }
  }
}
