package org.keelmark.rules.intlreg.baltic;

import java.util.EnumMap;
import java.util.Map;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Citations;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.HullRules;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.baltic.hull.Stem;
import org.keelmark.rules.common.baltic.hull.Stringers;
import org.keelmark.rules.common.shell.Waterline;

/** The hull rules of Section 3, for ICE-1A* to ICE-1C. The other classes vary them. */
class BalticRules extends HullRules {
  static final Field<Double> LOAD_LINE =
      Field.number(
              "summerFreshWaterDraught",
              "Draught at the summer fresh-water load line",
              Unit.M,
              0.3,
              30)
          .optional();
  static final Check DRAUGHT_MARK =
      Check.of("draught-mark", "Load line within the upper ice waterline", "Ch 1, 1.4.1", Unit.M);

  private static final double MILD_STEEL = 235;

  private final Map<Region, Double> weakestShell = new EnumMap<>(Region.class);

  BalticRules(Datasheet sheet, Citations citations) {
    super(sheet, sheet.get(IceClass.FIELD).level(), citations);
    for (Row plate : sheet.rows(Plating.PLATES)) {
      weakestShell.merge(plate.get(Member.REGION), plate.get(Member.YIELD), Math::min);
    }
  }

  @Override
  protected void checkShip(Findings findings) {
    Ship.checkForwardDraught(this, findings);
    checkDraughtMark(findings);
    Ship.checkRudder(this, findings);
  }

  final void checkDraughtMark(Findings findings) {
    Waterline upper = Ship.upperWaterline(sheet());
    double lowest = Math.min(upper.mid(), Math.min(upper.aft(), upper.fwd()));
    findings.check(
        DRAUGHT_MARK,
        w -> {
          w.value("T_min", "Lowest point of the upper ice waterline", lowest, Unit.M);
          return w.atMost(w.get(LOAD_LINE), lowest)
              .orReview(
                  "The notation needs the qualifier \"for max draught\", and the ship a warning triangle and ice draught marks.");
        });
  }

  @Override
  protected void checkPlate(Row plate, Findings findings) {
    Plating.check(this, plate, findings);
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
  protected void checkStringer(Row stringer, Findings findings) {
    Girders.checkStringer(this, stringer, stringer.get(Stringers.LONG_HATCH) ? 100 : 150, findings);
  }

  @Override
  protected void checkWebFrame(Row frame, Findings findings) {
    Girders.checkWebFrame(this, frame, findings);
  }

  @Override
  protected void checkStemPlate(Row plate, Findings findings) {
    Plating.checkStem(this, plate, findings);
    Stem.checkSupports(this, plate, findings);
  }

  @Override
  protected double spanInBelt(Row frame) {
    return frame.find(FrameScantlings.IN_BELT).orElse(0.0);
  }

  @Override
  protected double modulusRatio(Row frame) {
    return switch (frame.get(FrameScantlings.PROFILE)) {
      case FLAT_BAR -> 0.45;
      case BULB -> 0.9;
      case ANGLE, TEE -> super.modulusRatio(frame);
    };
  }

  @Override
  protected void sizeFactor(Working w) {
    w.step("cd", "Factor for size and power", "min(1, (a k + b) / 1000)", Unit.NONE);
  }

  @Override
  protected void lengthFactor(Working w) {
    w.step("ca", "Factor for the length of the load", "clamp(√(0.6 / la), 0.35, 1)", Unit.NONE);
  }

  @Override
  protected String longitudinalLoadLength() {
    return "1.7 s";
  }

  @Override
  protected void plateConstant(Working w) {
    w.value("K", "Constant of the plate formula", 21.1, Unit.NONE);
  }

  @Override
  protected double beltBelow(Region region) {
    return region.pick(
        level().pick(1.2, 0.9, 0.7, 0.7),
        level().pick(1.2, 0.75, 0.6, 0.6),
        level().pick(1.0, 0.75, 0.6, 0.6));
  }

  @Override
  protected Outcome framingBelow(Working w, Row extent) {
    return Extents.framingBelow(w, level(), w.get(Member.REGION), 2.0, 1.6);
  }

  @Override
  protected Region rudderRegion() {
    return Region.MIDBODY;
  }
}
