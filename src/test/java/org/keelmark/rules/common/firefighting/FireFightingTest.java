package org.keelmark.rules.common.firefighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.Verdict.FAIL;
import static org.keelmark.rules.Verdict.PASS;
import static org.keelmark.rules.Verdict.REVIEW;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Expect;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class FireFightingTest {
  private final Sheets bv = Sheets.example("bv-fire-fighting");
  private final Sheets intlreg = Sheets.example("intlreg-fire-fighting");

  private static List<Map<String, Object>> monitors(int count, String type, double capacity) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i ->
                Map.<String, Object>of(
                    "id",
                    "M" + i,
                    "type",
                    type,
                    "capacity",
                    capacity,
                    "throwLength",
                    100,
                    "throwHeight",
                    40))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "I+, 2, 1200, 120, 50",
    "II, 2, 3600, 180, 110",
    "II, 3, 2400, 150, 80",
    "II, 5, 1800, 150, 80",
    "III, 3, 3200, 180, 110",
    "III, 4, 2400, 150, 90",
    "fire-fighting-2, 3, 2400, 150, 70",
    "fire-fighting-2, 4, 1800, 150, 70",
    "fire-fighting-3, 4, 2400, 150, 70"
  })
  void theJetDependsOnTheMonitorsFitted(
      String grade, int count, double capacity, double length, double height) {
    Sheets ship =
        grade.startsWith("I") ? intlreg.with("qualifier", grade) : bv.with("notation", grade);
    ship.with("monitors", monitors(count, "water", 1000));
    Expect.finding(ship.finding("monitor-capacity", "M1"), FAIL, capacity);
    Expect.finding(ship.finding("monitor-throw-length", "M1"), FAIL, length);
    Expect.finding(ship.finding("monitor-throw-height", "M1"), FAIL, height);
  }

  @Test
  void foamIsDemandedOnlyOfTheHighestGrade() {
    for (Sheets ship : List.of(bv, intlreg)) {
      ship.with("monitors", monitors(2, "foam", 300))
          .with("foamAdmixture", 3)
          .with("foamConcentrate", 8)
          .with("foamExpansion", 13);
    }
    Expect.finding(bv.finding("foam-concentrate", null), REVIEW, 9);
    Expect.finding(
        bv.with("notation", "fire-fighting-3").finding("foam-expansion", null), FAIL, 12);
    assertThat(intlreg.run().find("foam-concentrate", null)).isEmpty();
    Expect.finding(intlreg.with("qualifier", "III").finding("foam-concentrate", null), FAIL, 15);
    Expect.finding(intlreg.finding("foam-expansion", null), PASS, 15);
  }

  @ParameterizedTest
  @CsvSource({
    "1, steel, FAIL",
    "1, steel-a60, PASS",
    "2, steel, PASS",
    "3, aluminium, FAIL",
    "e, steel, REVIEW"
  })
  void boundariesWithoutSprayNeedSteel(String grade, String boundary, Verdict verdict) {
    bv.with("notation", "fire-fighting-" + grade)
        .with("boundary", boundary)
        .with("waterSpraying", false);
    Expect.withoutFigures(bv.finding("boundary-protection", null), verdict);
  }

  @Test
  void theSuctionHeadMustExceedItsMargin() {
    Expect.finding(bv.with("npshAvailable", 8.2).finding("suction-head", null), FAIL, 8.2);
  }
}
