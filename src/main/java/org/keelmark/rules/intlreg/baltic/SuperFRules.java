package org.keelmark.rules.intlreg.baltic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Zone;

/**
 * ICE-1A*F: all of ICE-1A*, with a higher and deeper bow belt and thicker bottom, stem and
 * bossings.
 */
final class SuperFRules extends BalticRules {
  private static final Check BOTTOM =
      Plates.THICKNESS
          .at("Ch 1, 3.3.2.2")
          .reading("The book's \"not ≤\" before 12 mm and 10 mm is read as a least thickness.");
  private static final Check BOSSING = Plates.THICKNESS.at("Ch 1, 3.9.1.4");

  SuperFRules(Datasheet sheet) {
    super(sheet, HullCitations.BALTIC);
  }

  @Override
  protected void checkPlate(Row plate, Findings findings) {
    switch (plate.get(Member.REGION)) {
      case BOW_BOTTOM -> thickness(BOTTOM, plate, "max(12, 0.7 (s + 0.8) √(235 L / σ))", findings);
      case STERN_BOTTOM ->
          thickness(BOTTOM, plate, "max(10, 0.6 (s + 0.8) √(235 L / σ))", findings);
      case BOSSING -> thickness(BOSSING, plate, "13.8 (s + 0.8) √(L / σ)", findings);
      default -> super.checkPlate(plate, findings);
    }
  }

  private static void thickness(Check check, Row plate, String formula, Findings findings) {
    findings.check(
        check,
        plate,
        w -> w.atLeast(Member.THICKNESS, w.step("t_req", "Required thickness", formula, Unit.MM)));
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
    if (isFast() && bowStartsForwardOf(0.8)) {
      zones.add(Zone.UPPER_SHOULDER);
    }
    return zones;
  }
}
