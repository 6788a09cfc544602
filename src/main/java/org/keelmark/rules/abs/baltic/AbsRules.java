package org.keelmark.rules.abs.baltic;

import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.Edition;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.Girders;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Stringers;

/**
 * Where the ABS hull rules differ from the later editions. Pressures are in kN/m², not the book's
 * N/mm².
 */
final class AbsRules extends HullRules {
  static final Field<Boolean> ABAFT_03L =
      Field.flag("abaft03L", "Wholly more than 0.3 L abaft the stem").unasked("no relief");

  private static final Edition EDITION =
      new Edition(
          new Edition.Load(
              /* sizeFactorCapped= */ false, Edition.LengthFactor.LINEAR, /* spacingsLoaded= */ 2),
          new Edition.Plate(
              /* constant= */ 667 / Math.sqrt(1000),
              /* wholePressureOnLongitudinals= */ false,
              Edition.RangeOfF2.BELOW_1_8),
          new Edition.Shear(
              /* constant= */ 5 * Math.sqrt(3),
              /* webFrameConstant= */ 10 * Math.sqrt(3),
              /* wholeWebCounts= */ true),
          new Edition.Stringer(
              /* leastLoad= */ 300,
              /* leastLoadBesideHatch= */ 200,
              /* besideHatch= */ Edition.Relief.GRANTED,
              /* shareOutsideBelt= */ 0.95,
              /* safetyFactor= */ 1,
              /* shearFactor= */ 1,
              /* shearOutsideBelt= */ Edition.Relief.GRANTED),
          /* withoutBrackets= */ Edition.Relief.GRANTED);

  AbsRules(Datasheet sheet) {
    super(sheet, sheet.get(IceClass.FIELD).level(), EDITION, HullCitations.ALL);
  }

  @Override
  protected void checkFrame(Row frame, Findings findings) {
    FrameScantlings.check(this, frame, findings);
  }

  @Override
  protected void checkStringer(Row stringer, Findings findings) {
    Girders.Strength strength = Girders.checkStringer(this, stringer, findings);
    // Just outside the belt, the factor 0.95 outweighs the relief.
    if (!stringer.has(Member.TO_BELT)
        && Stream.of(strength.modulus(), strength.shear())
            .map(Finding::utilisation)
            .anyMatch(used -> used != null && used > 0.9 / 0.95 && used <= 1)) {
      findings.lacks(
          Stringers.TABLE,
          "%s would fall short just outside the ice belt. Give its distance to the belt, or 0."
              .formatted(Names.quote(stringer.id())));
    }
  }

  @Override
  protected void checkWebFrame(Row frame, Findings findings) {
    ProppedWebFrames.check(this, frame, findings);
  }

  @Override
  protected void checkPlateSteel(Row plate, Findings findings) {
    checkYield(HullCitations.PLATE_YIELD, plate, findings);
  }

  @Override
  protected void checkMemberSteel(Row member, Findings findings) {
    checkYield(HullCitations.MEMBER_YIELD, member, findings);
  }

  private static void checkYield(Check check, Row row, Findings findings) {
    findings.check(
        check,
        row,
        w ->
            w.atMost(Member.YIELD, 352)
                .orReview(
                    "Stronger steel needs special consideration. The printed 352 N/mm² is kept, though it probably means to admit H36 steel."));
  }

  @Override
  protected double beltBelow(Region region) {
    return level().pick(0.75, 0.6, 0.5, 0.5);
  }

  @Override
  protected double upperBeltOver(Row extent) {
    return extent.get(ABAFT_03L) ? 0 : super.upperBeltOver(extent);
  }

  @Override
  protected Outcome framingBelow(Working w, Row extent) {
    Region region = w.get(Member.REGION);
    boolean abaft = w.get(ABAFT_03L);
    Outcome outcome = framingBelow(w, region == Region.BOW && abaft ? Region.MIDBODY : region);
    if (region != Region.MIDBODY || abaft || !bowStartsForwardOf(0.7)) {
      return outcome;
    }
    boolean passesAsBow =
        Working.attempt(extent, trial -> framingBelow(trial, Region.BOW).passes()).orElse(false);
    return outcome.doubtIf(
        !passesAsBow,
        "Part of the midship region lies within 0.3 L of the stem, where the table can be read as asking for the forward extent.");
  }

  private Outcome framingBelow(Working w, Region region) {
    return Extents.framingBelow(w, level(), region, 1.6, 1.2);
  }

  @Override
  protected Region rudderRegion() {
    return Region.STERN;
  }
}
