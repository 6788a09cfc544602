package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.DEPTH;
import static org.keelmark.rules.common.hull.Scantlings.GRADE;
import static org.keelmark.rules.common.hull.Scantlings.LENGTH;
import static org.keelmark.rules.common.hull.Scantlings.SPAN;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.YIELD;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Shell;
import org.keelmark.rules.common.shell.Band;
import org.keelmark.rules.common.shell.Band.Strip;
import org.keelmark.rules.common.shell.Rectangle;

/** The single side of a bulk carrier's holds: Ch 2, 8.2. */
public final class BulkSideFrames implements Calculator {
  private static final Field<Double> AFT =
      along("cargoAreaAft", "Aft end of the single-side holds").symbol("x_aft");
  private static final Field<Double> FORWARD =
      along("cargoAreaFwd", "Forward end of the single-side holds");
  private static final Field<Double> HOPPER =
      height("hopperTop", "Top of the hopper tank at the side").symbol("z_h");
  private static final Field<Double> TOP_WING =
      height("topWingBottom", "Bottom of the top wing tank at the side").symbol("z_w");
  private static final Field<Boolean> DOUBLE_FORWARD =
      flag("foremostHoldDoubleSided", "The foremost hold has a double side");
  private static final Field<Boolean> ONLY_FORWARD =
      flag("onlyForemostHoldSingleSided", "No hold but the foremost has a single side");
  private static final List<Field<Double>> LIMITS = List.of(AFT, FORWARD, HOPPER, TOP_WING);

  private static final Table PLATES = Shell.plates(THICKNESS, GRADE, YIELD);
  private static final Table FRAMES = MainFrames.TABLE.plus(FrameEnds.COLUMNS);

  private static final Check PLATE =
      Check.of("plate-thickness", "Least thickness of the side", "Ch 2, 8.2.2.2", MM);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-bulk-side-frames",
              "Bulk carrier: side plating and hold frames",
              Book.INTLREG)
          .document("Shell expansion and side frames of the holds")
          .section("Ship", LENGTH.usual(30, 350), DEPTH, DOUBLE_FORWARD, ONLY_FORWARD)
          .section("Side of the holds", AFT, FORWARD, HOPPER, TOP_WING)
          .tables(PLATES, FRAMES)
          .checks(List.of(PLATE, Shell.COVERAGE))
          .checksIn(MainFrames.class, FrameEnds.class)
          .parts(
              Part.of("plating", "Side plating")
                  .fields(AFT, FORWARD, HOPPER, TOP_WING)
                  .tables(PLATES)
                  .checks(PLATE, Shell.COVERAGE),
              Part.of("framing", "Main frames")
                  .tables(FRAMES)
                  .checksIn(MainFrames.class, FrameEnds.class))
          .notChecked(
              "Main-class plating (Ch 2, 8.2.2.1): plates outside the side of the holds are only drawn. Design pressures from Pt 3 are taken as entered.",
              "The least size of the brackets, which only Fig 2 gives (8.2.3.6), and their soft toes (8.2.3.5, 8.2.3.9).",
              "The connecting brackets in the hopper and top wing tanks, the longitudinals that carry them, and their welds (8.2.3.7, 8.2.3.8, 8.2.3.14).",
              "The steel grade that a ship of 150 m or more needs at the frames' lower ends (8.9.3.2).",
              "Whether every kind of frame is listed, among them those next to plane bulkheads. A ship with CSR is checked under those rules instead (5.1.3.3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    problems.below(sheet, AFT, FORWARD, "their forward end");
    problems.below(sheet, HOPPER, TOP_WING, "the bottom of the top wing tank");
    Shell.validate(sheet.rows(PLATES), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, AFT, "0", "0.4 L", "the ship's length");
    doubts.between(
        sheet, FORWARD, sheet.get(DOUBLE_FORWARD) ? "0.45 L" : "0.75 L", "L", "the ship's length");
    doubts.between(sheet, HOPPER, "0.08 D", "0.5 D", "the depth");
    doubts.between(sheet, TOP_WING, "0.55 D", "D", "the depth");
    Shell.scrutinise(sheet.rows(PLATES), doubts);
    for (Row frame : sheet.rows(FRAMES)) {
      doubts.between(frame, SPAN, "0.7 (z_w − z_h)", "D", "the height between the tanks");
      MainFrames.scrutinise(frame, doubts);
      FrameEnds.scrutinise(frame, sheet.rows(PLATES), doubts);
    }
    MainFrames.scrutiniseNeighbours(sheet.rows(FRAMES), doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    plating(sheet, findings);
    List<Row> frames = sheet.rows(FRAMES);
    for (Row frame : frames) {
      MainFrames.check(frame, findings);
      FrameEnds.check(frame, findings);
    }
    if (!frames.isEmpty()
        && frames.stream().noneMatch(frame -> frame.get(MainFrames.FOREMOST))
        && !sheet.get(DOUBLE_FORWARD)) {
      findings.lacks(
          FRAMES, "No frame of the foremost hold is listed, where more is asked (Ch 2, 8.2.3.4).");
    }
    if (!frames.isEmpty()
        && frames.stream().allMatch(frame -> frame.get(MainFrames.FOREMOST))
        && !sheet.get(ONLY_FORWARD)) {
      findings.lacks(FRAMES, "No frame of the other holds is listed.");
    }
  }

  private static void plating(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(PLATES);
    if (plates.isEmpty()) {
      return;
    }
    if (!LIMITS.stream().allMatch(sheet::has)) {
      findings.check(
          PLATE,
          w -> {
            LIMITS.forEach(w::get);
            return w.missing("The side of the holds is not known.");
          });
      return;
    }
    Band side =
        new Band(
            List.of(
                new Strip(
                    sheet.get(AFT),
                    sheet.get(FORWARD),
                    sheet.get(HOPPER),
                    sheet.get(HOPPER),
                    sheet.get(TOP_WING),
                    sheet.get(TOP_WING))));
    for (Row plate : plates) {
      if (Rectangle.of(plate).map(box -> side.inside(box).area() > 0).orElse(true)) {
        findings.check(PLATE, plate, Demand.atLeast(THICKNESS, "√L"));
      }
    }
    Shell.cover(plates, side, findings);
  }

  private static Field<Double> along(String id, String label) {
    return number(id, label, M, -20, 600).help("Forward of the aft perpendicular.").optional();
  }

  private static Field<Double> height(String id, String label) {
    return number(id, label, M, 0, 60).help("Above the baseline.").optional();
  }
}
