package org.keelmark.rules.intlreg.polar;

import java.util.List;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Caveat;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.HullArea;
import org.keelmark.rules.common.polar.HullRules;
import org.keelmark.rules.common.polar.Patch;
import org.keelmark.rules.common.polar.PolarClass;
import org.keelmark.rules.common.polar.PolarShip;
import org.keelmark.rules.common.polar.Provision;
import org.keelmark.rules.common.polar.Stations;

/** Ice loads, shell plating and local frames of a Polar Class ship. */
public final class PolarHull extends HullRules {
  private static final String PRIMES =
      "The text has lost the primes that tell β' from β. The normal frame angle β' is used throughout, as in IACS UR I2.";
  private static final String RESTORED =
      "The formula for the line load outside the bow is lost from the text. 0.639 F^0.61 CFD is taken from IACS UR I2.";
  private static final String LOST_FIGURE =
      "The figure that defines a frame's dimensions is lost from the text. They follow the definitions in words, on as-built heights.";
  private static final String LOST_BRACKET =
      "A bracket of A1B is lost from the text, and is restored as in a public implementation of IACS UR I2.";
  private static final String LOST_SHEAR_AREA =
      "The formula for the shear area in 8.3.3.2 is lost from the text. It is restored as half the patch load over 0.577 σF, as in a public implementation of IACS UR I2.";
  private static final String MISSING_ROW =
      "Table 8.8.1 has no row for the stern intermediate. The addition of the midbody and stern is used.";
  private static final String MISPRINTED_FACTOR =
      "Table 8.2.5 prints 0.80, which is below the PC-3 value that 8.2.7.5 demands. The clause is followed.";
  private static final String OUT_OF_RANGE =
      "The bow loads hold only for a normal frame angle above 10° and a buttock angle below 80° (8.2.1.5). Other bow forms are specially considered.";

  private static final Edition EDITION =
      Edition.tryingBlanks()
          .cite("Ch 1, 8.1.1.4", Provision.ICEBREAKER_CLASS)
          .cite("Table 8.2.1", Provision.CLASS_FACTORS)
          .cite(
              "Ch 1, 8.2.3.3",
              Provision.STATION_FORCE,
              Provision.STATION_LINE_LOAD,
              Provision.STATION_PRESSURE)
          .cite(
              "Ch 1, 8.2.5.1",
              Provision.BOW_FORCE,
              Provision.BOW_LINE_LOAD,
              Provision.BOW_PRESSURE,
              Provision.BOW_PATCH_WIDTH,
              Provision.BOW_PATCH_HEIGHT)
          .cite("Ch 1, 8.2.3.2", Provision.BOW_STATION_COUNT)
          .cite("Ch 1, 8.2.4.1", Provision.NON_BOW_FORCE, Provision.NON_BOW_LINE_LOAD)
          .cite("Ch 1, 8.2.5", Provision.LOAD_PATCH)
          .cite("Ch 1, 8.2.5.2", Provision.NON_BOW_PATCH_WIDTH, Provision.NON_BOW_PATCH_HEIGHT)
          .cite("Ch 1, 8.2.6.1", Provision.NON_BOW_PRESSURE, Provision.AVERAGE_PRESSURE)
          .cite("Ch 1, Table 8.2.2", Provision.PEAK_PRESSURE)
          .cite("Ch 1, 8.3.1", Provision.PLATE_THICKNESS)
          .cite("Ch 1, 8.3.1.1", Provision.GROSS_PLATE)
          .cite("Ch 1, 8.3.1.2", Provision.NET_PLATE)
          .cite("Ch 1, 8.8.1.2", Provision.SHELL_ADDITION)
          .cite("Table 8.8.1", Provision.SHELL_ADDITION_TABLE)
          .cite("Ch 1, 8.8.1.3", Provision.FRAME_CORROSION)
          .cite("Ch 1, 8.8.1.4", Provision.PLATE_RENEWAL_THICKNESS)
          .cite(
              "Ch 1, 8.3.3 and 8.3.4", Provision.FRAME_SHEAR_AREA, Provision.FRAME_PLASTIC_MODULUS)
          .cite("Ch 1, 8.3.2.3", Provision.FIXITY)
          .cite("Ch 1, 8.3.2.8", Provision.FITTED_SHEAR_AREA)
          .cite("Ch 1, 8.3.2.9", Provision.FRAME_NEUTRAL_AXIS)
          .cite("Ch 1, 8.3.2.9 and 8.3.1", Provision.FRAME_SHELL_THICKNESS)
          .cite("Ch 1, 8.3.3.2", Provision.TRANSVERSE_SHEAR_AREA)
          .cite("Ch 1, 8.3.3.3", Provision.TRANSVERSE_MODULUS)
          .cite("Ch 1, 8.3.4.2", Provision.LONGITUDINAL_SHEAR_AREA)
          .cite("Ch 1, 8.3.4.3", Provision.LONGITUDINAL_MODULUS)
          .cite("Ch 1, 8.3.6.1", Provision.FRAME_WEB_SLENDERNESS)
          .cite("Ch 1, 8.3.6.3", Provision.FRAME_WEB_THICKNESS, Provision.SHELL_YIELD_STATED)
          .cite("Ch 1, 8.3.6.4", Provision.FRAME_FLANGE_WIDTH, Provision.FRAME_FLANGE_OUTSTAND)
          .reading(
              PRIMES,
              Provision.STATION_FORCE,
              Provision.STATION_LINE_LOAD,
              Provision.STATION_PRESSURE)
          .reading(
              RESTORED,
              Provision.NON_BOW_LINE_LOAD,
              Provision.NON_BOW_PATCH_WIDTH,
              Provision.NON_BOW_PATCH_HEIGHT,
              Provision.NON_BOW_PRESSURE)
          .reading(
              LOST_FIGURE,
              Provision.FRAME_SHEAR_AREA,
              Provision.FRAME_PLASTIC_MODULUS,
              Provision.FRAME_FLANGE_OUTSTAND)
          .reading(LOST_SHEAR_AREA, Provision.TRANSVERSE_SHEAR_AREA)
          .reading(LOST_BRACKET, Provision.TRANSVERSE_MODULUS);

