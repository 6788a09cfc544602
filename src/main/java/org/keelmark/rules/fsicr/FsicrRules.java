package org.keelmark.rules.fsicr;

import static org.keelmark.rules.Unit.KW;
import static org.keelmark.rules.Unit.M;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.IcePower;
import org.keelmark.rules.common.baltic.hull.Edition;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.FrameStrength;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.HullSheet;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.demand.Demand;

/** Where the regulation's chapters 2, 4 and 5 differ from the shared hull rules. */
final class FsicrRules extends HullRules {
  private static final Edition EDITION =
      new Edition(
          new Edition.Load(
              /* sizeFactorCapped= */ true, Edition.LengthFactor.ROOT, /* spacingsLoaded= */ 1.7),
          new Edition.Plate(
              /* constant= */ 667 / Math.sqrt(1000),
              /* wholePressureOnLongitudinals= */ true,
              Edition.RangeOfF2.UP_TO_1_8),
          new Edition.Shear(
              /* constant= */ 5 * Math.sqrt(3),
              /* webFrameConstant= */ 10 * Math.sqrt(3),
              /* wholeWebCounts= */ false),
          new Edition.Stringer(
              /* leastLoad= */ 150,
              /* leastLoadBesideHatch= */ 100,
              /* besideHatch= */ Edition.Relief.FOR_REVIEW,
              /* shareOutsideBelt= */ 0.8,
              /* safetyFactor= */ 1.8,
              /* shearFactor= */ 1.2,
              /* shearOutsideBelt= */ Edition.Relief.GRANTED),
          /* withoutBrackets= */ Edition.Relief.FOR_REVIEW);

  static final String SLANTING_WEB =
      "4.1 NB3 leaves the section of a slanting web to the society's rules. Its area is taken by the sine of its angle.";

  static final Field<Boolean> MARKS =
      Field.flag("iceDraughtMarks", "Warning triangle and ice draught mark on both sides")
          .help(
              "Needed if the summer fresh-water load line is anywhere above the upper ice waterline.")
          .optional();
  static final Field<Double> SIDE_STRENGTHENING =
      Field.number(
              "sidePropellerStrengthening",
              "Length strengthened beside the side propellers",
              M,
              0,
              50)
          .usual(0, 25)
          .help(
              "Shell and framing down to the tank top, ahead or astern of the propellers, whichever is less.")
          .optional();

  static final Check POWER = Check.of("hull-power", "Power for the scantlings", "4.2.2", KW);
  static final Check SIDE_PROPELLERS =
      Check.of(
          "side-propeller-strengthening", "Strengthening beside the side propellers", "4.8", M);
  static final Check STEEL = Check.of("steel-yield-stress", "Yield stress of the steel", "4.3.2");

  FsicrRules(Datasheet sheet) {
    super(sheet, sheet.get(IceClass.FIELD).level(), EDITION, HullClauses.ALL);
  }

  @Override
  protected void checkShip(Findings findings) {
    super.checkShip(findings);
    findings.check(
        POWER,
        w -> {
          w.note("The shell expansion must state this power.");
          return w.figure(totalPower(w));
        });
    findings.check(cite(Ship.DRAUGHT_MARK), this::draughtMark);
    if (sheet().find(IcePower.PROPELLERS).orElse(2.0) > 1) {
      findings.check(
          SIDE_PROPELLERS,
          Demand.where(sheet(), IcePower.PROPELLERS, Demand.atLeast(SIDE_STRENGTHENING, 1.5)));
    }
    for (Row plate : sheet().rows(FrameDetails.PLATES_AS_FRAMES)) {
      FrameDetails.checkPlateAsFrame(this, plate, findings);
      checkMemberSteel(plate, findings);
    }
    askForRegions(HullSheet.PLATES, plate -> true, findings);
  }

  /** 2.2 and Annex III. */
  private Outcome draughtMark(Working w) {
    boolean needed =
        sheet().has(Ship.LOAD_LINE)
            ? Ship.loadLineWithinIceWaterline(w, sheet()).fails()
            : sheet().find(MARKS).orElse(false);
    return needed
        ? w.holds(
            w.get(MARKS),
            "Where the summer fresh-water load line is above the upper ice waterline, both sides need a warning triangle and an ice draught mark.")
        : Ship.loadLineWithinIceWaterline(w, sheet());
  }

  /** 4.2.2 counts shaft motors and the like. */
  @Override
  protected void power(Working w) {
    if (sheet().find(IcePower.ADDITIONAL).orElse(0.0) > 0) {
      totalPower(w);
    }
  }

  private static double totalPower(Working w) {
    return w.step("P", "Power from all sources", "P + P_add", KW);
  }

  /** 4.3.1. */
  @Override
  protected Region foreFootRegion() {
    return Region.BOW;
  }

  /** A transom has no rule of its own, and lies in the stern region (4.1.1). */
  @Override
  protected Optional<Region> loadRegion(Region region) {
    return region == Region.TRANSOM ? Optional.of(Region.STERN) : super.loadRegion(region);
  }

  /** Only the flat side tells whether the upper bow belt reaches over the midbody (4.4.1). */
  @Override
  protected double upperBeltOver(Row extent) {
    if (isFast() && extent.get(Member.REGION) == Region.MIDBODY && !extent.get(Extents.ABAFT_02L)) {
      sheet().get(Ship.FLAT_SIDE_FWD);
    }
    return super.upperBeltOver(extent);
  }

  @Override
  protected void checkFrame(Row frame, Findings findings) {
    FrameStrength.check(this, frame, SLANTING_WEB, findings);
    FrameDetails.check(this, frame, findings);
  }

  @Override
  protected void checkPlateSteel(Row plate, Findings findings) {
    Plates.checkYieldOfGrade(this, plate, findings);
    checkMemberSteel(plate, findings);
  }

  @Override
  protected void checkMemberSteel(Row member, Findings findings) {
    double stress = member.get(Member.YIELD);
    if (stress < 315 && stress != 235) {
      findings.check(
          STEEL,
          member,
          w -> {
            w.get(Member.YIELD);
            return w.review(
                "The regulation takes 235 N/mm², or 315 and more. The society must accept another value.");
          });
    }
  }
}
