package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** Towing and anchor handling winches. */
final class Winches {
  enum Duty implements Choice {
    TOWING,
    ANCHOR_HANDLING,
    BOTH
  }

  enum Rope implements Choice {
    STEEL,
    FIBRE
  }

  static final Field<Duty> DUTY = choice("function", "Used for", Duty.class).orElse(Duty.TOWING);
  private static final Field<Double> DYNAMIC_PULL =
      Gear.force("dynamicPull", "Greatest pull with dynamic effects")
          .symbol("F_dyn")
          .help("On the same layer as the brake holding load.")
          .optional();
  private static final Field<Double> DRUM =
      number("drumDiameter", "Drum diameter", MM, 0, 20_000).usual(100, 5000).optional();
  private static final Field<Double> ROPE_DIAMETER =
      number("ropeDiameter", "Greatest rope diameter", MM, 1, 1000)
          .usual(12, 200)
          .symbol("d")
          .optional();
  private static final Field<Rope> ROPE = choice("ropeType", "Rope", Rope.class).orElse(Rope.STEEL);
  private static final Field<Double> TENSILE =
      number("tensileStrength", "Tensile strength", N_MM2, 50, 3000)
          .usual(300, 1300)
          .symbol("Rm")
          .optional();
  private static final Field<Double> HOISTING =
      Gear.stress("hoistingStress", "Stress when hoisting, with dynamic effects");
  private static final Field<Double> BRAKING = Gear.stress("brakingStress", "Stress when braking");
  private static final Field<Double> RENDERING =
      Gear.stress("renderingStress", "Stress when rendering");

  static final Table TABLE =
      Table.of(
          "winches",
          "Winches",
          DUTY,
          Gear.DESIGN_LOAD.optional().help("The load borne without permanent deformation."),
          Gear.BRAKE_LOAD.optional(),
          Gear.RATED_PULL.optional(),
          DYNAMIC_PULL,
          DRUM,
          ROPE_DIAMETER,
          ROPE,
          Gear.DEAD_TURNS,
          Gear.PAYOUT_LOAD.orNone(
              new Fitting("unstatedPayout", "Escort use of the winches that state no pay-out")),
          Gear.YIELD.optional(),
          TENSILE,
          HOISTING,
          BRAKING,
          RENDERING);

  private static final String STRESS = "Ch 5, 3.3.3.4";
  private static final Check LOAD =
      Check.of("winch-design-load", "Design load of the winch", "Ch 5, 9.4.5.3 and 3.3.3.5", KN);
  private static final Check BRAKE =
      Check.of(
          "winch-brake-load", "Brake holding load for towing", "Ch 5, 9.4.5.6 and 3.3.3.9", KN);
  private static final Check ANCHOR_BRAKE =
      Check.of("anchor-brake-load", "Brake holding load for anchor handling", "Ch 5, 3.3.3.10", KN);
  private static final Check HOIST_STRESS =
      Check.of("winch-hoisting-stress", "Winch stress when hoisting", STRESS, N_MM2);
  private static final Check BRAKE_STRESS =
      Check.of("winch-braking-stress", "Winch stress when braking", STRESS, N_MM2);
  private static final Check RENDER_STRESS =
      Check.of("winch-rendering-stress", "Winch stress when rendering", STRESS, N_MM2);
  private static final Check DRUM_SIZE =
      Check.of("drum-diameter", "Drum diameter", "Ch 5, 9.4.5.4 and 3.3.3.7", MM);
  private static final Check TURNS =
      Check.of("dead-turns", "Turns left on the drum", "Ch 5, 9.4.5.5 and 3.3.3.8");
  private static final Check PAYOUT =
      Check.of("escort-payout-load", "Pay-out setting", "Ch 13, 2.2.2", KN);

  private Winches() {}

  static boolean tows(Row winch) {
    return winch.get(DUTY) != Duty.ANCHOR_HANDLING;
  }

  static boolean handlesAnchors(Row winch) {
    return winch.get(DUTY) != Duty.TOWING;
  }

