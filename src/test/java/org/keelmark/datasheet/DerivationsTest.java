package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;

class DerivationsTest {
  private static final Calculator HULL = Calculators.get("intlreg-baltic-hull");
  private static final String FRAMES = "Id;Region;Framing;Spacing (mm);Span (m);Grade;Profile";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Fr 0|-0.3",
        "Fr. -5|-3.3",
        "#12|6.9",
        "FR112+300|77.2",
        "Spt. 112 - 0,3|76.6",
        "Fr 170.5|116.8"
      })
  void framesBecomeMetres(String cell, double metres) {
    FramePosition position = FramePosition.of(cell, false).orElseThrow();

    assertThat(
            FrameTable.parse("600; 12: 700; 160: 600; origin: -300")
                .metres(position.frame(), position.offset()))
        .isEqualTo(metres);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0.7",
        "12: 700",
        "600; 700",
        "600; 20: 700; 10: 800",
        "origin: 0",
        "600; origin: 0.3",
        "wide"
      })
  void refusesAFrameTableThatLeavesDoubt(String text) {
    assertThatThrownBy(() -> FrameTable.parse(text)).hasMessageStartingWith("Frame table: ");
  }

  /** The moduli on 350 × 16 mm of plating are model-computed, by the parallel-axis theorem. */
  @ParameterizedTest
  @CsvSource({
    "FB 160x12,flat-bar,160,12,19.2,105.0",
    "L 200x90x9/14,angle,186,9,16.7,328.3",
    "T 600x13/200x18,tee,600,13,78,3070.7",
    "HP 200×10,bulb,200,10,18,230.5"
  })
  void aProfileGivesItsScantlings(
      String name, String kind, int height, int thickness, double area, double modulus) {
    Reading reading = read(FRAMES + ";Shell thickness // F1;bow;T;350;4;A32;" + name + ";16", null);

    Map<String, Object> frame = Yard.rows(reading, "frames").get(0);
    assertThat(frame)
        .containsEntry("profile", kind)
        .containsEntry("webHeight", height)
        .containsEntry("webThickness", thickness)
        .containsEntry("yieldStress", 315)
        .doesNotContainKeys("grade", "profileName");
    assertThat(Double.parseDouble(Cells.text(frame.get("shearArea")))).isEqualTo(area);
    assertThat(Double.parseDouble(Cells.text(frame.get("sectionModulus"))))
        .isCloseTo(modulus, within(0.11));
    assertThat(reading.derived())
        .extracting(Derived::field)
        .contains("sectionModulus", "shearArea", "yieldStress");
    assertThat(reading.warnings())
        .anyMatch(
            warning ->
                warning.startsWith("Derived: Section modulus") && warning.contains("350 × 16 mm"));
  }

  @Test
  void theAttachedPlatingIsAskedForAndAStatedFigureStands() {
    Reading reading =
        read(
            FRAMES
                + ";Section modulus // F1;bow;T;350;4;A;FB 160x12; // F2;bow;T;350;4;A;FB 160x12;90",
            "16");

    assertThat(Yard.rows(reading, "frames")).extracting("sectionModulus").containsExactly(105, 90);
  }

  @Test
  void aGradeWithoutItsDigitsGivesNoYieldStressAndAStatedOneStands() {
    Reading reading =
        read(
            "Id;Region;Framing;Spacing (m);Thickness;Grade;ReH // B1;bow;T;0.35;20;AH; // B2;bow;T;0.35;20;AH36;315",
            null);

    assertThat(Yard.rows(reading, "plates"))
        .map(plate -> plate.get("yieldStress"))
        .containsExactly(null, 315);
    assertThat(reading.derived()).isEmpty();
  }

  @Test
  void noRegionIsDerivedWithoutTheShip() {
    Reading reading =
        Datasheets.read(HULL, List.of(Yard.file("p21-no-region.xlsx")), ReadOptions.NONE);

    assertThat(Yard.rows(reading, "plates")).noneMatch(plate -> plate.containsKey("region"));
    assertThat(reading.warnings()).singleElement().asString().contains("cannot be derived");
  }

  private static Reading read(String lines, @Nullable String answers) {
    return Yard.answering(HULL, Map.of(), List.of(Yard.text(lines)), ReadOptions.NONE, answers);
  }
}
