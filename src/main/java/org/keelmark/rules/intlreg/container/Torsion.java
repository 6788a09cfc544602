package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Vertical and horizontal bending together with torsion: Ch 2, 6.2.3. */
final class Torsion {
  private enum Member implements Choice {
    DECK,
    BELOW_NEUTRAL_AXIS
  }

  static final Field<Double> MOMENT =
      figure("torsionalMoment", "Design still water torsional moment", KNM, 1e7);

  private static final Field<Member> MEMBER =
      choice("member", "Member", Member.class)
          .help("The deck is the upper deck or the hatch coaming.");
  private static final Field<Double> STILL_WATER =
      stress("stillWater", "Still water hogging", "σS").usual(15, 400);
  private static final Field<Double> VERTICAL =
      stress("verticalWave", "0.45 of the wave hogging moment", "σWR").usual(7, 250);
  private static final Field<Double> HORIZONTAL =
      stress("horizontalWave", "Horizontal wave bending", "σWH").usual(3, 200);
  private static final Field<Double> STILL_WARPING =
      stress("stillWaterWarping", "Warping, still water", "σSTw");
  private static final Field<Double> WAVE_WARPING =
      stress("waveWarping", "Warping, waves", "σWTw").usual(1, 300);
  private static final Field<Double> STILL_DEFORMATION =
      stress("stillWaterDeformation", "Cross deck deformation, still water", "σSTd");
  private static final Field<Double> WAVE_DEFORMATION =
      stress("waveDeformation", "Cross deck deformation, waves", "σWTd");
  private static final Field<?>[] STRESSES = {
    Steel.YIELD,
    Steel.FACTOR,
    STILL_WATER,
    VERTICAL,
    HORIZONTAL,
    STILL_WARPING,
    WAVE_WARPING,
    STILL_DEFORMATION,
    WAVE_DEFORMATION
  };

  static final Table POINTS =
      Table.of("stressPoints", "Nominal stresses in the hold area", MEMBER)
          .plus(STRESSES)
          .help(
              "Each without its sign, from the loads of Pt 3, Ch 5. The deformation stresses are those along the deck or coaming, and are not needed below the neutral axis.");
  static final Table HOT_SPOTS =
      Table.of("hotSpots", "Stresses at the hatch corners", STRESSES)
          .plus(
              concentration("kv", "vertical bending", "Kv"),
              concentration("kh", "horizontal bending", "Kh"),
              concentration("ktw", "warping", "Ktw"),
              concentration("ktd", "cross deck deformation", "Ktd"))
          .help(
              "Nominal stresses at the upper deck and the coaming, each without its sign. The deformation stresses are those in the cross deck.");

  static final Check LEAST_MOMENT =
      Check.of("torsional-moment", "Still water torsional moment", "Ch 2, 6.2.3.2", KNM);
  static final Check COMBINED =
      Check.of("combined-stress", "Combined nominal stress", "Ch 2, 6.2.3.1 and 6.2.3.4", N_MM2);
  static final Check HOT_SPOT =
      Check.of(
          "hot-spot-stress",
          "Hot spot stress at the hatch corner",
          "Ch 2, 6.2.3.6 and 6.2.3.8",
          N_MM2);

  private Torsion() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, MOMENT, "", "2.5 L B²", "the ship's size");
    double strongest = ThickPlates.strongestYield(sheet);
    for (Row point : sheet.rows(POINTS)) {
      if (point.get(MEMBER) == Member.DECK) {
        doubts.between(point, Steel.YIELD, 0, strongest, "the coaming and deck plates listed");
      }
    }
    sheet
        .rows(HOT_SPOTS)
        .forEach(
            corner ->
                doubts.between(
                    corner,
                    WAVE_DEFORMATION,
                    "max(σSTd, 1)",
                    "",
                    "the same stress in still water"));
    for (Row corner : sheet.rows(HOT_SPOTS)) {
      doubts.between(corner, Steel.YIELD, 0, strongest, "the coaming and deck plates listed");
    }
    for (Table table : List.of(POINTS, HOT_SPOTS)) {
      for (Row row : sheet.rows(table)) {
        // The still water moment is never much more than twice the wave moment.
        doubts.between(row, VERTICAL, "0.2 σS", "", "the still water stress");
      }
      sheet
          .rows(table)
          .forEach(
              row ->
                  doubts.between(
                      row, WAVE_WARPING, "0.8 σSTw", "", "the same stress in still water"));
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    if (HullGirder.applies(sheet)) {
      findings.check(LEAST_MOMENT, Demand.atLeast(MOMENT, "0.3 L B²"));
    }
    List<Row> points = HullGirder.rows(sheet, POINTS, "6.2.3.3", findings);
    points.forEach(
        point -> findings.check(COMBINED, point, w -> HullGirder.inScope(combined(w), sheet)));
    if (HullGirder.applies(sheet)
        && points.stream().map(point -> point.get(MEMBER)).distinct().count() == 1) {
      findings.lacks(
          POINTS,
          "Give stresses both at the deck or coaming and below the neutral axis (Ch 2, 6.2.3.3).");
    }
    for (Row corner : HullGirder.rows(sheet, HOT_SPOTS, "6.2.3.7", findings)) {
      findings.check(HOT_SPOT, corner, w -> HullGirder.inScope(hotSpot(w), sheet));
    }
  }

  private static Outcome combined(Working w) {
    double deformation =
        w.get(MEMBER) == Member.DECK
            ? w.step("σd", "Stress from the cross decks' deformation", "σSTd + σWTd", N_MM2)
            : w.value("σd", "No such stress below the neutral axis", 0, N_MM2);
    return w.atMost(
        w.step("σl", "Combined stress", "σS + σWR + σWH + σSTw + σWTw + σd", N_MM2),
        Steel.allowable(w, deformation > 0 ? "225 / km" : "195 / km"));
  }

  private static Outcome hotSpot(Working w) {
    return w.atMost(
        w.step(
            "σhs",
            "Hot spot stress",
            "Kv (σS + σWR) + Kh σWH + Ktw (σSTw + σWTw) + Ktd (σSTd + σWTd)",
            N_MM2),
        Steel.allowable(w, "400 / km"));
  }

  private static Field<Double> stress(String id, String cause, String symbol) {
    return figure(id, cause, N_MM2, 1000).symbol(symbol);
  }

  private static Field<Double> concentration(String id, String cause, String symbol) {
    return figure(id, "Concentration factor, " + cause, NONE, 20).usual(1, 6).symbol(symbol);
  }
}
