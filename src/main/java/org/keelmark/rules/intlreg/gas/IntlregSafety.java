package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M3;
import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.safety.Cargo;
import org.keelmark.rules.common.gas.safety.DryPowder;
import org.keelmark.rules.common.gas.safety.FireMain;
import org.keelmark.rules.common.gas.safety.Personnel;
import org.keelmark.rules.common.gas.safety.SafetyClauses;
import org.keelmark.rules.common.gas.safety.Spaces;
import org.keelmark.rules.common.gas.safety.WaterSpray;

/** Fire protection, ventilation and the protection of the crew under Chapter 18. */
public final class IntlregSafety implements Calculator {
  private static final Table PRODUCTS = Cargo.table(Chapter18.PRODUCTS);
  private static final SafetyClauses CLAUSES =
      new SafetyClauses(
          "Ch 18, 11.2.2.1",
          List.of("15.2.1", "15.2.8"),
          "Ch 18, 15.2.8.25",
          "Ch 18, 11.2.3.1",
          "19.3.1.2",
          "19.3.1.3",
          "19.3.1.4",
          "19.3.1.5");

  private static final Field<Double> PERSONS = Personnel.PERSONS.optional();
  private static final Field<Double> HOSE =
      number("fireHoseLength", "Greatest length of a fire hose", M, 0, 500)
          .optional()
          .usual(5, 500);
  private static final Field<Double> MACHINERY =
      number("machineryVolume", "Gross volume of the compressor and pump rooms", M3, 0, 100_000)
          .symbol("V")
          .optional()
          .usual(0, 10_000)
          .help("0 if there are none.");
  private static final Field<Boolean> OTHER_SYSTEM =
      flag("otherSmothering", "Dedicated to a few cargoes, with another system for those rooms")
          .help("Then enter 0 for the carbon dioxide.");

  private static final Check HOSE_LENGTH =
      Check.of("fire-hose-length", "Length of the fire hoses", "Ch 18, 11.2.1.2", M);

