package org.keelmark.rules.abs.ice;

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
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** The ice belt and stem of a self-propelled ship of class A5 to D0. */
public final class AbsIceHull implements Calculator {
  private static final Field<Double> BELOW_LIWL =
      IceFields.reach("belowLiwl", "Strengthening below the lower ice waterline, amidships")
          .help("For D0, at the aft end of the belt.");
  private static final Field<Double> STEM_AREA =
      Field.number("stemBarArea", "Cross-section of a solid stem", Unit.CM2, 0, 100_000)
          .usual(10, 3000)
          .help("Leave out for a shaped plate stem.")
          .optional()
          .unasked("asked unless a plate stem is listed");

  private static final String EXTENT = "6-1-1/7 and Table 3";
  private static final Check ABOVE =
      Check.of("belt-above-uiwl", "Reach of the belt above the upper ice waterline", EXTENT, Unit.M)
          .reading(
              "The figure that explains Table 3 is lost from the text. Its A is read as the reach above the upper ice waterline, which is not verified.");
  private static final Check BELOW =
      Check.of("belt-below-liwl", "Reach of the belt below the lower ice waterline", EXTENT, Unit.M)
          .reading(
              "This is B of Table 3. Where its metres and feet disagree, the metres are used.");
  private static final Check STEM =
      Check.of("stem-bar-area", "Cross-section of the solid stem", "6-1-1/29.3.1", Unit.CM2);

  private static final Part STEM_PART = Part.of("stem", "Stem").fields(STEM_AREA).checks(STEM);

  private static final Declaration DECLARATION =
      Declaration.of("abs-ice-hull", "Ice belt, general ice classes", Book.ABS)
          .version(2)
          .document("Shell expansion and framing plans")
          .section(
              "Ship",
              AbsClass.FIELD,
              AbsShip.DISPLACEMENT,
              AbsShip.POWER,
              IceFields.WATERLINE_LENGTH,
              IceFields.YIELD)
          .section(
              "Hull form",
              BeltLoads.BOW_SHAPE,
              BeltLoads.INTERMEDIATE_SHAPE,
              BeltLoads.FLARE,
              AbsShip.BULBOUS_BOW)
          .section(
              "Ice belt",
              IceFields.ABOVE_UIWL.help("For D0, at the aft end of the belt."),
              BELOW_LIWL,
              BeltFrameLayout.STANDARD_SPACING,
              BeltPlating.ABRASION,
              STEM_AREA)
          .tables(BeltPlating.TABLE, BeltFrame.TABLE)
          .checks(BeltLoads.checks())
          .checksIn(
              AbsIceHull.class, BeltPlating.class, BeltFrameModulus.class, BeltFrameLayout.class)
          .parts(
              Part.of("plating", "Shell plating and its reach")
                  .tables(BeltPlating.TABLE)
                  .fields(IceFields.ABOVE_UIWL, BELOW_LIWL)
                  .checks(ABOVE, BELOW),
              Part.of("framing", "Frames").tables(BeltFrame.TABLE),
              STEM_PART)
          .readings(
              BeltFrameModulus.SPAN_OF_KO, BeltLoads.MISPRINTED_PRESSURE, BeltLoads.NO_LOAD_HEIGHT)
          .notChecked(
              "The lengths of the belt's areas and its reach at the ends (6-1-1/7), and whether the plates and frames listed cover them.",
              "The shape coefficients read from Figures 2 and 3.",
              "Hull girder bending for A5 to A2 (6-1-1/11) and the tapering of plating (13.7).",
              "The ends and connections of frames (15.5.2 to 15.5.4), and the position and scantlings of stringers (15.9).",
              "The end connections of longitudinals (17.5), how far peak frames extend, and stringer spacing in peaks for which 21 gives no figure.",
              "The web area of web frames that carry longitudinals, and struts (17.7, 17.9).",
              "Double bottom, decks and bulkheads (23 to 27), and barges (33).",
              "The length of a plate stem and its centreline web; the supports of a solid stem; the stern frame (29).",
              "The main class's scantlings. Steel grades have a calculator of their own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    PlateTable.validate(sheet.rows(BeltPlating.TABLE), problems);
    sheet.rows(BeltPlating.TABLE).forEach(plate -> BeltPlating.validate(plate, problems));
    sheet.rows(BeltFrame.TABLE).forEach(frame -> BeltFrame.validate(frame, problems));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    AbsShip.scrutinise(sheet, doubts);
    sheet.rows(BeltPlating.TABLE).forEach(plate -> BeltPlating.scrutinise(plate, doubts));
    BeltFrame.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.check(
        ABOVE,
        w ->
            w.atLeast(
                IceFields.ABOVE_UIWL,
                AbsClass.lookUp(
                    w,
                    "A",
                    "Required reach",
                    Unit.M,
                    1.8,
                    1.6,
                    1.4,
                    1.2,
                    1.0,
                    0.8,
                    0.6,
                    0.6,
                    0.5)));
    findings.check(
        BELOW,
        w ->
            w.atLeast(
                BELOW_LIWL,
                AbsClass.lookUp(
                    w,
                    "B",
                    "Required reach",
                    Unit.M,
                    4.0,
                    3.0,
                    2.0,
                    1.5,
                    0.8,
                    0.6,
                    0.5,
                    0.5,
                    0.5)));
    BeltLoads.check(sheet, findings);
    sheet.rows(BeltPlating.TABLE).forEach(plate -> BeltPlating.check(plate, findings));
    checkStem(sheet, findings);
    for (Row frame : sheet.rows(BeltFrame.TABLE)) {
      BeltFrameModulus.check(frame, findings);
      if (frame.get(BeltRegion.FIELD).existsIn(sheet)) {
        BeltFrameLayout.check(frame, findings);
      }
    }
    BeltPlating.askForAreas(sheet, findings);
    BeltFrame.askForRows(sheet, findings);
    PlateTable.draw(sheet.rows(BeltPlating.TABLE), findings);
  }

  private static void checkStem(Datasheet sheet, Findings findings) {
    boolean plated = sheet.rows(BeltPlating.TABLE).stream().anyMatch(BeltPlating::isStem);
    if (sheet.has(STEM_AREA) || (!plated && BeltPlating.needsSolidStem(sheet))) {
      findings.check(STEM, AbsIceHull::solidStem);
    } else if (!plated) {
      findings.lacks(
          STEM_PART,
          "Give the cross-section of a solid stem, or list a shaped plate stem among the plates (6-1-1/29.3).");
    }
  }

  private static Outcome solidStem(Working w) {
    if (w.get(AbsClass.FIELD) == AbsClass.B0 && w.get(IceFields.WATERLINE_LENGTH) > 61) {
      return w.review(
          "Table 12 prints K1 = 0.705 for B0, between neighbours of 0.13 and 0.095. It is probably 0.105, which is not verified.");
    }
    AbsClass.lookUp(
        w, "Ao", "Basic area, Table 12", Unit.CM2, 750, 750, 700, 500, 200, 62, 50, 45, 45);
    AbsClass.lookUp(
        w,
        "K1",
        "Length coefficient, Table 12",
        Unit.NONE,
        0.28,
        0.28,
        0.27,
        0.24,
        0.18,
        0.13,
        0.705,
        0.095,
        0.095);
    double required = w.step("A", "Required area", "K1 D^(1 / 3) max(L − 61, 0) + Ao", Unit.CM2);
    if (w.symbol("D") < 2500) {
      required = w.step("A", "Required area below 2500 t", "0.9 A", Unit.CM2);
    }
    return w.atLeast(STEM_AREA, required);
  }
}
