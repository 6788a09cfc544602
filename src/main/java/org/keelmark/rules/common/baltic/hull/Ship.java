package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KNOT;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.shell.Waterline;

/** The figures of a hull datasheet that belong to the whole ship, and the checks on them. */
public final class Ship {
  private static final String KNUCKLE = "Needed if the waterline is knuckled.";
  private static final String STRAIGHT = "a straight waterline";

  public static final Field<Double> LENGTH =
      number("ruleLength", "Rule length", M, 20, 450).symbol("L").sameAs(Particulars.RULE_LENGTH);
  public static final Field<Double> DISPLACEMENT =
      number("displacement", "Displacement at the upper ice waterline", Unit.T, 100, 600_000)
          .symbol("Δ")
          .sameAs(Particulars.ICE_DISPLACEMENT);
  public static final Field<Double> POWER =
      number("enginePower", "Propulsion power", Unit.KW, 100, 120_000)
          .symbol("P")
          .help(
              "The continuous output to all propellers; if it is restricted, the restricted figure.")
          .sameAs(Particulars.ENGINE_POWER);
  public static final Field<Double> SPEED =
      number("serviceSpeed", "Service speed in open water", KNOT, 5, 40)
          .symbol("V")
          .sameAs(Particulars.SERVICE_SPEED);
  public static final Field<Double> UPPER_AFT =
      draught("upperDraughtAft", "Upper ice draught aft").sameAs(Particulars.UPPER_ICE_DRAUGHT_AFT);
  public static final Field<Double> UPPER_MID =
      draught("upperDraughtMid", "Upper ice draught amidships")
          .help(KNUCKLE)
          .orDerived("the mean of the two ends")
          .unasked(STRAIGHT);
  public static final Field<Double> UPPER_FWD =
      draught("upperDraughtFwd", "Upper ice draught forward")
          .sameAs(Particulars.UPPER_ICE_DRAUGHT_FWD);
  public static final Field<Double> LOWER_AFT =
      draught("lowerDraughtAft", "Lower ice draught aft").sameAs(Particulars.LOWER_ICE_DRAUGHT_AFT);
  public static final Field<Double> LOWER_MID =
      draught("lowerDraughtMid", "Lower ice draught amidships")
          .help(KNUCKLE)
          .orDerived("the mean of the two ends")
          .unasked(STRAIGHT);
  public static final Field<Double> LOWER_FWD =
      draught("lowerDraughtFwd", "Lower ice draught forward")
          .sameAs(Particulars.LOWER_ICE_DRAUGHT_FWD);
  public static final Field<Double> LOAD_LINE =
      number("summerFreshWaterDraught", "Draught at the summer fresh-water load line", M, 0.3, 30)
          .optional();
  public static final Field<Double> FLAT_SIDE_AFT =
      station(
          "flatSideAft",
          "Aft end of the flat side",
          "x_aft",
          "where the waterlines stop being parallel to the centreline");
  public static final Field<Double> FLAT_SIDE_FWD =
      station(
              "flatSideFwd",
              "Forward end of the flat side",
              "x_fwd",
              "where the waterlines stop being parallel to the centreline")
          .orDerived(
              "midbody framing is taken to lie abaft the upper bow belt, and the belt is not mapped");
  public static final Field<Double> KEEL_RISE =
      station(
          "keelRiseX",
          "Start of the bow profile",
          "x_keel",
          "where the profile leaves the keel line; for the fore foot of the highest classes");
  public static final Field<Double> MAIN_SPACING =
      number("mainFrameSpacing", "Main frame spacing at the fore foot", M, 0.1, 8)
          .usual(0.3, 1.2)
          .symbol("s_main")
          .optional();
  public static final Field<Double> BILGE_TURN =
      number(
              "lowerBilgeTurnHeight",
              "Height of the lower turn of bilge in the bow region",
              M,
              0,
              10)
          .usual(0, 3)
          .help(
              "For ICE-1A*F, whose lower bow belt ends there. Give its lowest height above the baseline; 0 for a flat bottom.")
          .orElse(0.0);
  public static final Field<Double> ABRASION =
      number("abrasionAllowance", "Allowance for abrasion and corrosion", Unit.MM, 0, 5)
          .symbol("tc")
          .help("Less than 2 mm needs an approved coating.")
          .orElse(2.0)
          .unasked("Ch 1, 3.3.2.1; 6-1-2/13.3");
  public static final Field<Double> STEM_ABOVE =
      number("stemReinforcedAbove", "Stem reinforcement above the upper ice waterline", M, -30, 50)
          .usual(0, 15)
          .optional();
  public static final Field<Double> RUDDER_SPEED =
      number("rudderDesignSpeed", "Design speed of the rudder and steering gear", KNOT, 0, 80)
          .usual(5, 40)
          .optional();

