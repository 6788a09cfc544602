package org.keelmark.rules.intlreg.roro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** The tabulated figures are model-computed, apart from the calculators. */
class RoRoTest {
  private static final String LOAD = "main-tugmaster";

  private static Sheets deck() {
    return Sheets.example("intlreg-wheel-deck");
  }

  private static void assertScantlings(Sheets sheet, double thickness, double modulus) {
    assertThat(sheet.finding("deck-plate-thickness", LOAD).required())
        .isCloseTo(thickness, within(0.001));
    assertThat(sheet.finding("deck-stiffener-modulus", LOAD).required())
        .isCloseTo(modulus, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "transverse, flexible, 86, 15.2, 2.4, seagoing, 0.3, 0.3, 19.707, 394.41",
    "transverse, flexible, 86, 15.2, 2.4, harbour, 0.3, 0.5, 13.63, 287.11",
    "longitudinal, flexible, 34.4, 15.2, 2.4, harbour, 0.3, 1.2, 8.263, 203.89",
    "longitudinal, flexible, 86, 1.5, 2.4, seagoing, 0.3, 2.1, 7.163, 115.31",
    "longitudinal, rigid, 86, 12, 1, seagoing, 1.1, 0.3, 11.802, 55.77",
    "longitudinal, flexible, 86, 12, 1, seagoing, 2, 0.3, 8.833, 42.51",
    "longitudinal, flexible, 86, 12, 1, seagoing, 3, 0.3, 7.212, 24.42",
    "longitudinal, flexible, 86, 12, 1, seagoing, 4, 0.3, 6.246, 16.75",
    "longitudinal, movable, 86, 15.2, 1, seagoing, 1.5, 0.3, 10.033, 66.99"
  })
  void givenPrints(
      String stiffening,
      String support,
      double position,
      double height,
      double span,
      String condition,
      double along,
      double across,
      double thickness,
      double modulus) {
    Sheets sheet =
        deck()
            .with("loads", LOAD, "condition", condition)
            .with("loads", LOAD, "printAlong", along)
            .with("loads", LOAD, "printAcross", across);
    Map.of(
            "stiffening",
            stiffening,
            "support",
            support,
            "position",
            position,
            "height",
            height,
            "span",
            span)
        .forEach((column, value) -> sheet.with("decks", "main", column, value));
    assertScantlings(sheet, thickness, modulus);
  }

  @ParameterizedTest
  @CsvSource({
    "1, perpendicular, 80, 14.515, 635.69",
    "2, parallel, 30, 12.739, 277.6",
    "3, perpendicular, 30, 11.501, 272.48",
    "3, perpendicular, 80, 13.242, 548.82"
  })
  void printsFromTyrePressure(
      int wheels, String axle, double load, double thickness, double modulus) {
    assertScantlings(
        deck()
            .with(
                "loads",
                List.of(
                    Map.of(
                        "id",
                        LOAD,
                        "deck",
                        "main",
                        "condition",
                        "harbour",
                        "vehicle",
                        "handling",
                        "axleLoad",
                        load,
                        "wheels",
                        wheels,
                        "axle",
                        axle))),
        thickness,
        modulus);
  }

  @Test
  void aDeckWithoutLoadsIsNotPassed() {
    Sheets sheet = deck().with("loads", "upper-trailer", "deck", "main");
    assertThat(sheet.finding("deck-loads", "upper").verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(sheet.finding("design-axle-load", "upper").verdict())
        .isEqualTo(Verdict.MISSING_DATA);
  }

  @Test
  void refusesHalfAPrintAndASteelWithoutAFactor() {
    assertThatThrownBy(deck().with("loads", LOAD, "printAcross", null)::run)
        .hasMessageContaining("Print across the stiffeners is needed");
    assertThatThrownBy(deck().with("decks", "main", "yieldStress", 300)::run)
        .hasMessageContaining("235, 315, 355 or 390");
  }

  @Test
  void bowDoorsGetNoCreditForSteelAbove355() {
    // 1.05 × 0.6 × 2² × 38 × 0.72
    Sheets sheet =
        Sheets.example("intlreg-bow-door")
            .with("members", "OS1", "kind", "girder")
            .with("members", "OS1", "yieldStress", 390);
    assertThat(sheet.finding("member-modulus", "OS1").required()).isCloseTo(68.9472, within(1e-6));
  }

  @Test
  void aVisorNeedsItsHingesAndLocks() {
    Sheets visor = Sheets.example("intlreg-bow-door").with("doorType", "visor");
    assertThatThrownBy(visor::run).hasMessageContaining("for a visor");
    visor
        .with("doorMass", 40)
        .with("hingeRise", 1)
        .with("hingeSetback", 4)
        .with("hingeToGravity", 2)
        .with("hingeToCentroid", 2);
    assertThat(visor.finding("visor-self-closing", null).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(visor.finding("bottom-lock-count", null).verdict()).isEqualTo(Verdict.MISSING_DATA);
  }
}
