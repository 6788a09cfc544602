package org.keelmark.rules.intlreg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

/** Where a default or a reading favours a tanker or a dry cargo ship, a further finding says so. */
class FavourableDefaultsTest {
  private static final String ACID = "tanks.1P.mineralAcid=true tanks.1P.cargoShipType=3";
  private static final String THIN_COVER = "covers.No4.primaryStress= covers.No4.thickness=";

  @Test
  void anAcidTankNeedsItsLeastDistanceFromTheShell() {
    String plan = "intlreg-chemical-tank-plan";
    Branch.expect(plan, ACID, "acid-shell-distance 1P", null, null);
    Branch.expect(
        plan, ACID + " tanks.1P.shellDistance=", "acid-shell-boundary 1P", null, Verdict.PASS);
    Branch.expect(
        plan,
        ACID + " tanks.1P.shellDistance=",
        "acid-shell-distance 1P",
        null,
        Verdict.MISSING_DATA);
  }

  @Test
  void hatchPlatingWithoutItsStressIsAlsoCheckedAtTheAllowableStress() {
    // 1.9 × (0.7 / 0.0633) × √(34.3 / (0.95 × 235)) + 2 = 10.236; with 1.5 the floor of 9 governs.
    String mild = "covers.No4.yieldStress=235 " + THIN_COVER;
    Branch.expect(
        "intlreg-bulk-hatch", mild + "9.5", "cover-plate-thickness No4", 9.0, Verdict.PASS);
    Branch.expect(
        "intlreg-bulk-hatch",
        mild + "9.5",
        "cover-plate-stressed No4",
        10.2356,
        Verdict.MISSING_DATA);
    Branch.expect(
        "intlreg-bulk-hatch", mild + "10.5", "cover-plate-stressed No4", 10.2356, Verdict.PASS);
  }

  @Test
  void aDeckAmidshipsNeedsTheHullStressFactor() {
    Branch.expect(
        "intlreg-wheel-deck",
        "hullStressFactor=",
        "hull-stress-factor",
        null,
        Verdict.MISSING_DATA);
    Branch.expect(
        "intlreg-wheel-deck",
        "hullStressFactor= decks.main.position=5 decks.upper.support=movable",
        "hull-stress-factor",
        null,
        null);
  }

  @ParameterizedTest
  @CsvSource({"400, REVIEW", "546, PASS"})
  void aVisorLockIsAlsoCheckedForTheWholeDoor(int capacity, Verdict verdict) {
    Sheets visor =
        Sheets.example("intlreg-bow-door")
            .with("doorType", "visor")
            .with("doorMass", 40)
            .with("hingeRise", 4)
            .with("hingeSetback", 2)
            .with("hingeToGravity", 3)
            .with("hingeToCentroid", 4)
            .with("bottomLocks", List.of(Map.of("id", "L", "leverArm", 7, "capacity", capacity)));

    // 1.3 × (1200 + 540) / 7 = 323.1 as printed, and 1.3 × (1200 + 1080) / 7 = 423.4 with both
    // halves.
    assertThat(visor.finding("bottom-lock-capacity", "L").verdict()).isEqualTo(Verdict.PASS);
    Finding whole = visor.finding("bottom-lock-whole-door", "L");
    assertThat(whole.required()).isCloseTo(423.43, within(0.01));
    assertThat(whole.verdict()).isEqualTo(verdict);
  }
}
