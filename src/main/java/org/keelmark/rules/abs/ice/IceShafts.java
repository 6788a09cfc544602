package org.keelmark.rules.abs.ice;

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
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.baltic.Propeller;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.PropellerForm;

/** The propulsion shafts, which must outlast the blades (6-1-1/49 and 55). */
final class IceShafts {
  /** The rows of Table 22. */
  enum Kind implements Choice {
    TAIL(1.08, 1.15),
    TUBE(1.03, 1.10),
    INTERMEDIATE(0.87, 0.95),
    THRUST(0.95, 1.01);

    private final double smallHub;
    private final double otherwise;

    Kind(double smallHub, double otherwise) {
      this.smallHub = smallHub;
      this.otherwise = otherwise;
    }
  }

  static final Field<Boolean> SINGLE_SCREW = Field.flag("singleScrew", "Single-screw ship");

  private static final Field<Kind> KIND = Field.choice("kind", "Shaft", Kind.class);
  private static final Field<Double> DIAMETER =
      Field.number("diameter", "Diameter at its aft bearing", Unit.MM, 10, 3000);
  private static final Field<Double> YIELD =
      Field.number("yieldStress", "Yield stress", Unit.N_MM2, 50, 2500)
          .usual(200, 1000)
          .symbol("Y");

  static final Table TABLE =
      Table.of("shafts", "Shafts", KIND, DIAMETER, YIELD, Propeller.IMPACT_ENERGY)
          .help("Every shaft between the propeller and the gear or engine.")
          .essential();

  private static final Check SIZE =
      Check.of("shaft-diameter", "Diameter of the shaft", "6-1-1/55", Unit.MM);
  private static final Check TOUGHNESS =
      Check.of("shaft-impact-energy", "Impact energy of the shaft", "6-1-1/49", Unit.JOULE);

  private IceShafts() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    sheet.rows(TABLE).forEach(shaft -> new PropellerForm(doubts).shaft(shaft, DIAMETER));
    if (sheet.get(SINGLE_SCREW) && sheet.get(IceTorque.OFF_CENTRE)) {
      doubts.add(sheet, SINGLE_SCREW, "is said of a ship with a propeller off the centreline");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> shafts = sheet.rows(TABLE);
    if (!shafts.isEmpty() && shafts.stream().noneMatch(shaft -> shaft.get(KIND) == Kind.TAIL)) {
      findings.lacks(TABLE, "List the tail shaft.");
    }
    for (Row shaft : shafts) {
      findings.check(
          SIZE, shaft, w -> IceBlades.onRoot(w, sheet, rooted -> diameter(rooted, sheet)));
      if (sheet.get(AbsClass.FIELD) != AbsClass.D0) {
        findings.check(TOUGHNESS, shaft, Demand.atLeast(Propeller.IMPACT_ENERGY, 20.5));
      }
    }
  }

  private static Outcome diameter(Working w, Datasheet sheet) {
    boolean heavy = w.get(AbsClass.FIELD).atLeast(AbsClass.A3) && w.get(SINGLE_SCREW);
    w.value("k0", "Factor for a single screw in A5 to A3", heavy ? 1.05 : 1, Unit.NONE);
    Kind kind = w.get(KIND);
    w.value(
        "k1",
        "Shaft factor, Table 22",
        IceBlades.hasSmallHub(sheet) ? kind.smallHub : kind.otherwise,
        Unit.NONE);
    return w.atLeast(
        DIAMETER, w.step("d_req", "Required diameter", "10 k0 k1 (W T² σ_u / Y)^(1 / 3)", Unit.MM));
  }
}
