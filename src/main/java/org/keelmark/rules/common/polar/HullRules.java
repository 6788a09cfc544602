package org.keelmark.rules.common.polar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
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
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Areas;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;

/** Ice loads, shell plating and local frames. The protected methods are where editions differ. */
public abstract class HullRules implements Calculator {
  protected static final Table PLATES = PolarPlating.TABLE;
  protected static final Table FRAMES = FrameStrength.TABLE;
  protected static final Field<Boolean> SHARP_STEM = PolarPlating.SHARP_STEM;
  protected static final Part PLATING = Part.of("plating", "Shell plating").tables(PLATES);
  protected static final Part FRAMING = Part.of("framing", "Frames").tables(FRAMES);

  private final Edition edition;
  private final Stations bow;

  protected HullRules(Edition edition, Stations bow) {
    this.edition = edition;
    this.bow = bow;
  }

  /** Starts a declaration with what every edition asks of the ship. */
  protected static Declaration.Builder declare(String id, Book book) {
    return Declaration.of(id, "Polar Class shell and frames", book)
        .document("Shell expansion, midship section and framing plans")
        .section(
            "Ship",
            PolarClass.FIELD,
            PolarShip.DISPLACEMENT,
            IceFields.WATERLINE_LENGTH,
            IceFields.YIELD,
            PolarShip.PROTECTED)
        .section("Service", IceFields.ICEBREAKER, PolarShip.ASTERN, PolarShip.AZIMUTH);
  }

  /** Whether the ship's class may have the notation Icebreaker. */
  protected abstract Outcome icebreakerClass(Working w);

  /** Reports the loads that depend on the hull's shape, and gives their patch for each row. */
  protected abstract Function<Row, Patch> shapedPatches(Datasheet sheet, Findings findings);

  /** Records AF. */
  protected abstract double areaFactor(Working w, HullArea area);

  /** Holds back an outcome that rests on a load which the rules or the sheet do not settle. */
  protected abstract Outcome qualify(Working w, Row member, Patch patch, Outcome outcome);

  /** Whether a bottom frame takes the peak pressure factor of its direction, and not 1. */
  protected abstract boolean hasPeakPressureInBottom(Working w, Framing direction);

  /** The area whose requirements a member must meet. */
  protected HullArea designedAs(Row member) {
    return HullArea.of(member);
  }

  /** The areas that this ship has. */
  protected List<HullArea> areas(Datasheet sheet) {
    return HullArea.all();
  }

  /** Which of the {@link #areas} a row stands for. */
  protected HullArea listedUnder(Row member) {
    return HullArea.of(member);
  }

  /** Raises tnet beside the stem. */
  protected void strengthenStem(Working w, Row plate) {}

  /** Notes the readings behind a member's load. */
  protected void noteLoad(Working w, Row member) {}

  /** Notes the readings behind an area's addition for corrosion and abrasion. */
  protected void noteAddition(Working w, HullArea area) {}

  protected final boolean takesShapedPatch(Row member) {
    return designedAs(member).takesBowPatch(member.sheet().get(PolarClass.FIELD));
  }

  final Edition edition() {
    return edition;
  }

  final boolean isStrengthened(HullArea area, Datasheet sheet) {
    return Working.attempt(sheet, w -> areaFactor(w, area)).orElseThrow() > 0;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    bow.validate(sheet, problems);
    PlateTable.validate(sheet.rows(PLATES), problems);
    sheet.rows(PLATES).forEach(plate -> PolarPlating.validate(plate, problems));
    for (Row frame : sheet.rows(FRAMES)) {
      HullArea.validate(frame, problems);
      Obliquity.validate(frame, problems);
      FrameSection.validate(frame, problems);
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    IceFields.scrutiniseSize(sheet, doubts);
    bow.scrutinise(sheet, doubts);
    PolarPlating.scrutinise(sheet, bow, doubts);
    List<Row> plates = sheet.rows(PLATES);
    List<Row> frames = sheet.rows(FRAMES);
    Stream.concat(plates.stream(), frames.stream())
        .forEach(row -> Obliquity.scrutinise(row, doubts));
    frames.forEach(frame -> FrameStrength.scrutinise(this, frame, doubts));
    Areas.scrutinise(plates, frames, HullArea::of, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(IceFields.ICEBREAKER)) {
      findings.check(edition.check(Provision.ICEBREAKER_CLASS), this::icebreakerClass);
    }
    Function<Row, Patch> shaped = shapedPatches(sheet, findings);
    Patch elsewhere = NonBowLoads.check(edition, sheet, findings);
    Function<Row, LoadedMember> loaded =
        row ->
            new LoadedMember(
                this, row, designedAs(row), takesShapedPatch(row) ? shaped.apply(row) : elsewhere);
    List<HullArea> areas =
        areas(sheet).stream().filter(area -> isStrengthened(area, sheet)).toList();
    List<HullArea> belt =
        areas.stream().filter(area -> area.zone() == HullArea.Zone.ICEBELT).toList();
    Areas.askFor(sheet, PLATES, areas, this::listedUnder, HullArea::name, findings);
    Areas.askFor(sheet, FRAMES, belt, this::listedUnder, HullArea::name, findings);
    Map<HullArea, Double> strongestShell = new HashMap<>();
    for (Row plate : sheet.rows(PLATES)) {
      PolarPlating.check(loaded.apply(plate), findings);
      strongestShell.merge(
          HullArea.of(plate),
          plate.find(IceFields.YIELD).orElse(sheet.get(IceFields.YIELD)),
          Math::max);
    }
    for (Row frame : sheet.rows(FRAMES)) {
      FrameStrength.check(
          loaded.apply(frame), strongestShell.getOrDefault(HullArea.of(frame), 0.0), findings);
    }
    PlateTable.draw(sheet.rows(PLATES), findings);
  }
}
