package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.choice;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** The outer and inner bow doors of a ferry. */
public final class BowDoor implements Calculator {
  enum Type implements Choice {
    VISOR,
    SIDE_HINGED
  }

  private static final Field<Type> TYPE = choice("doorType", "Type of outer door", Type.class);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-bow-door", "Bow doors", Book.INTLREG)
          .version(2)
          .document("Bow door and inner door drawings")
          .section(
              "Ship and pressures", Dimensions.RULE_LENGTH, TYPE, DoorLoads.SEA, DoorLoads.IMPACT)
          .section(
              "Outer door",
              DoorLoads.AREA_X,
              DoorLoads.AREA_Y,
              DoorLoads.AREA_Z,
              DoorLoads.BREADTH,
              DoorLoads.LENGTH,
              DoorLoads.HEIGHT,
              DoorLoads.FORCE_X,
              DoorLoads.FORCE_Y,
              DoorLoads.FORCE_Z)
          .section("Inner door", DoorLoads.INNER_AREA, DoorLoads.INNER_HEAD, DoorLoads.INNER_FORCE)
          .section(
              "Visor", Visor.MASS, Visor.RISE, Visor.SETBACK, Visor.TO_GRAVITY, Visor.TO_CENTROID)
          .tables(DoorScantlings.PLATES, DoorScantlings.MEMBERS, Visor.LOCKS)
          .checksIn(DoorScantlings.class, DoorLoads.class, Visor.class)
          .readings(DoorScantlings.FLOOR_FOR_ALL_STEEL)
          .notChecked(
              "The pressures and requirements entered from Part 3, and the other requirements of Part 3 for the shell and the collision bulkhead.",
              "How the design forces are shared among supports and securing devices, their stresses and their redundancy (Ch 2, 3.4.10 and 3.4.11).",
              "Buckling and direct analysis of the girders, the lifting arms of a visor, and wheel loads on an inner door that serves as a ramp (Ch 2, 3.4.9 and 3.4.11.6).",
              "Position and tightness of the doors, operation, indication and monitoring (Ch 2, 3.4).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    if (sheet.has(DoorLoads.INNER_AREA)) {
      problems.require(sheet, DoorLoads.INNER_HEAD, "with the area of the inner door");
    }
    if (sheet.get(TYPE) == Type.VISOR) {
      Visor.validate(sheet, problems);
    }
    DoorScantlings.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    DoorLoads.scrutinise(sheet, doubts);
    DoorScantlings.scrutinise(sheet, doubts);
    if (sheet.get(TYPE) == Type.VISOR) {
      Visor.scrutinise(sheet, doubts);
    } else if (Visor.isDescribed(sheet)) {
      doubts.add(sheet, TYPE, "is side-hinged, but the hinges or locks of a visor are given");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    DoorScantlings.check(sheet, findings);
    DoorLoads.check(sheet, findings);
    if (sheet.get(TYPE) == Type.VISOR) {
      Visor.check(sheet, findings);
    }
  }
}