  private static final Stations BOW = Stations.bow(EDITION, false);

  private static final Declaration DECLARATION =
      declare("intlreg-polar-hull", Book.INTLREG)
          .version(2)
          .tables(BOW.table(), PLATES, FRAMES)
          .checks(EDITION.checks())
          .parts(PLATING, FRAMING)
          .readings(LOST_SHEAR_AREA, LOST_BRACKET, MISPRINTED_FACTOR, MISSING_ROW, RESTORED)
          .notChecked(
              "The boundaries of the hull areas (8.1.5), whether the plates listed cover them, and frames below the ice belt that are not listed.",
              "Ice compression amidships (8.2.8) and inertial loads (8.2.1.6 to 8.2.1.9).",
              "The fixity and span of frames (8.3.2.3 to 8.3.2.6), and the scantlings of a load-distributing stringer.",
              "Web frames and stringers (8.3.5, 8.3.6.2), plated structures (8.3.7), end connections and welds (8.3.9, 8.7).",
              "The stem and stern frame, the breadth of the stem's side plate and the need for an ice knife (8.3.8).",
              "The main class's scantlings. Steel grades and longitudinal strength have calculators of their own.")
          .build();

  /** The book has loads for a sloping side alone, and tests each station for it. */
  private static final class SlopingBow implements Stations.Impact {
    @Override
    public void loads(Working w, Row station) {
      BOW.slopingSide(w, station);
    }

    @Override
    public Caveat caveat(List<Row> stations) {
      // Above 10° the buttock angle is below 80° of itself, so only a stated one needs the test.
      boolean outOfRange =
          stations.stream()
              .anyMatch(
                  row ->
                      !Stations.slopes(row) || row.find(Stations.BUTTOCK_ANGLE).orElse(0.0) >= 80);
      return (w, outcome) -> outcome.reviewIf(outOfRange, OUT_OF_RANGE);
    }
  }

