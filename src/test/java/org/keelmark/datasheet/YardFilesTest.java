package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Verdict;

/** Files made to resemble a yard's own give the findings of their clean twins. */
class YardFilesTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/yard-files/index.csv", numLinesToSkip = 1)
  void readsAsItsTwin(
      String file,
      String twin,
      String calculator,
      String with,
      @Nullable String encoding,
      @Nullable String answers) {
    ReadOptions options =
        encoding == null ? ReadOptions.NONE : ReadOptions.NONE.withAnswer("encoding", encoding);

    Reading theirs = read(calculator, with, file, options, answers);
    Reading clean = read(calculator, with, twin, ReadOptions.NONE, null);

    assertThat(theirs.run().findings()).isEqualTo(clean.run().findings());
  }

  @Test
  void aQuantityRepeatsItsRow() {
    Reading tanks =
        read(
            "intlreg-oil-tank-plan",
            "tanker-ship.json",
            "t04-pairs-qty.xlsx",
            ReadOptions.NONE,
            "each");

    assertThat(Yard.rows(tanks, "tanks"))
        .hasSize(14)
        .first()
        .extracting("id", "volume")
        .containsExactly("1 P/S (1)", 8300);
    assertThat(tanks.run().findings())
        .anyMatch(each -> each.check().equals("slop-capacity") && each.verdict() == Verdict.FAIL);
  }

  @Test
  void aCapacityPlanFillsNamesAndVolumesAndKeepsTheRest() {
    Map<String, Object> earlier =
        Map.of(
            "tanks",
            List.of(
                Map.of("id", "1P", "volume", 1, "sideDistance", 2),
                Map.of("id", "X", "volume", 5)));

    Reading plan =
        Yard.answering(
            Calculators.get("intlreg-oil-tank-plan"),
            earlier,
            List.of(Yard.file("t01-capacity-plan.xlsx")),
            ReadOptions.NONE,
            null);

    assertThat(Yard.rows(plan, "tanks"))
        .hasSize(15)
        .startsWith(
            Map.of("id", "1P", "volume", 8300, "sideDistance", 2),
            Map.of("id", "X", "volume", 5),
            Map.of("id", "1S", "volume", 8300));
  }

  @ParameterizedTest
  @CsvSource({"booklet-negative-heel.txt,-0.009", "booklet-from-the-list.csv,-0.0026"})
  void aBookletsCurveBeginsUpright(String file, double lever) {
    Reading curve =
        read("bv-tug-stability", "tug-one-condition.json", file, ReadOptions.NONE, null);

    assertThat(Yard.rows(curve, "gzCurve").get(0))
        .containsEntry("heel", 0)
        .containsEntry("gz", lever);
    assertThat(curve.run().findings()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"strict.xlsx", "bitmap-logo.xlsx"})
  void opensWorkbooksThatPoiTurnsAway(String file) {
    Reading reading =
        Datasheets.read(
            Calculators.get("intlreg-baltic-hull"), List.of(Yard.file(file)), ReadOptions.NONE);

    assertThat(reading.values()).containsEntry("ruleLength", 135);
    assertThat(Yard.rows(reading, "plates")).hasSize(40);
    assertThat(reading.run().findings()).isNotEmpty();
  }

  private static Reading read(
      String calculator, String with, String file, ReadOptions options, @Nullable String answers) {
    return Yard.answering(
        Calculators.get(calculator),
        Map.of(),
        List.of(Yard.file(with), Yard.file(file)),
        options,
        answers);
  }
}
