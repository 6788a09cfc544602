package org.keelmark.rules.intlreg.baltic;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.IceClass;
import org.keelmark.rules.common.baltic.hull.Edition;
import org.keelmark.rules.common.baltic.hull.Extents;
import org.keelmark.rules.common.baltic.hull.Frames;
import org.keelmark.rules.common.baltic.hull.HullSheet;
import org.keelmark.rules.common.baltic.hull.Member;
import org.keelmark.rules.common.baltic.hull.Plating;
import org.keelmark.rules.common.baltic.hull.Region;
import org.keelmark.rules.common.baltic.hull.Ship;
import org.keelmark.rules.common.baltic.hull.Zone;

/** ICE-C and ICE-E, of Section 2: a lighter load, on the bow only. */
final class BasicRules extends BalticRules {
  /** 2.2.4.1 does not call up the lower load beside long hatches. */
  private static final Edition BASIC = edition(Edition.Relief.NONE);

  private final boolean estuary;

  BasicRules(Datasheet sheet) {
    super(
        sheet,
        BASIC,
        sheet.get(IceClass.FIELD) == IceClass.ICE_E ? HullCitations.ICE_E : HullCitations.ICE_C);
    estuary = sheet.get(IceClass.FIELD) == IceClass.ICE_E;
  }

  @Override
  protected void checkShip(Findings findings) {
    findings.remark(
        "This class strengthens the hull in the bow only, so rows of its other regions get no scantling findings.");
    checkDraughtMark(findings);
    if (estuary) {
      findings.notNeeded(HullSheet.STRINGERS);
      findings.notNeeded(HullSheet.WEB_FRAMES);
    } else {
      Ship.checkRudder(this, findings);
    }
  }

  @Override
  protected void checkFrame(Row frame, Findings findings) {
    FrameScantlings.checkStrength(this, frame, findings);
    if (estuary) {
      findings.check(cite(Frames.TRIPPING), frame, Frames::trippingFitted);
    } else {
      findings.check(
          cite(Frames.WEB_THICKNESS),
          frame,
          w ->
              w.atLeast(
                  Member.WEB_THICKNESS,
                  w.step("tw_req", "Half the shell plating", "t_shell / 2", Unit.MM)));
      FrameScantlings.checkTripping(this, frame, 75, 2.5, findings);
    }
  }

  @Override
  protected void checkStringer(Row stringer, Findings findings) {
    if (!estuary) {
      super.checkStringer(stringer, findings);
    }
  }

  @Override
  protected void checkWebFrame(Row frame, Findings findings) {
    if (!estuary) {
      super.checkWebFrame(frame, findings);
    }
  }

  @Override
  protected void checkStemPlate(Row plate, Findings findings) {
    Plating.checkStem(this, plate, findings);
  }

  @Override
  protected boolean strengthens(Region region) {
    // 2.2.6.1 puts the rudder of ICE-C under 3.9.2, and so its plating under ice pressure.
    return region == Region.BOW || (region == Region.RUDDER && !estuary);
  }

  @Override
  protected boolean sizesGirders() {
    return !estuary;
  }

  @Override
  protected void power(Working w) {
    if (estuary) {
      w.step("P", "Power that counts for ICE-E", "min(P, 750)", Unit.KW);
    }
  }

  @Override
  protected double regionFactor(Region region) {
    return estuary ? 0.30 : 0.55;
  }

  @Override
  protected double beltBelow(Region region) {
    return 0.5;
  }

  @Override
  protected double framingAbove() {
    return 0.62;
  }

  @Override
  protected Outcome framingBelow(Working w, Row extent) {
    return Extents.framingBelow(w, 1.0);
  }

  @Override
  protected double stemAbove() {
    return 0.6;
  }

  @Override
  protected String overlap() {
    return estuary ? "min(0.02 L, 2)" : super.overlap();
  }

  @Override
  protected List<Zone> zones() {
    return List.of(Zone.BOW);
  }
}
