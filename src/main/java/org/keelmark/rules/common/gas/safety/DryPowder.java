package org.keelmark.rules.common.gas.safety;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KG;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.gas.GasFindings;

/** The dry chemical powder system of a ship with flammable cargo. */
public final class DryPowder {
  enum Kind implements Choice {
    MONITOR,
    HOSE
  }

  private static final Unit KG_S = Unit.of("kg/s");

  /** A monitor's reach in metres, by its rate in kg/s. */
  private static final NavigableMap<Double, Double> REACH =
      new TreeMap<>(Map.of(10.0, 10.0, 25.0, 30.0, 45.0, 40.0));

  public static final Field<Boolean> BOW_STERN_LOADING =
      Field.flag("bowSternLoading", "Bow or stern loading");
  static final Field<Double> MASS =
      number("powderMass", "Mass of powder", KG, 0, 100_000).usual(0, 10_000);
  static final Field<Boolean> BOW_STERN =
      Field.flag("bowStern", "Serves the bow or stern loading station");
  public static final Table UNITS = Table.of("powderUnits", "Dry powder units", MASS, BOW_STERN);

  static final Field<String> UNIT = Field.reference("unit", "Powder unit", "powderUnits");
  static final Field<Kind> KIND = Field.choice("kind", "Kind", Kind.class);
  static final Field<Double> RATE = number("rate", "Discharge rate", KG_S, 0, 1000).usual(0, 100);
  static final Field<Double> COVERAGE =
      number("coverage", "Distance to the farthest point served", M, 0, 500)
          .optional()
          .usual(2, 500);
  static final Field<Double> HOSE_LENGTH =
      number("hoseLength", "Length of the hose", M, 0, 500).optional().usual(5, 500);
  public static final Table OUTLETS =
      Table.of(
          "powderOutlets", "Powder monitors and hoses", UNIT, KIND, RATE, COVERAGE, HOSE_LENGTH);

  public static final Check UNIT_COUNT =
      Check.of("powder-units", "Powder units for the cargo area", "11.4.3");
  public static final Check MONITORS = Check.of("powder-monitors", "Powder monitors", "11.4.3");
  public static final Check HOSES = Check.of("powder-hoses", "Powder hoses", "11.4.2");
  public static final Check STATION =
      Check.of("powder-bow-stern", "Powder unit for bow or stern loading", "11.4.7");
  public static final Check QUANTITY = Check.of("powder-quantity", "Mass of powder", "11.4.6", KG);
  public static final Check OUTLET_RATE = Check.of("powder-rate", "Discharge rate", "11.4.5", KG_S);
  public static final Check LENGTH =
      Check.of("powder-hose-length", "Length of the powder hose", "11.4.5", M);
  public static final Check OUTLET_REACH =
      Check.of("powder-coverage", "Reach of the powder", "11.4.6", M);

  private DryPowder() {}

  public static void check(Datasheet sheet, Cargo cargo, SafetyClauses clauses, Findings all) {
    if (!cargo.isFlammable()) {
      return;
    }
    GasFindings findings = new GasFindings(sheet, all);
    List<Row> units = sheet.rows(UNITS);
    for (Table table : List.of(UNITS, OUTLETS)) {
      all.require(
          table, "A ship with flammable cargo needs dry powder (" + clauses.powder() + ").");
    }
    if (sheet.rows(OUTLETS).isEmpty()) {
      findings.check(
          UNIT_COUNT, w -> w.missing("List the dry powder units, with their monitors and hoses."));
      return;
    }
    checkCargoArea(
        sheet.rows(OUTLETS).stream().filter(outlet -> !outlet.follow(UNIT).get(BOW_STERN)).toList(),
        findings);
    if (sheet.get(BOW_STERN_LOADING)) {
      boolean served =
          units.stream()
              .filter(unit -> unit.get(BOW_STERN))
              .map(unit -> sheet.rows(OUTLETS, UNIT, unit))
              .anyMatch(
                  outlets -> count(outlets, Kind.MONITOR) > 0 && count(outlets, Kind.HOSE) > 0);
      findings.check(
          STATION,
          w ->
              w.holds(
                  served,
                  "The loading station needs a unit of its own, with a monitor and a hose."));
    }
    for (Row unit : units) {
      double rate =
          sheet.rows(OUTLETS, UNIT, unit).stream().mapToDouble(outlet -> outlet.get(RATE)).sum();
      findings.check(
          QUANTITY,
          unit,
          w -> {
            w.value("q", "Rate of all the unit's outlets", rate, KG_S);
            return w.atLeast(MASS, w.step("m", "Powder for 45 seconds", "45 q", KG));
          });
    }
    sheet.rows(OUTLETS).forEach(outlet -> checkOutlet(outlet, findings));
  }

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row outlet : sheet.rows(OUTLETS)) {
      if (outlet.get(KIND) == Kind.HOSE) {
        doubts.between(outlet, RATE, 0, 10, "what one person can hold");
      }
    }
    for (Row unit : sheet.rows(UNITS)) {
      if (unit.get(BOW_STERN) && sheet.has(BOW_STERN_LOADING) && !sheet.get(BOW_STERN_LOADING)) {
        doubts.add(unit, BOW_STERN, "is ticked, but the ship is said to have no such station");
      }
    }
  }

  private static void checkCargoArea(List<Row> outlets, GasFindings findings) {
    double units = (double) outlets.stream().map(outlet -> outlet.get(UNIT)).distinct().count();
    double hoses = count(outlets, Kind.HOSE);
    findings.check(
        UNIT_COUNT,
        w ->
            w.atLeast(w.value("n", "Units that have an outlet in the cargo area", units, NONE), 2)
                .orReviewIf(
                    units == 1 && w.get(Cargo.CAPACITY) < 1000,
                    "One unit may be approved for a ship of under 1000 m³."));
    findings.check(
        MONITORS,
        w ->
            w.atLeast(
                w.value("n", "Monitors in the cargo area", count(outlets, Kind.MONITOR), NONE), 1));
    findings.check(
        HOSES,
        w ->
            w.atLeast(w.value("n", "Hoses in the cargo area", hoses, NONE), 2)
                .orReviewIf(
                    hoses == 1,
                    "A monitor may be the second line, if both reach every part of the cargo area."));
  }

  private static void checkOutlet(Row outlet, GasFindings findings) {
    boolean hose = outlet.get(KIND) == Kind.HOSE;
    findings.check(OUTLET_RATE, outlet, w -> w.atLeast(RATE, w.get(KIND) == Kind.HOSE ? 3.5 : 10));
    if (hose) {
      findings.check(LENGTH, outlet, w -> w.atMost(w.get(HOSE_LENGTH), 33));
      findings.check(OUTLET_REACH, outlet, w -> w.atMost(w.get(COVERAGE), w.get(HOSE_LENGTH)));
      return;
    }
    Map.Entry<Double, Double> reach = REACH.floorEntry(outlet.get(RATE));
    if (reach != null) {
      findings.check(
          OUTLET_REACH,
          outlet,
          w ->
              w.atMost(
                      w.get(COVERAGE),
                      w.value(
                          "d",
                          "Reach for the tabulated rate at or below the monitor's",
                          reach.getValue(),
                          M))
                  .orReviewIf(
                      w.get(RATE) > reach.getKey(),
                      "The rules tabulate only 10, 25 and 45 kg/s; this monitor may reach further."));
    }
  }

  private static int count(List<Row> outlets, Kind kind) {
    return (int) outlets.stream().filter(outlet -> outlet.get(KIND) == kind).count();
  }
}
