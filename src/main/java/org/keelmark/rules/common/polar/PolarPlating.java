package org.keelmark.rules.common.polar;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Framing;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;

/** The thickness of the shell. */
final class PolarPlating {
  static final Field<Boolean> SHARP_STEM =
      Field.flag("sharpStem", "Side plate of a sharp-edged stem");

  static final Table TABLE =
      PlateTable.of(
          "Shell plates",
          HullArea.REGION,
          HullArea.ZONE,
          Framing.ANY,
          Obliquity.ANGLE,
          IceFields.SPACING,
          IceFields.SPAN.help("Between the frames' supports, not reduced for brackets."),
          IceFields.THICKNESS,
          IceFields.ROW_YIELD,
          SHARP_STEM);

  private PolarPlating() {}

  static void validate(Row plate, Problems problems) {
    HullArea.validate(plate, problems);
    Obliquity.validate(plate, problems);
    if (plate.get(IceFields.SPAN) <= plate.get(IceFields.SPACING) / 4) {
      problems.add(plate, IceFields.SPAN, "must exceed a quarter of the frame spacing");
    }
    if (plate.get(SHARP_STEM) && plate.get(HullArea.REGION) != HullArea.Region.BOW) {
      problems.warn(plate, HullArea.REGION, "should be the bow for a side plate of the stem");
    }
  }

  /** Doubts a plate that lies outside the area for which it is declared. */
  static void scrutinise(Datasheet sheet, Stations bow, Doubts doubts) {
    double length = sheet.get(IceFields.WATERLINE_LENGTH);
    double bowStart = length - bow.reach(sheet);
    List<Row> plates = sheet.rows(TABLE);
    double beltTop =
        plates.stream()
            .filter(plate -> HullArea.of(plate).zone() == HullArea.Zone.ICEBELT)
            .flatMap(plate -> plate.find(Rectangle.Z_HIGH).stream())
            .max(Comparator.naturalOrder())
            .orElse(Double.POSITIVE_INFINITY);
    for (Row plate : plates) {
      HullArea area = HullArea.of(plate);
      double end =
          switch (area.region()) {
            case BOW -> Double.POSITIVE_INFINITY;
            case BOW_INTERMEDIATE, MIDBODY -> bowStart;
            case STERN_INTERMEDIATE -> 0.55 * length;
            case STERN -> 0.45 * length;
          };
      PlateTable.scrutinise(plate, length, end, doubts);
      if (area.isBottom() && area.region() == HullArea.Region.MIDBODY) {
        // The bottom ends where the shell rises at 7°, which even in a wide ship is near the keel.
        doubts.between(plate, Rectangle.Z_HIGH, "", "1 + 0.015 L", "its place in the bottom");
      }
      if (area.zone() != HullArea.Zone.ICEBELT) {
        doubts.between(
            plate,
            Rectangle.Z_HIGH,
            Double.NEGATIVE_INFINITY,
            beltTop - 2,
            "the plates of the ice belt");
      }
    }
  }

  static void check(LoadedMember plate, Findings findings) {
    if (!plate.isStrengthened()) {
      plate.check(findings, Provision.PLATE_THICKNESS, plate::unstrengthened);
      return;
    }
    plate.check(
        findings,
        Provision.PLATE_THICKNESS,
        w -> {
          netThickness(w, plate);
          plate.shellAddition(w);
          plate.under(w, Provision.GROSS_PLATE);
          double required = w.step("t_req", "Required thickness", "tnet + ts", Unit.MM);
          return plate.qualify(w, w.atLeast(IceFields.THICKNESS, required));
        });
    plate.check(
        findings,
        Provision.PLATE_RENEWAL_THICKNESS,
        w -> {
          netThickness(w, plate);
          plate.under(w, Provision.PLATE_RENEWAL_THICKNESS);
          return plate.qualify(
              w, w.figure(w.step("t_ren", "Renewal thickness", "tnet + 0.5", Unit.MM)));
        });
  }

  private static void netThickness(Working w, LoadedMember plate) {
    plate.showLoad(w);
    panel(w, plate);
    plate.rules().strengthenStem(w, plate.row());
  }

  /** Records tnet for a panel of length l, once its load is in the working. */
  static void panel(Working w, LoadedMember plate) {
    plate.under(w, Provision.NET_PLATE);
    List<Framing> directions =
        plate.area().isBottom()
            ? List.of(Framing.TRANSVERSE)
            : Obliquity.directions(w, plate.row());
    List<Double> results =
        directions.stream()
            .map(each -> each == Framing.TRANSVERSE ? transverse(w, plate) : longitudinal(w, plate))
            .toList();
    Obliquity.blend(w, "tnet", results, Unit.MM);
  }

  private static String peakPressure(LoadedMember plate) {
    return "Peak pressure factor, " + plate.edition().clause(Provision.PEAK_PRESSURE);
  }

  private static double transverse(Working w, LoadedMember plate) {
    w.step("PPFp", peakPressure(plate), "max(1.8 − s, 1.2)", Unit.NONE);
    w.step("b'", "Patch height within the panel", "min(b, l − s / 4)", Unit.M);
    return w.step(
        "tnet",
        "Net thickness, transverse framing or bottom",
        "500 s √(AF PPFp Pavg / σF) / (1 + s / (2 b'))",
        Unit.MM);
  }

  private static double longitudinal(Working w, LoadedMember plate) {
    w.step("PPFp", peakPressure(plate), "max(2.2 − 1.2 s, 1.5)", Unit.NONE);
    return w.step(
        "tnet",
        "Net thickness, longitudinal framing",
        w.symbol("b") < w.symbol("s")
            ? "500 s √(AF PPFp Pavg / σF) √(2 b / s − (b / s)²) / (1 + s / (2 l))"
            : "500 s √(AF PPFp Pavg / σF) / (1 + s / (2 l))",
        Unit.MM);
  }
}
