package org.keelmark.rules.intlreg.polar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.common.ice.Areas;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** Ice loads, shell plating and local frames of a Polar Class ship. */
public final class PolarHull implements Calculator {
  private static final Check ICEBREAKER =
      Check.of("icebreaker-class", "Class of an icebreaker", "Ch 1, 8.1.1.4");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-polar-hull", "Polar Class shell and frames", Book.INTLREG)
          .version(2)
          .document("Shell expansion, midship section and framing plans")
          .section(
              "Ship",
              PolarClass.FIELD,
              PolarShip.DISPLACEMENT,
              IceFields.WATERLINE_LENGTH,
              IceFields.YIELD,
              PolarShip.PROTECTED)
          .section("Service", IceFields.ICEBREAKER, PolarShip.ASTERN, PolarShip.AZIMUTH)
          .tables(BowLoads.TABLE, PolarPlating.TABLE, FrameStrength.TABLE)
          .checksIn(
              PolarHull.class,
              BowLoads.class,
              NonBowLoads.class,
              PolarPlating.class,
              FrameStrength.class,
              FrameStability.class)
          .parts(
              Part.of("plating", "Shell plating").tables(PolarPlating.TABLE),
              Part.of("framing", "Frames").tables(FrameStrength.TABLE))
          .readings(
              FrameStrength.LOST_SHEAR_AREA,
              FrameStrength.LOST_BRACKET,
              HullArea.MISPRINTED_FACTOR,
              HullArea.MISSING_ROW,
              NonBowLoads.RESTORED)
          .notChecked(
              "The boundaries of the hull areas (8.1.5), whether the plates listed cover them, and frames below the ice belt that are not listed.",
              "Ice compression amidships (8.2.8) and inertial loads (8.2.1.6 to 8.2.1.9).",
              "The fixity and span of frames (8.3.2.3 to 8.3.2.6), and the scantlings of a load-distributing stringer.",
              "Web frames and stringers (8.3.5, 8.3.6.2), plated structures (8.3.7), end connections and welds (8.3.9, 8.7).",
              "The stem and stern frame, the breadth of the stem's side plate and the need for an ice knife (8.3.8).",
              "The main class's scantlings. Steel grades and longitudinal strength have calculators of their own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    BowLoads.validate(sheet, problems);
    PlateTable.validate(sheet.rows(PolarPlating.TABLE), problems);
    sheet.rows(PolarPlating.TABLE).forEach(plate -> PolarPlating.validate(plate, problems));
    for (Row frame : sheet.rows(FrameStrength.TABLE)) {
      HullArea.validate(frame, problems);
      Obliquity.validate(frame, problems);
      FrameSection.validate(frame, problems);
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    IceFields.scrutiniseSize(sheet, doubts);
    BowLoads.scrutinise(sheet, doubts);
    PolarPlating.scrutinise(sheet, doubts);
    List<Row> plates = sheet.rows(PolarPlating.TABLE);
    List<Row> frames = sheet.rows(FrameStrength.TABLE);
    Stream.concat(plates.stream(), frames.stream())
        .forEach(row -> Obliquity.scrutinise(row, doubts));
    frames.forEach(frame -> FrameStrength.scrutinise(frame, doubts));
    Areas.scrutinise(plates, frames, HullArea::of, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(IceFields.ICEBREAKER)) {
      findings.check(
          ICEBREAKER,
          w ->
              w.get(PolarClass.FIELD) == PolarClass.PC_7
                  ? w.review(
                      "The clause offers Icebreaker for PC-1 to PC-6 only, though Table 8.2.5 has a column for PC-7.")
                  : w.pass("Icebreaker may be added to PC-1 to PC-6."));
    }
    Patch bow = BowLoads.check(sheet, findings);
    Patch elsewhere = NonBowLoads.check(sheet, findings);
    List<HullArea> areas =
        HullArea.all().stream().filter(area -> area.isStrengthened(sheet)).toList();
    List<HullArea> belt =
        areas.stream().filter(area -> area.zone() == HullArea.Zone.ICEBELT).toList();
    Areas.askFor(sheet, PolarPlating.TABLE, areas, HullArea::of, HullArea::name, findings);
    Areas.askFor(sheet, FrameStrength.TABLE, belt, HullArea::of, HullArea::name, findings);
    Map<HullArea, Double> strongestShell = new HashMap<>();
    for (Row plate : sheet.rows(PolarPlating.TABLE)) {
      PolarPlating.check(LoadedMember.of(plate, bow, elsewhere), findings);
      strongestShell.merge(
          HullArea.of(plate),
          plate.find(IceFields.YIELD).orElse(sheet.get(IceFields.YIELD)),
          Math::max);
    }
    for (Row frame : sheet.rows(FrameStrength.TABLE)) {
      FrameStrength.check(
          LoadedMember.of(frame, bow, elsewhere),
          strongestShell.getOrDefault(HullArea.of(frame), 0.0),
          findings);
    }
    PlateTable.draw(sheet.rows(PolarPlating.TABLE), findings);
  }
}
