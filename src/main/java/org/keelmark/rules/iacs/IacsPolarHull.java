package org.keelmark.rules.iacs;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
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

/** Shell and frames under UR I2: its clauses, and where it differs from the books. */
public final class IacsPolarHull extends HullRules implements LaterRule {
  private static final String STERN_SHAPE =
      "I2.2.6 does not say how the shape of a stern enters its load. Its own stations are used, as a bow's would be.";
  private static final String OUTSTAND =
      "I2.9.4 does not say from where the flange outstand is measured. It is taken from the face of the web.";

  private static final Edition EDITION =
      Edition.openOnBlanks()
          .cite("I1.1.3", Provision.ICEBREAKER_CLASS)
          .cite("Table 1", Provision.CLASS_FACTORS)
          .cite(
              "I2.3.2.1",
              Provision.STATION_FORCE,
              Provision.STATION_LINE_LOAD,
              Provision.STATION_PRESSURE)
          .cite("I2.3.2.1 (ii)", Provision.BOW_STATION_COUNT, Provision.STERN_STATION_COUNT)
          .cite(
              "I2.3.3 (i)",
              Provision.BOW_FORCE,
              Provision.BOW_LINE_LOAD,
              Provision.BOW_PRESSURE,
              Provision.BOW_PATCH_WIDTH,
              Provision.BOW_PATCH_HEIGHT)
          .cite(
              "I2.2.6 and I2.3.3 (i)",
              Provision.STERN_FORCE,
              Provision.STERN_LINE_LOAD,
              Provision.STERN_PRESSURE,
              Provision.STERN_PATCH_WIDTH,
              Provision.STERN_PATCH_HEIGHT)
          .cite("I2.3.2.2", Provision.NON_BOW_FORCE, Provision.NON_BOW_LINE_LOAD)
          .cite("I2.3.3", Provision.LOAD_PATCH)
          .cite("I2.3.3 (ii)", Provision.NON_BOW_PATCH_WIDTH, Provision.NON_BOW_PATCH_HEIGHT)
          .cite("I2.3.4", Provision.NON_BOW_PRESSURE, Provision.AVERAGE_PRESSURE)
          .cite("I2.3.4, Table 3", Provision.PEAK_PRESSURE)
          .cite("I2.4", Provision.PLATE_THICKNESS)
          .cite("I2.4.1", Provision.GROSS_PLATE)
          .cite("I2.4.2", Provision.NET_PLATE)
          .cite("I2.11.2", Provision.SHELL_ADDITION)
          .cite("Table 6", Provision.SHELL_ADDITION_TABLE)
          .cite("I2.11.3", Provision.FRAME_CORROSION)
          .cite("I2.11.4", Provision.PLATE_RENEWAL_THICKNESS)
          .cite("I2.6 and I2.7", Provision.FRAME_SHEAR_AREA, Provision.FRAME_PLASTIC_MODULUS)
          .cite("I2.5.3", Provision.FIXITY)
          .cite("I2.5.7", Provision.FITTED_SHEAR_AREA)
          .cite("I2.5.8", Provision.FRAME_NEUTRAL_AXIS)
          .cite("I2.5.8 and I2.4", Provision.FRAME_SHELL_THICKNESS)
          .cite("I2.6.2", Provision.TRANSVERSE_SHEAR_AREA)
          .cite("I2.6.3", Provision.TRANSVERSE_MODULUS)
          .cite("I2.7.2", Provision.LONGITUDINAL_SHEAR_AREA)
          .cite("I2.7.3", Provision.LONGITUDINAL_MODULUS)
          .cite("I2.9.1", Provision.FRAME_WEB_SLENDERNESS)
          .cite("I2.9.3", Provision.FRAME_WEB_THICKNESS, Provision.SHELL_YIELD_STATED)
          .cite("I2.9.4", Provision.FRAME_FLANGE_WIDTH, Provision.FRAME_FLANGE_OUTSTAND)
          .reading(OUTSTAND, Provision.FRAME_FLANGE_OUTSTAND);

  private static final HullArea WHOLE_STERN =
      new HullArea(HullArea.Region.STERN, HullArea.Zone.ICEBELT);
  private static final Stations BOW = Stations.bow(EDITION, true);
  private static final Stations STERN = Stations.stern(EDITION);

