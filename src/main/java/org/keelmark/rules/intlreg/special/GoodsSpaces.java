package org.keelmark.rules.intlreg.special;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.L_MIN;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_H;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.PERCENT;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.tally;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;

/** Ventilation, water spray and separation of spaces for dangerous goods. */
final class GoodsSpaces {
  enum Type implements Choice {
    HOLD,
    UNSEALED_RO_RO,
    OPEN_RO_RO,
    PUMP_ROOM,
    CONVEYOR_SPACE;

    @Override
    public String label() {
      return Choice.super.label().replace("ro ro", "ro-ro space");
    }
  }

  enum Boundary implements Choice {
    NONE,
    A_60,
    OTHER;

    @Override
    public String id() {
      return this == A_60 ? "A-60" : Choice.super.id();
    }

    @Override
    public String label() {
      return this == A_60 ? id() : Choice.super.label();
    }
  }

  static final Field<Type> TYPE =
      choice("type", "Kind of space", Type.class)
          .help("A closed ro-ro space is a hold if it can be sealed, and unsealed if it cannot.");
  static final Field<Double> VOLUME = SpecialFields.VOLUME.optional();
  static final Field<Double> FANS = tally("fans", "Fans");
  static final Field<Double> MESH =
      figure("meshSize", "Mesh of the guards", MM, 1000).usual(4, 100);
  static final Field<Double> DECK_AREA =
      figure("deckArea", "Deck area", M2, 1e6).usual(20, 50_000).symbol("A");
  static final Field<Boolean> ADDITIONAL_BILGE =
      flag("additionalBilge", "Served by an additional bilge system");
  static final Field<Double> BILGE_CAPACITY =
      figure("bilgeCapacity", "Capacity of its own bilge system", M3_H, 1e5).usual(0, 1000);
  static final Field<Boundary> BULKHEAD =
      choice("machineryBulkhead", "Bulkhead to a category A machinery space", Boundary.class)
          .orElse(Boundary.NONE);
  static final Field<Double> STOWAGE =
      figure("stowageDistance", "Distance of the goods from that bulkhead", M, 500).usual(0, 50);
  static final Field<Boolean> INERTED = flag("inerted", "Inerted");
  static final Field<Double> OXYGEN =
      figure("oxygenContent", "Oxygen content when inerted", PERCENT, 100).usual(0.5, 21);
  static final Table TABLE =
      Table.of(
              "spaces",
              "Spaces",
              TYPE,
              VOLUME,
              SpecialFields.AIR,
              FANS,
              MESH,
              DECK_AREA,
              SpecialFields.SPRAY,
              ADDITIONAL_BILGE,
              BILGE_CAPACITY,
              BULKHEAD,
              STOWAGE,
              INERTED,
              OXYGEN)
          .essential();

  static final Check BILGE =
      Check.of("bilge-capacity", "Capacity of the additional bilge system", "Ch 10, 2.5.2", M3_H);
  static final Check SPRAY = Check.of("water-spray", "Water spray", "Ch 10, 2.1.5", L_MIN);
  static final Check VENTILATION =
      Check.of("ventilation", "Ventilation", "Ch 10, 2.4.1, 2.5.4, 2.13.5", M3_H);
  static final Check FAN_COUNT = Check.of("fans", "Number of fans", "Ch 10, 2.4");
  static final Check MESH_SIZE = Check.of("mesh-size", "Mesh of the guards", "Ch 10, 2.4.4", MM);
  static final Check SEPARATION =
      Check.of("machinery-separation", "Separation from machinery spaces", "Ch 10, 2.7.1", M);
  static final Check INERT =
      Check.of("inert-oxygen", "Oxygen in an inerted space", "Ch 10, 2.12.3", PERCENT);
  private static final String NATURAL = "Natural ventilation may do for some solid goods in bulk.";

  private GoodsSpaces() {}

  static boolean holdsCargo(Row space) {
    return space.get(TYPE) != Type.PUMP_ROOM && space.get(TYPE) != Type.CONVEYOR_SPACE;
  }

  static void scrutinise(Row space, Doubts doubts) {
    SpecialFields.scrutiniseSpace(space, doubts);
    doubts.between(space, DECK_AREA, "V / 35", "V / 1.4", "the volume of the space");
    if (space.find(FANS).filter(fans -> fans == 0).isPresent()
        && space.find(SpecialFields.AIR).orElse(0.0) > 0) {
      doubts.add(space, SpecialFields.AIR, "is given, but the space has no fans");
    }
    SpecialFields.denied(space, BILGE_CAPACITY, ADDITIONAL_BILGE, doubts);
    SpecialFields.denied(space, OXYGEN, INERTED, doubts);
    if (space.has(STOWAGE) && space.has(BULKHEAD) && space.get(BULKHEAD) == Boundary.NONE) {
      doubts.add(space, STOWAGE, "is given, but there is said to be no such bulkhead");
    }
  }

  static void check(Row space, boolean bulk, Findings findings) {
    Type type = space.get(TYPE);
    boolean bulkHold = bulk && type == Type.HOLD;
    if (type == Type.OPEN_RO_RO || type == Type.UNSEALED_RO_RO) {
      findings.check(SPRAY, space, atLeast(SpecialFields.SPRAY, "5 A"));
    }
    if (type != Type.OPEN_RO_RO) {
      findings.check(
          VENTILATION, space, atLeast(SpecialFields.AIR, "6 V").softIf(bulkHold, NATURAL));
    }
    if (type == Type.HOLD || type == Type.UNSEALED_RO_RO) {
      findings.check(FAN_COUNT, space, atLeast(FANS, 2).softIf(bulkHold, NATURAL));
      findings.check(MESH_SIZE, space, atMost(MESH, 13));
    }
    if (space.get(BULKHEAD) == Boundary.OTHER) {
      findings.check(
          SEPARATION,
          space,
          w ->
              atLeast(STOWAGE, 3)
                  .apply(w.note("Distance serves for a bulkhead only; a deck must be A-60.")));
    }
    if (space.get(INERTED)) {
      findings.check(INERT, space, atMost(OXYGEN, 5));
    }
  }
}
