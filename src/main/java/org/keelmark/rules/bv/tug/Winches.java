package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.reference;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.Optional;
import org.keelmark.rules.Check;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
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
              "The rule sets pay-out at 110 % of each rated force. Only the highest setting is checked, against the greatest force, which the winch must also hold.");
  private static final Check BRAKE =
      Check.of("escort-brake-load", "Brake holding load for escort", "Ch 1, Sec 3, [3.2.3] d)", KN);

  private Winches() {}

  /** The heading under which the load path shows the gear that a row works with. */
  static String route(Row row) {
    return row.find(REFERENCE).map(LoadPath::toWinch).orElse(Hooks.ROUTE);
  }

  /** The winch whose brake loads a line or a structure: the one named, if they work together. */
  static Optional<Row> behind(Row row) {
    if (!row.has(REFERENCE) || Structures.isHookSeat(row)) {
      return Optional.empty();
    }
    return Optional.of(row.follow(REFERENCE)).filter(winch -> Tug.workTogether(row, winch));
  }

  static void scrutinise(Row winch, Doubts doubts) {
    doubts.between(winch, Gear.BRAKE_LOAD, "0.5 T_BP", "", "the bollard pull");
    Gear.scrutiniseStrength(winch, Gear.BRAKE_LOAD, doubts);
    Gear.scrutiniseStrength(winch, Gear.DESIGN_LOAD, doubts);
    Stresses.scrutiniseLevel(winch, BRAKE_STRESS, Gear.YIELD, doubts);
    winch
        .find(BRAKE_STRESS)
        .ifPresent(
            stress ->
                doubts.between(
                    winch,
                    PULL_STRESS,
                    0.05 * stress,
                    Double.POSITIVE_INFINITY,
                    "the stress on the brake"));
    EmergencyRelease.scrutinise(winch, doubts);
  }

  /** Doubts a line or structure that names a winch which cannot load it. */
  static void scrutiniseReference(Row row, Doubts doubts) {
    if (row.has(REFERENCE) && behind(row).isEmpty()) {
      doubts.add(
          row,
          REFERENCE,
          "is named, but the two have no service in common, so its brake is not applied");
    }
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
      findings.check(PAYOUT, winch, Winches::payout);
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

  private static Outcome payout(Working w) {
    double highest = w.step("T_pay", "Highest setting", "1.1 T_ESC", KN);
    Outcome holds = Demand.atLeast(w, Gear.PAYOUT_LOAD, w.symbol("T_ESC"));
    if (holds.fails()) {
      w.note(
          "The winch pays out before the line reaches the escort force. The rule sets it at 110 % of that force.");
      return holds;
    }
    return Demand.atMost(w, Gear.PAYOUT_LOAD, highest);
  }
}
