package org.keelmark.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;

/** Amid a sheet's usual lettering, each difference fails and every other row is confirmed. */
class PlanHabitsTest {
  private static final String NOTES =
      """
      GENERAL NOTES
      1. ALL DIMENSIONS IN mm. FRAME SPACING 700 mm.
      2. ALL FILLET WELDS 4.5 mm THROAT UNLESS NOTED.
      3. BRACKETS 15 mm, SCALLOPS R35, DRAIN HOLES 25 mm.
      4. CORROSION ADDITION 2 mm IS INCLUDED.
      5. PLATES OVER 25 mm TO BE TESTED BY ULTRASOUND.
      6. TANKS TO BE LEAK TESTED WITH AIR AT 0.2 bar.
      7. SHACKLES AND THIMBLES TO BE
      CERTIFIED, MBL 310 t.
      8. SEE DWG 901-100 FOR THE GENERAL ARRANGEMENT.

      LENGTH O.A.#135.00 m
      BREADTH#21.50 m
      DEADWEIGHT#240 t
      BOLLARD PULL#70 t
      BALLAST WATER#1700 m³
      SPEED#15 kn""";

  @TempDir private Path folder;

  private static Draughtsman furnished(Draughtsman sheet) {
    PlanHabit.write(sheet, 2300, 1500, NOTES.replace('\n', ';'));
    for (int frame = 0; frame <= 160; frame += 5) {
      sheet.text(300 + 10 * frame, 250, 6, String.valueOf(frame));
    }
    return sheet
        .text(900, 220, "24500")
        .text(900, 190, 14, "PLAN VIEW")
        .text(900, 172, "SCALE 1:50")
        .text(120, 500, "7900 AB. BL")
        .titleBlock("901-210", "B", "PLAN");
  }

  @ParameterizedTest
  @EnumSource
  void everyDifferenceFails(PlanHabit habit) throws IOException {
    for (Draughtsman.Pen pen : List.of(Draughtsman.Pen.PLAIN, Draughtsman.Pen.STROKE_FONT)) {
      // Few rows give the reader no habit to learn from.
      Random random = new Random(habit.name().hashCode());
      List<Part> parts =
          IntStream.range(0, pen == Draughtsman.Pen.PLAIN ? 15 : 3)
              .mapToObj(i -> habit.kind.part(i, i % 4 == 1, random))
              .toList();
      Draughtsman sheet = new Draughtsman(pen);
      habit.draw.accept(sheet, parts);
      List<Finding> findings =
          DrawingCheck.of(
                  Calculators.get(habit.kind.calculator).declaration(),
                  Map.of(habit.kind.table, parts.stream().map(habit.kind::row).toList()),
                  furnished(sheet).read(folder),
                  List.of())
              .findings();
      assertThat(findings)
          .extracting(Finding::verdict)
          .as("%s", findings.stream().map(Finding::notes).toList())
          .isEqualTo(parts.stream().map(p -> p.differs() ? Verdict.FAIL : Verdict.PASS).toList());
    }
  }
}
