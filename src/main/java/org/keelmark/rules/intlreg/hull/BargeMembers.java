package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.SPACING;
import static org.keelmark.rules.common.hull.Scantlings.SPAN;
import static org.keelmark.rules.common.hull.Scantlings.WEB_HEIGHT;
import static org.keelmark.rules.common.hull.Scantlings.WEB_THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;
import static org.keelmark.rules.common.hull.Scantlings.materialFactor;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.shell.Rectangle;

/** The stiffeners and girders of a barge: Ch 5, 10.3.3.3 to 10.3.3.7, and its double bottom. */
final class BargeMembers {
  enum Location implements Choice {
    BOTTOM,
    SIDE,
    DECK
  }

  enum Kind implements Choice {
    STIFFENER,
    GIRDER
  }

  /** With the least corrosion addition of 10.3.3.7, in mm. */
  enum FreshWater implements Choice {
    NO(0),
    NEAR_TOP(2),
    ELSEWHERE(1);

    private final double addition;

    FreshWater(double addition) {
      this.addition = addition;
    }
  }

  static final Field<Double> DOUBLE_BOTTOM =
      number("doubleBottomHeight", "Height of the double bottom", M, 0.05, 10)
          .usual(0.2, 3)
          .orNone(new Fitting("doubleBottom", "Double bottom"));

  private static final Field<Location> LOCATION = choice("location", "Location", Location.class);
  private static final Field<Kind> KIND = choice("kind", "Kind", Kind.class);
  private static final Field<Double> HEIGHT =
      number("z", "Height of the load point", M, 0, 60)
          .help("Above the baseline, at the middle of the span; for the side.")
          .optional();
  private static final Field<Double> ALLOWABLE =
      number("allowableStress", "Allowable stress", N_MM2, 10, 1000)
          .usual(30, 280)
          .symbol("σ")
          .help("From Pt 3, for this member.")
          .optional();
  private static final Field<FreshWater> FRESH_WATER =
      choice("freshWaterBallast", "In a tank ballasted from rivers or lakes", FreshWater.class)
          .help(
              "Near the top is within 1.5 m below the weather deck or the top of the tank or hold.")
          .orElse(FreshWater.NO);
  private static final Field<Double> END_AREA =
      number("endWebArea", "Web area at the ends", CM2, 0, 100_000).optional();
  private static final Field<Double> MID_AREA =
      number("midWebArea", "Web area at mid-span", CM2, 0, 100_000).optional();
  private static final Field<Boolean> DIRECT =
      flag("directCalculation", "Web area found by direct calculation");

  static final Table MEMBERS =
      Table.of(
              "members",
              "Stiffeners and girders",
              LOCATION,
              KIND,
              BargeLoads.X_AFT.help(
                  "Of the stretch in which such members are fitted, forward of the aft perpendicular."),
              BargeLoads.X_FWD,
              HEIGHT,
              BargeLoads.DECK_LOAD,
              SPACING.label("Spacing").range(0.05, 30).usual(0.25, 12),
              SPAN.usual(0.6, 25),
              YIELD,
              ALLOWABLE,
              BargePlating.ADDITION.symbol("tk0"),
              FRESH_WATER,
              MODULUS.usual(3, 150_000),
              WEB_THICKNESS,
              WEB_HEIGHT.usual(50, 5000).optional(),
              END_AREA,
              MID_AREA,
              DIRECT)
          .essential();

  private static final String WEB =
      "The h of 10.3.3.6 is not defined, and is read as the web's height in m.";

  static final Check MEMBER =
      Check.of("member-modulus", "Section modulus of the member", "Ch 5, 10.3.3.5", CM3)
          .reading(BargeLoads.PRESSURES)
          .reading(BargeLoads.FIGURE);
  static final Check LEAST =
      Check.of("member-thickness", "Least thickness of the member", "Ch 5, 10.3.3.3", MM);
  static final Check END_WEB =
      Check.of("girder-end-web-area", "Web area at the girder's ends", "Ch 5, 10.3.3.6", CM2)
          .reading(WEB);
  static final Check MID_WEB =
      Check.of("girder-mid-web-area", "Web area at the girder's mid-span", "Ch 5, 10.3.3.6", CM2)
          .reading(WEB);
  static final Check BOTTOM_HEIGHT =
      Check.of("double-bottom-height", "Height of the double bottom", "Ch 5, 10.3.4.2", M);

