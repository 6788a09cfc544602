package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.reference;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;

import org.keelmark.rules.Check;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** The strength of towing and escort winches, and how an escort winch limits the line's load. */
final class Winches {
  static final Field<String> REFERENCE =
      reference("winch", "Winch", "winches")
          .orDerived("not on a winch")
          .orNone(
              new Fitting("unnamedWinch", "A winch behind the lines and guides that name none"));

  private static final Field<Double> BRAKE_STRESS =
      Gear.stress("stressAtBrakeLoad", "Equivalent stress at the brake holding load");
  private static final Field<Double> PULL_STRESS =
      Gear.stress("stressAtRatedPull", "Equivalent stress at the rated pull");
  private static final Field<Boolean> ACTIVE_PAYOUT =
      flag("activePayout", "Active pay-out and haul-in");
  private static final Field<Boolean> ON_BRAKE = flag("escortOnBrake", "Also escorts on the brake");

  static final Table TABLE =
      Table.of(
              "winches",
              "Winches",
              Tug.SERVICE,
              Gear.DESIGN_LOAD.help("The load borne without permanent deformation."),
              Gear.BRAKE_LOAD,
              Gear.YIELD.optional(),
              BRAKE_STRESS,
              PULL_STRESS)
          .plus(EmergencyRelease.columns())
          .plus(ACTIVE_PAYOUT, Gear.PAYOUT_LOAD, ON_BRAKE);

  private static final String STRENGTH = "Ch 1, Sec 3, [2.7.3] and [3.2.3]";
  private static final Check LOAD =
      Check.of("winch-design-load", "Design load of the winch", STRENGTH, KN);
  private static final Check BRAKING =
      Check.of("winch-brake-stress", "Winch stress on the brake", STRENGTH, N_MM2);
  private static final Check PULLING =
      Check.of("winch-pull-stress", "Winch stress at the rated pull", STRENGTH, N_MM2);
  private static final Check ACTIVE =
      Check.of("escort-active-payout", "Active pay-out system", "Ch 1, Sec 3, [3.2.3] b)");
  private static final Check PAYOUT =
      Check.of("escort-payout-load", "Pay-out setting", "Ch 1, Sec 3, [3.2.3] b)", KN)
          .reading(
              "The rule sets pay-out at 110 % of each rated force. Only the highest setting is checked, against the greatest force.");
  private static final Check BRAKE =
      Check.of("escort-brake-load", "Brake holding load for escort", "Ch 1, Sec 3, [3.2.3] d)", KN);

  private Winches() {}

  /** The heading under which the load path shows the gear that a row works with. */
  static String route(Row row) {
    return row.find(REFERENCE).map(LoadPath::toWinch).orElse(Hooks.ROUTE);
  }

  static void check(Row winch, Findings findings, LoadPath path) {
    path.add(
        LoadPath.toWinch(winch.id()),
        "Winch",
        findings.check(
            LOAD, winch, w -> w.atLeast(Gear.DESIGN_LOAD, DesignLoads.designLoad(w, winch))));
    findings.check(BRAKING, winch, w -> Stresses.within(w, BRAKE_STRESS, "0.8 ReH"));
    findings.check(PULLING, winch, w -> Stresses.within(w, PULL_STRESS, "0.4 ReH"));
    EmergencyRelease.check(winch, findings);
    if (Tug.service(winch) != Tug.Service.TOWING) {
      checkEscort(winch, findings);
    }
  }

  private static void checkEscort(Row winch, Findings findings) {
    if (!winch.sheet().get(Tug.NON_EXPOSED)) {
      findings.check(
          ACTIVE,
          winch,
          w ->
              w.holds(
                  w.get(ACTIVE_PAYOUT),
                  "An escort winch for exposed waters must pay out and haul in actively."));
    }
    if (winch.get(ACTIVE_PAYOUT)) {
      findings.check(
          PAYOUT,
          winch,
          w ->
              Demand.atMost(
                  w, Gear.PAYOUT_LOAD, w.step("T_pay", "Highest setting", "1.1 T_ESC", KN)));
    }
    if (winch.get(ON_BRAKE) || !winch.get(ACTIVE_PAYOUT)) {
      findings.check(
          BRAKE,
          winch,
          w ->
              w.note("Escorting on the brake is allowed only in calm or non-exposed waters.")
                  .atLeast(
                      Gear.BRAKE_LOAD,
                      w.step("BHL_min", "Least brake holding load", "2 T_ESC", KN)));
    }
  }
}
