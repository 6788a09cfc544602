package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.intlreg.gas.Chapter18.at;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTables;
import org.keelmark.rules.common.gas.safety.Cargo;
import org.keelmark.rules.common.gas.safety.Spaces;

/** Section 10, which differs from the Code in what it asks of each kind of space. */
final class Ventilation {
  enum FanMaterials implements Choice {
    NON_SPARKING,
    FERROUS,
    LIGHT_ALLOY_ON_FERROUS
  }

  static final Field<Double> MESH =
      number("screenMesh", "Greatest mesh of the screens in duct openings", MM, 0, 500)
          .optional()
          .usual(2, 500);

  private static final Field<Double> EXHAUST_HEIGHT =
      number("exhaustHeight", "Height of the exhaust above deck", M, 0, 100)
          .optional()
          .usual(0, 30);
  private static final Field<Double> INLET =
      number("inletDistance", "Distance from the air inlet to a hazardous area", M, 0, 100)
          .optional()
          .usual(0, 50)
          .help("For a gas-safe space.");
  static final Table ROOMS =
      GasTables.revise(
          Spaces.TABLE,
          Spaces.FANS.optional(),
          Spaces.PRESSURE.optional(),
          Spaces.EXHAUST.usual(0, 300),
          EXHAUST_HEIGHT,
          INLET);
  static final Table CLOSED_SPACES =
      Table.of(
              "closedSpaces",
              "Spaces not normally entered",
              Spaces.VOLUME.usual(5, 100_000),
              Spaces.FANS.help("Fixed or portable."))
          .help("Holds, cofferdams, double bottoms, duct keels and pipe tunnels.");

  private static final Field<FanMaterials> MATERIALS =
      Field.choice("materials", "Impeller and housing", FanMaterials.class)
          .help(
              "Non-sparking: non-metallic, both non-ferrous, both austenitic, or light alloy within a non-ferrous ring. Ferrous: any other pair of steels or irons.");
  private static final Field<Double> SHAFT =
      number("shaftDiameter", "Diameter of the shaft at the bearing", MM, 0, 1000)
          .symbol("d")
          .optional()
          .usual(8, 300);
  private static final Field<Double> GAP =
      number("airGap", "Radial gap between impeller and casing", MM, 0, 500).usual(0, 40);
  static final Table FANS = Table.of("fans", "Fans of hazardous spaces", MATERIALS, SHAFT, GAP);

  static final Check AIR_CHANGES = at("10.2.3.2, 15.2.10.4", Spaces.AIR_CHANGES);
  static final Check PRESSURE = at("10.1.1.6", Spaces.VENTILATION);
  static final Check EXHAUST = at("10.2.3.4", Spaces.EXHAUST_DISTANCE);
  static final Check OUTLET =
      Check.of("exhaust-height", "Height of the exhaust", "Ch 18, 10.2.3.4", M);
  static final Check INTAKE =
      Check.of("inlet-distance", "Distance of the air inlet", "Ch 18, 10.1.1.2", M);
  static final Check CONTROL_ROOM = at("19.3.1.6", Spaces.CONTROL_ROOM);
  static final Check GAS_FREEING =
      Check.of(
          "closed-space-air-changes",
          "Air changes in a space not normally entered",
          "Ch 18, 10.2.5.2",
          Spaces.PER_HOUR);
  static final Check SCREENS =
      Check.of("screen-mesh", "Mesh of the screens", "Ch 18, 10.1.1.7", MM);
  static final Check CLEARANCE =
      Check.of("fan-clearance", "Clearance of the impeller", "Ch 18, 10.1.2.4, 10.1.2.5", MM);
  static final Check SPARKING =
      Check.of("fan-materials", "Materials of the fan", "Ch 18, 10.1.2.6");

  private Ventilation() {}

  static void check(Datasheet sheet, Cargo cargo, Findings findings) {
    findings.require(
        CLOSED_SPACES, "Holds and voids need fixed or portable ventilation (Ch 18, 10.2.5.2).");
    findings.require(
        FANS,
        "List the fixed and portable fans that serve the holds and other hazardous spaces (Ch 18, 10.1.2).");
    sheet.rows(ROOMS).forEach(room -> checkRoom(room, findings));
    if (cargo.refersTo("19.3.1.6")) {
      findings.check(CONTROL_ROOM, w -> Spaces.controlRoom(w, sheet));
    }
    for (Row space : sheet.rows(CLOSED_SPACES)) {
      findings.check(
          GAS_FREEING,
          space,
          w ->
              w.atLeast(Spaces.airChanges(w), 8)
                  .orReview(
                      "This is the normal rate. Less may be accepted for the hold of an independent tank that can be gas-freed within five hours."));
    }
    findings.check(SCREENS, w -> w.atMost(MESH, 13));
    for (Row fan : sheet.rows(FANS)) {
      findings.check(
          CLEARANCE,
          fan,
          w ->
              w.atLeast(
                  GAP,
                  w.get(MATERIALS) == FanMaterials.FERROUS
                      ? 13
                      : w.step("c", "Least gap", "clamp(0.1 d, 2, 13)", MM)));
      findings.check(
          SPARKING,
          fan,
          w ->
              w.holds(
                  w.get(MATERIALS) != FanMaterials.LIGHT_ALLOY_ON_FERROUS,
                  "Aluminium or magnesium alloy may not run against a ferrous part, at any clearance."));
    }
  }

  /** Of all this, such a ship keeps only the air changes of its compressor rooms. */
  static void checkForCarbonDioxide(Datasheet sheet, Findings findings) {
    for (Row room : sheet.rows(ROOMS)) {
      if (room.get(Spaces.KIND) == Spaces.Kind.COMPRESSOR_ROOM) {
        findings.check(AIR_CHANGES, room, w -> w.atLeast(Spaces.airChanges(w), 30));
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Spaces.scrutinise(sheet, doubts);
    sheet
        .rows(CLOSED_SPACES)
        .forEach(
            space -> doubts.between(space, Spaces.FANS, "0", "max(200 V, 20000)", "the volume"));
  }

  private static void checkRoom(Row room, Findings findings) {
    findings.check(PRESSURE, room, w -> Spaces.pressure(w, room));
    if (Spaces.isGasSafe(room)) {
      findings.check(INTAKE, room, w -> w.atLeast(INLET, 1.5));
      return;
    }
    boolean control = !Spaces.holdsMachinery(room);
    String why =
        "The surveyor judges whether this control room is a cargo handling space (10.2.3.1).";
    findings.check(
        AIR_CHANGES, room, w -> w.atLeast(Spaces.airChanges(w), 30).orReviewIf(control, why));
    findings.check(EXHAUST, room, w -> w.atLeast(Spaces.EXHAUST, 10).orReviewIf(control, why));
    findings.check(OUTLET, room, w -> w.atLeast(EXHAUST_HEIGHT, 4).orReviewIf(control, why));
  }
}
