package org.keelmark.rules.intlreg.tanker;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.M_S;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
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
      number("height", "Height above the tank deck", M, 0, 100).usual(0, 30).symbol("ho");
  private static final Field<Double> INTAKE =
      number("intakeDistance", "Distance from intakes and ignition sources", M, 0, 500)
          .help("Horizontally, to the nearest air intake, opening or source of ignition.");
  private static final Field<Double> GANGWAY =
      number("gangwayDistance", "Distance from the gangway", M, 0, 500)
          .help("Horizontally.")
          .orNone(new Fitting("gangway", "Fore and aft gangway"));
  private static final Field<Double> ABOVE_GANGWAY =
      number("heightAboveGangway", "Height above the gangway", M, -20, 100).optional();
  private static final Field<Double> LOADING =
      number("loadingRate", "Loading rate of all tanks served", M3_H, 0, 100_000)
          .usual(10, 40_000)
          .symbol("Ql")
          .optional();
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

  static void scrutinise(Carrier carrier, Datasheet sheet, Doubts doubts) {
    List<Row> vents = sheet.rows(VENTS);
    for (Row outlet : vents) {
      doubts.between(outlet, INTAKE, "", "LF", "the ship's length");
      doubts.between(outlet, GANGWAY, "", "B", "the ship's breadth");
      doubts.between(outlet, ABOVE_GANGWAY, "", "ho", "the height above the deck");
      doubts.between(outlet, CAPACITY, "", "25 Ql", "the loading rate");
      if (outlet.has(ABOVE_GANGWAY)
          && !outlet.has(GANGWAY)
          && GANGWAY.fitting().filter(sheet::isNoneFitted).isPresent()) {
        doubts.add(outlet, ABOVE_GANGWAY, "is given, but there is said to be no gangway");
      }
      if (outlet.has(VentType.FIELD)
          && !isToxic(carrier, outlet)
          && sheet
              .row(ReliefValves.TABLE, outlet.id())
              .filter(tank -> isToxic(carrier, tank))
              .isPresent()) {
        doubts.add(outlet, VentType.FIELD, "of the outlet is c2, but that of its tank is c3");
      }
    }
    if (!vents.isEmpty()
        && vents.stream().allMatch(outlet -> outlet.has(LOADING))
        && vents.stream().mapToDouble(outlet -> outlet.get(LOADING)).sum()
            < ReliefValves.greatest(sheet, ReliefValves.LOADING)) {
      doubts.add(VENTS, "together serve a lower loading rate than that of a single tank");
    }
    for (Row outlet : sheet.rows(PURGES)) {
      doubts.between(outlet, FLOW, "", "150 × 3600 π d² / 4", "the outlet's diameter");
      if (outlet.get(USE) != Purge.INERT_PURGE) {
        continue;
      }
      if (sheet.get(InertGas.PLANT) == InertGas.Plant.NONE) {
        doubts.add(outlet, USE, "is purging, but the ship has no inert gas plant");
      }
      doubts.between(
          outlet, FLOW, "", "1.1 Qp / 3", "the plant's capacity, shared among three tanks,");
    }
  }

  private static boolean isToxic(Carrier carrier, Row row) {
    return VentType.of(carrier, row) == VentType.C3;
  }

  static void check(Carrier carrier, Datasheet sheet, Findings findings) {
    List<Row> closed = ReliefValves.closed(carrier, sheet);
    List<Row> vents = sheet.rows(VENTS);
    if (closed.isEmpty() && !sheet.rows(ReliefValves.TABLE).isEmpty()) {
      findings.notNeeded(VENTS);
      findings.notNeeded(PURGES);
    }
    findings.require(
        VENTS, "Every closed tank vents through an outlet (Ch 3, 5.2.2.9; Ch 6, 9.2.3.8).");
    if (!vents.isEmpty()
        && closed.stream().anyMatch(tank -> isToxic(carrier, tank))
        && vents.stream().noneMatch(outlet -> isToxic(carrier, outlet))) {
      findings.lacks(VENTS, "List the c3 outlets of the tanks for toxic cargo (Ch 6, 9.2.4.3).");
    }
    vents.forEach(outlet -> vent(carrier, outlet, findings));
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
    boolean toxic = isToxic(carrier, outlet);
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
    findings.check(
        carrier.cite(VENT_FLOW), outlet, w -> Demand.atLeast(w, CAPACITY, ReliefValves.gasFlow(w)));
  }
}