  private static final List<Check> FIRE_MAIN =
      List.of(
          at("11.2.1.1", FireMain.HYDRANT_PRESSURE),
          HOSE_LENGTH,
          at("11.2.1.3", FireMain.STOP_VALVES));
  private static final List<Check> SPRAY =
      List.of(
          at("11.2.2.2, 15.2.8.25", WaterSpray.AREA_FLOW),
          at("11.2.2.3", WaterSpray.PUMP_CAPACITY));
  private static final List<Check> POWDER =
      List.of(
          at("11.2.3.3", DryPowder.UNIT_COUNT),
          at("11.2.3.3", DryPowder.MONITORS),
          at("11.2.3.2", DryPowder.HOSES),
          at("11.2.3.7", DryPowder.STATION),
          at("11.2.3.6", DryPowder.QUANTITY),
          at("11.2.3.5", DryPowder.OUTLET_RATE),
          at("11.2.3.5", DryPowder.LENGTH),
          at("11.2.3.6", DryPowder.OUTLET_REACH)
              .reading(
                  "The table of the monitors' reach is lost from our copy. That of the IGC Code, which the chapter implements, is used."));
  private static final Check SMOTHERING = Spaces.CO2_QUANTITY.at("Ch 18, 11.2.4");
  private static final List<Check> PERSONNEL =
      List.of(
          at("11.1.2.1", Personnel.OUTFIT_COUNT),
          at("19.1.2.1, 19.3.1.4", Personnel.SET_COUNT)
              .reading(
                  "19.3.1.4 names only the firefighters' outfits. Its two sets are read as additional to those of 19.1.2.1 too, as in the IGC Code."),
          at("19.1.2.2", Personnel.APPARATUS),
          at("13.2.3.13", Personnel.DETECTOR_COUNT),
          at("19.3.1.2", Personnel.ESCAPE_COUNT),
          at("19.3.1.2", Personnel.ESCAPE_TIME),
          at("19.3.1.3", Personnel.DECONTAMINATION),
          at("19.3.1.5", Personnel.REFUGE));

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-gas-safety",
              "Fire protection, ventilation and safety equipment",
              Book.INTLREG)
          .document("Fire and safety plan, fixed fire-fighting systems and ventilation plan")
          .section("Ship", Cargo.CAPACITY, PERSONS, DryPowder.BOW_STERN_LOADING)
          .section(
              "Fire fighting",
              FireMain.HYDRANT,
              FireMain.VALVE_SPACING,
              HOSE,
              WaterSpray.PUMP,
              MACHINERY,
              Spaces.CO2,
              OTHER_SYSTEM,
              Personnel.OUTFITS)
          .section("Ventilation", Ventilation.MESH)
          .section(
              "Protection of the crew",
              Personnel.SAFETY_SETS,
              Personnel.AIR,
              Personnel.DETECTORS,
              Personnel.ESCAPE_SETS,
              Personnel.ESCAPE_DURATION,
              Personnel.SHOWERS,
              Personnel.HAVEN)
          .tables(
              PRODUCTS,
              WaterSpray.AREAS,
              DryPowder.UNITS,
              DryPowder.OUTLETS,
              Ventilation.ROOMS,
              Ventilation.CLOSED_SPACES,
              Ventilation.FANS)
          .checks(
              Stream.of(FIRE_MAIN, SPRAY, POWDER, List.of(SMOTHERING), PERSONNEL)
                  .flatMap(List::stream)
                  .toList())
          .checksIn(Ventilation.class)
          .parts(
              Part.of("fire-main", "Fire main")
                  .fields(FireMain.HYDRANT, FireMain.VALVE_SPACING, HOSE)
                  .checks(FIRE_MAIN),
              Part.of("spray", "Water spray")
                  .fields(WaterSpray.PUMP)
                  .tables(WaterSpray.AREAS)
                  .checks(SPRAY),
              Part.of("powder", "Dry powder")
                  .fields(DryPowder.BOW_STERN_LOADING)
                  .tables(DryPowder.UNITS, DryPowder.OUTLETS)
                  .checks(POWDER),
              Part.of("smothering", "Smothering of compressor and pump rooms")
                  .fields(MACHINERY, Spaces.CO2, OTHER_SYSTEM)
                  .checks(SMOTHERING),
              Part.of("ventilation", "Ventilation")
                  .fields(Ventilation.MESH)
                  .tables(Ventilation.ROOMS, Ventilation.CLOSED_SPACES, Ventilation.FANS)
                  .checksIn(Ventilation.class),
              Part.of("personnel", "Protection of the crew")
                  .fields(
                      PERSONS,
                      Personnel.OUTFITS,
                      Personnel.SAFETY_SETS,
                      Personnel.AIR,
                      Personnel.DETECTORS,
                      Personnel.ESCAPE_SETS,
                      Personnel.ESCAPE_DURATION,
                      Personnel.SHOWERS,
                      Personnel.HAVEN)
                  .checks(PERSONNEL))
          .notChecked(
              "What SOLAS asks of a tanker, among it the capacity of the fire pumps (11.1.1.1, 11.2.1.1).",
              "That the areas and outlets listed cover everything that needs spray or powder, and that two jets of water reach every part of the cargo area.",
              "Remote controls, the piping of the fixed systems, and automatic spray for ethylene oxide (11.2, 15.2.1.10).",
              "Ducts, the place and direction of outlets, monitoring, spares and certificates of fans, air locks, and the cooling of motor rooms (10.1, 10.2).",
              "Spare air for the safety sets (19.1.2.3, 19.3.1.4), protective clothing, first aid, and the kind of escape sets.",
              "The place of the showers, the design of the refuge, and oxygen monitoring with carbon dioxide (19.3.1.3, 15.2.6.14, 15.2.10.3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    WaterSpray.scrutinise(sheet, doubts);
    DryPowder.scrutinise(sheet, doubts);
    Ventilation.scrutinise(sheet, doubts);
    List<Row> rooms = sheet.rows(Ventilation.ROOMS);
    boolean listed = !rooms.isEmpty() || sheet.isNoneFitted(Ventilation.ROOMS.fitting());
    doubts.between(sheet, MACHINERY, Spaces.machineryVolume(rooms), 100_000, "the rooms listed");
    doubts.between(sheet, Spaces.CO2, "0", "20 V", "the volume of the rooms");
    if (sheet.find(MACHINERY).orElse(0.0) > 0
        && listed
        && rooms.stream().noneMatch(Spaces::holdsMachinery)) {
      doubts.add(sheet, MACHINERY, "is given, but no such room is listed");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Cargo cargo = Cargo.of(sheet.rows(PRODUCTS), Chapter18.PRODUCTS);
    GasFindings shared = new GasFindings(sheet, findings);
    findings.remark(GasFindings.EDITION);
    if (cargo.products().stream().allMatch(product -> product.refersTo("15.2.10"))) {
      findings.remark(
          "Sections 10 and 11 do not apply to a ship that carries only carbon dioxide (Ch 18, 15.2.10.1).");
      Ventilation.checkForCarbonDioxide(sheet, findings);
    } else {
      checkFireFighting(sheet, cargo, findings, shared);
      Ventilation.check(sheet, cargo, findings);
    }
    Personnel.check(cargo, CLAUSES, shared);
  }

  private static void checkFireFighting(
      Datasheet sheet, Cargo cargo, Findings findings, GasFindings shared) {
    FireMain.check(shared);
    findings.check(HOSE_LENGTH, w -> w.atMost(HOSE, 33));
    WaterSpray.check(sheet, cargo, CLAUSES, findings);
    DryPowder.check(sheet, cargo, CLAUSES, findings);
    findings.check(SMOTHERING, IntlregSafety::smothering);
    shared.check(
        Personnel.OUTFIT_COUNT,
        w -> {
          int more = w.get(Cargo.CAPACITY) < 5000 ? 2 : 3;
          return w.atLeast(Personnel.OUTFITS, cargo.isFlammable() ? 2 + more : 2);
        });
  }

  private static Outcome smothering(Working w) {
    if (w.get(MACHINERY) == 0) {
      return w.pass("The ship has no compressor or pump room.");
    }
    Outcome outcome = Spaces.carbonDioxide(w);
    return outcome.orReviewIf(
        outcome.fails() && w.get(OTHER_SYSTEM),
        "The society approves the system of a dedicated ship in each case.");
  }
}
