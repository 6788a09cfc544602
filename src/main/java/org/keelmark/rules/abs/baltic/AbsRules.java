package org.keelmark.rules.abs.baltic;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.Framing;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.IcePressure;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plates;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.baltic.hull.Stem;

/**
 * Where the ABS hull rules differ from the other book's. Pressures are in kN/m², not the book's
 * N/mm².
 */
final class AbsRules extends HullRules {
  static final Field<Boolean> ABAFT_03L =
      Field.flag("abaft03L", "Wholly more than 0.3 L abaft the stem").unasked("no relief");

  AbsRules(Datasheet sheet) {
    super(sheet, sheet.get(IceClass.FIELD).level(), HullCitations.ALL);
  }

  @Override
  protected void checkShip(Findings findings) {
    Ship.checkForwardDraught(this, findings);
    Ship.checkRudder(this, findings);
  }

  @Override
  protected void checkPlate(Row plate, Findings findings) {
    Plates.pressure(this, plate)
        .ifPresent(
            pressure -> {
              pressure.report(plate, findings);
              pressure.check(Plates.THICKNESS, plate, findings, this::plateThickness);
              checkYield(HullCitations.PLATE_YIELD, plate, findings);
            });
  }

  private Outcome plateThickness(Working w) {
    double q = Plates.begin(w, this);
    if (w.get(Member.FRAMING) == Framing.TRANSVERSE) {
      Plates.transverse(w);
    } else if (Limit.BELOW.isMet(q, 1.8)) {
      w.step("f2", "Factor for longitudinal framing", Plates.longitudinalFactor(q), Unit.NONE);
      w.step("t_net", "Net thickness", "K s √(0.75 p / (f2 σ))", Unit.MM);
    } else {
      return w.review("The rule gives no factor f2 for h/s of 1.8 or more.");
    }
    return w.atLeast(Member.THICKNESS, Plates.gross(w));
  }

  @Override
  protected void checkFrame(Row frame, Findings findings) {
    FrameScantlings.check(this, frame, findings);
    checkYield(HullCitations.MEMBER_YIELD, frame, findings);
  }

  @Override
  protected void checkStringer(Row stringer, Findings findings) {
    Girders.checkStringer(this, stringer, findings);
    checkYield(HullCitations.MEMBER_YIELD, stringer, findings);
  }

  @Override
  protected void checkWebFrame(Row frame, Findings findings) {
    Girders.checkWebFrame(this, frame, findings);
    checkYield(HullCitations.MEMBER_YIELD, frame, findings);
  }

  @Override
  protected void checkStemPlate(Row plate, Findings findings) {
    IcePressure pressure = Stem.pressure(this, plate);
    pressure.report(plate, findings);
    pressure.check(
        Stem.THICKNESS, plate, findings, w -> w.atLeast(Member.THICKNESS, Stem.thickness(w, this)));
    checkYield(HullCitations.PLATE_YIELD, plate, findings);
    Stem.checkSupports(this, plate, findings);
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
  protected void sizeFactor(Working w) {
    w.step("cd", "Factor for size and power", "(a k + b) / 1000", Unit.NONE);
  }

  @Override
  protected void lengthFactor(Working w) {
    w.step("ca", "Factor for the length of the load", "clamp((47 − 5 la) / 44, 0.6, 1)", Unit.NONE);
  }

  @Override
  protected String longitudinalLoadLength() {
    return "2 s";
  }

  @Override
  protected void plateConstant(Working w) {
    w.step("K", "The book's 667, for a pressure in kN/m²", "667 / √1000", Unit.NONE);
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