  private BargeMembers() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> members = sheet.rows(MEMBERS);
    for (Location location : List.of(Location.BOTTOM, Location.DECK)) {
      if (!at(members, location, Kind.STIFFENER).isEmpty()
          && at(members, location, Kind.GIRDER).isEmpty()) {
        doubts.add(
            MEMBERS,
            "have " + location.id() + " stiffeners, but no girder or transverse to carry them");
      }
    }
    for (Row member : members) {
      Rectangle.scrutinise(member, sheet.get(LENGTH), doubts);
      doubts.between(member, HEIGHT, "", "D", "the depth");
      doubts.between(member, ALLOWABLE, "", "0.8 ReH", "the yield stress");
      doubts.between(member, MODULUS, "", "0.003 hw² tw", "its web");
      if (member.get(KIND) == Kind.STIFFENER) {
        Working.attempt(member, BargeMembers::requiredModulus)
            .ifPresent(
                required ->
                    doubts.between(member, MODULUS, 0, 8 * required + 150, "its load and span"));
      }
      doubts.between(member, END_AREA, "", "3 hw tw / 100", "its web");
      doubts.between(member, MID_AREA, "", "1.2 hw tw / 100", "its web");
      if (member.get(LOCATION) == Location.DECK) {
        sheet.rows(BargePlating.DECKS).stream()
            .filter(
                deck ->
                    deck.get(BargeLoads.X_AFT) < member.get(BargeLoads.X_FWD)
                        && deck.get(BargeLoads.X_FWD) > member.get(BargeLoads.X_AFT))
            .mapToDouble(deck -> deck.find(BargeLoads.DECK_LOAD).orElse(0.0))
            .min()
            .ifPresent(
                least ->
                    doubts.between(
                        member,
                        BargeLoads.DECK_LOAD,
                        least,
                        Double.POSITIVE_INFINITY,
                        "the deck plating above it"));
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> members = sheet.rows(MEMBERS);
    for (Row member : members) {
      findings.check(MEMBER, member, w -> w.atLeast(MODULUS, requiredModulus(w)));
      findings.check(LEAST, member, BargeMembers::thickness);
      if (member.get(KIND) == Kind.GIRDER) {
        findings.check(
            END_WEB, member, w -> webArea(w, END_AREA, "0.06 s p l + 10 (hw / 1000) tk"));
        findings.check(
            MID_WEB, member, w -> webArea(w, MID_AREA, "0.5 (0.06 s p l + 10 (hw / 1000) tk)"));
      }
    }
    if (!members.isEmpty()) {
      for (Location location : Location.values()) {
        List<Row> stiffeners = at(members, location, Kind.STIFFENER);
        BargePlating.runTheLength(
            sheet, MEMBERS, stiffeners, location.id() + " stiffeners", findings);
      }
    }
    if (!members.isEmpty()
        && members.stream().noneMatch(member -> member.get(KIND) == Kind.GIRDER)) {
      findings.lacks(MEMBERS, "No girder, floor or web frame is listed.");
    }
    List<Row> side = at(members, Location.SIDE, Kind.STIFFENER);
    // A frame that spans the whole side has its load point at about half the depth.
    if (!side.isEmpty()
        && side.stream()
            .allMatch(member -> member.find(HEIGHT).orElse(0.0) > 0.6 * sheet.get(DEPTH))) {
      findings.lacks(
          MEMBERS, "No stiffener is listed low in the side, where the sea presses hardest.");
    }
    if (sheet.has(DOUBLE_BOTTOM)) {
      findings.check(BOTTOM_HEIGHT, Demand.atLeast(DOUBLE_BOTTOM, 0.65));
    }
  }

  private static List<Row> at(List<Row> members, Location location, Kind kind) {
    return members.stream()
        .filter(member -> member.get(LOCATION) == location && member.get(KIND) == kind)
        .toList();
  }

  private static double requiredModulus(Working w) {
    pressure(w);
    addition(w);
    return w.step("Z_req", "Required modulus", "83 s p l² (1 + 0.08 tk) / σ", CM3);
  }

  private static Outcome thickness(Working w) {
    materialFactor(w);
    addition(w);
    return w.atLeast(WEB_THICKNESS, w.step("t_min", "Least thickness", "5 + 0.02 L k + tk", MM));
  }

  private static Outcome webArea(Working w, Field<Double> area, String formula) {
    pressure(w);
    addition(w);
    Outcome outcome = w.atLeast(area, w.step("A", "Required web area", formula, CM2));
    return outcome.orReviewIf(
        outcome.fails() && w.get(DIRECT), "A direct strength calculation may be accepted instead.");
  }

  private static void pressure(Working w) {
    switch (w.get(LOCATION)) {
      case BOTTOM -> BargeLoads.bottom(w);
      case SIDE -> BargeLoads.side(w, w.get(HEIGHT), w.get(HEIGHT));
      case DECK -> BargeLoads.deck(w);
    }
  }

  private static void addition(Working w) {
    w.value("tk_min", "Least corrosion addition (10.3.3.7)", w.get(FRESH_WATER).addition, MM);
    w.step("tk", "Corrosion addition", "max(tk0, tk_min)", MM);
  }
}
