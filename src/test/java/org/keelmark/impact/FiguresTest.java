package org.keelmark.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Verdict;

class FiguresTest {
  private final Map<String, Object> sheet = Sleet.example(Sleet.HULL);

  @ParameterizedTest
  @CsvSource({
    "135, 135.4, true",
    "16400, 16437, true",
    "689.6, 690, true",
    "8, 7.6, false",
    "6000, 6400, false",
    "135.2, 135.6, false"
  })
  void roundingIsAllowedFor(double one, double other, boolean agree) {
    assertThat(StatedFigures.agree(one, other)).isEqualTo(agree);
    assertThat(StatedFigures.agree(other, one)).isEqualTo(agree);
  }

  @Test
  void theAddedThicknessPassesAndIsWeighedOnBothSides() {
    assertThat(under("ICE-1A").verdict()).isEqualTo(Verdict.PASS);
    assertThat(under("ICE-1A").steel()).isZero();
    WhatIf.UnderClass higher = under("ICE-1A*");
    assertThat(higher.verdict()).isEqualTo(Verdict.FAIL);
    WhatIf.Thicker plate =
        higher.plates().stream().filter(each -> each.id().equals("B4")).findFirst().orElseThrow();
    assertThat(plate.steel()).isCloseTo(2 * 17.5 * 2.0 * plate.added() / 1000 * 7.85, within(1e-9));

    for (WhatIf.Thicker each : higher.plates()) {
      Map<String, Object> row =
          plates().stream()
              .filter(one -> each.id().equals(one.get("id")))
              .findFirst()
              .orElseThrow();
      row.put("thickness", each.offered() + each.added());
    }
    assertThat(under("ICE-1A*").plates()).isEmpty();
  }

  @Test
  void aPlateThatTheLargerBeltReachesIsSizedToo() {
    assertThat(under("ICE-1A*").plates())
        .anyMatch(plate -> plate.id().equals("A8") && plate.region() != null);
  }

  @Test
  void platesWithoutExtentsAreNotWeighedAsNothing() {
    plates().forEach(plate -> plate.keySet().removeAll(Set.of("xAft", "xFwd", "zLow", "zHigh")));
    assertThat(under("ICE-1A*").steel()).isNull();
    assertThat(under("ICE-1A*").unweighed()).isPositive();
    assertThat(under("ICE-1A").verdict()).isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void aRefusedDatasheetNeverPasses() {
    sheet.remove("displacement");
    assertThat(WhatIfs.of(Calculators.get(Sleet.HULL), sheet, Map.of()).classes())
        .allMatch(each -> each.refused() && each.verdict() != Verdict.PASS && each.steel() == null);
  }

  @Test
  void everyHullCalculatorAnswersAsItsOwnPrecheckDoes() {
    List<Calculator> hulls = Calculators.all().stream().filter(WhatIfs::suits).toList();
    assertThat(hulls).hasSizeGreaterThanOrEqualTo(5);
    for (Calculator hull : hulls) {
      Map<String, Object> example = Sleet.example(hull.id());
      List<WhatIf.UnderClass> classes = WhatIfs.of(hull, example, Map.of()).classes();
      assertThat(classes)
          .filteredOn(WhatIf.UnderClass::stated)
          .singleElement()
          .extracting(WhatIf.UnderClass::verdict)
          .isEqualTo(hull.run(example).verdict());
    }
  }

  @Test
  void aFieldThatIsNamedAsAParticularIsMarkedAsIt() {
    for (Calculator calculator : Calculators.all()) {
      for (Field<?> field : calculator.declaration().fields()) {
        Particulars.ALL.stream()
            .filter(particular -> particular.label().equals(field.label()))
            .forEach(
                particular ->
                    assertThat(field.particular())
                        .as(calculator.id() + " " + field)
                        .contains(particular.id()));
      }
    }
  }

  private List<Map<String, Object>> plates() {
    return Json.rows(sheet.get("plates")).orElseThrow();
  }

  private WhatIf.UnderClass under(String iceClass) {
    return WhatIfs.of(Calculators.get(Sleet.HULL), sheet, Map.of()).classes().stream()
        .filter(each -> each.iceClass().equals(iceClass))
        .findFirst()
        .orElseThrow();
  }
}
