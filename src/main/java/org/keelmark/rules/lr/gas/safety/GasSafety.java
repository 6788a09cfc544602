package org.keelmark.rules.lr.gas.safety;

import static org.keelmark.rules.Unit.M3;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.safety.Cargo;
import org.keelmark.rules.common.gas.safety.DryPowder;
import org.keelmark.rules.common.gas.safety.FireMain;
import org.keelmark.rules.common.gas.safety.Personnel;
import org.keelmark.rules.common.gas.safety.SafetyClauses;
import org.keelmark.rules.common.gas.safety.Spaces;
import org.keelmark.rules.common.gas.safety.WaterSpray;
import org.keelmark.rules.lr.gas.LrProducts;

/** The fire and safety plan, with the ventilation of the cargo area. */
public final class GasSafety implements Calculator {
  private static final Table PRODUCTS = Cargo.table(LrProducts.LIST);
  private static final SafetyClauses CLAUSES =
      new SafetyClauses(
          "11.3.1",
          List.of("17.16", "17.20"),
          "17.20.17",
          "11.4.1",
          "14.4.2",
          "14.4.3",
          "14.4.4",
          "14.4.5");

  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-safety", "Fire protection, ventilation and safety equipment", Book.LR)
          .version(2)
          .document("Fire and safety plan, and ventilation plan")
          .section("Ship", Cargo.CAPACITY, Personnel.PERSONS, DryPowder.BOW_STERN_LOADING)
          .section(
              "Fire fighting",
              FireMain.HYDRANT,
              FireMain.VALVE_SPACING,
              WaterSpray.PUMP,
              Spaces.CO2,
              Personnel.OUTFITS)
          .section(
              "Protection of the crew",
              Personnel.SAFETY_SETS,
              Personnel.AIR,
              Personnel.DETECTORS,
              Personnel.ESCAPE_SETS,
              Personnel.ESCAPE_DURATION,
              Personnel.SHOWERS,
              Personnel.HAVEN)
          .tables(PRODUCTS, WaterSpray.AREAS, DryPowder.UNITS, DryPowder.OUTLETS, Spaces.TABLE)
          .checksIn(
              FireMain.class, WaterSpray.class, DryPowder.class, Spaces.class, Personnel.class)
          .notChecked(
              "Spare air for the safety sets: 6000 litres a set or bottles and a compressor (14.2.3), and three bottles a set for some products (14.4.4).",
              "That the areas and outlets listed cover everything that needs spray or powder, and that two jets of water reach every part of the cargo area.",
              "Structural fire protection, remote controls, and the piping of the fixed systems.",
              "The construction of fans, fixed gas detection, protective clothing and first aid.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    WaterSpray.scrutinise(sheet, doubts);
    Spaces.scrutinise(sheet, doubts);
    DryPowder.scrutinise(sheet, doubts);
    if (sheet.find(Spaces.CO2).orElse(0.0) > 0
        && sheet.rows(Spaces.TABLE).stream().noneMatch(Spaces::holdsMachinery)) {
      doubts.add(sheet, Spaces.CO2, "is given, but no such room is listed");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Cargo cargo = Cargo.of(sheet.rows(PRODUCTS), LrProducts.LIST);
    GasFindings shared = new GasFindings(sheet, findings);
    findings.remark(GasFindings.EDITION);
    findings.remark("Chapters 11 and 14 are statutory requirements, not conditions of class.");
    FireMain.check(shared);
    WaterSpray.check(sheet, cargo, CLAUSES, findings);
    DryPowder.check(sheet, cargo, CLAUSES, findings);
    checkSpaces(sheet, cargo, findings);
    if (cargo.isFlammable()) {
      findings.check(
          Personnel.OUTFIT_COUNT,
          w -> w.atLeast(w.get(Personnel.OUTFITS), w.get(Cargo.CAPACITY) <= 5000 ? 4 : 5));
    }
    Personnel.check(cargo, CLAUSES, shared);
  }

  private static void checkSpaces(Datasheet sheet, Cargo cargo, Findings findings) {
    List<Row> spaces = sheet.rows(Spaces.TABLE);
    if (spaces.stream().anyMatch(Spaces::holdsMachinery)) {
      findings.check(
          Spaces.CO2_QUANTITY,
          w -> {
            w.value(
                "V", "Volume of the compressor and pump rooms", Spaces.machineryVolume(spaces), M3);
            return Spaces.carbonDioxide(w);
          });
    }
    spaces.forEach(space -> checkVentilation(space, findings));
    if (cargo.refersTo("14.4.6")) {
      findings.check(Spaces.CONTROL_ROOM, w -> Spaces.controlRoom(w, sheet));
    }
  }

  private static void checkVentilation(Row space, Findings findings) {
    boolean safe = Spaces.isGasSafe(space);
    findings.check(
        Spaces.AIR_CHANGES,
        space,
        w ->
            w.atLeast(
                Spaces.airChanges(w),
                w.get(Spaces.KIND) == Spaces.Kind.CONTROL_ROOM_SAFE ? 8 : 30));
    findings.check(
        Spaces.VENTILATION,
        space,
        w ->
            Spaces.pressure(w, space)
                .orReviewIf(
                    !safe,
                    "Positive pressure may be considered if it always stays below that of the safe spaces next to it."));
    if (!safe) {
      findings.check(Spaces.EXHAUST_DISTANCE, space, w -> w.atLeast(w.get(Spaces.EXHAUST), 10));
    }
  }
}
