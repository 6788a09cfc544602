package org.keelmark.rules.intlreg.baltic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.HullSheet;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.baltic.hull.Stem;
import org.keelmark.rules.common.baltic.hull.Zone;
import org.keelmark.rules.common.shell.Rectangle;

/**
 * ICE-1A*F: all of ICE-1A*, with a higher and deeper bow belt and thicker bottom, stem and
 * bossings.
 */
final class SuperFRules extends BalticRules {
  private static final String FLOORS =
      "The book's \"not ≤\" before 12 mm and 10 mm is read as a least thickness.";
  private static final Check BOTTOM = Plates.THICKNESS.at("Ch 1, 3.3.2.2").reading(FLOORS);
  private static final Check BOSSING = Plates.THICKNESS.at("Ch 1, 3.9.1.4");

  static final Check LOWER_BOW_BOTTOM =
      Check.of(
              "bow-bottom-thickness",
              "Thickness of a lower bow plate that reaches the bottom",
              "Ch 1, 3.3.2.2",
              Unit.MM)
          .reading(FLOORS);
  private static final String BOW_BOTTOM_FORMULA = "max(12, 0.7 (s + 0.8) √(235 L / σ))";

  SuperFRules(Datasheet sheet) {
    super(sheet, EDITION, HullCitations.BALTIC);
  }

  @Override
  protected void checkShip(Findings findings) {
    super.checkShip(findings);
    double turn = sheet().get(Ship.BILGE_TURN);
    List<Row> plates = sheet().rows(HullSheet.PLATES);
    boolean bottomListed = false;
    for (Row plate : plates) {
      boolean inBottom =
          Rectangle.of(plate)
              .filter(box -> box.zHigh() <= turn || Math.max(0, box.zLow()) < turn)
              .isPresent();
      if (inBottom && plate.get(Member.REGION) == Region.LOWER_BOW) {
        findings.check(LOWER_BOW_BOTTOM, plate, w -> thickness(w, BOW_BOTTOM_FORMULA));
        bottomListed = true;
      }
      bottomListed |= plate.get(Member.REGION) == Region.BOW_BOTTOM;
    }
    if (!plates.isEmpty() && !bottomListed) {
      findings.lacks(
          HullSheet.PLATES,
          "ICE-1A*F needs a plate of the bow bottom (3.3.2.2), and none is listed.");
    }
  }

  @Override
  protected void checkPlate(Row plate, Findings findings) {
    switch (plate.get(Member.REGION)) {
      case BOW_BOTTOM -> thickness(BOTTOM, plate, BOW_BOTTOM_FORMULA, findings);
      case STERN_BOTTOM ->
          thickness(BOTTOM, plate, "max(10, 0.6 (s + 0.8) √(235 L / σ))", findings);
      case BOSSING -> thickness(BOSSING, plate, "13.8 (s + 0.8) √(L / σ)", findings);
      default -> super.checkPlate(plate, findings);
    }
  }

  private void thickness(Check check, Row plate, String formula, Findings findings) {
    findings.check(check, plate, w -> thickness(w, formula));
    Plates.checkYieldOfGrade(this, plate, findings);
  }

  private static Outcome thickness(Working w, String formula) {
    return w.atLeast(Member.THICKNESS, w.step("t_req", "Required thickness", formula, Unit.MM));
  }

  @Override
  protected double stemThickness(Working w, double underIce) {
    Stem.Part part = w.get(Stem.PART);
    if (part == Stem.Part.BLUNT_BOW) {
      return underIce;
    }
    w.value("c", "Factor of ICE-1A*F for this part", part == Stem.Part.STEM ? 2.3 : 1.8, Unit.NONE);
    return Math.max(
        underIce, w.step("t_F", "Least thickness for ICE-1A*F", "c √(235 L / σ)", Unit.MM));
  }

  @Override
  protected Optional<Region> loadRegion(Region region) {
    return region == Region.LOWER_BOW ? Optional.of(region) : super.loadRegion(region);
  }

  @Override
  protected double regionFactor(Region region) {
    return region == Region.LOWER_BOW ? 0.2 : super.regionFactor(region);
  }

  @Override
  protected double upperBowBelt() {
    return 3;
  }

  @Override
  protected double upperBeltOver(Row extent) {
    return extent.get(Member.REGION) == Region.BOW ? upperBowBelt() : super.upperBeltOver(extent);
  }

  @Override
  protected List<Zone> zones() {
    List<Zone> zones =
        new ArrayList<>(
            List.of(
                Zone.BOW,
                Zone.MIDBODY,
                Zone.STERN,
                Zone.WHOLE_UPPER_BOW,
                Zone.FORE_FOOT,
                Zone.LOWER_BOW,
                Zone.STERN_BOTTOM));
    if (sheet().get(Ship.BILGE_TURN) > 0) {
      zones.add(Zone.BOW_BOTTOM);
    }
    if (isFast() && bowStartsForwardOf(0.8)) {
      zones.add(Zone.UPPER_SHOULDER);
    }
    return zones;
  }
}
