package org.keelmark.rules.intlreg.arctic;

import java.util.List;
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
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Areas;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.intlreg.arctic.LocalPressure.Region;

/** Ice loads, shell, frames and hull girder for ICE-05 to POLAR-30. */
public final class ArcticHull implements Calculator {
  private static final Field<Double> FLARE = IceFields.SIDE_FLARE.symbol("βf");
  private static final Check COMPRESSION =
      Check.of(
          "compression-line-load", "Ice compression load amidships", "Ch 1, 4.4.3.2", Unit.KN_M);

  /**
   * The regions for which the book gives a pressure. The stem has plates, but need have no frames.
   */
  private static final List<Region> PLATED =
      List.of(Region.STEM, Region.BOW, Region.MIDSHIP, Region.STERN, Region.BOTTOM);

  private static final List<Region> FRAMED = PLATED.subList(1, PLATED.size());

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-arctic-hull", "Arctic shell, frames and hull girder", Book.INTLREG)
          .version(2)
          .document("Shell expansion and midship section")
          .section(
              "Ship",
              ArcticClass.FIELD.help("A Sealer is checked as ICE-05."),
              IceFields.ICEBREAKER,
              IceFields.YIELD,
              LocalPressure.PODDED,
              LocalPressure.WIDE_BOW,
              FLARE)
          .section(
              "Reach of the strengthening",
              Extents.BELOW_AFT,
              Extents.BELOW_MIDSHIP,
              IceFields.ABOVE_UIWL,
              Extents.ABOVE_FORWARD)
          .section(
              "Ramming (needed for POLAR and Icebreaker)",
              Ramming.LENGTH,
              Ramming.BREADTH,
              Ramming.DISPLACEMENT,
              Ramming.STEM_ANGLE,
              IceFields.STEM_WATERLINE_ANGLE,
              Ramming.SPOON_BOW,
              Ramming.WATERPLANE,
              Ramming.INERTIA,
              Ramming.CONTINUOUS_SPEED,
              Ramming.SPEED,
              Ramming.ICE_KNIFE)
          .section(
              "Hull girder (POLAR and Icebreaker)",
              HullGirder.SAGGING,
              HullGirder.HOGGING,
              HullGirder.MODULUS)
          .tables(ArcticPlating.TABLE, ArcticFrames.TABLE)
          .checksIn(
              ArcticHull.class,
              Extents.class,
              Ramming.class,
              HullGirder.class,
              LocalPressure.class,
              ArcticPlating.class,
              ArcticFrames.class)
          .parts(
              Part.of("plating", "Shell plating and its reach")
                  .tables(ArcticPlating.TABLE)
                  .fields(
                      Extents.BELOW_AFT,
                      Extents.BELOW_MIDSHIP,
                      IceFields.ABOVE_UIWL,
                      Extents.ABOVE_FORWARD)
                  .checksIn(Extents.class),
              Part.of("framing", "Frames").tables(ArcticFrames.TABLE),
              Part.of("girder", "Hull girder")
                  .fields(HullGirder.SAGGING, HullGirder.HOGGING, HullGirder.MODULUS)
                  .checksIn(HullGirder.class))
          .readings(
              LocalPressure.STERN_TWICE, LocalPressure.BROKEN_POD_ROWS, LocalPressure.LOST_ROOT)
          .notChecked(
              "The lengthwise boundaries of the regions (4.1.4.3), and whether the plates and frames listed cover them.",
              "The lower bow and transition areas, for which Table 4.4.1 gives no pressure.",
              "Steel grades and coating (4.2), and the hull's form and arrangement (4.3).",
              "Oblique impact and accelerations (4.4.1.2, 4.4.5); hull girder shear, buckling, and bending away from amidships (4.5.2).",
              "Transverse strength under the compression load, and the substructure of the foreship (4.5.3, 4.5.4).",
              "Tripping of frames, knuckles and the plate fields at the stem (4.6.1).",
              "End brackets, which need 1.2 times the frame's modulus, and connection areas (4.6.3, 4.6.4).",
              "Girders (4.6.5), rudders and pods (4.7), welds (4.8), and the main class's scantlings.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    if (ArcticClass.rams(sheet)) {
      Ramming.validate(sheet, problems);
    }
    PlateTable.validate(sheet.rows(ArcticPlating.TABLE), problems);
    sheet.rows(ArcticFrames.TABLE).forEach(frame -> ArcticFrames.validate(frame, problems));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Ramming.scrutinise(sheet, doubts);
    HullGirder.scrutinise(sheet, doubts);
    List<Row> plates = sheet.rows(ArcticPlating.TABLE);
    List<Row> frames = sheet.rows(ArcticFrames.TABLE);
    sheet
        .find(Ramming.LENGTH)
        .ifPresent(
            length -> plates.forEach(plate -> ArcticPlating.scrutinise(plate, length, doubts)));
    frames.forEach(frame -> ArcticFrames.scrutinise(frame, doubts));
    Areas.scrutinise(plates, frames, row -> row.get(LocalPressure.REGION), doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Extents.check(findings);
    findings.check(COMPRESSION, ArcticHull::compression);
    if (ArcticClass.rams(sheet)) {
      Ramming.check(sheet, findings);
      HullGirder.check(sheet, findings);
    }
    LocalPressure.check(sheet, findings);
    sheet.rows(ArcticPlating.TABLE).forEach(plate -> ArcticPlating.check(plate, findings));
    sheet.rows(ArcticFrames.TABLE).forEach(frame -> ArcticFrames.check(frame, findings));
    askFor(sheet, ArcticPlating.TABLE, PLATED, findings);
    askFor(sheet, ArcticFrames.TABLE, FRAMED, findings);
    Corrosion.askForFactors(sheet.rows(ArcticFrames.TABLE), findings);

    PlateTable.draw(sheet.rows(ArcticPlating.TABLE), findings);
  }

  private static void askFor(
      Datasheet sheet, Table table, List<Region> regions, Findings findings) {
    Areas.askFor(
        sheet,
        table,
        regions,
        row -> row.get(LocalPressure.REGION),
        region -> region.id() + " area",
        findings);
  }

  private static Outcome compression(Working w) {
    ArcticClass.iceThickness(w);
    String formula = w.get(FLARE) < 10 ? "950 hice^1.5" : "165 hice^1.5 / sin(βf)";
    return w.figure(w.step("q", "Line load on each side", formula, Unit.KN_M));
  }
}