  public PolarHull() {
    super(EDITION, BOW);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected Outcome icebreakerClass(Working w) {
    return w.get(PolarClass.FIELD) == PolarClass.PC_7
        ? w.review(
            "The clause offers Icebreaker for PC-1 to PC-6 only, though Table 8.2.5 has a column for PC-7.")
        : w.pass("Icebreaker may be added to PC-1 to PC-6.");
  }

  @Override
  protected Function<Row, Patch> shapedPatches(Datasheet sheet, Findings findings) {
    SlopingBow impact = new SlopingBow();
    BOW.checkEach(sheet, impact, findings);
    Patch bow = BOW.check(sheet, impact, findings);
    return row -> bow;
  }

  @Override
  protected double areaFactor(Working w, HullArea area) {
    PolarClass iceClass = w.under("Ch 1, 8.2.7").get(PolarClass.FIELD);
    boolean astern = w.get(PolarShip.ASTERN);
    String table = astern ? "Table 8.2.4" : "Table 8.2.3";
    if (!w.get(IceFields.ICEBREAKER)) {
      return w.value("AF", "Area factor, " + table, tabulated(area, iceClass, astern), Unit.NONE);
    }
    w.under("Ch 1, 8.2.7.5");
    w.value(
        "AF0", "Area factor of the class, " + table, tabulated(area, iceClass, astern), Unit.NONE);
    w.value("AF3", "Area factor of PC-3", tabulated(area, PolarClass.PC_3, astern), Unit.NONE);
    if (!area.isSternSide()) {
      if (area.region() == HullArea.Region.BOW_INTERMEDIATE
          && area.zone() == HullArea.Zone.ICEBELT
          && w.symbol("AF0") < w.symbol("AF3")) {
        w.note(MISPRINTED_FACTOR);
      }
      return w.step("AF", "Area factor of an icebreaker", "max(AF0, AF3)", Unit.NONE);
    }
    if (astern) {
      return w.step(
          "AF", "Area factor of an icebreaker's stern", "min(1.25 max(AF0, AF3), 1)", Unit.NONE);
    }
    double least =
        area.zone() == HullArea.Zone.ICEBELT
            ? iceClass.pick(0.94, 0.88, 0.81, 0.81, 0.81, 0.81, 0.81)
            : iceClass.pick(0.56, 0.50, 0.44, 0.44, 0.44, 0.44, 0.44);
    w.value("AFi", "Area factor, Table 8.2.5", least, Unit.NONE);
    return w.step("AF", "Area factor of an icebreaker's stern", "max(AF0, AF3, AFi)", Unit.NONE);
  }

  private static double tabulated(HullArea area, PolarClass pc, boolean astern) {
    return astern && area.region() == HullArea.Region.STERN
        ? area.byZone(
            1,
            pc.pick(0.77, 0.72, 0.72, 0.66, 0.61, 0.61, 0.55),
            pc.pick(0.61, 0.55, 0.50, 0.44, 0.39, 0.33, 0.28))
        : area.ordinaryFactor(pc);
  }

  @Override
  protected Outcome qualify(Working w, Row member, Patch patch, Outcome outcome) {
    HullArea area = HullArea.of(member);
    return patch
        .caveat()
        .on(w, outcome)
        .reviewIf(
            area.isSternSide() && member.sheet().get(PolarShip.AZIMUTH),
            "With pods or azimuth thrusters the area factors of the stern are specially considered (8.2.7.3).")
        .reviewIf(
            takesShapedPatch(member) && area.region() == HullArea.Region.STERN_INTERMEDIATE,
            "Table 8.2.4 asks for a load that depends on the hull's shape, but no stern shape is defined. The bow's patch is used.");
  }

  @Override
  protected boolean hasPeakPressureInBottom(Working w, Framing direction) {
    if (direction == Framing.LONGITUDINAL) {
      w.note(
          "Bottom longitudinals follow 8.3.3, but with the peak pressure factor that Table 8.2.2 gives to longitudinals.");
    }
    return true;
  }

  @Override
  protected void strengthenStem(Working w, Row plate) {
    if (HullArea.of(plate).equals(HullArea.BOW) && plate.get(SHARP_STEM)) {
      w.under("Ch 1, 8.3.8.2")
          .step("tnet", "Net thickness at a sharp-edged stem", "1.2 tnet", Unit.MM);
    }
  }

  @Override
  protected void noteLoad(Working w, Row member) {
    if (!takesShapedPatch(member)) {
      w.note(RESTORED);
    }
  }

  @Override
  protected void noteAddition(Working w, HullArea area) {
    if (area.region() == HullArea.Region.STERN_INTERMEDIATE) {
      w.note(MISSING_ROW);
    }
  }

  // Release 0.1.0 declared these here.

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
  }
}
