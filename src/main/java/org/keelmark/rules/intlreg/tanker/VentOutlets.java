package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.M_S;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** Where cargo vapour leaves the ship: in loading, and in purging and gas freeing. */
final class VentOutlets {
  enum Purge implements Choice {
    INERT_PURGE("Purging with inert gas"),
    AIR("Gas freeing with air"),
    AIR_FLAME_ARRESTER("Gas freeing with air, through a flame arrester");

    private final String label;

    Purge(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  private static final Field<Boolean> HIGH_VELOCITY =
      flag("highVelocity", "High-velocity valve")
          .help("Of an approved type; for chemicals, with an exit velocity of at least 30 m/s.");
  private static final Field<Boolean> PROTECTED_SLOP =
      flag("protectedSlop", "Serves a protected slop tank").help("Of a combination carrier.");
  private static final Field<Double> HEIGHT =
      number("height", "Height above the tank deck", M, 0, 100);
  private static final Field<Double> INTAKE =
      number("intakeDistance", "Distance from intakes and ignition sources", M, 0, 500)
          .help("Horizontally, to the nearest air intake, opening or source of ignition.");
  private static final Field<Double> GANGWAY =
      number("gangwayDistance", "Distance from the gangway", M, 0, 500)
          .optional()
          .help("Horizontally. Leave out if there is no gangway.");
  private static final Field<Double> ABOVE_GANGWAY =
      number("heightAboveGangway", "Height above the gangway", M, -20, 100).optional();
  private static final Field<Double> LOADING =
      number("loadingRate", "Loading rate of all tanks served", M3_H, 0, 100_000)
          .symbol("Ql")
          .optional()
          .help("The flow is checked only if this is given.");
  private static final Field<Double> CAPACITY =
      number("flowCapacity", "Flow capacity", M3_H, 0, 200_000).optional();
  static final Table VENTS =
      Table.of(
          "ventOutlets",
          "Vent outlets",
          VentType.FIELD.only(type -> type != VentType.C1),
          HIGH_VELOCITY,
          PROTECTED_SLOP,
          HEIGHT,
          INTAKE,
          GANGWAY,
          ABOVE_GANGWAY,
          LOADING,
          CAPACITY);

  private static final Field<Purge> USE = choice("use", "Use", Purge.class);
  private static final Field<Double> DIAMETER =
      number("diameter", "Internal diameter", M, 0.005, 3).symbol("d");
  private static final Field<Double> FLOW =
      number("flowRate", "Flow through this outlet", M3_H, 0, 200_000)
          .symbol("Q")
          .help("For purging, with three tanks supplied at once.");
  static final Table PURGES =
      Table.of("purgeOutlets", "Purging and gas-freeing outlets", USE, HEIGHT, DIAMETER, FLOW);

  private static final String SITING = "Ch 3, 5.2.2.9 and 5.2.2.10; Ch 6, 9.2.3.8 and 9.2.4.3";
  private static final String PURGING = "Ch 3, 5.1.1.5 and 5.1.1.6; Ch 6, 9.1.1.2";

  static final Check VENT_HEIGHT =
      Check.of("vent-height", "Height of the vent above the deck", SITING, M);
  static final Check GANGWAY_HEIGHT =
      Check.of("vent-gangway-height", "Height of the vent above the gangway", SITING, M);
  static final Check VENT_DISTANCE =
      Check.of("vent-distance", "Distance of the vent from intakes", SITING, M);
  static final Check VENT_FLOW =
      Check.of("vent-flow", "Flow capacity of the vent", "Ch 3, 5.2.2.13; Ch 6, 9.2.1.3", M3_H);
  static final Check PURGE_HEIGHT =
      Check.of("purge-outlet-height", "Height of the purging outlet", PURGING, M);
  static final Check PURGE_VELOCITY =
      Check.of("purge-velocity", "Exit velocity at the purging outlet", PURGING, M_S);

  private VentOutlets() {}

  static void check(Carrier carrier, Datasheet sheet, Findings findings) {
    sheet.rows(VENTS).forEach(outlet -> vent(carrier, outlet, findings));
    for (Row outlet : sheet.rows(PURGES)) {
      findings.check(carrier.cite(PURGE_HEIGHT), outlet, w -> w.atLeast(HEIGHT, 2));
      findings.check(
          carrier.cite(PURGE_VELOCITY),
          outlet,
          w ->
              w.atLeast(
                  w.step("v", "Exit velocity", "(Q / 3600) / (π d² / 4)", M_S),
                  w.get(USE) == Purge.AIR ? 30 : 20));
    }
  }

  private static void vent(Carrier carrier, Row outlet, Findings findings) {
    boolean toxic = VentType.of(carrier, outlet) == VentType.C3;
    double reduced = carrier == Carrier.OIL ? 2 : 3;
    findings.check(
        carrier.cite(VENT_HEIGHT),
        outlet,
        w -> {
          if (carrier == Carrier.OIL && w.get(PROTECTED_SLOP)) {
            return w.atLeast(
                HEIGHT,
                w.under("Ch 3, 12.2.2.1")
                    .value("h", "Least height for a protected slop tank", 6, M));
          }
          if (w.get(HIGH_VELOCITY)) {
            return w.atLeast(HEIGHT, reduced);
          }
          return w.atLeast(
              HEIGHT, toxic ? w.step("h", "Least height for toxic cargo", "max(B / 3, 6)", M) : 6);
        });
    if (outlet.has(GANGWAY) && outlet.get(GANGWAY) <= (toxic ? 6 : 4)) {
      findings.check(
          carrier.cite(GANGWAY_HEIGHT),
          outlet,
          w -> {
            w.get(GANGWAY);
            return Demand.atLeast(w, ABOVE_GANGWAY, w.get(HIGH_VELOCITY) ? reduced : 6);
          });
    }
    findings.check(
        carrier.cite(VENT_DISTANCE),
        outlet,
        w ->
            w.atLeast(INTAKE, toxic ? 15 : 10)
                .orReviewIf(
                    toxic && w.get(Dimensions.FREEBOARD_LENGTH) < 90 && w.get(INTAKE) >= 10,
                    "In a ship shorter than 90 m a smaller distance may be accepted."));
    if (outlet.has(LOADING)) {
      findings.check(
          carrier.cite(VENT_FLOW),
          outlet,
          w -> Demand.atLeast(w, CAPACITY, ReliefValves.gasFlow(w)));
    }
  }
}