  private static final Declaration DECLARATION =
      declare("iacs-polar-hull", Book.IACS)
          .section("Bow form", BowForm.BULBOUS, BowForm.STEM_ANGLE)
          .section(
              "Reach of the ice belt",
              BeltExtents.ABOVE,
              BeltExtents.ABOVE_FORWARD,
              BeltExtents.BELOW)
          .tables(BOW.table(), STERN.table(), PLATES, FRAMES)
          .checks(EDITION.checks())
          .checksIn(BeltExtents.class)
          .parts(
              PLATING
                  .fields(BeltExtents.ABOVE, BeltExtents.ABOVE_FORWARD, BeltExtents.BELOW)
                  .checksIn(BeltExtents.class),
              FRAMING)
          .readings(BowForm.BULB_FLOOR, STERN_SHAPE)
          .notChecked(
              UrI2.REVISION,
              "That the length and displacement are those of I2.1.2, the boundaries of the hull areas (I2.2), and whether the rows lie in the areas stated and cover them.",
              "Inertial loads (I2.3.1 (ix)), and the hull form and power for independent operation (I1.1.4).",
              "The fixity, span and brackets of frames, and load-distributing stringers (I2.5.2 to I2.5.5).",
              "Web frames and stringers with their direct calculation (I2.8, I2.9.2, I2.17), and plated structures (I2.10).",
              "Stem, stern frame, appendages and local details (I2.14 to I2.16), and welds (I2.18).",
              "The society's open-water scantlings. Steel grades and longitudinal strength have calculators of their own.")
          .build();