  public static final Check FORWARD_DRAUGHT =
      Check.of("forward-draught", "Least draught forward", "", M);
  public static final Check DRAUGHT_MARK =
      Check.of("draught-mark", "Load line within the upper ice waterline", "", M);
  public static final Check ABRASION_ALLOWANCE =
      Check.of("abrasion-allowance", "Abrasion allowance", "", Unit.MM);
  public static final Check RUDDER_DESIGN_SPEED =
      Check.of("rudder-design-speed", "Design speed of the rudder", "", KNOT);

  private Ship() {}

  public static Waterline upperWaterline(Datasheet sheet) {
    return waterline(sheet, UPPER_AFT, UPPER_MID, UPPER_FWD);
  }

  static Waterline lowerWaterline(Datasheet sheet) {
    return waterline(sheet, LOWER_AFT, LOWER_MID, LOWER_FWD);
  }

  /** Whether the flat side has a length, as far as the datasheet tells. */
  static boolean hasMidbody(Datasheet sheet) {
    return !sheet.has(FLAT_SIDE_AFT)
        || !sheet.has(FLAT_SIDE_FWD)
        || sheet.get(FLAT_SIDE_AFT) < sheet.get(FLAT_SIDE_FWD);
  }

  static void validate(Datasheet sheet, Problems problems) {
    problems.notAbove(sheet, LOWER_AFT, UPPER_AFT);
    problems.notAbove(sheet, LOWER_FWD, UPPER_FWD);
    if ((sheet.has(LOWER_MID) || sheet.has(UPPER_MID))
        && lowerWaterline(sheet).mid() > upperWaterline(sheet).mid() + 1e-9) {
      problems.add(
          sheet,
          sheet.has(LOWER_MID) ? LOWER_MID : UPPER_MID,
          "puts the lower ice waterline above the upper");
    }
    if (sheet.has(FLAT_SIDE_AFT)
        && sheet.has(FLAT_SIDE_FWD)
        && sheet.get(FLAT_SIDE_AFT) > sheet.get(FLAT_SIDE_FWD)) {
      problems.warn(
          sheet, FLAT_SIDE_AFT, "lies forward of its forward end, so the ship has no midbody");
    }
  }

  /** Checks the lower ice waterline forward. */
  public static void checkForwardDraught(HullRules rules, Findings findings) {
    findings.check(
        rules.cite(FORWARD_DRAUGHT),
        w -> {
          rules.level().iceThickness(w);
          return w.atLeast(
              LOWER_FWD, w.step("T_f", "Least draught forward", "min(2 + 0.00025 Δ, 4) h0", M));
        });
  }

  /** Holds the summer fresh-water load line to the upper ice waterline, all along the ship. */
  public static Outcome loadLineWithinIceWaterline(Working w, Datasheet sheet) {
    Waterline upper = upperWaterline(sheet);
    double lowest = Math.min(upper.mid(), Math.min(upper.aft(), upper.fwd()));
    w.value("T_min", "Lowest point of the upper ice waterline", lowest, M);
    return Demand.atMost(w, LOAD_LINE, lowest);
  }

  /** Checks the speed for which the rudder is designed. */
  public static void checkRudder(HullRules rules, Findings findings) {
    findings.check(
        rules.cite(RUDDER_DESIGN_SPEED),
        w -> {
          w.value(
              "V_ice", "Least speed for the ice class", rules.level().pick(20, 18, 16, 14), KNOT);
          return Demand.atLeast(
              w, RUDDER_SPEED, w.step("V_R", "Speed to design for", "max(V_ice, V)", KNOT));
        });
  }

  static void checkAbrasion(HullRules rules, Findings findings) {
    findings.check(
        rules.cite(ABRASION_ALLOWANCE),
        w ->
            w.atLeast(ABRASION, 2)
                .orReview(
                    "A smaller allowance needs an approved coating. The thicknesses are computed with the allowance given."));
  }

  private static Waterline waterline(
      Datasheet sheet, Field<Double> aft, Field<Double> mid, Field<Double> fwd) {
    double mean = (sheet.get(aft) + sheet.get(fwd)) / 2;
    return new Waterline(
        sheet.get(LENGTH), sheet.get(aft), sheet.find(mid).orElse(mean), sheet.get(fwd));
  }

  private static Field<Double> draught(String id, String label) {
    return number(id, label, M, 0.3, 26);
  }

  private static Field<Double> station(String id, String label, String symbol, String where) {
    return number(id, label, M, -50, 500)
        .symbol(symbol)
        .help("Forward of the aft perpendicular, " + where + ".")
        .optional();
  }
}
