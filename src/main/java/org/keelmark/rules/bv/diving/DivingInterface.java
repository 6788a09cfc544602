package org.keelmark.rules.bv.diving;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** What a ship must give the diving system that it carries. */
public final class DivingInterface implements Calculator {
  private static final Declaration DECLARATION =
      Declaration.of("bv-diving-interface", "Ship's services to a diving system", Book.BV)
          .document("Arrangement, power and fire plans of a diving support vessel")
          .section("Ship", Support.NOTATION, Support.ENCLOSED)
          .section("Arrangement", Siting.FIELDS)
          .section("Emergency power", EmergencyPower.FIELDS)
          .section("Portable extinguishers", FireFighting.FIELDS)
          .section("Hyperbaric evacuation", Evacuation.FIELDS)
          .tables(Siting.INLETS, Ventilation.SPACES, Boundaries.TABLE, FireFighting.SPACES)
          .checksIn(
              Siting.class,
              Ventilation.class,
              EmergencyPower.class,
              Boundaries.class,
              FireFighting.class,
              Evacuation.class)
          .parts(
              Part.of("arrangement", "Siting, sea inlets and ventilation")
                  .fields(Siting.FIELDS)
                  .tables(Siting.INLETS, Ventilation.SPACES)
                  .checksIn(Siting.class, Ventilation.class),
              Part.of("power", "Emergency power")
                  .fields(EmergencyPower.FIELDS)
                  .checksIn(EmergencyPower.class),
              Part.of("fire-protection", "Structural fire protection")
                  .tables(Boundaries.TABLE)
                  .checksIn(Boundaries.class),
              Part.of("fire-fighting", "Fire-fighting")
                  .fields(FireFighting.FIELDS)
                  .tables(FireFighting.SPACES)
                  .checksIn(FireFighting.class),
              Part.of("evacuation", "Hyperbaric evacuation")
                  .fields(Evacuation.FIELDS)
                  .checksIn(Evacuation.class))
          .notChecked(
              "The diving system itself, which is classed to NR610, and its foundations (Ch 7, Sec 1, [2.2] and Sec 3).",
              "Shelter, access, and clearance of divers and umbilicals from thrusters, moorings and inlets (Ch 7, Sec 2 and Sec 4, [1.1.3]).",
              "The emergency load list, the source's position and alarm, lighting, control, communications and diver heating (Ch 7, Sec 4, [3] to [5]).",
              "Doors, ducts, fire detection, outfits, the fixed system's design, cooling of chamber windows, hoses on deck and the siting of extinguishers (Ch 7, Sec 5, [1]).",
              "Storage, monitoring and piping of breathing gas, fans and air intakes, and the design and launching of the evacuation system (Ch 7, Sec 5, [2] to [4]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Siting.scrutinise(sheet, doubts);
    Ventilation.scrutinise(sheet, doubts);
    EmergencyPower.scrutinise(sheet, doubts);
    FireFighting.scrutinise(sheet, doubts);
    for (Table table : List.of(Ventilation.SPACES, Boundaries.TABLE, FireFighting.SPACES)) {
      if (sheet.has(Support.ENCLOSED)
          && !sheet.get(Support.ENCLOSED)
          && !sheet.rows(table).isEmpty()) {
        doubts.add(
            table, "has rows, although the whole diving system is said to be on the open deck");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Siting.check(sheet, findings);
    Ventilation.check(sheet, findings);
    EmergencyPower.check(sheet, findings);
    Boundaries.check(sheet, findings);
    FireFighting.check(sheet, findings);
    Evacuation.check(sheet, findings);
    sameSpaces(sheet, Ventilation.SPACES, FireFighting.SPACES, findings);
    sameSpaces(sheet, FireFighting.SPACES, Ventilation.SPACES, findings);
  }

  /** Every enclosed space needs both ventilation and fire-fighting. */
  private static void sameSpaces(Datasheet sheet, Table listed, Table other, Findings findings) {
    List<String> absent =
        sheet.rows(listed).stream()
            .map(Row::id)
            .filter(id -> sheet.row(other, id).isEmpty())
            .sorted()
            .toList();
    if (!absent.isEmpty() && !sheet.rows(other).isEmpty()) {
      findings.lacks(
          other,
          "The table %s lacks %s. Give each space the same id in both tables."
              .formatted(Names.quote(other.label()), Names.some(absent)));
    }
  }
}