  /** Where some winches have a pay-out setting, those are the ones that escort. */
  private static boolean escorts(Row winch) {
    return winch.has(Gear.PAYOUT_LOAD)
        || winch.sheet().rows(TABLE).stream().noneMatch(other -> other.has(Gear.PAYOUT_LOAD));
  }

  static void scrutinise(Row winch, Doubts doubts) {
    Gear.scrutiniseStrength(winch, Gear.DESIGN_LOAD, doubts);
    Gear.scrutiniseStrength(winch, Gear.BRAKE_LOAD, doubts);
    doubts.between(
        winch, Gear.PAYOUT_LOAD, "0.95 FW", "", "the escort force, which the winch must hold,");
    doubts.between(winch, TENSILE, "ReH", "", "the yield stress");
    if (winch.get(ROPE) == Rope.STEEL) {
      // The best steel wire breaks at about 0.9 d² kN.
      doubts.between(winch, ROPE_DIAMETER, "√(BP / 0.9)", "", "the bollard pull");
    }
    if (handlesAnchors(winch)) {
      doubts.between(winch, Gear.RATED_PULL, "0.3 BP", "", "the bollard pull");
      doubts.between(winch, DYNAMIC_PULL, "RP", "", "the rated pull");
      for (Field<Double> stress : List.of(HOISTING, BRAKING, RENDERING)) {
        Stresses.scrutiniseLevel(winch, stress, Gear.YIELD, doubts);
      }
    }
  }

  static void check(Row winch, Findings findings, LoadPath path) {
    Datasheet sheet = winch.sheet();
    TowingNotation notation = sheet.get(TowingNotation.FIELD);
    String route = LoadPath.toWinch(winch.id());
    if (tows(winch) || !notation.tows()) {
      path.add(
          route,
          "Winch",
          findings.check(
              TowingLoads.cite(LOAD, sheet),
              winch,
              w ->
                  Demand.atLeast(
                      w,
                      Gear.DESIGN_LOAD,
                      TowingLoads.load(w, sheet, TowingLoads::referenceLoad))));
    }
    if (!notation.tows()) {
      return;
    }
    if (tows(winch)) {
      path.add(
          route,
          "Towing brake",
          findings.check(
              BRAKE, winch, w -> Demand.atLeast(w, Gear.BRAKE_LOAD, TowingLoads.referenceLoad(w))));
    }
    if (handlesAnchors(winch)) {
      path.add(
          route,
          "Anchor handling brake",
          findings.check(
              ANCHOR_BRAKE,
              winch,
              w ->
                  Demand.atLeast(
                      w,
                      Gear.BRAKE_LOAD,
                      w.step("BHL_min", "Least brake holding load", "1.25 F_dyn", KN))));
      findings.check(HOIST_STRESS, winch, w -> stress(w, HOISTING, "0.67 Y"));
      findings.check(BRAKE_STRESS, winch, w -> stress(w, BRAKING, "0.67 Y"));
      findings.check(RENDER_STRESS, winch, w -> stress(w, RENDERING, "0.85 Y"));
    }
    if (winch.get(ROPE) == Rope.STEEL) {
      findings.check(
          DRUM_SIZE,
          winch,
          w ->
              Demand.atLeast(
                  w, DRUM, w.step("D_min", "Least diameter for steel wire", "14 d", MM)));
    }
    findings.check(TURNS, winch, Demand.atLeast(Gear.DEAD_TURNS, 3));
    if (notation == TowingNotation.ESCORT && escorts(winch)) {
      findings.check(
          PAYOUT,
          winch,
          w -> {
            double limit = w.step("F_pay", "Pull before which the winch pays out", "1.1 FW", KN);
            return w.compare(w.get(Gear.PAYOUT_LOAD), Limit.BELOW, limit);
          });
    }
  }

  private static Outcome stress(Working w, Field<Double> stress, String allowable) {
    w.under("Ch 5, 3.3.2.5")
        .step("Y", "Yield stress for the calculation", "min(ReH, 0.8 Rm)", N_MM2);
    return Stresses.within(w.under(STRESS), stress, allowable);
  }
}
