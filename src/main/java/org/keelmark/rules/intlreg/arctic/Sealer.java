package org.keelmark.rules.intlreg.arctic;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;

/** The side, superstructure and engine power of a sealer. */
public final class Sealer implements Calculator {
  enum Region implements Choice {
    FORWARD,
    AFT
  }

  private static final Field<Double> SIDE_ANGLE =
      Field.number("sideAngle", "Angle of the side at the deck", Unit.DEGREE, -90, 90)
          .usual(-30, 45)
          .help("Between the tangent to the side and the vertical; negative for tumblehome.")
          .optional();
  private static final Field<Double> POWER = IceFields.ENGINE_POWER.optional();
  private static final Field<Double> HEIGHT =
      IceFields.reach("strengthenedHeight", "Thicker side plating above the upper ice waterline")
          .help("Above the deck if the ship has no freeboard mark.");
  private static final Field<Region> REGION =
      Field.choice("region", "Region", Region.class)
          .help("Forward means within 0.25 L of the forward perpendicular.");
  private static final Field<Double> MAIN_MODULUS =
      Field.number("mainClassModulus", "Modulus required by the main class", Unit.CM3, 0.1, 100_000)
          .usual(5, 2000)
          .symbol("Z0");
  private static final Table PLATES =
      PlateTable.of("Side plates of superstructures", REGION, IceFields.THICKNESS);
  private static final Table FRAMES =
      Table.of("frames", "Frames in way of accommodation", MAIN_MODULUS, IceFields.SECTION_MODULUS);

  private static final Check SIDE =
      Check.of("side-angle", "Angle of the side at the deck", "Ch 1, 5.1.2.1", Unit.DEGREE);
  private static final Check ENGINE =
      Check.of("engine-power", "Propulsion power", "Ch 1, 5.5.1.1", Unit.KW);
  private static final Check REACH =
      Check.of("strengthened-height", "Height of the thicker plating", "Ch 1, 5.2.2.1", Unit.M);
  private static final Check PLATING =
      Check.of(
          "superstructure-plating", "Side plating of the superstructure", "Ch 1, 5.2.2.1", Unit.MM);
  private static final Check FRAME =
      Check.of("superstructure-frame", "Frame of the superstructure", "Ch 1, 5.2.2.2", Unit.CM3);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-sealer", "Sealer", Book.INTLREG)
          .version(2)
          .document("Midship section and superstructure plan")
          .section(
              "Ship",
              IceFields.RULE_LENGTH.usual(10, 150),
              SIDE_ANGLE,
              HEIGHT,
              POWER,
              IceFields.CONTROLLABLE_PITCH)
          .tables(PLATES, FRAMES)
          .checksIn(Sealer.class)
          .parts(
              Part.of("form", "Form of the side").fields(SIDE_ANGLE).checks(SIDE),
              Part.of("superstructure", "Superstructure")
                  .tables(PLATES, FRAMES)
                  .fields(HEIGHT)
                  .checks(REACH),
              Part.of("power", "Propulsion power").fields(POWER).checks(ENGINE))
          .notChecked(
              "The convex form of the sides (5.1.2.1).",
              "The shell, frames and stem, which are to meet ICE-05 (5.2.1.1): use the arctic hull calculator.",
              "End brackets, intermediate frames and the girder at their top (5.2.2.2, 5.2.2.3).",
              "The rudder, ice fins, anchoring, shafting, propeller and sea inlets (5.3 to 5.5).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    PlateTable.validate(sheet.rows(PLATES), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, POWER, "", "4 L²", "the ship's length");
    sheet
        .rows(PLATES)
        .forEach(plate -> Rectangle.scrutinise(plate, sheet.get(IceFields.RULE_LENGTH), doubts));
    sheet
        .rows(FRAMES)
        .forEach(
            frame ->
                doubts.between(
                    frame, IceFields.SECTION_MODULUS, "", "15 Z0", "what the main class requires"));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(SIDE, w -> w.atLeast(SIDE_ANGLE, 5));
    findings.check(
        ENGINE,
        w ->
            w.atLeast(
                POWER,
                w.step(
                    "P",
                    "Required power",
                    w.get(IceFields.CONTROLLABLE_PITCH) ? "0.9 × 735" : "735",
                    Unit.KW)));
    findings.check(REACH, w -> w.atLeast(HEIGHT, 1));
    sheet.rows(PLATES).forEach(plate -> findings.check(PLATING, plate, w -> plating(w, plate)));
    for (Row frame : sheet.rows(FRAMES)) {
      findings.check(
          FRAME,
          frame,
          w ->
              w.atLeast(
                  IceFields.SECTION_MODULUS,
                  w.step("Z", "Required section modulus", "1.5 Z0", Unit.CM3)));
    }

    PlateTable.draw(sheet.rows(PLATES), findings);
  }

  private static Outcome plating(Working w, Row plate) {
    boolean forward = w.get(REGION) == Region.FORWARD;
    if (!forward
        && plate.has(Rectangle.X_FWD)
        && Limit.ABOVE.isMet(w.get(Rectangle.X_FWD), 0.75 * w.symbol("L"))) {
      w.note("The plate is declared aft, but reaches within 0.25 L of the forward perpendicular.");
      forward = true;
    }
    String formula = forward ? "10 + 0.08 L" : "7.5 + 0.06 L";
    return w.atLeast(IceFields.THICKNESS, w.step("t_req", "Required thickness", formula, Unit.MM));
  }
}
