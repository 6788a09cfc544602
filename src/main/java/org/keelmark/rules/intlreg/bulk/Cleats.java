package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM4;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The securing devices of a hatch cover, and the stiffness of its edge between them. */
final class Cleats {
  static final Field<Double> SPACING =
      number("cleatSpacing", "Spacing of the cleats", M, 0.1, 20)
          .usual(0.3, 6)
          .symbol("ac")
          .optional();
  static final Field<Double> YIELD =
      number("cleatYield", "Yield stress of the cleats", N_MM2, 100, 1500)
          .usual(180, 900)
          .symbol("Rc")
          .optional();
  static final Field<Double> TENSILE =
      number("cleatTensile", "Tensile strength of the cleats", N_MM2, 100, 2000)
          .symbol("Rm")
          .optional();
  static final Field<Double> AREA =
      number("cleatArea", "Net area of a cleat", CM2, 0, 500).usual(0.5, 30).optional();
  static final Field<Double> INERTIA =
      number("edgeInertia", "Moment of inertia of the cover edge", CM4, 0, 10_000_000)
          .usual(10, 500_000)
          .optional();
  static final Field<Double> PACKING =
      number("packingPressure", "Packing line pressure", Unit.of("N/mm"), 0, 100)
          .usual(1, 20)
          .symbol("pl")
          .orElse(5.0);
  static final Field<Boolean> WEDGES = flag("wedgeCleats", "The cleats are neither rods nor bolts");

  static final Check CLEAT_AREA =
      Check.of("cleat-area", "Net area of the cleats", "Ch 2, 8.6.9.1", CM2)
          .reading("The division in the material factor is restored.");
  static final Check EDGE =
      Check.of("cover-edge-inertia", "Stiffness of the cover edge", "Ch 2, 8.6.9.1", CM4);

  private Cleats() {}

  static void validate(Row cover, Problems problems) {
    if (cover.has(SPACING)) {
      List.of(YIELD, TENSILE)
          .forEach(field -> problems.require(cover, field, "with the spacing of the cleats"));
    }
  }

  static void scrutinise(Row cover, Doubts doubts) {
    doubts.between(cover, YIELD, "", "Rm", "their tensile strength");
  }

  static void check(Row cover, Findings findings) {
    findings.check(CLEAT_AREA, cover, w -> area(w, cover));
    findings.check(
        EDGE,
        cover,
        w -> {
          packing(w);
          return Demand.atLeast(w, INERTIA, w.step("I", "Least moment of inertia", "6 q ac⁴", CM4));
        });
  }

  /** Without the spacing, a cleat still fails if it is too small for the closest that counts. */
  private static Outcome area(Working w, Row cover) {
    if (!cover.has(SPACING)) {
      boolean steelKnown = cover.has(YIELD) && cover.has(TENSILE);
      Outcome atBest =
          w.atLeast(
              AREA,
              withRod(
                  w,
                  steelKnown
                      ? forLoad(w, "1.4 × 2 (q / 5) / f")
                      : w.value("A", "Area for the load (not known)", 0, CM2)));
      if (atBest.fails()) {
        w.note("The cleats are too small at any spacing.");
        return atBest;
      }
      w.get(SPACING);
    }
    return Demand.atLeast(w, AREA, withRod(w, forLoad(w, "1.4 max(ac, 2) (q / 5) / f")));
  }

  private static double forLoad(Working w, String formula) {
    packing(w);
    double strength = w.step("σy", "Yield stress counted", "min(Rc, 0.7 Rm)", N_MM2);
    w.step("f", "Material factor", strength > 235 ? "(σy / 235)^0.75" : "σy / 235", NONE);
    return w.step("A", "Area for the load", formula, CM2);
  }

  private static double withRod(Working w, double forLoad) {
    if (w.get(WEDGES)) {
      return forLoad;
    }
    w.note("The hatchway is taken to exceed 5 m², so rods and bolts need a net diameter of 19 mm.");
    return w.step("A_min", "Least area of a rod or bolt", "max(A, π 1.9² / 4)", CM2);
  }

  private static void packing(Working w) {
    w.step("q", "Packing line pressure counted", "max(pl, 5)", PACKING.unit());
  }
}
