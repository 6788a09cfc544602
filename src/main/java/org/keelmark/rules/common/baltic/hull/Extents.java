package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.M;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Level;
import org.keelmark.rules.common.demand.Demand;

/** How far the belt and the ice framing reach above and below the ice waterlines. */
public final class Extents {
  static final String NO_RELIEF = "no relief";

  private static final Field<Double> BELT_UP =
      height("beltAbove", "Belt above the upper ice waterline");
  static final Field<Double> BELT_DOWN = height("beltBelow", "Belt below the lower ice waterline");
  private static final Field<Double> FRAMING_UP =
      height("framingAbove", "Ice framing above the upper ice waterline");
  static final Field<Double> FRAMING_DOWN =
      height("framingBelow", "Ice framing below the lower ice waterline");
  private static final Field<Boolean> DECK_ABOVE =
      flag("framingEndsAtDeckAbove", "Framing ends above at a deck or tank boundary")
          .unasked(NO_RELIEF);
  private static final Field<Boolean> DECK_BELOW =
      flag("framingEndsAtDeckBelow", "Framing ends below at a deck or tank boundary")
          .unasked(NO_RELIEF);
  public static final Field<Boolean> TO_DOUBLE_BOTTOM =
      flag("framingToDoubleBottom", "Framing reaches the double bottom")
          .help("Or below the top of the floors. Needed for the bow of the highest classes.")
          .optional();
  public static final Field<Boolean> ABAFT_02L =
      flag("abaft02L", "Wholly more than 0.2 L abaft the forward perpendicular").unasked(NO_RELIEF);

  public static final Table TABLE =
      Table.of(
              "extents",
              "Extent of the strengthening",
              Member.REGION,
              BELT_UP,
              BELT_DOWN,
              FRAMING_UP,
              FRAMING_DOWN,
              DECK_ABOVE,
              DECK_BELOW,
              TO_DOUBLE_BOTTOM,
              ABAFT_02L)
          .help("One or more rows for each region, with the least extent drawn.")
          .essential();

  public static final Check BELT_ABOVE =
      Check.of("belt-above", "Ice belt above the upper waterline", "", M);
  public static final Check BELT_BELOW =
      Check.of("belt-below", "Ice belt below the lower waterline", "", M);
  public static final Check FRAMING_ABOVE =
      Check.of("framing-above", "Ice framing above the upper waterline", "", M);
  public static final Check FRAMING_BELOW =
      Check.of("framing-below", "Ice framing below the lower waterline", "", M);

  private static final String TABULATED = "Extent for the ice class and region";

  private Extents() {}

  static void check(HullRules rules, Row extent, Findings findings) {
    findings.check(
        rules.cite(BELT_ABOVE),
        extent,
        w -> Demand.atLeast(w, BELT_UP, w.value("e", TABULATED, rules.beltAbove(), M)));
    findings.check(
        rules.cite(BELT_BELOW),
        extent,
        w ->
            Demand.atLeast(
                w, BELT_DOWN, w.value("e", TABULATED, rules.beltBelow(w.get(Member.REGION)), M)));
    findings.check(rules.cite(FRAMING_ABOVE), extent, w -> framingAbove(w, rules, extent));
    findings.check(rules.cite(FRAMING_BELOW), extent, w -> rules.framingBelow(w, extent));
  }

  /** Doubts a region that reaches forward of this share of L, while all its rows claim not to. */
  public static void scrutiniseAbaft(
      HullRules rules, Field<Boolean> abaft, double share, Doubts doubts) {
    for (Region region :
        rules.bowStartsForwardOf(share)
            ? List.of(Region.BOW, Region.MIDBODY)
            : List.of(Region.BOW)) {
      List<Row> rows =
          rules.strengthened(TABLE).stream()
              .filter(row -> row.get(Member.REGION) == region)
              .toList();
      if (rows.stream().allMatch(row -> row.get(abaft))) {
        rows.forEach(
            row ->
                doubts.add(
                    row,
                    abaft,
                    "is said of every row of the "
                        + region.id()
                        + " region, which reaches further forward"));
      }
    }
  }

  /** Compares the framing with the table on which the books differ only for IA Super. */
  public static Outcome framingBelow(
      Working w, Level level, Region region, double superMidbody, double superStern) {
    if (level != Level.IA_SUPER) {
      return framingBelow(w, region.pick(1.6, 1.3, 1.0));
    }
    return region == Region.BOW
        ? framingToDoubleBottom(w)
        : framingBelow(w, region == Region.MIDBODY ? superMidbody : superStern);
  }

  /** Compares the framing with a depth from the book's table. */
  public static Outcome framingBelow(Working w, double depth) {
    w.get(Member.REGION);
    w.value("e", TABULATED, depth, M);
    return w.atLeast(FRAMING_DOWN, lessDeckAllowance(w, DECK_BELOW));
  }

  public static Outcome framingToDoubleBottom(Working w) {
    return w.holds(
        w.get(TO_DOUBLE_BOTTOM),
        "The ice framing must reach the double bottom, or below the top of the floors.");
  }

  private static Outcome framingAbove(Working w, HullRules rules, Row extent) {
    Region region = w.get(Member.REGION);
    double upperBelt = rules.upperBeltOver(extent);
    if (upperBelt > 0) {
      upperBeltTop(w, rules, upperBelt);
    } else {
      w.value("e", TABULATED, rules.framingAbove(), M);
      if (rules.isFast() && region == Region.MIDBODY && !rules.sheet().has(Ship.FLAT_SIDE_FWD)) {
        w.note(
            "The forward end of the flat side is not given, so this row is taken to lie abaft the upper bow belt.");
      }
    }
    return w.atLeast(FRAMING_UP, lessDeckAllowance(w, DECK_ABOVE));
  }

  /** Records e, the top of an upper bow belt above the upper ice waterline. */
  static double upperBeltTop(Working w, HullRules rules, double height) {
    w.value("e_belt", "Ice belt above the upper waterline", rules.beltAbove(), M);
    w.value("u", "Height of the upper bow belt", height, M);
    return w.step("e", "Top of the upper bow belt", "e_belt + u", M);
  }

  private static double lessDeckAllowance(Working w, Field<Boolean> endsAtDeck) {
    return w.get(endsAtDeck)
        ? w.step("e_deck", "Extent where a deck ends the framing", "e − 0.25", M)
        : w.symbol("e");
  }

  private static Field<Double> height(String id, String label) {
    return Field.number(id, label, M, -30, 50).usual(0, 20);
  }
}
