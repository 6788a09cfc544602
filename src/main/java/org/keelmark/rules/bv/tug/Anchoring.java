package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KG_M;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;

/** The number of anchors, and wire rope in place of chain cable. */
final class Anchoring {
  private static final Fitting WIRE_ROPE =
      new Fitting("anchorWire", "Wire in place of anchor chain");

  static final Field<Double> ANCHORS = count("anchorCount", "Number of anchors", 0, 20).optional();
  static final Field<Boolean> REDUNDANT =
      flag("redundantPropulsion", "Redundant propulsion")
          .help(
              "Twin self-supporting propulsion, no single failure but fire stops it all, and a fixed fire-fighting installation is fitted.");
  static final Field<Double> WIRE_LENGTH =
      number("anchorWireLength", "Length of the anchor wire", M, 0, 10_000)
          .usual(20, 1500)
          .orNone(WIRE_ROPE);
  static final Field<Double> RULE_LENGTH =
      Particulars.RULE_LENGTH.optional().sameAs(Particulars.RULE_LENGTH);
  static final Field<Double> WIRE_STRENGTH =
      Gear.force("anchorWireBreakingLoad", "Breaking load of the anchor wire").orNone(WIRE_ROPE);
  static final Field<Double> WIRE_MASS =
      number("anchorWireMass", "Mass of the anchor wire", KG_M, 0, 1000)
          .usual(0.2, 30)
          .symbol("m_w")
          .orNone(WIRE_ROPE);
  static final Field<Double> TAIL =
      number("chainTailLength", "Chain between wire and anchor", M, 0, 1000)
          .usual(0, 60)
          .orNone(WIRE_ROPE);
  static final Field<Double> TO_WINCH =
      number("anchorToWinchDistance", "Distance from the stowed anchor to the winch", M, 0, 500)
          .usual(1, 60)
          .symbol("l_a")
          .orElse(12.5)
          .unasked("the least favourable");
  static final Field<Double> CHAIN_LENGTH =
      number("ruleChainLength", "Chain length in the equipment table", M, 1, 5000)
          .usual(60, 800)
          .symbol("l_c")
          .optional();
  static final Field<Double> CHAIN_STRENGTH =
      Gear.force("ruleChainBreakingLoad", "Breaking load of the chain in the equipment table")
          .optional();
  static final Field<Double> CHAIN_MASS =
      number("ruleChainMass", "Mass of the grade 2 chain in the equipment table", KG_M, 0.1, 1000)
          .usual(1, 150)
          .symbol("m_c")
          .optional();

  private static final String WIRE = "Ch 1, Sec 3, [2.6.1]";
  private static final Check COUNT =
      Check.of("anchor-count", "Number of anchors", "Ch 1, Sec 3, [2.6.2]");
  private static final Check PERMITTED =
      Check.of("anchor-wire-permitted", "Ship length for an anchor wire", WIRE, M);
  private static final Check LENGTH =
      Check.of("anchor-wire-length", "Length of the anchor wire", WIRE, M);
  private static final Check STRENGTH =
      Check.of("anchor-wire-strength", "Strength of the anchor wire", WIRE, KN);
  private static final Check CHAIN_TAIL =
      Check.of("anchor-chain-tail", "Chain between wire and anchor", WIRE, M);
  private static final Check MASS =
      Check.of("anchor-wire-mass", "Mass of the anchor wire", WIRE, KG_M);

  private Anchoring() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, CHAIN_STRENGTH, "12 m_c", "50 m_c", "the mass of the chain");
    doubts.between(sheet, WIRE_STRENGTH, "70 m_w", "280 m_w", "the mass of the wire");
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        COUNT,
        w ->
            Demand.atLeast(w, ANCHORS, anchors(w))
                .orReview("The table is a recommendation, and a spare anchor may be accepted."));
    if (!sheet.has(WIRE_LENGTH)
        || findings.check(PERMITTED, w -> w.atMost(RULE_LENGTH, 90)).verdict() != Verdict.PASS) {
      return;
    }
    findings.check(
        LENGTH, w -> w.atLeast(WIRE_LENGTH, w.step("l_min", "Least length", "1.5 l_c", M)));
    findings.check(STRENGTH, w -> Demand.atLeast(w, WIRE_STRENGTH, w.get(CHAIN_STRENGTH)));
    findings.check(
        CHAIN_TAIL,
        w -> Demand.atLeast(w, TAIL, w.step("l_min", "Least length", "min(12.5, l_a)", M)));
    if (sheet.get(RULE_LENGTH) > 40) {
      findings.check(
          MASS, w -> Demand.atLeast(w, WIRE_MASS, w.step("m_min", "Least mass", "0.3 m_c", KG_M)));
    }
  }

  private static double anchors(Working w) {
    Tug.Notation notation = w.get(Tug.NOTATION);
    Tug.Area area = w.get(Tug.AREA);
    int saved = w.get(REDUNDANT) ? 1 : 0;
    int anchors = 2;
    if (notation == Tug.Notation.TUG && area == Tug.Area.WITHIN_5_MILES) {
      anchors = 1 - saved;
    } else if (notation != Tug.Notation.SALVAGE_TUG && area == Tug.Area.WITHIN_4H_OF_REFUGE) {
      anchors = 2 - saved;
    }
    return w.under("Ch 1, Sec 3, Tab 1").value("n", "Recommended number of anchors", anchors, NONE);
  }
}
