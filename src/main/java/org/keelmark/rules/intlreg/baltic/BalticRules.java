package org.keelmark.rules.intlreg.baltic;

import java.util.EnumMap;
import java.util.Map;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.hull.Edition;
import org.keelmark.rules.common.baltic.hull.Girders;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.HullSheet;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.steel.SteelGrade;

/** The hull rules of Section 3, for ICE-1A* to ICE-1C. The other classes vary them. */
class BalticRules extends HullRules {
  static final Edition EDITION = edition(Edition.Relief.GRANTED);
  static final Check GRADE = Check.of("plate-grade", "Steel grade", "Ch 1, 1.5.1");

  private static final double MILD_STEEL = 235;

  private final Map<Region, Double> weakestShell = new EnumMap<>(Region.class);

  BalticRules(Datasheet sheet, Edition edition, Citations citations) {
    super(sheet, sheet.get(IceClass.FIELD).level(), edition, citations);
    for (Row plate : sheet.rows(HullSheet.PLATES)) {
      weakestShell.merge(plate.get(Member.REGION), plate.get(Member.YIELD), Math::min);
    }
  }

  static Edition edition(Edition.Relief besideHatch) {
    return new Edition(
        new Edition.Load(
            /* sizeFactorCapped= */ true, Edition.LengthFactor.ROOT, /* spacingsLoaded= */ 1.7),
        new Edition.Plate(
            /* constant= */ 21.1, /* wholePressureOnLongitudinals= */ true, Edition.RangeOfF2.ANY),
        new Edition.Shear(
            /* constant= */ 8.7, /* webFrameConstant= */ 17.3, /* wholeWebCounts= */ true),
        new Edition.Stringer(
            /* leastLoad= */ 150,
            /* leastLoadBesideHatch= */ 100,
            besideHatch,
            /* shareOutsideBelt= */ 0.8,
            /* safetyFactor= */ 1.8,
            /* shearFactor= */ 1.2,
            /* shearOutsideBelt= */ Edition.Relief.FOR_REVIEW),
        /* withoutBrackets= */ Edition.Relief.NONE);
  }

  @Override
  protected void checkShip(Findings findings) {
    super.checkShip(findings);
    checkDraughtMark(findings);
  }

  final void checkDraughtMark(Findings findings) {
    findings.check(
        cite(Ship.DRAUGHT_MARK),
        w ->
            Ship.loadLineWithinIceWaterline(w, sheet())
                .orReview(
                    "The notation needs the qualifier \"for max draught\", and the ship a warning triangle and ice draught marks."));
  }

  @Override
  protected void checkPlateSteel(Row plate, Findings findings) {
    Plates.checkYieldOfGrade(this, plate, findings);
    if (plate.find(Member.REGION).orElse(Region.BOW) != Region.RUDDER) {
      findings.check(
          GRADE,
          plate,
          w ->
              w.holds(
                  SteelGrade.of(w.get(Plates.GRADE)).rank() >= SteelGrade.B,
                  "Ice-strengthened plating must be of grade B or AH, or tougher."));
    }
  }

  @Override
  protected void checkFrame(Row frame, Findings findings) {
    FrameScantlings.checkStrength(this, frame, findings);
    if (hasFrameDetails(frame)) {
      FrameScantlings.checkWeb(
          this, frame, weakestShell.getOrDefault(frame.get(Member.REGION), MILD_STEEL), findings);
      FrameScantlings.checkTripping(this, frame, 90, 1.3, findings);
    }
  }

  @Override
  protected double transverseModulus(Working w, Row frame) {
    return FrameScantlings.transverseModulus(w, frame);
  }

  @Override
  protected void checkStringer(Row stringer, Findings findings) {
    FrameScantlings.askForBrackets(
        stringer, Girders.checkStringer(this, stringer, findings).modulus(), findings);
  }
}