  public IacsPolarHull() {
    super(EDITION, BOW);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return UrI2.COMMENCEMENT;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
    STERN.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    STERN.scrutinise(sheet, doubts);
    BeltExtents.scrutinise(sheet, doubts);
    if (sheet.has(PolarShip.ASTERN)
        && !sheet.get(PolarShip.ASTERN)
        && !sheet.rows(STERN.table()).isEmpty()) {
      doubts.add(STERN.table(), "are given for a ship that is not meant to go astern in ice");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    BeltExtents.check(sheet, findings);
    super.calculate(sheet, findings);
  }

  @Override
  protected Outcome icebreakerClass(Working w) {
    return w.pass("Icebreaker may be added to every Polar Class.");
  }

  @Override
  protected Function<Row, Patch> shapedPatches(Datasheet sheet, Findings findings) {
    BowForm form = BowForm.ofBow(sheet, BOW);
    Caveat unanswered =
        (w, outcome) ->
            form == BowForm.SLOPING
                ? EDITION.restsOn(w, outcome, sheet, BowForm.BULBOUS, BowForm.STEM_ANGLE)
                : EDITION.restsOn(w, outcome, sheet, BowForm.BULBOUS);
    Stations.Impact impact = form.impact(BOW, EDITION, unanswered);
    BOW.checkEach(sheet, impact, findings);
    Patch bow = BOW.check(sheet, impact, findings);
    Patch stern = sheet.get(PolarShip.ASTERN) ? sternPatch(sheet, bow, findings) : bow;
    return row -> isAft(HullArea.of(row)) ? stern : bow;
  }

  /** Until the stern has its stations, the bow's patch shows what fails in any case. */
  private static Patch sternPatch(Datasheet sheet, Patch bow, Findings findings) {
    findings.require(
        STERN.table(), "A ship that goes astern in ice has its stern designed as a bow (I2.2.6).");
    if (sheet.rows(STERN.table()).isEmpty()) {
      return bow.with(
          (w, outcome) -> outcome.fails() ? outcome : w.missing("Not given: Stern stations."));
    }
    Caveat reading =
        (w, outcome) -> {
          w.note(STERN_SHAPE);
          return outcome;
        };
    return STERN.check(
        sheet, BowForm.ofSides(sheet, STERN).impact(STERN, EDITION, reading), findings);
  }

  /** Going astern, the aft end meets the requirements of the forward end (I2.2.6). */
  @Override
  protected HullArea designedAs(Row member) {
    HullArea area = HullArea.of(member);
    if (!isAft(area) || !member.sheet().get(PolarShip.ASTERN)) {
      return area;
    }
    return area.region() == HullArea.Region.STERN
        ? HullArea.BOW
        : new HullArea(HullArea.Region.BOW_INTERMEDIATE, area.zone());
  }

  /** Going astern, the stern is one area from keel to belt, and has an intermediate region. */
  @Override
  protected List<HullArea> areas(Datasheet sheet) {
    if (!sheet.get(PolarShip.ASTERN)) {
      return HullArea.all();
    }
    Stream<HullArea> ahead =
        HullArea.all().stream()
            .map(
                area ->
                    isAft(area)
                        ? new HullArea(HullArea.Region.STERN_INTERMEDIATE, area.zone())
                        : area);
    return Stream.concat(ahead, Stream.of(WHOLE_STERN)).toList();
  }

  @Override
  protected HullArea listedUnder(Row member) {
    HullArea area = HullArea.of(member);
    return area.region() == HullArea.Region.STERN && member.sheet().get(PolarShip.ASTERN)
        ? WHOLE_STERN
        : area;
  }

  @Override
  protected double areaFactor(Working w, HullArea area) {
    PolarClass iceClass = w.under("I2.3.5").get(PolarClass.FIELD);
    return w.get(IceFields.ICEBREAKER)
        ? w.value(
            "AF",
            "Area factor of an icebreaker, Table 5",
            icebreakerFactor(area, iceClass),
            Unit.NONE)
        : w.value("AF", "Area factor, Table 4", area.ordinaryFactor(iceClass), Unit.NONE);
  }

  private static double icebreakerFactor(HullArea area, PolarClass pc) {
    return switch (area.region()) {
      case BOW -> 1;
      case BOW_INTERMEDIATE, STERN_INTERMEDIATE ->
          area.byZone(
              pc.pick(0.90, 0.85, 0.85, 0.85, 0.85, 1.00, 1.00),
              pc.pick(0.70, 0.65, 0.65, 0.65, 0.65, 0.65, 0.65),
              pc.pick(0.55, 0.50, 0.45, 0.45, 0.45, 0.45, 0.45));
      case MIDBODY ->
          area.byZone(
              pc.pick(0.70, 0.65, 0.55, 0.55, 0.55, 0.55, 0.55),
              pc.pick(0.50, 0.45, 0.40, 0.40, 0.40, 0.40, 0.40),
              pc.pick(0.30, 0.30, 0.25, 0.25, 0.25, 0.25, 0.25));
      case STERN ->
          area.byZone(
              pc.pick(0.95, 0.90, 0.80, 0.80, 0.80, 0.80, 0.80),
              pc.pick(0.55, 0.50, 0.45, 0.45, 0.45, 0.45, 0.45),
              pc.pick(0.35, 0.30, 0.30, 0.30, 0.30, 0.30, 0.30));
    };
  }

  @Override
  protected Outcome qualify(Working w, Row member, Patch patch, Outcome outcome) {
    Datasheet ship = member.sheet();
    HullArea area = designedAs(member);
    Outcome result = patch.caveat().on(w, outcome);
    if (area.isSternSide()) {
      result =
          result.reviewIf(
              ship.get(PolarShip.AZIMUTH),
              "With pods or azimuth thrusters the area factors of the stern are specially considered (I2.3.5 (iii)).");
      result = EDITION.restsOn(w, result, ship, PolarShip.AZIMUTH);
    }
    if (area.region() == HullArea.Region.STERN) {
      result = EDITION.restsOn(w, result, ship, PolarShip.ASTERN);
    }
    PolarClass iceClass = ship.get(PolarClass.FIELD);
    return icebreakerFactor(area, iceClass) == area.ordinaryFactor(iceClass)
        ? result
        : EDITION.restsOn(w, result, ship, IceFields.ICEBREAKER);
  }

  @Override
  protected boolean hasPeakPressureInBottom(Working w, Framing direction) {
    return false;
  }

  @Override
  protected void noteLoad(Working w, Row member) {
    if (!designedAs(member).equals(HullArea.of(member))) {
      w.note(
          "Going astern, the stern is designed as a bow and the stern intermediate as a bow intermediate (I2.2.6).");
    }
  }

  private static boolean isAft(HullArea area) {
    return area.region() == HullArea.Region.STERN
        || area.region() == HullArea.Region.STERN_INTERMEDIATE;
  }
}
