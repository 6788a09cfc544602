package org.keelmark.rules.bv.tug;

import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** The strength and release of towing hooks. */
final class Hooks {
  static final String ROUTE = "To hooks and fixed points";

  private static final Field<Double> STRESS = Stresses.EQUIVALENT.optional();
  private static final Field<Double> RELEASE_FORCE =
      Field.number("releaseForce", "Force to open the hook under load", Unit.N, 0, 100_000)
          .usual(25, 2000)
          .optional();

  static final Table TABLE =
      Table.of(
          "hooks", "Towing hooks", Gear.DESIGN_LOAD, Gear.YIELD.optional(), STRESS, RELEASE_FORCE);

  private static final String CLAUSE = "Ch 1, Sec 3, [2.7.5]";
  private static final Check LOAD =
      Check.of("hook-design-load", "Design load of the hook", CLAUSE, Unit.KN);
  private static final Check STRENGTH =
      Check.of("hook-stress", "Stress in the hook", CLAUSE, Unit.N_MM2);
  private static final Check RELEASE =
      Check.of("hook-release-force", "Force to open the hook", CLAUSE, Unit.N);

  private Hooks() {}

  static void scrutinise(Row hook, Doubts doubts) {
    Gear.scrutiniseStrength(hook, Gear.DESIGN_LOAD, doubts);
    Stresses.scrutiniseLevel(hook, STRESS, Gear.YIELD, doubts);
  }

  static void check(Row hook, Findings findings, LoadPath path) {
    path.add(
        ROUTE,
        "Hook",
        findings.check(
            LOAD,
            hook,
            w -> w.atLeast(Gear.DESIGN_LOAD, DesignLoads.towingLoad(w, hook.sheet(), "DL"))));
    findings.check(STRENGTH, hook, w -> Stresses.within(w, STRESS, "0.8 ReH"));
    findings.check(RELEASE, hook, Demand.atMost(RELEASE_FORCE, 150));
  }
}
